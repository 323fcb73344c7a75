import { DefinitionError, type Issue } from '@tt/core';
import {
  FAIL,
  isFull,
  isObject,
  isPlainObject,
  issuesOf,
  type Parser,
  type Place,
  start,
  step,
  tagOf,
} from '@tt/core/internal';
import { readValue } from './storage.js';
import { planFor } from './instances.js';
import { findPlan, type Instance, type ModelPlan, type Slot } from './model-plan.js';
import { passesRules } from './rules.js';
import { parseValue } from './writes.js';

/** Checks some attributes as they are, and the rules that use them. Gives true if all is well. */
export function verifySlots(
  self: Instance,
  plan: ModelPlan,
  slots: readonly Slot[],
  verifiers: readonly Parser[],
  at: Place,
): boolean {
  const invalid = slots.filter((slot) => {
    const value = readValue(self, slot);
    return !(value === undefined && slot.lazy) && parseValue(slot, value, at, verifiers[slot.index]) === FAIL;
  });
  const applies = (uses: readonly Slot[]): boolean =>
    (slots === plan.slots || uses.some((slot) => slots.includes(slot))) &&
    !uses.some((slot) => invalid.includes(slot));
  return passesRules(self, plan.rules ?? [], at, applies) && invalid.length === 0;
}

function membersOf(value: object): Iterable<readonly [unknown, unknown]> {
  if (Array.isArray(value)) return Object.entries(value).map(([index, item]) => [Number(index), item]);
  if (tagOf(value) === 'Map') return value as Map<unknown, unknown>;
  if (tagOf(value) === 'Set') return [...(value as Set<unknown>)].entries();
  return isPlainObject(value) ? Object.entries(value) : [];
}

/** The issues of an instance as it is now, and of the models within it. None if it is valid. */
export function revalidate(instance: object): Issue[] {
  planFor(instance, 'revalidate');
  const root = start();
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
    if (plan) verifySlots(self, plan, plan.slots, plan.verifiers!(), at);
    const members =
      plan?.slots.map((slot) => [slot.path, readValue(self, slot)] as const) ?? membersOf(value);
    for (const [key, member] of members) {
      if (!isObject(member) || places.has(member)) continue;
      places.set(member, step(at, typeof key === 'number' || typeof key === 'string' ? key : '?'));
    }
  }
  return issuesOf(root);
}
