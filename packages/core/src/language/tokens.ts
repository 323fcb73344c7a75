import { DefinitionError } from '../runtime/errors.js';
import { printable } from '../runtime/text.js';

/** A piece of text in the type language: a mark such as `[`, a word, or a literal. */
export interface Token {
  /** Its offset in the text. */
  readonly at: number;
  readonly mark?: string;
  readonly word?: string;
  /** What a literal stands for. Only `qw(…)` has other than one. */
  readonly values?: readonly unknown[];
}

const tokenPattern = (): RegExp =>
  /(=>|[[\](),|&~])|"((?:\\.|[^\\"])*)"|'((?:\\.|[^\\'])*)'|(qr)?\/((?:\\.|\[(?:\\.|[^\\\]])*\]|[^\\/[])+)\/(\w*)|qw?(\([^()]*\)|\{[^{}]*\}|\[[^[\]]*\]|\/[^/]*\/)|([+-]?[\p{IDC}$:.]+(?:(?<=[\d.][eE])[+-]\d+)?)|\S/gsu;

/** An error that shows the place in the text. */
export function mistake(text: string, at: number, problem: string): DefinitionError {
  const before = (at > 40 ? '…' : '') + printable(text.slice(Math.max(at - 40, 0), at), 40);
  const excerpt = `${before}${printable(text.slice(at), 40)}\n  ${' '.repeat(before.length)}^`;
  return new DefinitionError(`Bad type at column ${at + 1}: ${problem}\n  ${excerpt}`);
}

/** The escapes of JSON, and Perl's `\x{…}`. */
function unescaped(body: string): string {
  return body.replace(/\\(?:[ux]\{(\w+)\}|u(\w{4})|x(\w\w)|(.))/gs, (_, wide, unit, byte, other?: string) =>
    other
      ? ('\n\r\t\b\f\0'['nrtbf0'.indexOf(other)] ?? other)
      : String.fromCodePoint(+`0x${wide ?? unit ?? byte}`),
  );
}

function literal([all, , double, single, perl, source, flags, quoted]: RegExpMatchArray): unknown[] {
  if (double !== undefined) return [unescaped(double)];
  if (single !== undefined) return [single.replace(/\\([\\'])/g, '$1')];
  if (quoted) return all[1] === 'w' ? (quoted.slice(1, -1).match(/\S+/g) ?? []) : [quoted.slice(1, -1)];
  if (!source) throw Error(/["'/]/.test(all) ? `this ${all} is never closed` : `unexpected ${all}`);
  // JavaScript would read these as plain letters.
  if (perl && /\\[AGHKNPQRXZehpz]|\[:/.test(source)) throw Error('write this pattern in JavaScript syntax');
  return [new RegExp(source, flags)];
}

export function tokenise(text: string): Token[] {
  return Array.from(text.matchAll(tokenPattern()), (match) => {
    const { index: at, 1: mark, 8: word } = match;
    try {
      return mark || word ? { at, mark, word } : { at, values: literal(match) };
    } catch (error) {
      throw mistake(text, at, printable((error as Error).message, 200));
    }
  });
}
