// Some transpilers let a class's own body reach the raw class, which has no checks. These functions refuse such
// instances or warn of them, and keep the two classes' static fields the same. See README.md.
import { DefinitionError } from '@tt/core';
import { isObject, isPlainObject, setOwn } from '@tt/core/internal';
import type { Constructor } from '../runtime/model-plan.js';
import { warn } from '../runtime/warnings.js';
import { uncheckedError } from '../runtime/wrap-class.js';
import { constructsItself } from './transpiled-source.js';

/** The name of a static field that holds an instance of the raw class, directly or in a collection. */
function staticWithRawInstance(Raw: Constructor): string | undefined {
  const isRawInstance = (value: unknown): boolean =>
    isObject(value) && Object.getPrototypeOf(value) === Raw.prototype;
  return Object.keys(Raw).find((key) => {
    const value: unknown = Object.getOwnPropertyDescriptor(Raw, key)!.value;
    if (value instanceof Map || value instanceof Set) return [...value.values()].some(isRawInstance);
    if (!Array.isArray(value) && !isPlainObject(value)) return isRawInstance(value);
    return Object.values(Object.getOwnPropertyDescriptors(value)).some((each) => isRawInstance(each.value));
  });
}

/**
 * Throws if a static field holds a raw instance. Some transpilers run static fields before the class's decorators.
 */
export function refuseRawStatics(Raw: Constructor, name: string): void {
  const key = staticWithRawInstance(Raw);
  if (key !== undefined) {
    throw new DefinitionError(
      `${name}.${key} is built before the class is decorated, so it would be unchecked: assign it after the class`,
    );
  }
}

/** Warns if a class with no base constructs its raw self. Reading source is not certain enough to throw on. */
export function warnOfOwnName(Raw: Constructor, name: string): void {
  if (constructsItself(Raw)) {
    warn(
      `inside its own body, this compiler's "new ${name}" skips the checks: ` +
        'use new this(…) in a static method, or new this.constructor(…)',
    );
  }
}

/** Puts a constructor between the class and its base that refuses the raw class, as `Model`'s constructor does. */
export function refuseRawConstruction(Raw: Constructor): void {
  const Base = Object.getPrototypeOf(Raw) as Constructor;
  if (!Base.prototype) return;
  // As a class that Babel has lowered, it would refuse `this`, which does not inherit from its prototype.
  function Checkpoint(...args: unknown[]): unknown {
    if ((new.target as unknown) === Raw) throw uncheckedError(Raw);
    return Reflect.construct(Base, args, new.target);
  }
  Object.setPrototypeOf(Raw, Object.setPrototypeOf(Checkpoint, Base));
}

/** Gives the raw class and the wrapper class the same static fields, since the class's name may mean either. */
export function shareStatics(Raw: Constructor, Class: Constructor): void {
  for (const key of new Set([...Object.keys(Raw), ...Object.keys(Class)])) {
    if (!Object.hasOwn(Class, key))
      Object.defineProperty(Class, key, Object.getOwnPropertyDescriptor(Raw, key)!);
    Reflect.defineProperty(Raw, key, {
      enumerable: true,
      configurable: true,
      get: () => (Object.hasOwn(Class, key) ? Reflect.get(Class, key) : undefined),
      set: (value: unknown) => setOwn(Class as never, key, value),
    });
  }
}
