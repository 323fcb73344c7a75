import { ValidationError } from '@tt/core';
import {
  describeValue,
  isPlainObject,
  isReference,
  isWalkable,
  type Keyed,
  settings,
} from '@tt/core/internal';
import { refusal } from './refusal.js';

/** A few lists that each hold the next one twice stand for billions of items, as YAML's aliases can. */
const MOST_REPEATED = 1_000_000;

/** Returns the list, or throws if it is so sparse that going through it would take too long. */
export function walkable(list: readonly unknown[]): readonly unknown[] {
  if (!isWalkable(list)) throw refusal('holes', 'must be a list without holes');
  return list;
}

export function sortedKeys(hash: Keyed): string[] {
  return Object.keys(hash).sort();
}

export function sortedValues(hash: Keyed): unknown[] {
  return sortedKeys(hash).map((key) => hash[key]);
}

/** The values, sorted as text. Objects have no text to go by, so they come last, in the order of their keys. */
export function valuesInTextOrder(hash: Keyed): unknown[] {
  const values = sortedValues(hash);
  const texts = values
    .filter((value) => !isReference(value))
    .map((value) => ({ value, text: String(value ?? '') }));
  texts.sort((a, b) => (a.text < b.text ? -1 : +(a.text > b.text)));
  return [...texts.map(({ value }) => value), ...values.filter(isReference)];
}

export function sortedPairs(hash: Keyed): unknown[] {
  return sortedKeys(hash).flatMap((key) => [key, hash[key]]);
}

function tooDeep(value: unknown, maximum: number): ValidationError {
  const message = `is nested more than ${maximum} levels deep, or contains itself`;
  const [expected, received] = [`at most ${maximum}`, describeValue(value)];
  return new ValidationError([
    { path: [], code: 'too_deep', expected, received, message, params: { maximum } },
  ]);
}

/**
 * Flattens nested lists and plain objects into one list. An object gives key, value, … in the order of its sorted keys.
 */
export function flatten(whole: unknown): unknown[] {
  const flat: unknown[] = [];
  const isOpen = new Map<unknown, boolean>();
  let repeated = 0;
  const visit = (value: unknown, depth: number): void => {
    if (!Array.isArray(value) && !isPlainObject(value)) return void flat.push(value);
    if (depth > settings.maxDepth || isOpen.get(value)) throw tooDeep(whole, settings.maxDepth);
    const items = Array.isArray(value) ? walkable(value) : sortedPairs(value);
    if (isOpen.has(value) && (repeated += items.length) > MOST_REPEATED) {
      throw refusal('repetitive', 'repeats the same lists or objects too often to be flattened');
    }
    isOpen.set(value, true);
    for (const item of items) visit(item, depth + 1);
    isOpen.set(value, false);
  };
  visit(whole, 1);
  return flat;
}
