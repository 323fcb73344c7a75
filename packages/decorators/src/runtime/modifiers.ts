// `@before`, `@after` and `@around`.
import { isThenable } from '@tt/core/internal';
import { defineMethod } from './define-method.js';
import type { Instance } from './model-plan.js';

type Method = (this: Instance, ...args: unknown[]) => unknown;

/** The name of the method to modify, and of the method that modifies it. */
export type Modifier = readonly [name: string, by: string];

/** Goes on at once, or after a promise, so that an async check or a save is never overtaken. */
function then(result: unknown, next: (value: unknown) => unknown): unknown {
  return isThenable(result) ? result.then(next) : next(result);
}

function modify(
  prototype: object,
  [name, by]: Modifier,
  combine: (original: Method, modifier: Method) => Method,
): void {
  const methods = prototype as Record<string, Method>;
  const original = methods[name];
  // In the legacy dialect, the modifier's other decorators have yet to replace it.
  const modifier: Method = function (...args) {
    return methods[by]!.apply(this, args);
  };
  defineMethod(prototype, name, combine(original!, modifier));
}

export function addBefore(prototype: object, data: Modifier): void {
  modify(
    prototype,
    data,
    (original, modifier) =>
      function (...args) {
        return then(modifier.apply(this, args), () => original.apply(this, args));
      },
  );
}

export function addAfter(prototype: object, data: Modifier): void {
  modify(
    prototype,
    data,
    (original, modifier) =>
      function (...args) {
        return then(original.apply(this, args), (result) => then(modifier.apply(this, args), () => result));
      },
  );
}

export function addAround(prototype: object, data: Modifier): void {
  modify(
    prototype,
    data,
    (original, modifier) =>
      function (...args) {
        return modifier.call(this, original.bind(this), ...args);
      },
  );
}
