// Tracks the sources that give their items only once. The record is process-wide, since each call may wrap a source
// anew.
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

/** Notes that a stream is being read. Its iterator cannot be tracked, since each is new, and is empty after the end. */
export function consumeStream(stream: object): void {
  if ((stream as { readableEnded?: unknown }).readableEnded === true) throw consumedError('The stream');
  consume(stream, 'The stream');
}
