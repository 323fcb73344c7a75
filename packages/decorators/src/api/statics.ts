// Lets another package see every model class, say to give it a static for tools that look for one by name.
import { processWide } from '@tt/core/internal';

type Reference = Pick<WeakRef<object>, 'deref'>;

// A runtime may lack `WeakRef` and `FinalizationRegistry`. Classes are then kept for good, which matters only to a
// program that keeps making them.
const shared = processWide('modelStatics', () => {
  const classes = new Set<Reference>();
  return {
    statics: new Map<string | symbol, unknown>(),
    classes,
    cleanup:
      typeof FinalizationRegistry === 'undefined'
        ? undefined
        : new FinalizationRegistry<Reference>((each) => classes.delete(each)),
  };
});

// These stand apart, since an earlier release in the same process may have made `shared`.
const watchers = processWide('modelWatchers', () => new Set<(Class: object) => void>());

/**
 * Each class gets its own, since @nestjs/swagger 12 passes over an inherited one. It replaces a copy of the raw class's,
 * such as Swagger's plugin writes.
 */
function give(Class: object, key: string | symbol, value: unknown): void {
  if (Reflect.get(Class, key) === Object.getPrototypeOf(Class)[key])
    Reflect.defineProperty(Class, key, { value, writable: true, configurable: true });
}

/** Gives a wrapper class the statics that have been added, and remembers it for those that are added later. */
export function registerClass(Class: object): void {
  const reference = typeof WeakRef === 'undefined' ? { deref: () => Class } : new WeakRef(Class);
  shared.classes.add(reference);
  shared.cleanup?.register(Class, reference);
  for (const [key, value] of shared.statics) give(Class, key, value);
  for (const watch of watchers) watch(Class);
}

/** Every model class that has been declared and not collected. */
export function modelClasses(): object[] {
  return [...shared.classes].flatMap((reference) => reference.deref() ?? []);
}

/** Gives a static to every model class, declared or yet to be. A method gets the class as `this`. */
export function addModelStatic(key: string | symbol, value: unknown): void {
  shared.statics.set(key, value);
  for (const reference of shared.classes) give(reference.deref() ?? {}, key, value);
}

/** Calls a function with every model class, declared or yet to be. */
export function watchModels(watch: (Class: object) => void): void {
  watchers.add(watch);
  for (const reference of shared.classes) watch(reference.deref() ?? {});
}
