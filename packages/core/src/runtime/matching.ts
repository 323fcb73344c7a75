// What runs when a value is matched against a list of branches.
import type { Fault } from './issue.js';
import { isObject } from './objects.js';
import { errorOf } from './outcome.js';
import { type Parser, report, start } from './run.js';

/** A branch's function, or a whole matcher. */
export type Action = (value: unknown) => unknown;

export interface LinkedBranch {
  readonly check: Action;
  readonly action: Action;
}

export function makeBranching(branches: readonly LinkedBranch[], otherwise: Action): Action {
  return (value) => {
    for (const { check, action } of branches) if (check(value)) return action(value);
    return otherwise(value);
  };
}

export function makeRouting(key: string, routes: ReadonlyMap<unknown, Action>, otherwise: Action): Action {
  return (value) => ((isObject(value) && routes.get(value[key])) || otherwise)(value);
}

export function makeConstant(result: unknown): Action {
  return () => result;
}

/** Makes the action for a value that no branch takes. `linkVerify` gives the parser of the union of their types. */
export function makeNoBranch(linkVerify: () => Parser, fault: Fault): Action {
  let verify: Parser | undefined;
  return (value) => {
    const root = start();
    (verify ??= linkVerify())(value, root);
    // A test that has changed its mind leaves no finding.
    if (root.run.findings.length === 0 && !root.run.tooDeep) report(root, fault, value);
    throw errorOf(root, '');
  };
}

/** Makes a `match` whose types are settled. `choose` gives the index of the function to call. */
export function makeMatch(choose: Action): (value: unknown, ...actions: Action[]) => unknown {
  return (value, ...actions) => {
    const action = actions[choose(value) as number]!;
    return action(value);
  };
}
