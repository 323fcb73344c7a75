import { FAIL, type Place, report } from '@tt/core/internal';
import type { Instance, ModelPlan, Slot } from './model-plan.js';
import { verifySlots } from './verify.js';

/** Checks a copy of a model that has async checks. They are queued, or refused where nothing could wait for them. */
export function verifyWaiting(self: Instance, plan: ModelPlan, slots: readonly Slot[], at: Place): boolean {
  const { async } = at.run;
  const { name, asyncRulesStep } = plan;
  if (!async && (slots.some((slot) => slot.waits) || (slots === plan.slots && asyncRulesStep))) {
    const message = `is a copy of a ${name}, whose async checks need parseAsync`;
    const params = { reason: 'async-copy', class: name };
    return report(at, { code: 'type', expected: name, message, params, worded: true }, self) !== FAIL;
  }
  const queued = async?.tasks.length;
  if (!verifySlots(self, plan, slots, at)) return false;
  if (async && slots.length > 0 && asyncRulesStep) {
    const after = async.tasks.slice(queued);
    const taskCounts = [...plan.slots, 0].map(() => async.tasks.length);
    asyncRulesStep({ self, at, invalid: [], taskCounts, failed: false });
    // Each rule waits for the async checks of all the attributes.
    for (const task of async.tasks.splice(taskCounts[0]!)) async.tasks.push({ ...task, after });
  }
  return true;
}
