// `PartialType`, `PickType` and `OmitType`, as derived models.
import type { Mapping } from '../reading/classes.js';
import type { Context } from './context.js';

const DERIVERS: Readonly<Record<string, string>> = {
  PartialType: 'partialOf',
  PickType: 'pickOf',
  OmitType: 'omitOf',
};

export function convertMappings({ owner, editor, misfits }: Context): void {
  const { mappings, parentName } = owner;
  for (const { call, name } of mappings)
    editor.replace(call.expression, editor.tt('decorators', DERIVERS[name]!));

  // No object literal fits a derived model's static type. Where a caller needs one to, the class keeps the type that it had.
  const refusals = misfits.get(mappings) ?? 0;
  if (refusals === 0) return;
  const apply = (type: string, { name, keys }: Mapping): string =>
    name === 'PartialType'
      ? `Partial<${type}>`
      : `${name.replace('Type', '')}<${type}, ${keys.map((key) => editor.quote(key)).join(' | ') || 'never'}>`;
  const type = mappings.reduce(apply, parentName!.getText());
  const { call } = mappings.at(-1)!;
  editor.insert(call.getStart(), '(', mappings);
  editor.insert(call.end, ` as ${refusals > 1 ? 'unknown as ' : ''}new () => ${type})`, mappings);
}
