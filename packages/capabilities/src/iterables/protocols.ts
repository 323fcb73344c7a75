// Tells iterables, iterators and streams apart by their methods.
import { isReference } from '@tt/core/internal';

export function hasMethod(value: object, key: PropertyKey): boolean {
  return typeof (value as Record<PropertyKey, unknown>)[key] === 'function';
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return isReference(value) && hasMethod(value, Symbol.iterator);
}

export function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  return isReference(value) && hasMethod(value, Symbol.asyncIterator);
}

export function isStream(value: object): boolean {
  return isAsyncIterable(value) && (hasMethod(value, 'pipe') || hasMethod(value, 'getReader'));
}

export function isIterator(value: object): boolean {
  return hasMethod(value, 'next') && (isIterable(value) || isAsyncIterable(value));
}
