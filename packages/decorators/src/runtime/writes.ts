import { DefinitionError } from '@tt/core';
import { errorOf, FAIL, failed, type Parser, type Place, reportMissing, step } from '@tt/core/internal';
import { startByName } from './attribute-names.js';
import { refused } from './coercion-advice.js';
import { allOrNothing, writeChanges, writeValue } from './storage.js';
import type { Change, Instance, ModelPlan, Slot } from './model-plan.js';

/** Parses a value for an attribute of the instance at a place. `undefined` unsets it, if it may be unset. */
export function parseValue(slot: Slot, given: unknown, at: Place, parse?: Parser): unknown {
  const place = step(at, slot.path);
  const value = given === undefined ? given : (parse ?? slot.parse)(given, place);
  if (value === FAIL && !parse) return refused(place, slot.adviser);
  return value === undefined && !slot.optional
    ? reportMissing(at, slot.path, slot.expected, slot.missing)
    : value;
}

/** Throws unless the attribute may be written. `access` is the strictest `is` that the caller may get past. */
export function needWritable(self: Instance, plan: ModelPlan, slot: Slot, access?: Slot['is']): void {
  if (Object.isFrozen(self) || (slot.is && slot.is !== access && access !== 'ro')) {
    const fix =
      slot.is === 'rwp' && !access ? `: the class sets it with write(this, '${slot.key}', value)` : '';
    throw new TypeError(`${plan.name}.${slot.key} is read-only${fix}`);
  }
  needSync(plan, slot);
}

/** Throws if a new value for the attribute would need an async check. */
export function needSync(plan: ModelPlan, slot: Slot): void {
  if (slot.waits) {
    throw new DefinitionError(
      `${plan.name}.${slot.key} has async checks, which a write cannot wait for: build a new instance with parseAsync`,
    );
  }
}

/** Stores values that have passed their types' checks, with the rules and triggers if the model has any. */
export function commit(self: Instance, plan: ModelPlan, changes: readonly Change[], root: Place): void {
  if (plan.apply) plan.apply(self, plan, changes, root);
  else if (changes.length === 1) writeChanges(self, changes);
  else {
    const slots = changes.map(([slot]) => slot);
    allOrNothing(self, slots, () => writeChanges(self, changes));
  }
}

export function writeSlot(
  self: Instance,
  plan: ModelPlan,
  slot: Slot,
  given: unknown,
  access?: Slot['is'],
): void {
  needWritable(self, plan, slot, access);
  const root = startByName();
  const value = parseValue(slot, given, root);
  if (failed(value, root)) throw errorOf(root, plan.name);
  // This is `commit` for one change, written out so that compiled output with only guards carries no undoing.
  if (plan.apply) plan.apply(self, plan, [[slot, value]], root);
  else writeValue(self, slot, value);
}
