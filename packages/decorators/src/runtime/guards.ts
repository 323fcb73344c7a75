// The accessors that stand between a property and its value.
import { setOwn } from '@tt/core/internal';
import { readValue } from './storage.js';
import { type Constructor, findPlan, type Instance, STATE } from './model-plan.js';
import { writeSlot } from './writes.js';

export type Getter = (this: Instance) => unknown;
export type Setter = (this: Instance, value: unknown) => void;

export function makeStateGetter(index: number): Getter {
  return function () {
    return (this[STATE] as unknown[])[index];
  };
}

/** Makes the getter of an attribute that is lazy or weak. */
export function makeUnboxingGetter(key: string): Getter {
  return function () {
    const plan = findPlan(this)!;
    const slot = plan.byKey.get(key)!;
    return slot.lazy ? slot.lazy(this, slot, plan.name) : readValue(this, slot);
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

// The cell does not exist while the user's constructor runs. Until it does, these two use the `accessor` that the
// raw class declared.

export function makeCellGetter(Raw: Constructor, key: string, cell: symbol, get?: Getter): Getter {
  return function () {
    if (!(cell in this)) return Reflect.get(Raw.prototype, key, this);
    return get ? get.call(this) : this[cell];
  };
}

export function makeCellSetter(Raw: Constructor, key: string, cell: symbol, set: Setter): Setter {
  return function (value) {
    if (cell in this) set.call(this, value);
    else Reflect.set(Raw.prototype, key, value, this);
  };
}
