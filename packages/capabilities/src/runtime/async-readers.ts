// Goes through the items of each sort of source, and waits for a callback that gives a promise.
import { isThenable, type Keyed } from '@tt/core/internal';
import { readLinesAsync } from '../files/read-async.js';
import { fileOf } from '../files/text-file.js';
import { isStream } from '../iterables/protocols.js';
import { type List, compacted } from './lists.js';
import { consume, consumeStream } from '../iterables/one-shot.js';
import type { Callback, Methods } from './wrapper-plan.js';
import { exhaust, noteFirst, onePass } from './readers.js';
import { isOpenedSource, type Source, sourceOf, visitorOf } from './sources.js';

async function visitAll(items: Iterable<unknown>, visit: Callback): Promise<void> {
  for (const item of items) {
    const result = visit(item);
    if (isThenable(result)) await result;
  }
}

function asyncPass(iterable: AsyncIterable<unknown>): AsyncIterable<unknown> {
  if (isStream(iterable)) consumeStream(iterable);
  const iterator = iterable[Symbol.asyncIterator]();
  consume(iterator, 'The iterator');
  return { [Symbol.asyncIterator]: () => iterator };
}

async function readAsyncIterable(iterable: AsyncIterable<unknown>, visit: Callback): Promise<void> {
  for await (const item of asyncPass(iterable)) {
    const result = visit(item);
    if (isThenable(result)) await result;
  }
}

/**
 * Reads through the source's own method. That may not await its callback, so each visit is chained to the one before.
 */
async function readByMethod(source: Keyed, visit: Callback): Promise<void> {
  const method = visitorOf(source, true)!;
  let pending: Promise<void> | undefined;
  const take = (item: unknown): unknown => {
    const result = pending ? pending.then(() => visit(item)) : visit(item);
    if (!isThenable(result)) return undefined;
    pending = Promise.resolve(result).then(() => undefined);
    // The rejection is thrown by the `await` below, possibly much later, and must not count as unhandled until then.
    pending.catch(() => undefined);
    return pending;
  };
  exhaust(await (source as Methods)[method]!(take), method);
  await pending;
}

async function readFunction(next: () => unknown, visit: Callback): Promise<void> {
  let item = await next();
  if (isOpenedSource(item)) return readAsync(item, sourceOf(item, true)!, visit);
  noteFirst(next, item);
  for (; item !== undefined; item = await next()) await visit(item);
}

export async function readAsync(value: unknown, source: Source, visit: Callback): Promise<void> {
  // The list may change while a callback waits.
  if (source === 'list') return visitAll(Array.from(compacted(value as List)), visit);
  if (source === 'file') return readLinesAsync(fileOf(value as Keyed)!, (lines) => visitAll(lines, visit));
  if (source === 'iterable') return visitAll(onePass(value as Iterable<unknown>), visit);
  if (source === 'async iterable') return readAsyncIterable(value as AsyncIterable<unknown>, visit);
  if (source === 'visitor') return readByMethod(value as Keyed, visit);
  return readFunction(value as () => unknown, visit);
}
