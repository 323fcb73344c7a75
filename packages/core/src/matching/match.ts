import { toDef } from '../base-kinds/to-def.js';
import { need } from '../engine/declaring.js';
import type { Def } from '../engine/def.js';
import { entryPoints } from '../engine/entry-points.js';
import { currentLinker, interpreter } from '../engine/linker.js';
import type { Action } from '../runtime/matching.js';
import { linkedAtFirstCall, linkMatcher, linkNoBranch, refuseAsync } from './link.js';
import type { MakeMatcher, Match } from './typings.js';

/** A type or a class can be a function too, and is then a branch that has lost its brackets. */
function isAction(given: unknown): given is Action {
  return typeof given === 'function' && !('~standard' in given);
}

/** The types of the branches, and their functions followed by any last one. */
function readBranches(given: readonly unknown[], owner: string): [types: Def[], actions: Action[]] {
  const types: Def[] = [];
  const actions = given.map((branch, index) => {
    if (index > 0 && index === given.length - 1 && isAction(branch)) return branch;
    const isPair = Array.isArray(branch) && branch.length === 2 && typeof branch[1] === 'function';
    if (!isPair) need(false, owner, `a [type, function] pair as branch ${index + 1}`, branch);
    types.push(toDef(branch[0], owner));
    return branch[1] as Action;
  });
  need(types.length > 0, owner, 'at least one branch', undefined);
  return [types, actions];
}

/** The check of each type that has been seen. It is `undefined` for one that has been seen only once. */
const checks = new WeakMap<Def, Action | undefined>();

/** A type that is written in the call is new each time, so code is generated only for one that comes again. */
function linkCheck(type: Def): Action {
  const isAgain = checks.has(type);
  const check = entryPoints.check(isAgain ? currentLinker() : interpreter, type);
  checks.set(type, isAgain ? check : undefined);
  return check;
}

/**
 * Calls the function of the first `[type, function]` branch whose type the value passes as it is. A last function takes
 * any other value. Without one, such a value is a `ValidationError`, and leaving out a member of a union does not compile.
 *
 * @example
 * const nextOf = (id: number | string) => match(id, [Num, (n) => n + 1], [Str, (text) => text + '-1']);
 * nextOf(7); // => 8
 * nextOf('tea'); // => 'tea-1'
 */
export const match: Match = ((value: unknown, ...branches: unknown[]): unknown => {
  const [types, actions] = readBranches(branches, 'match');
  refuseAsync(types);
  const index = types.findIndex((type) => (checks.get(type) ?? linkCheck(type))(value));
  const action = actions[index < 0 ? types.length : index] ?? linkNoBranch(interpreter, types);
  return action(value);
}) as never;

/**
 * `match` as a function of the value, which is linked once and dispatches on a literal key that the types share.
 *
 * @example
 * const sizeOf = matcher([Str, (text) => text.length], [Num, Math.abs], () => 0);
 * sizeOf('tea'); // => 3
 * sizeOf(null); // => 0
 */
export const matcher: MakeMatcher = ((...branches: unknown[]): unknown => {
  const [types, actions] = readBranches(branches, 'matcher');
  return linkedAtFirstCall((link) => linkMatcher(link, types, actions));
}) as never;
