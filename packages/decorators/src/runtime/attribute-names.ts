// The program's own code may give an attribute by its name, where input from outside must use its `initArg`.
import { isGiven, isRecord, type Place, readGiven, setOwn, start } from '@tt/core/internal';
import { type Builder, findPlan, type Slot } from './model-plan.js';

/** The place of a value that the program itself gives, as to `new` or in a write. */
export function startByName(): Place {
  const root = start();
  root.run.byName = true;
  return root;
}

/** Makes a builder that takes those attributes by name too, in a run that allows it. The `initArg` comes first. */
export function makeByNameBuilder(
  paths: readonly string[],
  renamed: readonly Slot[],
  build: Builder,
): Builder {
  const keys = renamed.map(({ key }) => key);
  return (value, at, args, self) => {
    const named =
      at.run.byName &&
      isRecord(value, keys) &&
      renamed.filter(({ key, path }) => isGiven(value, key) && readGiven(value, path) === undefined);
    if (!named || named.length === 0 || findPlan(value)) return build(value, at, args, self);
    const input = { ...value };
    for (const path of paths)
      if (!Object.hasOwn(input, path) && isGiven(value, path)) setOwn(input, path, value[path]);
    for (const { key, path } of named) {
      setOwn(input, path, value[key]);
      // A strict model must not find the name among the keys, but `BUILD` may still read it.
      Object.defineProperty(input, key, { value: value[key], enumerable: false });
    }
    return build(input, at, args ?? [value], self);
  };
}
