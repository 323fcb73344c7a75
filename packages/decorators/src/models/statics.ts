// Lets another package give every model class a static, for tools that look for one by name.
import { processWide } from '@tt/core/internal';

const shared = processWide('modelStatics', () => {
  const roots = new Set<WeakRef<object>>();
  return {
    statics: new Map<string | symbol, unknown>(),
    roots,
    known: new WeakSet<object>(),
    cleanup: new FinalizationRegistry<WeakRef<object>>((root) => roots.delete(root)),
  };
});

function give(root: object, key: string | symbol, value: unknown): void {
  if (!(key in root)) Object.defineProperty(root, key, { value, writable: true, configurable: true });
}

/** Notes a class from which models inherit their statics: `Model`, or a model with another base. */
export function noteRoot(root: object): void {
  if (shared.known.has(root)) return;
  const reference = new WeakRef(root);
  shared.known.add(root);
  shared.roots.add(reference);
  shared.cleanup.register(root, reference);
  for (const [key, value] of shared.statics) give(root, key, value);
}

/** Gives a static to every model class, declared or yet to be. A method gets the class as `this`. */
export function addModelStatic(key: string | symbol, value: unknown): void {
  shared.statics.set(key, value);
  for (const reference of shared.roots) give(reference.deref() ?? {}, key, value);
}
