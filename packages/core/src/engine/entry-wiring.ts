// How each method of a type is made from the type's checker and parsers. It needs no `Def`, so that compiled output
// can use it too, for the unions that `or` makes at run time.
import { makeParseAsync, makeSafeParseAsync } from '../runtime/async.js';
import {
  makeAssert,
  makeCheckInRun,
  makeCoerce,
  makeParse,
  makeSyncRefusal,
  makeSafeParse,
  makeValidate,
} from '../runtime/entries.js';
import type { Checker, Parser } from '../runtime/run.js';
import type { Linker } from './def.js';
import { ASYNC, ASYNC_BUILD, COERCE, RECURSIVE, VERIFY } from './modes.js';

export type Entry = (value: unknown) => unknown;

/** An entry that looks at a second argument, as `validate` does in order to refuse Joi's options. */
export type EntryWithOptions = (value: unknown, options?: unknown) => unknown;

/** What a type's methods are made from. Each function is called only if the method needs its result. */
export interface EntryParts {
  readonly flags: number;
  readonly call: Linker['call'];
  checker(): Checker;
  parser(mode: number): Parser;
  /** The parser that coerces, for a call that can wait. */
  waitingParser(): Parser;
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
    make: (type) => (type.flags & RECURSIVE ? type.call(makeCheckInRun, type.checker()) : type.checker()),
  },
  validate: { refusedBy: ASYNC, make: (type) => type.call(makeValidate, type.parser(VERIFY)) },
  assert: { refusedBy: ASYNC, make: (type) => type.call(makeAssert, type.parser(VERIFY), type.subject()) },
  coerce: { refusedBy: ASYNC | ASYNC_BUILD, make: (type) => type.call(makeCoerce, type.parser(COERCE)) },
  parse: {
    refusedBy: ASYNC | ASYNC_BUILD,
    make: (type) => type.call(makeParse, type.parser(COERCE), type.subject()),
  },
  safeParse: {
    refusedBy: ASYNC | ASYNC_BUILD,
    make: (type) => type.call(makeSafeParse, type.parser(COERCE)),
  },
  parseAsync: {
    refusedBy: 0,
    make: (type) => type.call(makeParseAsync, type.waitingParser(), type.subject()),
  },
  safeParseAsync: { refusedBy: 0, make: (type) => type.call(makeSafeParseAsync, type.waitingParser()) },
} satisfies Record<string, EntryWiring>;

export function makeEntry({ refusedBy, make }: EntryWiring, type: EntryParts): Entry {
  return type.flags & refusedBy ? type.call(makeSyncRefusal, type.expected()) : make(type);
}
