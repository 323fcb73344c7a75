import { type Code, js } from '../codegen/code.js';
import { isPure } from './inline.js';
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
import type { Def, Linker } from './def.js';
import { flagsOf } from './flags.js';
import { ASYNC, ASYNC_BUILD, COERCE, FOREIGN, PREPROCESS, RECURSIVE, VERIFY } from './modes.js';
import { expectedOf, subjectOf } from './names.js';

export type Entry = (value: unknown) => unknown;
type MakeEntry = (link: Linker, def: Def) => Entry;

/** Whether `parse` would have to wait. */
export function isAsync(def: Def): boolean {
  return (flagsOf(def) & (ASYNC | ASYNC_BUILD)) !== 0;
}

/**
 * Wraps `make`, so that a type with any of these async `flags` gets a method that throws. `passed` is code for the
 * method's result when a value passes as it is. Where it is given, such a value is only checked, which starts no run.
 */
function synchronous(flags: number, make: MakeEntry, passed?: Code): MakeEntry {
  return (link, def) => {
    if (flagsOf(def) & flags) return link.call(refuseSync, expectedOf(def));
    const entry = make(link, def);
    if (!passed || !link.generates || !isPure(def) || flagsOf(def) & (PREPROCESS | RECURSIVE)) return entry;
    return link.generate(
      'enter',
      js`value`,
      js`return ${link.checker(def)}(value) ? ${passed} : ${entry}(value);`,
    );
  };
}

/** For each method of a type that takes a value, the function that makes it. */
export const entryPoints = {
  check: synchronous(ASYNC, (link, def) =>
    flagsOf(def) & RECURSIVE ? link.call(checkInRun, link.checker(def)) : link.checker(def),
  ),
  validate: synchronous(ASYNC, (link, def) => link.call(validateWith, link.parser(def, VERIFY)), js`[]`),
  assert: synchronous(
    ASYNC,
    (link, def) => link.call(assertWith, link.parser(def, VERIFY), subjectOf(def)),
    js`value`,
  ),
  coerce: synchronous(ASYNC | ASYNC_BUILD, (link, def) => link.call(coerceWith, link.parser(def, COERCE))),
  parse: synchronous(
    ASYNC | ASYNC_BUILD,
    (link, def) => link.call(parseWith, link.parser(def, COERCE), subjectOf(def)),
    js`value`,
  ),
  safeParse: synchronous(
    ASYNC | ASYNC_BUILD,
    (link, def) => link.call(safeParseWith, link.parser(def, COERCE)),
    js`{ ok: true, value }`,
  ),
  parseAsync: (link, def) => link.call(parseAsyncWith, link.parser(def, COERCE), subjectOf(def)),
  safeParseAsync: (link, def) => link.call(safeParseAsyncWith, link.parser(def, COERCE)),
} satisfies Record<string, MakeEntry>;

/** The `validate` of Standard Schema. It gives a promise only where it has to. */
export function standardEntry(link: Linker, def: Def): Entry {
  const parse = link.parser(def, COERCE);
  if (isAsync(def)) return link.call(standardAsyncWith, parse);
  return link.call(flagsOf(def) & FOREIGN ? standardEitherWith : standardWith, parse);
}
