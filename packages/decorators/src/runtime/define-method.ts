// Puts a method that tt made on a user's class.
import type { Instance } from './model-plan.js';
import { metadataNames, standInFor } from './transparency.js';

/** A method that the object has or inherits. No getter is run. */
function findMethod(holder: object | null, name: string): object | undefined {
  if (!holder) return undefined;
  const descriptor = Object.getOwnPropertyDescriptor(holder, name);
  if (!descriptor) return findMethod(Object.getPrototypeOf(holder), name);
  return typeof descriptor.value === 'function' ? descriptor.value : undefined;
}

/**
 * A router such as Nest's tries a class's own methods before those that it inherits, so replacing an inherited route
 * would put it ahead of the others. This first redeclares each inherited method with metadata that comes before it.
 */
function keepOrder(prototype: object, name: string): void {
  const parent = Object.getPrototypeOf(prototype);
  for (let holder = prototype; holder; holder = Object.getPrototypeOf(holder)) {
    for (const key of Object.getOwnPropertyNames(holder)) {
      if (key === name) return;
      const method = !Object.hasOwn(prototype, key) && key !== 'BUILD' && findMethod(parent, key);
      if (!method || metadataNames(method).length === 0) continue;
      const forward = function (this: Instance, ...args: unknown[]): unknown {
        return parent[key].apply(this, args);
      };
      setMethod(prototype, key, standInFor(method, forward));
    }
  }
}

function setMethod(prototype: object, name: string, method: object): void {
  Object.defineProperty(method, 'name', { value: name });
  Object.defineProperty(prototype, name, { value: method, writable: true, configurable: true });
}

/** Adds a method. If it takes the place of another, it keeps what decorators have said of that one. */
export function defineMethod(prototype: object, name: string, method: (...args: never[]) => unknown): void {
  const replaced = findMethod(prototype, name);
  if (replaced) {
    if (metadataNames(replaced).length > 0) keepOrder(prototype, name);
    standInFor(replaced, method);
  }
  setMethod(prototype, name, method);
}
