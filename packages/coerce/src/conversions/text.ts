// Conversions of text. Like all of this folder they run at each call, and what they throw becomes an issue. `tt
// compile` copies them into its output.
import { describeValue } from '@tt/core/internal';
import { refusal } from './refusal.js';

export type Replacement = string | ((match: string, ...details: never[]) => string);

/** Makes a conversion that applies only to text, and leaves any other value for the type to refuse. */
export function makeTextConverter(convert: (text: string) => unknown): (value: unknown) => unknown {
  return (value) => (typeof value === 'string' ? convert(value) : value);
}

export function splitWords(text: string): string[] {
  // In a pattern that V8 has not optimised, `+` takes stack for each character, and `*` does not.
  return text.match(/\S\S*/g) ?? [];
}

export function splitter(separator: string | RegExp): (text: string) => string[] {
  if (separator === '') return (text) => [...text];
  // `split` puts what each group captured between the pieces.
  const stride =
    typeof separator === 'string' ? 1 : new RegExp(`${separator.source}|`, separator.flags).exec('')!.length;
  return (text) => {
    const pieces = text === '' ? [] : text.split(separator);
    return stride === 1 ? pieces : pieces.filter((_, index) => index % stride === 0);
  };
}

export function replacer(search: string | RegExp, replacement: Replacement): (text: string) => string {
  // `$1` and its like mean something only beside a pattern.
  if (typeof replacement === 'string' && typeof search !== 'string') {
    return (text) => text.replaceAll(search, replacement);
  }
  const replace = (match: string, ...details: unknown[]): string => {
    const result: unknown =
      typeof replacement === 'string' ? replacement : replacement(match, ...(details as never[]));
    if (typeof result === 'string' || typeof result === 'number') return `${result}`;
    const figures = { match: describeValue(match), got: describeValue(result) };
    throw refusal('no-replacement', `has no replacement for ${figures.match}: got ${figures.got}`, figures);
  };
  return (text) => text.replaceAll(search, replace);
}
