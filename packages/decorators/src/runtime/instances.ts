// Finds the model behind what a user hands to `write`, `assign` and the like.
import { describeValue, suggestion } from '@tt/core/internal';
import { findPlan, type ModelPlan, type Slot } from './model-plan.js';

export function planFor(value: unknown, caller: string): ModelPlan {
  const plan = findPlan(value);
  if (!plan) throw new TypeError(`${caller} needs an instance of a model, got ${describeValue(value)}`);
  return plan;
}

export function slotFor({ name, byKey }: ModelPlan, key: string): Slot {
  const slot = byKey.get(key);
  if (slot) return slot;
  throw new TypeError(
    `${name} has no attribute ${describeValue(key)}${suggestion(String(key), byKey.keys())}`,
  );
}
