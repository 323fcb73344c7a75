import { isObject, isPlainObject, type Keyed, setOwn, tagOf } from './objects.js';

/** Whether `JSON.stringify` will ask the value itself how it is written. */
export function hasToJson(value: unknown): boolean {
  return typeof (value as Keyed | undefined)?.toJSON === 'function';
}

/**
 * A copy that `JSON.stringify` can write, for which no type is needed: a bigint is decimal text, and a Set or a Map is
 * an array. Instances of other classes, and values with a `toJSON`, are left as they are.
 */
export function jsonValue(root: unknown): unknown {
  // A map grows while it is walked, so a cycle stays a cycle for `JSON.stringify` to refuse.
  const copies = new Map<object, object>();
  const copyOf = (value: unknown): unknown => {
    if (hasToJson(value)) return value;
    if (!isObject(value)) return typeof value === 'bigint' ? `${value}` : value;
    const isList = ['Array', 'Set', 'Map'].includes(tagOf(value));
    if ((isList || isPlainObject(value)) && !copies.has(value)) copies.set(value, isList ? [] : {});
    return copies.get(value) ?? value;
  };
  const result = copyOf(root);
  for (const [source, copy] of copies) {
    if (Array.isArray(copy)) for (const item of source as unknown[]) copy.push(copyOf(item));
    else for (const [key, item] of Object.entries(source)) setOwn(copy as Keyed, key, copyOf(item));
  }
  return result;
}
