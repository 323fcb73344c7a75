// Arrays, Sets and Maps, told apart and copied alike in any realm.
import { isBuiltIn, isWalkable, tagOf } from '@tt/core/internal';

export type Collection = unknown[] | Set<unknown> | Map<unknown, unknown>;
export type Sort = 'Array' | 'Set' | 'Map';

/** Which of the three a value is, if any. An instance of a subclass counts. */
export function sortOf(value: unknown): Sort | undefined {
  if (Array.isArray(value)) return 'Array';
  const tag = tagOf(value);
  const isOne =
    (tag === 'Set' || tag === 'Map') && isBuiltIn(value, tag, ({ size }: Set<unknown>) => size >= 0);
  return isOne ? tag : undefined;
}

/** Whether a built-in object is of a class that extends the built-in one. */
export function isOfSubclass(value: object): boolean {
  return !!Object.getPrototypeOf(Object.getPrototypeOf(Object.getPrototypeOf(value) ?? {}) ?? {});
}

export function emptyOf(sort: Sort): Collection {
  return sort === 'Array' ? [] : sort === 'Set' ? new Set() : new Map();
}

/** Adds the members of `source` to a collection of the same sort, each by way of `convert`. */
export function addAll(
  target: Collection,
  source: Collection,
  convert = (member: unknown) => member,
): Collection {
  if (Array.isArray(target)) {
    const list = source as unknown[];
    // A long array with holes may claim billions of items, so only those that it has are visited.
    for (const index of isWalkable(list) ? list.keys() : Object.keys(list).map(Number))
      if (index in list) target[index] = convert(list[index]);
    target.length = list.length;
  } else if ('add' in target) {
    for (const item of source) target.add(convert(item));
  } else {
    for (const [key, item] of source as typeof target) target.set(convert(key), convert(item));
  }
  return target;
}

export function shallowCopy(source: Collection): Collection {
  return addAll(emptyOf(sortOf(source)!), source);
}

/** Gives a collection the members of another, in place of its own. */
export function refill(target: Collection, source: Collection): void {
  if (Array.isArray(target)) target.length = 0;
  else target.clear();
  addAll(target, source);
}
