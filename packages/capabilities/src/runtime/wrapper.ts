// Puts a wrapper together from the methods that a type asks for.
import { type Keyed, needAtMost } from '@tt/core/internal';
import { makeListMethod, makeDelegatingMethod, makeReadingMethod } from './collections.js';
import { makeGuard } from './items.js';
import type { List } from './lists.js';
import { MARK, type WrapperMark, type Methods, type Operation, type WrapperPlan } from './wrapper-plan.js';
import { copyOf } from './readers.js';
import { delegates, strategyFor, sourceOf } from './sources.js';
import { makeCaller, makeCallingStoreMethod, type CheckThen, makeListStoreMethod } from './stores.js';

/**
 * Finishes a wrapper. A store's methods may be listeners, which get any arguments, but the others refuse surplus ones.
 * The mark is not enumerable, so that a spread copy with other methods does not pass for a wrapper.
 */
export function marked(methods: Record<string, Operation>, mark: WrapperMark): object {
  for (const method of mark.plan.collection) {
    const [operation, most] = [methods[method]!, method === 'count' || method === 'reverse' ? 0 : 1];
    methods[method] = (...given) => {
      needAtMost(most, method, given);
      return operation(...given);
    };
  }
  return Object.defineProperty(methods, MARK, { value: mark });
}

/** Makes the function that wraps a value for a synchronous capability. The value must have a strategy. */
export function makeConverter(plan: WrapperPlan): (value: unknown) => unknown {
  return (given) => {
    const strategy = plan.store.length > 0 ? strategyFor(given, plan) : 'direct';
    const value = (strategy === 'copy' ? copyOf(given, sourceOf(given as Keyed, false)!) : given) as Keyed;
    const mark: WrapperMark = { plan, secret: false };
    const guard = makeGuard(mark);
    const methods: Record<string, Operation> = {};

    for (const method of plan.collection) {
      if (delegates(value, method, false)) {
        methods[method] = makeDelegatingMethod(method, value as Methods, guard);
        continue;
      }
      const source = sourceOf(value, false)!;
      // Counting a store skips the checks: a loop may count at every turn, and items are checked as they are added or
      // removed.
      const unchecked = !guard || (method === 'count' && plan.store.length > 0);
      methods[method] =
        source === 'list' && unchecked
          ? makeListMethod(method, value as unknown as List)
          : makeReadingMethod(method, value, source, guard);
    }

    const checkThen: CheckThen = guard ? (item, next) => next(guard(item)) : (item, next) => next(item);
    for (const method of plan.store) {
      methods[method] =
        strategy === 'call' || delegates(value, method, false)
          ? makeCallingStoreMethod(
              method,
              makeCaller(value, strategy === 'call' ? undefined : method),
              checkThen,
            )
          : makeListStoreMethod(method, value as unknown as List, plan, checkThen);
    }
    return marked(methods, mark);
  };
}
