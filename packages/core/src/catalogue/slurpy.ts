import { checkExpression } from '../engine/inline.js';
import { type Def, define, isBare } from '../engine/def.js';
import { nameOf } from '../engine/names.js';
import { ANY } from '../base-kinds/scalars.js';
import { toDef } from '../base-kinds/to-def.js';
import { DefinitionError } from '../runtime/errors.js';
import { parameterisable } from '../handle/type.js';
import type { Infer, Input, SlurpyType, TypeLike } from '../handle/typings.js';

export function slurpy(member: Def): Def {
  return define({
    id: 'Slurpy',
    parameters: [member],
    fault: member.kind.fault,
    members: [member],
    slurps: member,
    wraps: () => member,
    anyOf: () => [member],
    inline: (value, link) => checkExpression(link, member, value),
    checker: (link) => link.checker(member),
    parser: (link, mode) => link.parser(member, mode),
    schema: (writer) => writer.write(member),
  });
}

/** The type inside a `Slurpy`, or `undefined` for any other type. */
export function slurped(def: Def | undefined): Def | undefined {
  return def?.kind.slurps;
}

/** Whether a `Slurpy` and its type add nothing to that type's kind but built-in coercions, which what remains never needs. */
export function isPlainSlurpy(rest: Def): boolean {
  const member = slurped(rest)!;
  return (
    isBare(rest) && isBare({ ...member, coercions: member.coercions.filter((each) => !('read' in each)) })
  );
}

/** Refuses a `Slurpy` that could never pass where it stands: one whose type is a single value, or is a list where keys remain. */
export function needSlurpable(rest: Def, owner: string, takesLists: boolean): void {
  const { container, test, values } = slurped(rest)!.kind;
  const takesSeveral = test ? test([]) : !values;
  if (takesSeveral && (takesLists || container !== 'list')) return;
  const fix = takesLists ? 'ArrayRef' : 'HashRef';
  throw new DefinitionError(
    `${owner} gives ${nameOf(rest)} all that remains as one value: write Slurpy(${fix}(…))`,
  );
}

/**
 * Marks the type that takes the remaining items of a `Tuple` or a signature, or the other keys of a `Dict`.
 *
 * @example
 * Tuple(Str, Slurpy(ArrayRef(Int))).check(['sum', 1, 2]); // => true
 * Dict({ id: Int }, Slurpy(HashRef(Str))).check({ id: 1, note: 'new' }); // => true
 */
export const Slurpy: SlurpyType<unknown> & {
  <T extends TypeLike>(type: T): SlurpyType<Infer<T>, Input<T>>;
} = parameterisable(slurpy(ANY), (member: unknown) => slurpy(toDef(member, 'Slurpy')), {
  most: 1,
  allowsIndex: true,
});
