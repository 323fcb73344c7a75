import { FAIL, type Place } from '@tt/core/internal';
import { DRAFT, type Instance, type ModelPlan, type Slot } from './model-plan.js';

import { readValue } from './storage.js';
import { parseValue } from './writes.js';

/** Checks some attributes as they are, and the rules that use them. Gives true if all is well. */
export function verifySlots(
  self: Instance,
  plan: ModelPlan,
  slots: readonly Slot[],
  at: Place,
  passesRules: ModelPlan['passesRules'] = plan.passesRules,
): boolean {
  if (DRAFT in self) return plan.verifyDraft!(self, plan, slots, at);
  const verifiers = plan.verifiers!();
  const invalid = slots.filter((slot) => {
    const value = readValue(self, slot);
    return !(value === undefined && slot.lazy) && parseValue(slot, value, at, verifiers[slot.index]) === FAIL;
  });
  const applies = (uses: readonly Slot[]): boolean =>
    (slots === plan.slots || uses.some((slot) => slots.includes(slot))) &&
    !uses.some((slot) => invalid.includes(slot));
  return (!plan.rules?.length || passesRules!(self, plan.rules, at, applies)) && invalid.length === 0;
}
