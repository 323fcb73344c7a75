// The methods of queues and stacks.
import { dropFront, frontOf, type List, truncate } from './lists.js';
import type { Callback, Operation, Plan, StoreMethod } from './plan.js';

/** Checks an item, and then does the rest. So an item that fails is neither added nor taken. */
export type Checked = (item: unknown, next: Callback) => unknown;

export function adds(method: StoreMethod): boolean {
  return method === 'enqueue' || method === 'push';
}

export function listStoreMethod(method: StoreMethod, list: List, plan: Plan, checked: Checked): Operation {
  if (adds(method)) {
    const add: Callback = (item) => void Array.prototype.push.call(list, item);
    return (item: unknown) => checked(item, add);
  }
  const isStack = method === 'pop' || (method === 'peek' && plan.store.some(isStackMethod));
  const take: Callback = (item) => {
    if (method === 'dequeue') dropFront(list, frontOf(list));
    else if (method === 'pop' && list.length > 0) truncate(list, list.length - 1);
    return item;
  };
  return () => {
    const front = frontOf(list);
    return list.length > front ? checked(list[isStack ? list.length - 1 : front], take) : undefined;
  };
}

export function isStackMethod(method: string): boolean {
  return method === 'push' || method === 'pop';
}

/** A method that a function, or the value's own method, carries out. `undefined` means that it is empty. */
export function callingStoreMethod(
  method: StoreMethod,
  call: (...args: unknown[]) => unknown,
  checked: Checked,
): Operation {
  if (adds(method)) return (item: unknown) => void checked(item, call);
  return () => {
    const item = call();
    return item === undefined ? item : checked(item, (passed) => passed);
  };
}

export function asyncCallingStoreMethod(
  method: StoreMethod,
  call: (...args: unknown[]) => unknown,
  checked: Checked,
): Operation {
  if (adds(method)) return async (item: unknown) => void (await checked(item, call));
  return async () => {
    const item = await call();
    return item === undefined ? item : checked(item, (passed) => passed);
  };
}

/** A function as a store, or the method of an object. */
export function callerOf(value: unknown, method: StoreMethod | undefined): (...args: unknown[]) => unknown {
  const target = value as Record<string, Callback> & Callback;
  return (...args) => (method ? target[method]!(...(args as [unknown])) : target(...(args as [unknown])));
}
