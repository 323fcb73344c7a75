// Makes the methods that `parserFor` gives. It needs no `Def`, so that compiled output can use it too.
import { makeStandardAsync, makeStandardEither } from '../runtime/async.js';
import type { RunOptions } from '../runtime/context.js';
import { makeStandard } from '../runtime/entries.js';
import type { Parser } from '../runtime/run.js';
import { parserWithOptions } from '../runtime/with-options.js';
import { need, needOptions } from './declaring.js';
import { type Entry, ENTRY_WIRING, type EntryParts, makeEntry } from './entry-wiring.js';
import { ASYNC, ASYNC_BUILD } from './modes.js';

/** The options of `parserFor`. */
export interface ParserOptions extends RunOptions {
  /** All input is text, at any depth, as it is in the environment, a CSV row or a parsed query. */
  readonly text?: boolean | undefined;
}

/** What a type's parsing methods are made from, in one mode. */
export interface LinkedParsers {
  readonly flags: number;
  readonly mayWait: boolean;
  readonly parse: Parser;
  /** The parser for a call that can wait. */
  readonly waiting: Parser;
  readonly expected: string;
  readonly subject: string;
}

type Method = 'parse' | 'safeParse' | 'parseAsync' | 'safeParseAsync' | 'standard';

function makeMethod(method: Method, linked: LinkedParsers, options: RunOptions): Entry {
  const { flags } = linked;
  const waitingParser = (): Parser => parserWithOptions(linked.waiting, options);
  if (method === 'standard') {
    const make = linked.mayWait ? makeStandardEither : makeStandard;
    return (flags & (ASYNC | ASYNC_BUILD) ? makeStandardAsync : make)(waitingParser());
  }
  const parts: Omit<EntryParts, 'checker'> = {
    flags,
    call: (factory, ...args) => factory(...args),
    parser: () => parserWithOptions(linked.parse, options),
    waitingParser,
    expected: () => linked.expected,
    subject: () => linked.subject,
  };
  // No method that parses asks for the checker.
  return makeEntry(ENTRY_WIRING[method], parts as EntryParts);
}

/**
 * The methods for these options. `parsersFor` is not called before one of them is, so a type may still be lazy.
 * `jsonSchema` goes into `~standard`.
 */
export function optionedEntries(
  parsersFor: (text: boolean) => LinkedParsers,
  given: ParserOptions = {},
  jsonSchema?: unknown,
): object {
  needOptions(given, 'parserFor', ['context', 'messages', 'text']);
  const { context, messages, text = false } = given;
  need(
    messages === undefined || typeof messages === 'function',
    'parserFor',
    'a function for messages',
    messages,
  );
  need(typeof text === 'boolean', 'parserFor', 'true or false for text', text);
  const options = { context, messages };
  const lazily = (method: Method): Entry => {
    let entry: Entry | undefined;
    return (value) => (entry ??= makeMethod(method, parsersFor(text), options))(value);
  };
  // Linking can throw, and a method that gives a promise has to reject instead.
  const rejecting =
    (entry: Entry): Entry =>
    async (value) =>
      entry(value);
  return {
    parse: lazily('parse'),
    safeParse: lazily('safeParse'),
    parseAsync: rejecting(lazily('parseAsync')),
    safeParseAsync: rejecting(lazily('safeParseAsync')),
    '~standard': { version: 1, vendor: 'tt', validate: lazily('standard'), jsonSchema },
  };
}
