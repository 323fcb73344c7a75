// The values that compiled output can refer to by name: the exports of tt's own modules, and JavaScript's globals.
import path from 'node:path';
import { esmCounterpart, isBuiltFileOfTt, ownRequire } from '../project/packages.js';
import type { SupportRef } from './nodes.js';

export function hasIdentity(value: unknown): boolean {
  return typeof value === 'symbol' || Object(value) === value;
}

/**
 * The data properties that hold an object, a function or a symbol. Getters are skipped, and with them a CommonJS
 * module's re-exports.
 */
export function dataEntries(holder: object): [string, unknown][] {
  return Object.entries(Object.getOwnPropertyDescriptors(holder))
    .filter(([, { value }]) => hasIdentity(value))
    .map(([key, { value }]) => [key, value]);
}

/**
 * The ES modules that a loaded file was built from, with their exports. A bundled build lists its modules in
 * `modules.cjs`.
 */
function modulesIn(file: string): [file: string, exports: object][] {
  if (!file.endsWith('.cjs')) return [[esmCounterpart(file), ownRequire(file)]];
  if (path.basename(file) !== 'shared.cjs') return [];
  const folder = path.dirname(file);
  const table = ownRequire(path.join(folder, 'modules.cjs')).moduleTable();
  return Object.entries<object>(table).map(([name, exports]) => [path.join(folder, '../esm', name), exports]);
}

/** Maps each export of tt's loaded modules to its file and name. Call it after the user's modules have loaded. */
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
