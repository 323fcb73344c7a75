// Goes through the items of each sort of source.
import { isThenable, type Keyed } from '@tt/core/internal';
import { readLines } from '../files/read.js';
import { fileOf } from '../files/text-file.js';
import { isIterable } from '../iterables/protocols.js';
import { refusePromise } from './callbacks.js';
import { type List, compacted } from './lists.js';
import { consume, consumedSources, consumedError } from '../iterables/one-shot.js';
import type { Callback, Methods } from './wrapper-plan.js';
import { isOpenedSource, type Source, sourceOf, visitorOf } from './sources.js';

/** An iterable for one pass. Looping over it closes the iterator on an early exit. */
export function onePass(iterable: Iterable<unknown>): Iterable<unknown> {
  const iterator = iterable[Symbol.iterator]();
  // A collection that is its own iterator and starts afresh each time cannot be told from a generator.
  consume(iterator, 'The iterator');
  return { [Symbol.iterator]: () => iterator };
}

function readIterable(iterable: Iterable<unknown>, visit: Callback): void {
  for (const item of onePass(iterable)) visit(item);
}

function readList(given: List, visit: Callback): void {
  const list = compacted(given);
  for (let index = 0, { length } = list; index < length && index < list.length; index++) visit(list[index]);
}

/** Reads the result of a lazy `map` or `filter` to its end, since that is what makes it call its callback. */
export function exhaust(result: unknown, method: string): void {
  if (method === 'each' || method === 'forEach' || Array.isArray(result) || !isIterable(result)) return;
  for (const item of result) void item;
}

function readByMethod(source: Keyed, visit: Callback): void {
  const method = visitorOf(source, false)!;
  const result = (source as Methods)[method]!((item: unknown) => void visit(item));
  if (isThenable(result)) refusePromise(result, `The source's ${method}`);
  exhaust(result, method);
}

/** Throws if a function that has given items before starts a pass with none, which means that it is used up. */
export function noteFirst(next: object, first: unknown): void {
  if (first !== undefined) consumedSources().add(next);
  else if (consumedSources().has(next)) throw consumedError('The function');
}

function readFunction(next: () => unknown, visit: Callback): void {
  let item = next();
  // `() => generate()` and a transpiled generator function look like any other function.
  if (isOpenedSource(item)) {
    const source = sourceOf(item, false);
    if (source) return read(item, source, visit);
    throw new TypeError('The function gave an async iterator or a stream: use Async(…) for the capability');
  }
  if (isThenable(item)) refusePromise(item, 'The function');
  noteFirst(next, item);
  for (; item !== undefined; item = next()) visit(item);
}

export function read(value: unknown, source: Source, visit: Callback): void {
  if (source === 'list') readList(value as List, visit);
  else if (source === 'file') readLines(fileOf(value as Keyed)!, visit);
  else if (source === 'iterable') readIterable(value as Iterable<unknown>, visit);
  else if (source === 'visitor') readByMethod(value as Keyed, visit);
  else readFunction(value as () => unknown, visit);
}

export function copyOf(value: unknown, source: Source): List {
  const items: List = [];
  read(value, source, (item) => items.push(item));
  return items;
}
