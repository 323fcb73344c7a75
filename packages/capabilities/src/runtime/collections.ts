// The methods that go through all the items.
import { isThenable } from '@tt/core/internal';
import { detached } from '../files/splitter.js';
import { needCallback, refusePromise } from './callbacks.js';
import type { Guard } from './items.js';
import { frontOf, type List, compacted } from './lists.js';
import { sortItems } from './order.js';
import type { Callback, CollectionMethod, Compare, Methods, Operation } from './wrapper-plan.js';
import { read } from './readers.js';
import type { Source } from './sources.js';

function makeGuardedCallback(visit: Callback, guard: Guard | undefined): Callback {
  let index = 0;
  return guard ? (item) => visit(guard(item, index++)) : visit;
}

/** Makes a method that reads the items from a source. */
export function makeReadingMethod(
  method: CollectionMethod,
  value: unknown,
  source: Source,
  guard: Guard | undefined,
): Operation {
  const each = (visit: Callback): void => read(value, source, makeGuardedCallback(visit, guard));
  const map = (change: Callback): unknown[] => {
    const results: unknown[] = [];
    each((item) => results.push(change(item)));
    return results;
  };
  const all = (): unknown[] => map((item) => item);
  switch (method) {
    case 'map':
      return (change: Callback) => map(needCallback(change, method));
    case 'each':
      return (visit: Callback) => each(needCallback(visit, method));
    case 'grep':
      return (test: Callback) => {
        needCallback(test, method);
        const kept: unknown[] = [];
        each((item) => keeps(test(item)) && kept.push(source === 'file' ? detached(item) : item));
        return kept;
      };
    case 'sort':
      return (compare?: Compare) => {
        if (compare !== undefined) needCallback(compare, method);
        return sortItems(all(), compare);
      };
    case 'reverse':
      return () => all().reverse();
    case 'join':
      return (separator?: string) => all().join(separator);
    case 'count':
      return () => {
        let count = 0;
        each(() => count++);
        return count;
      };
  }
}

/** The verdict of `grep`'s callback. A promise is always truthy, so it would keep everything. */
function keeps(verdict: unknown): boolean {
  if (typeof verdict === 'boolean') return verdict;
  return isThenable(verdict) ? refusePromise(verdict, "grep's callback") : !!verdict;
}

function grepArray(array: List, test: Callback): unknown[] {
  needCallback(test, 'grep');
  const kept: unknown[] = [];
  for (let index = 0, { length } = array; index < length && index < array.length; index++) {
    const item = array[index];
    if (keeps(test(item))) kept.push(item);
  }
  return kept;
}

function mapArray(array: List, change: Callback): unknown[] {
  needCallback(change, 'map');
  const results = new Array<unknown>(array.length);
  let index = 0;
  for (; index < results.length && index < array.length; index++) results[index] = change(array[index]);
  results.length = index;
  return results;
}

function eachOfArray(array: List, visit: Callback): void {
  needCallback(visit, 'each');
  for (let index = 0, { length } = array; index < length && index < array.length; index++)
    visit(array[index]);
}

/** Makes a faster method for a list whose items need no check. It calls the user's callback directly. */
export function makeListMethod(method: CollectionMethod, list: List): Operation {
  switch (method) {
    case 'map':
      return (change: Callback) => mapArray(compacted(list), change);
    case 'grep':
      return (test: Callback) => grepArray(compacted(list), test);
    case 'each':
      return (visit: Callback) => eachOfArray(compacted(list), visit);
    case 'sort':
      return (compare?: Compare) => {
        if (compare !== undefined) needCallback(compare, method);
        return sortItems(Array.from(compacted(list)), compare);
      };
    case 'reverse':
      return () => Array.from(compacted(list)).reverse();
    case 'join':
      return (separator?: string) => Array.prototype.join.call(compacted(list), separator);
    case 'count':
      return () => list.length - frontOf(list);
  }
}

/** Makes a method that calls the value's own, and checks each item that comes out of it. */
export function makeDelegatingMethod(
  method: CollectionMethod,
  owner: Methods,
  guard: Guard | undefined,
): Operation {
  if (!guard || method === 'count' || method === 'join') return (...args) => owner[method]!(...args);
  if (method === 'sort' || method === 'reverse') {
    return (compare?: Compare) => {
      const args = compare ? [(a: unknown, b: unknown) => compare(guard(a), guard(b))] : [];
      return Array.from(owner[method]!(...args) as Iterable<unknown>, guard);
    };
  }
  return (callback: Callback) => {
    needCallback(callback, method);
    if (method !== 'grep') return owner[method]!(makeGuardedCallback(callback, guard));
    // Keep the item that the callback saw, since a foreign schema may have transformed the original.
    const kept: unknown[] = [];
    owner.grep!(makeGuardedCallback((item) => void (keeps(callback(item)) && kept.push(item)), guard));
    return kept;
  };
}
