// The program's own code may give an attribute by its name, where input from outside must use its `initArg`.
import { isRecord, own, type Place, setOwn, start } from '@tt/core/internal';
import type { Builder, Constructor, Slot } from './model-plan.js';

/** The place of a value that the program itself gives, as to `new` or in a write. */
export function startByName(): Place {
  const root = start();
  root.run.byName = true;
  return root;
}

/** Makes a builder that takes those attributes by name too, in a run that allows it. The `initArg` comes first. */
export function makeByNameBuilder(Class: Constructor, renamed: readonly Slot[], build: Builder): Builder {
  return (value, at, args, self) => {
    const named =
      at.run.byName &&
      isRecord(value) &&
      renamed.filter(({ key, path }) => Object.hasOwn(value, key) && own(value, path) === undefined);
    if (!named || named.length === 0 || value instanceof Class) return build(value, at, args, self);
    const input = { ...value };
    for (const { key, path } of named) {
      setOwn(input, path, input[key]);
      // A strict model must not find the name among the keys, but `BUILD` may still read it.
      Object.defineProperty(input, key, { enumerable: false });
    }
    return build(input, at, args ?? [value], self);
  };
}
