// Puts together a wrapper whose methods give promises.
import type { Keyed } from '@tt/core/internal';
import { makeAsyncDelegatingMethod, makeAsyncReadingMethod } from './async-collections.js';
import { readAsync } from './async-readers.js';
import { makeListMethod } from './collections.js';
import { makeAsyncGuard } from './items.js';
import type { List } from './lists.js';
import type { WrapperMark, Methods, Operation, WrapperPlan } from './wrapper-plan.js';
import { copyOf } from './readers.js';
import { delegates, strategyFor, sourceOf } from './sources.js';
import { makeAsyncCallingStoreMethod, makeCaller, type CheckThen, makeListStoreMethod } from './stores.js';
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
function makeSequencer(fill: (() => Promise<void>) | undefined): (operation: Operation) => Operation {
  let last: Promise<unknown> = Promise.resolve();
  return (operation) =>
    (...args) => {
      const result = last.then(fill).then(() => operation(...args));
      last = result.catch(() => undefined);
      return result;
    };
}

/** Makes the function that wraps a value for an `Async(…)` capability. The value must have a strategy. */
export function makeAsyncConverter(plan: WrapperPlan): (value: unknown) => unknown {
  return (given) => {
    const strategy = strategyFor(given, plan);
    const copy = strategy === 'copy' ? startCopy(given as Keyed) : undefined;
    const value = (copy?.list ?? given) as Keyed;
    const list = value as unknown as List;
    const mark: WrapperMark = { plan, secret: false };
    const guard = makeAsyncGuard(mark);
    const inTurn = makeSequencer(copy?.fill);
    const methods: Record<string, Operation> = {};

    for (const method of plan.collection) {
      // The value's own `map`, `grep` or `each` may not await a callback, so it is used only as a source of items.
      if (delegates(value, method, true) && !['map', 'grep', 'each'].includes(method)) {
        methods[method] = makeAsyncDelegatingMethod(method, value as Methods, guard);
        continue;
      }
      const source = sourceOf(value, true)!;
      const reading = makeAsyncReadingMethod(method, value, source, guard);
      if (source !== 'list' || plan.store.length === 0) methods[method] = reading;
      else if (method === 'count') methods[method] = inTurn(makeListMethod(method, list));
      else {
        // The read starts in order, but later calls do not wait for its end, since its callback may await one of them.
        // The array keeps the sequencer from awaiting the promise.
        const begin = inTurn((...args) => [reading(...args)]);
        methods[method] = async (...args) => ((await begin(...args)) as unknown[])[0];
      }
    }

    const checkThen: CheckThen = (item, next) => guard(item, undefined, next);
    for (const method of plan.store) {
      methods[method] =
        strategy === 'call' || delegates(value, method, true)
          ? makeAsyncCallingStoreMethod(
              method,
              makeCaller(value, strategy === 'call' ? undefined : method),
              checkThen,
            )
          : inTurn(makeListStoreMethod(method, list, plan, checkThen));
    }
    return marked(methods, mark);
  };
}
