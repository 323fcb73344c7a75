// The methods that `predicate`, `clearer` and `handles` add.
import { clear, isSet } from './attributes.js';
import type { Instance } from './model-plan.js';

/** The method's name, the attribute's, and for a delegation the name of the value's method. */
export type AddedMethod = readonly [name: string, key: string, target?: string];

export function defineMethod(prototype: object, name: string, method: (...args: never[]) => unknown): void {
  Object.defineProperty(method, 'name', { value: name });
  Object.defineProperty(prototype, name, { value: method, writable: true, configurable: true });
}

export function addPredicate(prototype: object, [name, key]: AddedMethod): void {
  defineMethod(prototype, name, function (this: Instance) {
    return isSet(this, key);
  });
}

export function addClearer(prototype: object, [name, key]: AddedMethod): void {
  defineMethod(prototype, name, function (this: Instance) {
    clear(this, key);
  });
}

export function addDelegate(prototype: object, [name, key, target]: AddedMethod): void {
  defineMethod(prototype, name, function (this: Instance, ...args: unknown[]) {
    const value = this[key] as Instance | null | undefined;
    const method = value?.[target!];
    if (typeof method === 'function') return method.apply(value, args);
    const lack = value === undefined || value === null ? 'is not set' : `has no method ${target}`;
    throw new TypeError(`${this.constructor.name}.${name} is handled by ${key}, which ${lack}`);
  });
}
