import { DefinitionError, type Issue } from '@tt/core';
import { isFull, isObject, isPlainObject, issuesOf, type Place, start, step, tagOf } from '@tt/core/internal';
import { trustingRuns } from './copies.js';
import { passesRules } from './rules.js';
import { hideFindings } from './secret-copies.js';
import { readValue } from './storage.js';
import { needOneInstance, planFor } from './instances.js';
import { findPlan, type Instance } from './model-plan.js';
import { verifySlots } from './verify.js';

function membersOf(value: object): Iterable<readonly [unknown, unknown, hidden?: boolean]> {
  if (Array.isArray(value)) return Object.entries(value).map(([index, item]) => [Number(index), item]);
  if (tagOf(value) === 'Map') return value as Map<unknown, unknown>;
  if (tagOf(value) === 'Set') return [...(value as Set<unknown>)].entries();
  return isPlainObject(value) ? Object.entries(value) : [];
}

/**
 * The issues of an instance as it is now, and of the models within it. None if it is valid.
 *
 * @example
 * ;@model
 * class Cart extends Model<Cart> {
 *   ;@has(ArrayRef(PositiveInt)) counts!: number[];
 * }
 * const cart = new Cart({ counts: [1] });
 * cart.counts.push(-1); // A change inside a value is not a write, so nothing checks it.
 * revalidate(cart).map((issue) => issue.path); // => [['counts', 1]]
 */
export function revalidate(instance: object): Issue[] {
  needOneInstance('revalidate', arguments);
  planFor(instance, 'revalidate');
  const root = start();
  trustingRuns.add(root.run);
  const secrets = new Set<object>();
  // A map grows while it is walked, so each object is visited once and depth costs no stack.
  const places = new Map<object, Place>([[instance, root]]);
  for (const [value, at] of places) {
    if (isFull(root.run)) break;
    const plan = findPlan(value);
    const self = value as Instance;
    if (plan?.hasAsyncRules || plan?.slots.some((slot) => slot.waits)) {
      throw new DefinitionError(
        `${plan.name} has async checks, which revalidate cannot wait for: use parseAsync`,
      );
    }
    const found = root.run.findings.length;
    // The plans of compiled format 1 have rules, but not the function that runs them.
    if (plan) verifySlots(self, plan, plan.slots, at, passesRules);
    if (secrets.has(value)) hideFindings(root.run, found);
    const members =
      plan?.slots.map((slot) => [slot.path, readValue(self, slot), slot.hidden] as const) ?? membersOf(value);
    for (const [key, member, isHidden] of members) {
      if (!isObject(member) || places.has(member)) continue;
      if (isHidden || secrets.has(value)) secrets.add(member);
      places.set(member, step(at, typeof key === 'number' || typeof key === 'string' ? key : '?'));
    }
  }
  return issuesOf(root);
}
