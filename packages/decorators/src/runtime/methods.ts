// The methods that `predicate`, `clearer` and `handles` add.
import { clear, isSet } from './attributes.js';
import { defineMethod } from './define-method.js';
import { isBuilt, isUnderConstruction } from './brand.js';
import { findPlan, type Instance, type ModelPlan, type Slot, STATE } from './model-plan.js';

/** The method's name, the attribute's, and for a delegation the name of the value's method and its first arguments. */
export type AddedMethod = readonly [name: string, key: string, target?: string, ...bound: unknown[]];

export function addPredicate(prototype: object, [name, key]: AddedMethod): void {
  defineMethod(prototype, name, function (this: Instance) {
    return isSet(this, key);
  });
}

export function addClearer(prototype: object, [name, key]: AddedMethod): void {
  defineMethod(prototype, name, function (this: Instance) {
    clear(this, key);
  });
}

/** Whether the object has its values, which an instance does not while its constructor runs. */
function isLaidOut(self: Instance, plan: ModelPlan, { cell }: Slot): boolean {
  return !isUnderConstruction(self, plan) || isBuilt(self) || (cell ?? STATE) in self;
}

export function addDelegate(prototype: object, [name, key, target, ...bound]: AddedMethod): void {
  defineMethod(prototype, name, function (this: Instance, ...given: unknown[]) {
    const args = bound.length > 0 ? [...bound, ...given] : given;
    const value = this[key] as Instance | null | undefined;
    const method = value?.[target!];
    if (typeof method === 'function') {
      const plan = findPlan(this);
      const slot = plan?.byKey.get(key);
      // What a constructor does to an initial value is checked when the instance is built.
      return slot?.delegate && isLaidOut(this, plan!, slot)
        ? slot.delegate(this, plan!, slot, value!, target!, args)
        : method.apply(value, args);
    }
    const lack = value === undefined || value === null ? 'is not set' : `has no method ${target}`;
    throw new TypeError(`${this.constructor.name}.${name} is handled by ${key}, which ${lack}`);
  });
}
