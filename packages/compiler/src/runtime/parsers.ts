import { type LinkedParsers, optionedEntries, type ParserOptions } from '@tt/core/internal';
import { once } from './provided-values.js';

/** Makes the compiled form of `parserFor` for one type. It takes the options, which are known only at run time. */
export function makeParserMaker(
  forAnyInput: () => LinkedParsers,
  forText: () => LinkedParsers,
): (options?: ParserOptions) => object {
  const [anyParsers, textParsers] = [once(forAnyInput), once(forText)];
  return (options) => optionedEntries((text) => (text ? textParsers() : anyParsers()), options);
}
