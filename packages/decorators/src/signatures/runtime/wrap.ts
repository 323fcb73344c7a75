import { tagOf } from '@tt/core/internal';
import { standInFor } from '../../runtime/transparency.js';
import { makeCheckedFunction } from './calls.js';
import type { Callable, SignaturePlan } from './signature-plan.js';

/** To V8, a property that is written once is a constant, so it inlines the call. A variable would not do. */
class Linked {
  declare call?: Callable;
}

export function isAsyncFunction(value: unknown): boolean {
  return tagOf(value) === 'AsyncFunction';
}

/**
 * A function that stands in for `target`, and checks each call. `planFor` is asked at the first call, and gets its
 * `this`.
 */
export function wrapFunction<F extends (...args: never[]) => unknown>(
  target: F,
  planFor: (self: unknown) => SignaturePlan,
): F {
  const linked = new Linked();
  const link = (self: unknown): Callable =>
    (linked.call = makeCheckedFunction(planFor(self), target as unknown as Callable));
  // Methods cannot be called with `new`, which would otherwise give an object that `target` never built.
  const { sync, awaited } = {
    sync(this: unknown, ...args: unknown[]): unknown {
      if (linked.call === undefined) link(this);
      return linked.call!.apply(this, args);
    },
    async awaited(this: unknown, ...args: unknown[]): Promise<unknown> {
      if (linked.call === undefined) link(this);
      return linked.call!.apply(this, args);
    },
  };
  return standInFor(target, isAsyncFunction(target) ? awaited : sync) as unknown as F;
}
