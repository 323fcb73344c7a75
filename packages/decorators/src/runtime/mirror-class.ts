// A class decorator below `@model` is given the raw class, and one above it the wrapper class. These functions let
// each find what it would have found with no wrapper between them.
import type { Constructor } from './model-plan.js';
import { copyMetadata, deleteMetadata } from './transparency.js';

/**
 * Copies own properties, other than those that `to` has already, and the metadata of the object and of its members.
 * The function that it returns copies what has changed since, unless the copy has been changed too.
 */
function makeMirror(from: object, to: object, skipped: readonly string[]): () => void {
  const copied = new Map<string | symbol, unknown>();
  const contentOf = (holder: object, key: string | symbol): unknown => {
    const descriptor = Object.getOwnPropertyDescriptor(holder, key);
    return descriptor?.get ?? descriptor?.value;
  };
  const refresh = (): void => {
    for (const key of Reflect.ownKeys(from)) {
      const isOurs = copied.has(key) ? copied.get(key) === contentOf(to, key) : !Object.hasOwn(to, key);
      if (!isOurs || skipped.includes(key as string)) continue;
      Reflect.defineProperty(to, key, { ...Object.getOwnPropertyDescriptor(from, key), configurable: true });
      copied.set(key, contentOf(to, key));
    }
  };
  refresh();
  for (const key of new Set([undefined, ...Reflect.ownKeys(from), ...skipped])) copyMetadata(from, to, key);
  return refresh;
}

/** The global stores of TypeORM and @nestjs/mongoose. Each has lists of entries that name a class as their `target`. */
const STORES = ['typeormMetadataArgsStorage', 'MongoTypeMetadataStorage'];

/** These libraries look a class up by identity, so they would not find what they were told of the raw class. */
function moveStoredEntries(Raw: Constructor, Class: Constructor): void {
  for (const name of STORES) {
    for (const list of Object.values(Reflect.get(globalThis, name) ?? {})) {
      if (Array.isArray(list)) for (const entry of list) if (entry?.target === Raw) entry.target = Class;
    }
  }
}

/**
 * Gives the wrapper class the raw class's statics, methods and metadata as its own. It returns the functions that
 * bring the statics and the methods up to date, since a decorator may do its work after the class is defined.
 */
export function mirrorClass(
  Raw: Constructor,
  Class: Constructor,
  attributes: readonly string[],
): { statics(): void; methods(): void } {
  moveStoredEntries(Raw, Class);
  for (const key of Reflect.ownKeys(Raw.prototype)) {
    copyMetadata(Raw, Class, key);
    // @nestjs/swagger 12 takes a handler's parameters that the parent class has too for those of an overridden method.
    deleteMetadata('__routeArguments__', Raw, key);
  }
  return {
    statics: makeMirror(Raw, Class, []),
    // Each class's own `BUILD` is called, so a copy would run twice. The plan defines the attributes.
    methods: makeMirror(Raw.prototype, Class.prototype, ['BUILD', ...attributes]),
  };
}
