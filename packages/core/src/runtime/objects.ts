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

/** An object that holds its data as properties, which is what a `Dict` or a model reads. */
export function isRecord(value: unknown): value is Keyed {
  if (value === null || value === undefined) return false;
  // A boxed string has a key for each character and a buffer for each byte, and listing those could exhaust the heap.
  const isData = typeof value === 'object' && !Array.isArray(value) && !(value instanceof String);
  // Most objects have no tag, and that is much quicker to learn than a prototype.
  if (isData && !(value as Keyed)[Symbol.toStringTag as never]) return true;
  if (Object.getPrototypeOf(value) === Object.prototype) return true;
  return (
    isData &&
    !ArrayBuffer.isView(value) &&
    !['Map', 'Set', 'URLSearchParams', 'FormData', 'Promise', 'Request', 'Response', 'Headers'].includes(
      tagOf(value),
    )
  );
}

/** A property, unless it is inherited. */
export function own(object: Keyed, key: string): unknown {
  return Object.hasOwn(object, key) ? object[key] : undefined;
}

/** Those of the keys that the object itself has, in an object that inherits nothing. */
export function ownView(object: Keyed, keys: readonly string[]): Keyed {
  const view: Keyed = Object.create(null);
  for (const key of keys) if (Object.hasOwn(object, key)) view[key] = object[key];
  return view;
}

/** Adds a property, even one named `__proto__` or one that a frozen prototype has. */
export function setOwn(object: Keyed, key: string, value: unknown): void {
  if (key in object)
    Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
  else object[key] = value;
}
