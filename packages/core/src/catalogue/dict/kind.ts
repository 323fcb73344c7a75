import { type Def, type JsonSchema, type Kind, type SchemaWriter } from '../../engine/def.js';
import { isOptional, skipsMissing } from '../../engine/flags.js';
import { DECLARED, LOOSE, TEXT } from '../../engine/modes.js';
import { expectedOf, nameOf } from '../../engine/names.js';
import { declaredNaming, nestingOf } from '../../engine/nesting.js';
import { objectFromText, requiredParser } from '../../runtime/from-text.js';
import type { Parser } from '../../runtime/run.js';
import { ANY, STR } from '../../base-kinds/scalars.js';
import { UNDEFINED } from '../absence.js';
import { hashShapeOf, NOT_AN_OBJECT } from '../hash.js';
import { isPlainSlurpy, slurped } from '../slurpy.js';
import { generateChecker, generateParser } from './generate-dict.js';
import { dictChecker, dictParser, type Field } from './interpret-dict.js';
import type { OtherKeys, DictKeys } from './keys.js';

export interface DictKind extends Kind {
  readonly declared: DictKeys;
}

/** The type of each other key's value, where the `Slurpy` says no more than that. */
function restItem(rest: Def): Def | undefined {
  const member = slurped(rest)!;
  const shape = member === ANY ? { key: STR, item: ANY } : hashShapeOf(member.kind);
  return isPlainSlurpy(rest) && shape?.key === STR ? shape.item : undefined;
}

function otherKeysOf<F>({ rest, strips }: DictKeys, mode: number, visit: (def: Def) => F): OtherKeys<F> {
  if (strips && mode & DECLARED) return 'drop';
  return !rest ? 'refuse' : restItem(rest) === ANY ? 'keep' : visit(rest);
}

function linkFields<F>({ fields }: DictKeys, visit: (def: Def) => F): Field<F>[] {
  return Array.from(fields, ([key, def]) => ({
    key,
    optional: isOptional(def),
    skipsMissing: skipsMissing(def),
    expected: expectedOf(def),
    visit: visit(def),
  }));
}

function dictName({ fields, rest }: DictKeys): string {
  const names = Array.from(
    fields,
    ([key, def]) => `${/^[a-z_]\w*$/i.test(key) ? key : JSON.stringify(key)}=>${nameOf(def)}`,
  );
  return `Dict[${[...names, ...(rest ? [nameOf(rest)] : [])].join(',')}]`;
}

function dictSchema(declared: DictKeys, writer: SchemaWriter): JsonSchema {
  const entries = [...declared.fields];
  const required = entries.filter(([, def]) => !isOptional(def)).map(([key]) => key);
  const otherKeys = otherKeysOf(declared, writer.mode, restItem);
  return {
    type: 'object',
    properties: Object.fromEntries(entries.map(([key, def]) => [key, writer.write(def)])),
    ...(required.length > 0 && { required }),
    ...(otherKeys === 'refuse' && { additionalProperties: false }),
    ...(typeof otherKeys === 'object' && { additionalProperties: writer.write(otherKeys) }),
  };
}

function covers(wide: DictKeys, narrow: DictKeys, isSubtype: (a: Def, b: Def) => boolean): boolean {
  const other = wide.rest && restItem(wide.rest);
  for (const [key, def] of wide.fields) {
    const given = narrow.fields.get(key);
    // A missing key is checked as `undefined`, which a `where` on an `Optional` may refuse.
    const fits = given
      ? isSubtype(given, def) && (isOptional(def) || !isOptional(given))
      : isOptional(def) && !narrow.rest && (skipsMissing(def) || isSubtype(UNDEFINED, def));
    if (!fits) return false;
  }
  const surplus = [...narrow.fields].filter(([key]) => !wide.fields.has(key));
  if (other === ANY) return true;
  if (!surplus.every(([, def]) => other && isSubtype(def, other))) return false;
  return narrow.rest ? !!wide.rest && isSubtype(narrow.rest, wide.rest) : !wide.rest || !!other;
}

export function dictKind(declared: DictKeys): DictKind {
  const { fields, rest, strips } = declared;
  const members = [...fields.values(), ...(rest ? [rest] : [])];
  return {
    id: 'Dict',
    declared,
    parameters: [...[...fields].flat(), ...(rest ? [rest] : [])],
    name: () => dictName(declared),
    fault: NOT_AN_OBJECT,
    flags: (strips ? DECLARED : 0) | (rest && !restItem(rest) ? LOOSE : 0),
    members,
    container: 'object',
    fields: () => fields,
    fromText: {
      nests: 'object',
      parser(link, parse, fault) {
        // Where other keys are kept, `a.b` beside a plain `a` is one of those.
        const naming = declaredNaming(fields.keys(), rest && ((key) => !nestingOf(fields.get(key)!)));
        return link.call(objectFromText, parse, naming, fault);
      },
    },
    checker(link, name) {
      const otherKeys = otherKeysOf(declared, 0, link.checker);
      if (link.generates) return generateChecker(link, name, fields, otherKeys);
      return link.call(dictChecker, linkFields(declared, link.checker), new Set(fields.keys()), otherKeys);
    },
    parser(link, mode, fault) {
      const otherKeys = otherKeysOf(declared, mode, (def) => link.parser(def, mode));
      const parserOf = (def: Def): Parser =>
        mode & TEXT && !isOptional(def)
          ? link.call(requiredParser, link.parser(def, mode), expectedOf(def))
          : link.parser(def, mode);
      if (link.generates) return generateParser(link, fields, mode, parserOf, otherKeys, fault);
      return link.call(dictParser, linkFields(declared, parserOf), new Set(fields.keys()), otherKeys, fault);
    },
    schema: (writer) => dictSchema(declared, writer),
    covers: (other, isSubtype) =>
      other.id === 'Dict' && covers(declared, (other as DictKind).declared, isSubtype),
  };
}
