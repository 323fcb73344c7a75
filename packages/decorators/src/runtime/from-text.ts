// Builders for input that is all text: forms, queries, the environment.
import {
  FAIL,
  type Fault,
  isObject,
  type Keyed,
  type Naming,
  readForm,
  readObject,
  report,
} from '@tt/core/internal';
import type { Builder, Constructor } from './model-plan.js';

/**
 * Makes a builder that reads `FormData` or `URLSearchParams` as text. Any other value goes to `otherwise`, or is
 * refused.
 */
export function makeFormBuilder(fromText: () => Builder, fault: Fault, otherwise?: Builder): Builder {
  return (value, at, args, self) => {
    const fields = readForm(value);
    if (fields) return fromText()(fields, at, args && [fields, ...args.slice(1)], self);
    return otherwise ? otherwise(value, at, args, self) : report(at, fault, value);
  };
}

/**
 * Makes a builder that reads nested keys first. The keys as they were sent stay within reach of `BUILDARGS`, the
 * constructor and `BUILD`, but are not listed.
 */
export function makeNestedKeysBuilder(
  Class: Constructor,
  naming: Naming,
  fault: Fault,
  build: Builder,
): Builder {
  return (value, at, args, self) => {
    const input = value instanceof Class ? value : readObject(value, naming, at, fault);
    if (input === value) return build(value, at, args, self);
    if (!isObject(input)) return FAIL;
    for (const [key, sent] of Object.entries(value as Keyed)) {
      if (/[.[]/.test(key) && !Object.hasOwn(input, key) && !naming.punctuated!.includes(key))
        Object.defineProperty(input, key, { value: sent, writable: true, configurable: true });
    }
    return build(input, at, args?.[0] === value ? [input, ...args!.slice(1)] : args, self);
  };
}
