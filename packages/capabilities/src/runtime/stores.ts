// The methods of queues and stacks.
import { dropFront, frontOf, type List, truncate } from './lists.js';
import type { Callback, Operation, WrapperPlan, StoreMethod } from './wrapper-plan.js';

/** Checks an item and then calls `next` with it, so that an item that fails is neither added nor removed. */
export type CheckThen = (item: unknown, next: Callback) => unknown;

export function adds(method: StoreMethod): boolean {
  return method === 'enqueue' || method === 'push';
}

export function makeListStoreMethod(
  method: StoreMethod,
  list: List,
  plan: WrapperPlan,
  checkThen: CheckThen,
): Operation {
  if (adds(method)) {
    const add: Callback = (item) => void Array.prototype.push.call(list, item);
    return (item: unknown) => checkThen(item, add);
  }
  const isStack = method === 'pop' || (method === 'peek' && plan.store.some(isStackMethod));
  const take: Callback = (item) => {
    if (method === 'dequeue') dropFront(list, frontOf(list));
    else if (method === 'pop' && list.length > 0) truncate(list, list.length - 1);
    return item;
  };
  return () => {
    const front = frontOf(list);
    return list.length > front ? checkThen(list[isStack ? list.length - 1 : front], take) : undefined;
  };
}

export function isStackMethod(method: string): boolean {
  return method === 'push' || method === 'pop';
}

/**
 * Makes a store method from a function, or from the value's own method. A result of `undefined` means that the store is
 * empty.
 */
export function makeCallingStoreMethod(
  method: StoreMethod,
  call: (...args: unknown[]) => unknown,
  checkThen: CheckThen,
): Operation {
  if (adds(method)) return (item: unknown) => void checkThen(item, call);
  return () => {
    const item = call();
    return item === undefined ? item : checkThen(item, (passed) => passed);
  };
}

export function makeAsyncCallingStoreMethod(
  method: StoreMethod,
  call: (...args: unknown[]) => unknown,
  checkThen: CheckThen,
): Operation {
  if (adds(method)) return async (item: unknown) => void (await checkThen(item, call));
  return async () => {
    const item = await call();
    return item === undefined ? item : checkThen(item, (passed) => passed);
  };
}

/** Makes a function that calls the value's method, or the value itself if no method is named. */
export function makeCaller(value: unknown, method: StoreMethod | undefined): (...args: unknown[]) => unknown {
  const target = value as Record<string, Callback> & Callback;
  return (...args) => (method ? target[method]!(...(args as [unknown])) : target(...(args as [unknown])));
}
