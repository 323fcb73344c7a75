import { needAtMost } from '../engine/declaring.js';
import { toDef } from '../base-kinds/to-def.js';
import { cached, type Def, type Linker } from '../engine/def.js';
import { flagsOf } from '../engine/flags.js';
import { currentLinker } from '../engine/linker.js';
import { COERCE, TEXT } from '../engine/modes.js';
import { expectedOf, subjectOf } from '../engine/names.js';
import { type LinkedParsers, optionedEntries, type ParserOptions } from '../engine/optioned-entries.js';
import { linkWaitingParser, mayWait } from '../engine/waiting.js';
import { isReference } from '../runtime/objects.js';
import { wrap } from './type.js';
import type { Infer, Input, Type, TypeLike } from './typings.js';

/** A type's methods for parsing, with the options that were given to `parserFor`. */
export type TypeParser<Out, In = Out> = Pick<
  Type<Out, In>,
  'parse' | 'safeParse' | 'parseAsync' | 'safeParseAsync' | '~standard'
>;

export function linkParsers(link: Linker, def: Def, text: boolean): LinkedParsers {
  const mode = text ? COERCE | TEXT : COERCE;
  return {
    flags: flagsOf(def),
    mayWait: mayWait(def),
    parse: link.parser(def, mode),
    waiting: linkWaitingParser(link, def, mode),
    expected: expectedOf(def),
    subject: subjectOf(def),
  };
}

/** What all the parsers of one type share. `toDef` would describe a foreign schema or a `() => T` anew each time. */
const sharedBy = cached((type: object) => {
  const def = toDef(type, 'parserFor');
  const linked: LinkedParsers[] = [];
  return {
    parsersFor: (text: boolean) => (linked[+text] ??= linkParsers(currentLinker(), def, text)),
    jsonSchema: wrap(def)['~standard'].jsonSchema,
  };
});

/**
 * A type's `parse` and its kin, with a context, messages or `text` for these calls alone. The type is linked only once,
 * so it is cheap to make one for each request.
 *
 * @example
 * const Search = Dict({ page: Int, filter: Dict({ used: Bool }) });
 * const query = { page: '2', 'filter[used]': 'no' };
 * parserFor(Search, { text: true }).parse(query); // => { page: 2, filter: { used: false } }
 */
export function parserFor<T extends TypeLike>(
  type: T,
  options?: ParserOptions,
): TypeParser<Infer<T>, Input<T>> {
  needAtMost(2, 'parserFor', arguments);
  // Only an object or a function can be a type, and `toDef` says what to write in place of anything else.
  const { parsersFor, jsonSchema } = sharedBy(isReference(type) ? type : toDef(type, 'parserFor'));
  return optionedEntries(parsersFor, options, jsonSchema) as TypeParser<Infer<T>, Input<T>>;
}
