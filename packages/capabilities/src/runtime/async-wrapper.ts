// Puts together a wrapper whose methods give promises.
import type { Keyed } from '@tt/core/internal';
import { asyncOwnMethod, asyncReadingMethod } from './async-collections.js';
import { readAsync } from './async-readers.js';
import { listMethod } from './collections.js';
import { asyncGuardOf } from './items.js';
import type { List } from './lists.js';
import type { Mark, Methods, Operation, Plan } from './plan.js';
import { copyOf } from './readers.js';
import { delegates, routeOf, sourceOf } from './sources.js';
import { asyncCallingStoreMethod, callerOf, type Checked, listStoreMethod } from './stores.js';
import { marked } from './wrapper.js';

/** A copy of the value's items. Where reading them takes time, `fill` does it, at the first call. */
function startCopy(value: Keyed): { list: List; fill?: () => Promise<void> } {
  const source = sourceOf(value, true)!;
  if (source === 'list' || source === 'iterable') return { list: copyOf(value, source) };
  const list: List = [];
  let filled: Promise<void> | undefined;
  return { list, fill: () => (filled ??= readAsync(value, source, (item) => list.push(item))) };
}

/** Makes calls take effect in the order in which they were made, though their checks may wait. */
function turnTaker(fill: (() => Promise<void>) | undefined): (operation: Operation) => Operation {
  let last: Promise<unknown> = Promise.resolve();
  return (operation) =>
    (...args) => {
      const result = last.then(fill).then(() => operation(...args));
      last = result.catch(() => undefined);
      return result;
    };
}

/** The conversion of an `Async(…)` capability. It gets only values that have a route. */
export function asyncWrapping(plan: Plan): (value: unknown) => unknown {
  return (given) => {
    const route = routeOf(given, plan);
    const copy = route === 'copy' ? startCopy(given as Keyed) : undefined;
    const value = (copy?.list ?? given) as Keyed;
    const list = value as unknown as List;
    const mark: Mark = { plan, secret: false };
    const guard = asyncGuardOf(mark);
    const inTurn = turnTaker(copy?.fill);
    const methods: Record<string, Operation> = {};

    for (const method of plan.collection) {
      // The value's own `map`, `grep` or `each` may not wait for a callback, so it is only read through.
      if (delegates(value, method, true) && !['map', 'grep', 'each'].includes(method)) {
        methods[method] = asyncOwnMethod(method, value as Methods, guard);
        continue;
      }
      const source = sourceOf(value, true)!;
      const reading = asyncReadingMethod(method, value, source, guard);
      if (source !== 'list' || plan.store.length === 0) methods[method] = reading;
      else if (method === 'count') methods[method] = inTurn(listMethod(method, list));
      else {
        // It starts in its turn but does not hold it, since its callback may wait for another method.
        const begin = inTurn((...args) => [reading(...args)]);
        methods[method] = async (...args) => ((await begin(...args)) as unknown[])[0];
      }
    }

    const checked: Checked = (item, next) => guard(item, undefined, next);
    for (const method of plan.store) {
      methods[method] =
        route === 'call' || delegates(value, method, true)
          ? asyncCallingStoreMethod(method, callerOf(value, route === 'call' ? undefined : method), checked)
          : inTurn(listStoreMethod(method, list, plan, checked));
    }
    return marked(methods, mark);
  };
}
