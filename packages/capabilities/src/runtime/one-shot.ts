// Sources that give their items only once. They are known process-wide, since each call may wrap them anew.
import { processWide } from '@tt/core/internal';

export function spent(): WeakSet<object> {
  return processWide('capabilities.spent', () => new WeakSet<object>());
}

export function spentError(what: string): Error {
  return new Error(
    `${what} has been read already, and gives its items only once: to read them again, keep them in an array`,
  );
}

/** Notes that the source is being read, and throws if it was before. */
export function spend(source: object, what: string): void {
  if (spent().has(source)) throw spentError(what);
  spent().add(source);
}

/** A stream gives a new iterator each time, and an empty one once it has ended. */
export function spendStream(stream: object): void {
  if ((stream as { readableEnded?: unknown }).readableEnded === true) throw spentError('The stream');
  spend(stream, 'The stream');
}
