// Where none of our code runs as the unwrapped class is constructed, what is left is to look at the class as it
// is declared.
import { DefinitionError } from '@tt/core';
import { isObject, isPlainObject } from '@tt/core/internal';
import type { Constructor } from '../runtime/model-plan.js';
import { sourceOf } from './transpiled-source.js';

const COMMENTS_AND_STRINGS = /\/\*[^]*?\*\/|\/\/.*|(["'`])(?:\\[^]|(?!\1|\$\{)[^\\])*\1/g;

/** Whether the compiled class has a name of its own, which no decorator can rebind, and says `new` with it. */
function constructsItself(Raw: Constructor): boolean {
  const source = sourceOf(Raw);
  const name = /^class\s+([^\s{]+)\s*\{/.exec(source)?.[1];
  if (name === undefined) return false;
  const uses = source.replace(COMMENTS_AND_STRINGS, '').matchAll(/\bnew\s+([\p{IDC}$.]+)/gu);
  return Array.from(uses).some(([, used]) => used === name);
}

/** The static field that holds an instance of the unwrapped class, itself or in a collection. */
function strayStatic(Raw: Constructor): string | undefined {
  const isStray = (value: unknown): boolean =>
    isObject(value) && Object.getPrototypeOf(value) === Raw.prototype;
  return Object.keys(Raw).find((key) => {
    const value: unknown = Object.getOwnPropertyDescriptor(Raw, key)!.value;
    if (value instanceof Map || value instanceof Set) return [...value.values()].some(isStray);
    if (!Array.isArray(value) && !isPlainObject(value)) return isStray(value);
    return Object.values(Object.getOwnPropertyDescriptors(value)).some((each) => isStray(each.value));
  });
}

/** Some compilers run static fields before the class's decorators. */
export function refuseStrayStatics(Raw: Constructor, name: string): void {
  const key = strayStatic(Raw);
  if (key !== undefined) {
    throw new DefinitionError(
      `${name}.${key} is built before the class is decorated, so it would be unchecked: assign it after the class`,
    );
  }
}

/** For a class with no base. Reading source is not certain enough to throw on. */
export function warnOfOwnName(Raw: Constructor, name: string): void {
  if (constructsItself(Raw)) {
    console.warn(
      `tt: inside its own body, this compiler's "new ${name}" skips the checks: ` +
        'use new this(…) in a static method, or new this.constructor(…)',
    );
  }
}
