// Tells what a value is and what it can do, without reading any of its items.
import { isClass, isReference, type Keyed, tagOf } from '@tt/core/internal';
import { fileOf, LINES } from '../files/text-file.js';
import { hasMethod, isAsyncIterable, isIterable, isIterator, isStream } from '../iterables/protocols.js';
import { isIndexed, isWritableList } from './lists.js';
import { isStoreMethod, markOf, type Method, type WrapperPlan } from './wrapper-plan.js';

/** A function's tag, such as `AsyncFunction` or `GeneratorFunction`. */
function functionTag(fn: unknown): unknown {
  return (fn as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag];
}

/** Whether a method that the value has is known to give a promise. */
export function returnsPromise(value: Keyed, method: string): boolean {
  return markOf(value)?.plan.async ?? functionTag(value[method]) === 'AsyncFunction';
}

function isOnlyAsyncIterable(value: object): boolean {
  return isAsyncIterable(value) && !isIterable(value);
}

/** Whether the value has the method, and not merely a built-in of that name that does something else. */
export function offers(value: Keyed, method: Method, async: boolean): boolean {
  if (typeof value[method] !== 'function') return false;
  const isArray = Array.isArray(value);
  if (method === 'sort' || method === 'reverse') {
    if (isArray || value[method] === Array.prototype[method]) return false;
  }
  if (!async && returnsPromise(value, method)) return false;
  if (isArray) return (method !== 'push' && method !== 'pop') || Object.isExtensible(value);
  if (ArrayBuffer.isView(value) || isIterator(value) || isStream(value)) return false;
  return async || !isOnlyAsyncIterable(value) || isStoreMethod(method);
}

/** Whether a wrapper leaves a method to the value. An array's built-ins would get round the item checks. */
export function delegates(value: Keyed, method: Method, async: boolean): boolean {
  return offers(value, method, async) && !(Array.isArray(value) && method in Array.prototype);
}

/** The method through which the value shows its items. Those that build no result come first. */
export function visitorOf(value: Keyed, async: boolean): string | undefined {
  return ['each', 'forEach', 'grep', 'filter', 'map'].find(
    (name) => hasMethod(value, name) && (async || !returnsPromise(value, name)),
  );
}

/**
 * Whether a function's first result is itself a source, as in `() => map.keys()`. If that were taken for an item, the
 * function would be called without end. Arrays and sets do not count, since they may well be items.
 */
export function isOpenedSource(result: unknown): result is Keyed {
  return isReference(result) && (isIterator(result) || isStream(result) || LINES in result);
}

export type Source = 'list' | 'file' | 'iterable' | 'async iterable' | 'visitor' | 'generator' | 'function';

/** How the value's items can be read, if they can. */
export function sourceOf(value: Keyed, async: boolean): Source | undefined {
  if (Array.isArray(value)) return 'list';
  const file = fileOf(value);
  if (file) return async || !isAsyncIterable(file.origin) ? 'file' : undefined;
  if (tagOf(value) === 'String') return undefined;
  if (isIterable(value)) return 'iterable';
  if (isAsyncIterable(value)) return async ? 'async iterable' : undefined;
  if (visitorOf(value, async)) return 'visitor';
  if (typeof value !== 'function') return isIndexed(value) ? 'list' : undefined;
  const tag = `${functionTag(value)}`;
  if (isClass(value) || (!async && tag.startsWith('Async'))) return undefined;
  return tag.endsWith('GeneratorFunction') ? 'generator' : 'function';
}

/** What a wrapper works on: the value itself, a copy of its items, or a function that stands for a store. */
export type Strategy = 'direct' | 'copy' | 'call';

export function strategyFor(value: unknown, { collection, store, async }: WrapperPlan): Strategy | undefined {
  if (!isReference(value)) return undefined;
  const has = (method: Method): boolean => offers(value, method, async);
  if (store.every(has)) return collection.every(has) || sourceOf(value, async) ? 'direct' : undefined;
  if (isWritableList(value)) return 'direct';
  // If the value has only some of the methods, its owner expects to see writes, which a copy would not pass on.
  if (store.some((method) => offers(value, method, true))) return undefined;
  const source = sourceOf(value, async);
  if (source !== 'function') return source && 'copy';
  // A function can only add or remove an item, so it cannot serve `peek` or the collection methods.
  return collection.length === 0 && !store.includes('peek') ? 'call' : undefined;
}
