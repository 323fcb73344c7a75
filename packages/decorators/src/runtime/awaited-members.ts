// An object may need members of its prototype before any instance has been built, as when it comes from
// `Object.create`. Until the plan is linked, each of them is an accessor that links it.
import type { ModelPlan } from './model-plan.js';

/** Puts the accessors on a prototype, and gives the function that takes them off again. */
export type Awaiting = (prototype: object, plan: () => ModelPlan) => () => void;

export function makeAwaiting(keys: readonly (string | symbol)[]): Awaiting {
  return (prototype, plan) => {
    for (const key of keys) {
      Object.defineProperty(prototype, key, {
        configurable: true,
        get(this: object) {
          return plan() && Reflect.get(prototype, key, this);
        },
        set(this: object, value: unknown) {
          if (plan()) Reflect.set(prototype, key, value, this);
        },
      });
    }
    return () => {
      for (const key of keys) Reflect.deleteProperty(prototype, key);
    };
  };
}
