// GraphQL publishes a default, and fills it in before the model sees the input. So only a constant may be one.
import type { Type } from '@tt/core';
import { flagsOf, isAsync, SECRET, wrap } from '@tt/core/internal';
import { type Attribute, constantInitialisers, type ModelDescription } from '@tt/decorators/internal';

function isLiteral(value: unknown): boolean {
  if (Array.isArray(value)) return value.every(isLiteral);
  return value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
}

/** The default that the schema shows for an attribute, or `undefined` if the model is left to fill it. */
export function shownDefaultOf(description: ModelDescription, { key, def, options }: Attribute): unknown {
  if (options.hidden || options.builder || options.required || flagsOf(def) & SECRET) return undefined;
  const value = options.default === undefined ? constantInitialisers(description).get(key) : options.default;
  // A default that has yet to be coerced is not of the field's type.
  return isLiteral(value) && (isAsync(def) || wrap<Type>(def).check(value)) ? value : undefined;
}
