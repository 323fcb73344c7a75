// Finds the model behind what a user hands to `write`, `assign` and the like.
import { describeValue, needAtMost, suggestion } from '@tt/core/internal';
import { findPlan, type ModelPlan, type Slot } from './model-plan.js';

export function planFor(value: unknown, caller: string): ModelPlan {
  const plan = findPlan(value);
  if (!plan) throw new TypeError(`${caller} needs an instance of a model, got ${describeValue(value)}`);
  return plan;
}

/** For a function of one instance. It is a likely callback, so it may get an index, or the options of a stream's `map`. */
export function needOneInstance(owner: string, given: IArguments): void {
  if (typeof given[1] !== 'number' && !given[1]?.signal) needAtMost(1, owner, given);
}

export function slotFor({ name, byKey }: ModelPlan, key: string): Slot {
  const slot = byKey.get(key);
  if (slot) return slot;
  throw new TypeError(
    `${name} has no attribute ${describeValue(key)}${suggestion(String(key), byKey.keys())}`,
  );
}
