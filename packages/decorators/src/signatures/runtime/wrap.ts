import { tagOf } from '@tt/core/internal';
import { checkedFunction } from './calls.js';
import type { Callable, Plan } from './plan.js';

export function isAsyncFunction(value: unknown): boolean {
  return tagOf(value) === 'AsyncFunction';
}

/**
 * A function with the name, length and `this` of `target`, which checks each call. `planFor` is asked at the
 * first call, and gets its `this`.
 */
export function wrapFunction<F extends (...args: never[]) => unknown>(
  target: F,
  planFor: (self: unknown) => Plan,
): F {
  // A property that is written once, unlike a variable, is a constant to V8, which can then inline the call.
  const linked: { call?: Callable } = {};
  const link = (self: unknown): Callable =>
    (linked.call = checkedFunction(planFor(self), target as unknown as Callable));
  // Methods cannot be called with `new`, which would otherwise give an object that `target` never built.
  const { sync, awaited } = {
    sync(this: unknown, ...args: unknown[]): unknown {
      return (linked.call ?? link(this)).apply(this, args);
    },
    async awaited(this: unknown, ...args: unknown[]): Promise<unknown> {
      return (linked.call ?? link(this)).apply(this, args);
    },
  };
  return Object.defineProperties(isAsyncFunction(target) ? awaited : sync, {
    name: { value: target.name, configurable: true },
    length: { value: target.length, configurable: true },
  }) as unknown as F;
}
