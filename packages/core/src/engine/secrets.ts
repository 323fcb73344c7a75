// Questions about a description that decide what may be shown of it. `flagsOf` says whether it holds any secret.
import { cached, type Def } from './def.js';

/** Whether the type's own value is a secret, as opposed to a part of it. One member makes an intersection so. */
export function isSensitive({ sensitive, kind }: Def): boolean {
  return !!sensitive || (!!(kind.allOf ?? kind.wraps) && !!kind.members?.some(isSensitive));
}

/** Whether the type is an `Enum` or a `Literal`, whose name, message and schema list its values. */
export function isChoice({ kind }: Def): boolean {
  return kind.fault.code === 'enum' && !!kind.values;
}

/**
 * The type, and those that its name or its schema may spell out. A model is known by its name and describes itself, so
 * its attributes are not among them. This resolves lazy members.
 */
export function spelledOutIn(root: Def): Def[] {
  // A set grows while it is walked, so each type is visited once, even in a cycle.
  const reached = new Set([root]);
  for (const { kind, constraints, coercions } of reached) {
    const inner = [
      kind.members,
      kind.futureItem,
      !kind.isModel && kind.lateMembers?.(),
      ...constraints.map(({ members }) => members),
      coercions.map(({ from }) => from),
    ];
    for (const member of inner.flat()) if (member) reached.add(member);
  }
  return [...reached];
}

export const hasChoices: (def: Def) => boolean = cached((root: Def) => spelledOutIn(root).some(isChoice));

/** Whether a sensitive type within this one lists the values that it accepts, which are then secrets too. */
export const hasSecretChoices: (def: Def) => boolean = cached((root: Def) =>
  spelledOutIn(root).some((def) => isSensitive(def) && hasChoices(def)),
);
