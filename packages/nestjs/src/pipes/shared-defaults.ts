// GraphQL puts the very same default into every request that leaves a field out. An instance that kept such a list would
// share it with all the others, so it gets a copy.
import { type Def, isObject, isPlainObject, type Keyed, processWide, reachable } from '@tt/core/internal';

/** The defaults that are lists or objects, and the kinds of the models that have one. */
const shared = processWide('nestjs.sharedDefaults', () => new WeakSet<object>());

function isData(value: unknown): value is Keyed {
  return Array.isArray(value) || isPlainObject(value);
}

/** Notes that a model's field has this default in a schema. */
export function markShared(model: Def, value: unknown): void {
  if (isData(value)) shared.add(model.kind).add(value);
}

export function hasSharedDefaults(def: Def): boolean {
  return [...reachable(def)].some(({ kind }) => shared.has(kind));
}

function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyOf);
  if (!isPlainObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, copyOf(member)]));
}

/** Replaces each shared default within a request's input by a copy, and gives the input. */
export function withOwnDefaults(input: unknown): unknown {
  // A set grows while it is walked, so no depth of input can overflow the stack.
  const reached = new Set([input]);
  for (const holder of reached) {
    for (const [key, value] of isData(holder) ? Object.entries(holder) : []) {
      if (!isObject(value)) continue;
      if (shared.has(value)) (holder as Keyed)[key] = copyOf(value);
      else reached.add(value);
    }
  }
  return input;
}
