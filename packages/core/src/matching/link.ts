// Links the function that picks a branch for a value, and calls it.
import { union } from '../base-kinds/union.js';
import { type Code, join, js } from '../codegen/code.js';
import type { Def, Linker } from '../engine/def.js';
import { entryPoints } from '../engine/entry-points.js';
import { flagsOf, secrecyOf } from '../engine/flags.js';
import { checkExpression } from '../engine/inline.js';
import { currentLinker } from '../engine/linker.js';
import { ASYNC, RECURSIVE, VERIFY } from '../engine/modes.js';
import { expectedOf } from '../engine/names.js';
import { DefinitionError } from '../runtime/errors.js';
import {
  type Action,
  makeBranching,
  makeConstant,
  makeMatch,
  makeNoBranch,
  makeRouting,
} from '../runtime/matching.js';
import { findRoutes } from './routes.js';

/** The key under which a matcher or a classifier holds the function that links it, for `tt compile`. */
export const LINK_MATCHER: unique symbol = Symbol.for('tt.linkMatcher');

/** Refuses every async type, and not only one that a value reaches, so that the mistake shows at the first call. */
export function refuseAsync(types: readonly Def[]): void {
  const waiting = types.find((type) => flagsOf(type) & ASYNC);
  if (waiting)
    throw new DefinitionError(`${expectedOf(waiting)} has async checks: call its parseAsync after matching`);
}

/** The action that throws what the union of the types says about a value. */
export function linkNoBranch(link: Linker, types: readonly Def[]): Action {
  const all = union(types);
  const fault = { ...all.kind.fault, expected: expectedOf(all), secret: secrecyOf(types) !== 0 };
  return link.call(
    makeNoBranch,
    link.later(() => link.parser(all, VERIFY)),
    fault,
  );
}

function generate(
  link: Linker,
  types: readonly Def[],
  actions: readonly Action[],
  otherwise: Action,
): Action {
  const statements = types.map((type, index) => {
    // A recursive type needs a run of its own.
    const passes =
      flagsOf(type) & RECURSIVE
        ? js`${entryPoints.check(link, type)}(value)`
        : checkExpression(link, type, js`value`);
    return js`if (${passes}) return ${actions[index]}(value);`;
  });
  const giveUp = js`return ${otherwise}(value);`;
  const found = findRoutes(types);
  const cases = found?.routes.map(
    ({ value, branches, isComplete }): Code => js`case ${value}:
      ${join(branches.map((index) => statements[index]!))}
      ${isComplete ? giveUp : js`break;`}`,
  );
  const routing = cases
    ? js`if (typeof value === 'object' && value !== null) {
        switch (value[${found!.key}]) {
          ${join(cases)}
        }
      }`
    : js``;
  return link.generate('match', js`value`, join([js`let run;`, routing, ...statements, giveUp]));
}

/** `actions` has a function for each type, and may end with one for any other value. */
export function linkMatcher(link: Linker, types: readonly Def[], actions: readonly Action[]): Action {
  refuseAsync(types);
  const otherwise = actions[types.length] ?? linkNoBranch(link, types);
  if (link.generates) return generate(link, types, actions, otherwise);
  const linked = types.map((type, index) => ({
    check: entryPoints.check(link, type),
    action: actions[index]!,
  }));
  const inOrder = link.call(makeBranching, linked, otherwise);
  const found = findRoutes(types);
  if (!found) return inOrder;
  const routes = found.routes.map(({ value, branches, isComplete }) => {
    const chosen = branches.map((index) => linked[index]!);
    return [value, link.call(makeBranching, chosen, isComplete ? otherwise : inOrder)] as const;
  });
  return link.call(makeRouting, found.key, new Map(routes), inOrder);
}

/** What `tt compile` writes for a `match`: a function of the value and of each branch's function. */
export function linkMatch(link: Linker, types: readonly Def[], hasOtherwise: boolean): unknown {
  const indexes = Array.from({ length: types.length + +hasOtherwise }, (_, index) =>
    link.call(makeConstant, index),
  );
  return link.call(makeMatch, linkMatcher(link, types, indexes));
}

/** A function that is linked at its first call, by when any lazy type has been declared. */
export function linkedAtFirstCall<F>(linkWith: (link: Linker) => Action): F {
  let linked: Action | undefined;
  const call: Action = (value) => (linked ??= linkWith(currentLinker()))(value);
  // The caller states the static type.
  return Object.defineProperty(call, LINK_MATCHER, { value: linkWith }) as F;
}
