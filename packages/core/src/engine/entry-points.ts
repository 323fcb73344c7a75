import {
  parseAsyncWith,
  safeParseAsyncWith,
  standardAsyncWith,
  standardEitherWith,
} from '../runtime/async.js';
import {
  assertWith,
  checkInRun,
  coerceWith,
  parseWith,
  refuseSync,
  safeParseWith,
  standardWith,
  validateWith,
} from '../runtime/entries.js';
import type { Def, Linker } from './description.js';
import { flagsOf } from './flags.js';
import { ASYNC, ASYNC_BUILD, COERCE, FOREIGN, RECURSIVE, VERIFY } from './modes.js';
import { expectedOf, subjectOf } from './names.js';

export type Entry = (value: unknown) => unknown;
type MakeEntry = (link: Linker, def: Def) => Entry;

/** Whether `parse` would have to wait. */
export function isAsync(def: Def): boolean {
  return (flagsOf(def) & (ASYNC | ASYNC_BUILD)) !== 0;
}

function unless(flags: number, make: MakeEntry): MakeEntry {
  return (link, def) => (flagsOf(def) & flags ? link.call(refuseSync, expectedOf(def)) : make(link, def));
}

/** How each of a type's detachable methods is made. */
export const entryPoints = {
  check: unless(ASYNC, (link, def) =>
    flagsOf(def) & RECURSIVE ? link.call(checkInRun, link.checker(def)) : link.checker(def),
  ),
  validate: unless(ASYNC, (link, def) => link.call(validateWith, link.parser(def, VERIFY))),
  assert: unless(ASYNC, (link, def) => link.call(assertWith, link.parser(def, VERIFY), subjectOf(def))),
  coerce: unless(ASYNC | ASYNC_BUILD, (link, def) => link.call(coerceWith, link.parser(def, COERCE))),
  parse: unless(ASYNC | ASYNC_BUILD, (link, def) =>
    link.call(parseWith, link.parser(def, COERCE), subjectOf(def)),
  ),
  safeParse: unless(ASYNC | ASYNC_BUILD, (link, def) => link.call(safeParseWith, link.parser(def, COERCE))),
  parseAsync: (link, def) => link.call(parseAsyncWith, link.parser(def, COERCE), subjectOf(def)),
  safeParseAsync: (link, def) => link.call(safeParseAsyncWith, link.parser(def, COERCE)),
} satisfies Record<string, MakeEntry>;

/** The `validate` of Standard Schema. It gives a promise only where it has to. */
export function standardEntry(link: Linker, def: Def): Entry {
  const parse = link.parser(def, COERCE);
  if (isAsync(def)) return link.call(standardAsyncWith, parse);
  return link.call(flagsOf(def) & FOREIGN ? standardEitherWith : standardWith, parse);
}
