// The methods that go through all the items, with promises. Callbacks are awaited one at a time.
import { isThenable } from '@tt/core/internal';
import { detached } from '../files/splitter.js';
import { readAsync } from './async-readers.js';
import { needCallback } from './callbacks.js';
import type { AsyncGuard } from './items.js';
import { sortItems } from './order.js';
import type { Callback, CollectionMethod, Compare, Methods, Operation } from './wrapper-plan.js';
import type { Source } from './sources.js';

/** Calls `next` at once unless the result is a promise. Awaiting every line would cost more than reading it. */
function whenResolved(result: unknown, next: Callback): unknown {
  return isThenable(result) ? result.then(next) : next(result);
}

export function makeAsyncReadingMethod(
  method: CollectionMethod,
  value: unknown,
  source: Source,
  guard: AsyncGuard,
): Operation {
  const each = (visit: Callback): Promise<void> => {
    let index = 0;
    return readAsync(value, source, (item) => guard(item, index++, visit));
  };
  const gather = async (take: (item: unknown, add: Callback) => unknown): Promise<unknown[]> => {
    const results: unknown[] = [];
    const add: Callback = (result) => results.push(result);
    await each((item) => take(item, add));
    return results;
  };
  const all = (): Promise<unknown[]> => gather((item, add) => add(item));
  switch (method) {
    case 'map':
      return async (change: Callback) => {
        needCallback(change, method);
        return gather((item, add) => whenResolved(change(item), add));
      };
    case 'each':
      return async (visit: Callback) => each(needCallback(visit, method));
    case 'grep':
      return async (test: Callback) => {
        needCallback(test, method);
        return gather((item, add) =>
          whenResolved(test(item), (keep) => keep && add(source === 'file' ? detached(item) : item)),
        );
      };
    case 'sort':
      return async (compare?: Compare) => {
        if (compare !== undefined) needCallback(compare, method);
        return sortItems(await all(), compare);
      };
    case 'reverse':
      return async () => (await all()).reverse();
    case 'join':
      return async (separator?: string) => (await all()).join(separator);
    case 'count':
      return async () => {
        let count = 0;
        await each(() => count++);
        return count;
      };
  }
}

/** Calls the value's own method, which must take no async callback, and checks the items of its result. */
export function makeAsyncDelegatingMethod(
  method: CollectionMethod,
  owner: Methods,
  guard: AsyncGuard,
): Operation {
  return async (...args) => {
    const result = await owner[method]!(...args);
    if (method === 'count' || method === 'join') return result;
    const items: unknown[] = [];
    for (const item of result as Iterable<unknown>)
      await guard(item, items.length, (passed) => items.push(passed));
    return items;
  };
}
