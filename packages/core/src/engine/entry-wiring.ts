// How each method of a type is made from the type's checker and parsers. It needs no `Def`, so that compiled output
// can use it too, for the unions that `or` makes at run time.
import { parseAsyncWith, safeParseAsyncWith } from '../runtime/async.js';
import {
  assertWith,
  checkInRun,
  coerceWith,
  parseWith,
  refuseSync,
  safeParseWith,
  validateWith,
} from '../runtime/entries.js';
import type { Checker, Parser } from '../runtime/run.js';
import type { Linker } from './def.js';
import { ASYNC, ASYNC_BUILD, COERCE, RECURSIVE, VERIFY } from './modes.js';

export type Entry = (value: unknown) => unknown;

/** What a type's methods are made from. Each function is called only if the method needs its result. */
export interface EntryParts {
  readonly flags: number;
  readonly call: Linker['call'];
  checker(): Checker;
  parser(mode: number): Parser;
  expected(): string;
  subject(): string;
}

export interface EntryWiring {
  /** A type with any of these flags has to wait, so it gets a method that throws. */
  readonly refusedBy: number;
  make(type: EntryParts): Entry;
}

export const ENTRY_WIRING = {
  check: {
    refusedBy: ASYNC,
    make: (type) => (type.flags & RECURSIVE ? type.call(checkInRun, type.checker()) : type.checker()),
  },
  validate: { refusedBy: ASYNC, make: (type) => type.call(validateWith, type.parser(VERIFY)) },
  assert: { refusedBy: ASYNC, make: (type) => type.call(assertWith, type.parser(VERIFY), type.subject()) },
  coerce: { refusedBy: ASYNC | ASYNC_BUILD, make: (type) => type.call(coerceWith, type.parser(COERCE)) },
  parse: {
    refusedBy: ASYNC | ASYNC_BUILD,
    make: (type) => type.call(parseWith, type.parser(COERCE), type.subject()),
  },
  safeParse: {
    refusedBy: ASYNC | ASYNC_BUILD,
    make: (type) => type.call(safeParseWith, type.parser(COERCE)),
  },
  parseAsync: {
    refusedBy: 0,
    make: (type) => type.call(parseAsyncWith, type.parser(COERCE), type.subject()),
  },
  safeParseAsync: { refusedBy: 0, make: (type) => type.call(safeParseAsyncWith, type.parser(COERCE)) },
} satisfies Record<string, EntryWiring>;

export function makeEntry({ refusedBy, make }: EntryWiring, type: EntryParts): Entry {
  return type.flags & refusedBy ? type.call(refuseSync, type.expected()) : make(type);
}
