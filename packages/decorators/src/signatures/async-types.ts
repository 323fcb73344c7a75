import { DefinitionError } from '@tt/core';
import { cached, type Def, expectedOf } from '@tt/core/internal';
import { parametersOf, type SignatureDescription } from './signature-description.js';

/** Whether an async constraint shows without looking behind `() => X`, which may not exist yet. */
export const isPlainlyAsync: (def: Def) => boolean = cached(
  ({ kind, constraints }: Def) =>
    constraints.some((constraint) => constraint.async) ||
    (!kind.isModel && (kind.members ?? []).some(isPlainlyAsync)),
);

/** Throws if the signature has a type whose checks nothing could wait for. */
export function refuseAsync(description: SignatureDescription, isAsync: (def: Def) => boolean): void {
  const { subject, async, overloads, returns } = description;
  if (async) return;
  const found = [...overloads.flatMap(parametersOf), ...(returns ? [returns] : [])].find(({ def }) =>
    isAsync(def),
  );
  if (!found) return;
  throw new DefinitionError(
    `${subject || 'This signature'} cannot wait for the async checks of ${expectedOf(found.def)}: ` +
      'put the signature on an async method or function, or call parseAsync on the value yourself',
  );
}
