// Other libraries' decorators leave their marks on a function or a class, as properties or as `Reflect` metadata.
// Whatever tt puts in the place of one must show the same marks, or a route would lose its guard.

type Key = string | symbol;

/** What reflect-metadata adds to `Reflect`. It is looked up at each use, since it may be loaded late or never. */
interface MetadataApi {
  getMetadata(name: unknown, target: object, key?: Key): unknown;
  getMetadataKeys?(target: object, key?: Key): unknown[];
  getOwnMetadataKeys?(target: object, key?: Key): unknown[];
  defineMetadata(name: unknown, value: unknown, target: object, key?: Key): void;
  deleteMetadata?(name: unknown, target: object, key?: Key): void;
}

const reflect = Reflect as unknown as MetadataApi;

/** The names of the metadata that an object, or with `key` its member, has or inherits. */
export function metadataNames(target: object, key?: Key): unknown[] {
  return reflect.getMetadataKeys?.(target, key) ?? [];
}

/** Copies the metadata of an object, or with `key` of its member. Unless `names` are given, it takes its own. */
export function copyMetadata(
  from: object,
  to: object,
  key?: Key,
  names = reflect.getOwnMetadataKeys?.(from, key) ?? [],
): void {
  for (const name of names) reflect.defineMetadata(name, reflect.getMetadata(name, from, key), to, key);
}

export function deleteMetadata(name: unknown, target: object, key: Key): void {
  reflect.deleteMetadata?.(name, target, key);
}

/**
 * What a wrapper must not show. With a `prototype` it would pass for a class, and Node's `promisify` would call the
 * original's own promise form, which has no checks.
 */
const WITHHELD: readonly Key[] = [
  'prototype',
  'arguments',
  'caller',
  Symbol.for('nodejs.util.promisify.custom'),
];

/**
 * Gives a function the name, length, properties and metadata of the one that it replaces. It also inherits from that
 * one, and so shows what is added there later.
 */
export function standInFor<F extends object>(original: object, wrapper: F): F {
  let parent = original;
  for (const key of Reflect.ownKeys(original)) {
    const { enumerable, writable, set } = Object.getOwnPropertyDescriptor(original, key)!;
    const define = (descriptor: PropertyDescriptor): F =>
      Object.defineProperty(wrapper, key, { enumerable, configurable: true, ...descriptor });
    const get = (): unknown => Reflect.get(original, key);
    if (WITHHELD.includes(key)) parent = Object.create(parent, { [key]: { writable: true } });
    else if (writable === false) define({ value: get() });
    // The original may go on changing a property, as a counter of calls does.
    else define({ get, set: writable ? (value) => define({ value, writable }) : set?.bind(original) });
  }
  copyMetadata(original, wrapper);
  return Object.setPrototypeOf(wrapper, parent);
}
