// The accessors that stand between a property and its value.
import { setOwn } from '@tt/core/internal';
import { readValue } from './storage.js';
import { findPlan, type Instance, STATE } from './model-plan.js';
import { writeSlot } from './writes.js';

export type Getter = (this: Instance) => unknown;
export type Setter = (this: Instance, value: unknown) => void;

export function makeStateGetter(index: number): Getter {
  return function () {
    return (this[STATE] as unknown[])[index];
  };
}

/** Makes the getter of an attribute that is lazy, weak or in a cell. */
export function makeUnboxingGetter(key: string): Getter {
  return function () {
    const plan = findPlan(this)!;
    const slot = plan.byKey.get(key)!;
    const read = slot.read ?? slot.lazy;
    return read ? read(this, slot, plan.name) : readValue(this, slot);
  };
}

export function makeGuardedSetter(key: string): Setter {
  return function (value) {
    const plan = findPlan(this)!;
    writeSlot(this, plan, plan.byKey.get(key)!, value);
  };
}

/**
 * A setter for the prototype, which keeps an optional attribute guarded after `delete` has removed the instance's
 * own guard. During construction it assigns a plain property.
 */
export function guardAfterDelete(key: string, set: Setter): PropertyDescriptor {
  return {
    configurable: true,
    set(this: Instance, value: unknown) {
      if (STATE in this && findPlan(this)!.byKey.get(key)!.guard) set.call(this, value);
      else setOwn(this, key, value);
    },
  };
}
