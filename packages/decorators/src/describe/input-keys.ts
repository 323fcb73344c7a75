// The `keys` option of `@model`, which spells attributes' names for input.
import { need } from '@tt/core/internal';
import type { ModelOptions } from '../typings/options.js';
import type { Attribute } from './model-description.js';

/** A word ends before a capital, or where an acronym does. A final `s` stays with its acronym, as in `userIDs`. */
function snakeCase(name: string): string {
  return name.replace(/[\p{Ll}\d](?=\p{Lu})|\p{Lu}(?=\p{Lu}(?!s$)\p{Ll})/gu, '$&_').toLowerCase();
}

const STYLES = new Map<unknown, (name: string) => string>([
  ['snake_case', snakeCase],
  ['kebab-case', (name) => snakeCase(name).replace(/([^_])_/g, '$1-')],
  ['SCREAMING_SNAKE_CASE', (name) => snakeCase(name).toUpperCase()],
]);

export function needKeys(keys: unknown, where: string): void {
  const isKnown = keys === undefined || typeof keys === 'function' || STYLES.has(keys);
  need(isKnown, where, `'${[...STYLES.keys()].join("', '")}' or a function for keys`, keys);
}

/** The attribute with the key that its class's `keys` gives it, unless it has a key for `initArg`. */
export function withSpelling(attribute: Attribute, { keys }: ModelOptions, where: string): Attribute {
  if (!keys || typeof attribute.options.initArg === 'string') return attribute;
  const spelling: unknown = (typeof keys === 'function' ? keys : STYLES.get(keys)!)(attribute.key);
  need(typeof spelling === 'string' && spelling !== '', where, 'text from the keys function', spelling);
  return { ...attribute, spelling };
}
