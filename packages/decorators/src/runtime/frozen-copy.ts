// The value of a frozen attribute: a copy in which no array, plain object, Set or Map can be changed.
import { isObject, isPlainObject, tagOf } from '@tt/core/internal';
import { addAll, type Collection, emptyOf, isOfSubclass, sortOf } from './collections.js';
import { MUTATORS } from './mutators.js';

/** The results of `frozenCopy`, which instances can share. */
const finished = new WeakSet<object>();

function refuseChange(this: object): never {
  throw new TypeError(`Cannot change a frozen ${tagOf(this)}`);
}

/**
 * What takes an object's place in the copy, still without its members. A date or bytes cannot be frozen, but are copied
 * so that their giver cannot change them. An instance of any other class is kept.
 */
function startCopy(value: object): object {
  if (isPlainObject(value)) return Object.create(Object.getPrototypeOf(value));
  if (tagOf(value) === 'Uint8Array') return Uint8Array.prototype.slice.call(value);
  if (isOfSubclass(value)) return value;
  const sort = sortOf(value);
  return sort ? emptyOf(sort) : tagOf(value) === 'Date' ? new Date(value as Date) : value;
}

export function frozenCopy(root: unknown): unknown {
  // A map grows while it is walked, so a cycle stays a cycle and depth costs no stack.
  const copies = new Map<object, object>();
  const copyOf = (value: unknown): unknown => {
    if (!isObject(value) || finished.has(value)) return value;
    if (!copies.has(value)) copies.set(value, startCopy(value));
    return copies.get(value);
  };
  const result = copyOf(root);
  for (const [source, copy] of copies) {
    const sort = sortOf(source);
    if (copy === source || !(sort ?? isPlainObject(source))) continue;
    if (sort) addAll(copy as Collection, source as Collection, copyOf);
    for (const key of sort ? [] : Reflect.ownKeys(source)) {
      const { enumerable } = Object.getOwnPropertyDescriptor(source, key)!;
      Object.defineProperty(copy, key, { value: copyOf(Reflect.get(source, key)), enumerable });
    }
    // Freezing does not reach the members of a Set or a Map.
    for (const name of sort && sort !== 'Array' ? Object.keys(MUTATORS[sort]) : [])
      Object.defineProperty(copy, name, { value: refuseChange });
    Object.freeze(copy);
    if (source === root) finished.add(copy);
  }
  return result;
}
