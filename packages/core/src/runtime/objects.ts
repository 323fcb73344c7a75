/** An object seen as a table of keys. */
export type Keyed = Record<string, unknown>;

export function isObject(value: unknown): value is Keyed {
  return typeof value === 'object' && value !== null;
}

export function isReference(value: unknown): value is Keyed {
  return isObject(value) || typeof value === 'function';
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && typeof value.then === 'function';
}

/** `Map`, `Date` and so on. Unlike `instanceof`, it holds for values from another realm. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** Whether a value is that built-in. `probe` uses it once, which throws for one that merely has its prototype. */
export function isBuiltIn(value: unknown, tag: string, probe: (value: never) => boolean): boolean {
  try {
    return isObject(value) && tagOf(value) === tag && probe(value as never);
  } catch {
    return false;
  }
}

/** The probe for a `Map` or a `Set`. */
export const hasSize = (collection: { size: number }): boolean => collection.size >= 0;

/** An object literal or an object without a prototype, from any realm. */
export function isPlainObject(value: unknown): value is Keyed {
  if (!isObject(value)) return false;
  const prototype: object | null = Object.getPrototypeOf(value);
  if (prototype === Object.prototype || prototype === null) return true;
  return Object.getPrototypeOf(prototype) === null && tagOf(value) === 'Object';
}

/** These hold their contents out of sight, whatever properties they are given. */
const CONTAINERS = /^(Map|Set|URLSearchParams|FormData|Promise|Request|Response|Headers|String)$/;

/** Whether a tag is that of a class that the language or the platform provides, such as `Blob` or `Intl.Locale`. */
function isPlatformTag(tag: string): boolean {
  return /Iterator|Generator|\./.test(tag) || (tag !== 'Object' && tag !== 'Error' && tag in globalThis);
}

/**
 * An object that holds its data as properties, which is what a `Dict` or a model reads. A date, a blob, a stream or a
 * thenable counts only if it has one of the `keys` that will be read, so that it cannot pass for empty input.
 */
export function isRecord(value: unknown, keys: Iterable<string> = []): value is Keyed {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return false;
  const object = value as Keyed;
  // Most objects are literals, and this is much quicker to learn than a prototype.
  const maker = object[Symbol.toStringTag as never] ?? object.constructor;
  if (maker === Object || maker === undefined || Object.getPrototypeOf(value) === Object.prototype)
    return true;
  // A boxed string has a key for each character and a buffer for each byte, and listing those could exhaust the heap.
  if (ArrayBuffer.isView(value)) return false;
  const tag = tagOf(value);
  if (tag !== 'Object' && CONTAINERS.test(tag)) return false;
  if (tag !== 'Object' && isPlatformTag(tag)) return [...keys].some((key) => Object.hasOwn(object, key));
  const isChannel =
    typeof object.then === 'function' || (typeof object.pipe === 'function' && 'on' in object);
  return !isChannel || [...keys].some((key) => isGiven(object, key));
}

/** Whether input has a key: as its own property, or as a getter of its class. What all objects inherit never counts. */
export function isGiven(object: Keyed, key: string): boolean {
  if (Object.hasOwn(object, key)) return true;
  if (!(key in object)) return false;
  for (let holder = object; (holder = Object.getPrototypeOf(holder)) && Object.getPrototypeOf(holder);) {
    const property = Object.getOwnPropertyDescriptor(holder, key);
    if (property) return !!property.get;
  }
  return false;
}

/** What input gives for a key. */
export function readGiven(object: Keyed, key: string): unknown {
  return isGiven(object, key) ? object[key] : undefined;
}

/** A property, unless it is inherited. */
export function own(object: Keyed, key: string): unknown {
  return Object.hasOwn(object, key) ? object[key] : undefined;
}

/** Those of the keys that input gives, in an object that inherits nothing. */
export function givenView(object: Keyed, keys: readonly string[]): Keyed {
  const view: Keyed = Object.create(null);
  for (const key of keys) if (isGiven(object, key)) view[key] = object[key];
  return view;
}

/** Adds a property, even one named `__proto__` or one that a frozen prototype has. */
export function setOwn(object: Keyed, key: string, value: unknown): void {
  if (key in object)
    Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
  else object[key] = value;
}
