// The accessors that stand between a property and its value.
import { setOwn } from '@tt/core/internal';
import { peek } from './cells.js';
import { type Constructor, findPlan, type Instance, STATE } from './model-plan.js';
import { writeSlot } from './writes.js';

export type Getter = (this: Instance) => unknown;
export type Setter = (this: Instance, value: unknown) => void;

export function stateGetter(index: number): Getter {
  return function () {
    return (this[STATE] as unknown[])[index];
  };
}

/** For an attribute that is lazy or weak. */
export function boxGetter(key: string): Getter {
  return function () {
    const plan = findPlan(this)!;
    const slot = plan.byKey.get(key)!;
    return slot.lazy ? slot.lazy(this, slot, plan.name) : peek(this, slot);
  };
}

export function guardedSetter(key: string): Setter {
  return function (value) {
    const plan = findPlan(this)!;
    writeSlot(this, plan, plan.byKey.get(key)!, value);
  };
}

/** On the prototype, it keeps an optional attribute guarded after `delete`. Until then it is out of the way. */
export function standIn(key: string, set: Setter): PropertyDescriptor {
  return {
    configurable: true,
    set(this: Instance, value: unknown) {
      if (STATE in this && findPlan(this)!.byKey.get(key)!.guard) set.call(this, value);
      else setOwn(this, key, value);
    },
  };
}

// While its constructor runs, an `accessor` still has the storage that the class declared.

export function cellGetter(Raw: Constructor, key: string, cell: symbol, get?: Getter): Getter {
  return function () {
    if (!(cell in this)) return Reflect.get(Raw.prototype, key, this);
    return get ? get.call(this) : this[cell];
  };
}

export function cellSetter(Raw: Constructor, key: string, cell: symbol, set: Setter): Setter {
  return function (value) {
    if (cell in this) set.call(this, value);
    else Reflect.set(Raw.prototype, key, value, this);
  };
}
