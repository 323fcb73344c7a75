import { isObject, isPlainObject, type Keyed, setOwn, tagOf } from '@tt/core/internal';
import { needOneInstance, planFor } from './instances.js';
import { findPlan } from './model-plan.js';

function emptyLike(value: object): object | undefined {
  if (findPlan(value) || isPlainObject(value)) return {};
  if (Array.isArray(value)) return [];
  return tagOf(value) === 'Map' ? new Map() : tagOf(value) === 'Set' ? new Set() : undefined;
}

/**
 * An instance as plain data under its input's keys, without hidden attributes. Arrays, plain objects, maps and
 * sets are copied, and other objects, such as dates, are kept.
 *
 * @example
 * ;@model
 * class User extends Model<User> {
 *   ;@has(Str) name!: string;
 *   ;@has(Password, { hidden: true }) pin!: string;
 * }
 * toPlain(new User({ name: 'Ada', pin: '4711' })); // => { name: 'Ada' }
 */
export function toPlain(instance: object): Record<string, unknown> {
  needOneInstance('toPlain', arguments);
  planFor(instance, 'toPlain');
  // A map grows while it is walked, so a cycle stays a cycle and depth costs no stack.
  const copies = new Map<object, object>();
  const copyOf = (value: unknown): unknown => {
    if (!isObject(value)) return value;
    const copy = copies.get(value) ?? emptyLike(value);
    if (copy) copies.set(value, copy);
    return copy ?? value;
  };
  const result = copyOf(instance) as Keyed;
  for (const [source, copy] of copies) {
    const plan = findPlan(source);
    if (plan) {
      for (const { key, path, hidden } of plan.slots) {
        const value = hidden ? undefined : (source as Keyed)[key];
        if (value !== undefined) setOwn(copy as Keyed, path, copyOf(value));
      }
    } else if (Array.isArray(copy)) {
      for (const item of source as unknown[]) copy.push(copyOf(item));
    } else if (copy instanceof Map) {
      for (const [key, item] of source as typeof copy) copy.set(copyOf(key), copyOf(item));
    } else if (copy instanceof Set) {
      for (const item of source as typeof copy) copy.add(copyOf(item));
    } else {
      for (const [key, item] of Object.entries(source)) setOwn(copy as Keyed, key, copyOf(item));
    }
  }
  return result;
}
