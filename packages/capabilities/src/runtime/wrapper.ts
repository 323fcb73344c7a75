// Puts a wrapper together from the methods that a type asks for.
import type { Keyed } from '@tt/core/internal';
import { listMethod, ownMethod, readingMethod } from './collections.js';
import { guardOf } from './items.js';
import type { List } from './lists.js';
import { MARK, type Mark, type Methods, type Operation, type Plan } from './plan.js';
import { copyOf } from './readers.js';
import { delegates, routeOf, sourceOf } from './sources.js';
import { callerOf, callingStoreMethod, type Checked, listStoreMethod } from './stores.js';

/** The mark is not enumerable, so that a spread copy with other methods does not pass for a wrapper. */
export function marked(methods: Record<string, Operation>, mark: Mark): object {
  return Object.defineProperty(methods, MARK, { value: mark });
}

/** The conversion of a synchronous capability. It gets only values that have a route. */
export function wrapping(plan: Plan): (value: unknown) => unknown {
  return (given) => {
    const route = plan.store.length > 0 ? routeOf(given, plan) : 'direct';
    const value = (route === 'copy' ? copyOf(given, sourceOf(given as Keyed, false)!) : given) as Keyed;
    const mark: Mark = { plan, secret: false };
    const guard = guardOf(mark);
    const methods: Record<string, Operation> = {};

    for (const method of plan.collection) {
      if (delegates(value, method, false)) {
        methods[method] = ownMethod(method, value as Methods, guard);
        continue;
      }
      const source = sourceOf(value, false)!;
      // A queue is counted at every turn of a loop, and its items are checked as they come and go.
      const unchecked = !guard || (method === 'count' && plan.store.length > 0);
      methods[method] =
        source === 'list' && unchecked
          ? listMethod(method, value as unknown as List)
          : readingMethod(method, value, source, guard);
    }

    const checked: Checked = guard ? (item, next) => next(guard(item)) : (item, next) => next(item);
    for (const method of plan.store) {
      methods[method] =
        route === 'call' || delegates(value, method, false)
          ? callingStoreMethod(method, callerOf(value, route === 'call' ? undefined : method), checked)
          : listStoreMethod(method, value as unknown as List, plan, checked);
    }
    return marked(methods, mark);
  };
}
