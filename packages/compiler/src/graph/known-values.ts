// Values that the output can name by itself: what our own modules export, and JavaScript's globals.
import path from 'node:path';
import { esmCounterpart, isBuiltFileOfTt, ownRequire } from '../project/packages.js';
import type { SupportRef } from './nodes.js';

export function hasIdentity(value: unknown): boolean {
  return typeof value === 'symbol' || Object(value) === value;
}

/** The properties that hold a value, which leaves out getters, and so what a module only re-exports. */
export function dataEntries(holder: object): [string, unknown][] {
  return Object.entries(Object.getOwnPropertyDescriptors(holder))
    .filter(([, { value }]) => hasIdentity(value))
    .map(([key, { value }]) => [key, value]);
}

/** The ES modules that a loaded file stands for, with their exports. A joined build has a table of them. */
function modulesIn(file: string): [file: string, exports: object][] {
  if (!file.endsWith('.cjs')) return [[esmCounterpart(file), ownRequire(file)]];
  const folder = path.dirname(file);
  const table = path.basename(file) === 'shared.cjs' ? ownRequire(path.join(folder, 'modules.cjs')) : {};
  return Object.entries<object>(table).map(([name, exports]) => [path.join(folder, '../esm', name), exports]);
}

/** Call it once the user's modules have loaded the packages that they use. */
export function supportExports(): Map<unknown, SupportRef> {
  const found = new Map<unknown, SupportRef>();
  for (const [file, exports] of Object.keys(ownRequire.cache)
    .filter(isBuiltFileOfTt)
    .sort()
    .flatMap(modulesIn))
    for (const [name, value] of dataEntries(exports)) if (!found.has(value)) found.set(value, { file, name });
  return found;
}

const GLOBALS = {
  Object,
  Array,
  Number,
  String,
  BigInt,
  Symbol,
  Math,
  JSON,
  Date,
  RegExp,
  Map,
  Set,
  Error,
  URL,
};

export const GLOBAL_NAMES: ReadonlyMap<unknown, string> = new Map(
  Object.entries(GLOBALS).flatMap(([name, holder]) => [
    [holder, name] as const,
    ...dataEntries(holder).map(([key, value]) => [value, `${name}.${key}`] as const),
  ]),
);
