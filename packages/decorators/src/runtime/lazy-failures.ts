// A lazy default that its type refuses makes the read throw. Where tt itself is running the reader, such as a rule,
// that error is turned back into issues.
import { errorOf, isObject, type Place, processWide, report, step } from '@tt/core/internal';
import type { Instance, Slot } from './model-plan.js';

export interface LazyFailure {
  readonly self: Instance;
  readonly slot: Slot;
  /** The start of the run in which the default was refused. */
  readonly root: Place;
}

/** A subclass's inherited rules are run by the copy of this package that declared them. */
const failures = processWide('lazyFailures', () => new WeakMap<object, LazyFailure>());

/** The error for a read of a lazy attribute whose default was refused. */
export function lazyError(failure: LazyFailure, subject: string): Error {
  const error = errorOf(failure.root, subject);
  failures.set(error, failure);
  return error;
}

/** The failure behind an error from `lazyError`. Any other error is thrown again. */
export function lazyFailureOf(error: unknown): LazyFailure {
  const failure = isObject(error) && failures.get(error);
  if (!failure) throw error;
  return failure;
}

/** Reports a failure's findings again, for its instance at a place. */
export function reportLazyFailure({ root }: LazyFailure, at: Place): false {
  const moved = ({ parent, key, offset }: Place): Place =>
    parent ? { ...step(moved(parent), key), offset } : at;
  for (const found of root.run.findings) report(moved(found.at), found.fault, found.value);
  return false;
}
