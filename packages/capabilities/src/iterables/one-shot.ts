// Sources that give their items only once. They are known process-wide, since each call may wrap them anew.
import { processWide } from '@tt/core/internal';

export function consumedSources(): WeakSet<object> {
  return processWide('capabilities.spent', () => new WeakSet<object>());
}

export function consumedError(what: string): Error {
  return new Error(
    `${what} has been read already, and gives its items only once: to read them again, keep them in an array`,
  );
}

/** Notes that the source is being read, and throws if it was before. */
export function consume(source: object, what: string): void {
  if (consumedSources().has(source)) throw consumedError(what);
  consumedSources().add(source);
}

/** A stream gives a new iterator each time, and an empty one once it has ended. */
export function consumeStream(stream: object): void {
  if ((stream as { readableEnded?: unknown }).readableEnded === true) throw consumedError('The stream');
  consume(stream, 'The stream');
}
