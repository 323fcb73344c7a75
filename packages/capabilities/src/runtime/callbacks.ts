import { describeValue } from '@tt/core/internal';

/** Refuses a missing callback before any item is read, so that a one-shot source is not used up. */
export function needCallback<F>(callback: F, method: string): F {
  if (typeof callback === 'function') return callback;
  throw new TypeError(`${method} needs a function, got ${describeValue(callback)}`);
}

/** Throws for a source or a callback that returned a promise to a synchronous capability. */
export function refusePromise(promise: PromiseLike<unknown>, what: string): never {
  // Its outcome no longer matters, and must not end the process as an unhandled rejection.
  promise.then(undefined, () => undefined);
  throw new TypeError(`${what} gave a promise: use Async(…) for the capability`);
}
