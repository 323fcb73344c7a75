// Strings with an inner structure: a regular expression's captures, or pieces between delimiters.
import { js } from '../codegen/code.js';
import { need, needLengths } from '../engine/declaring.js';
import type { Def, JsonSchema, Constraint } from '../engine/def.js';
import { nameWithParameters } from '../engine/names.js';
import { refine } from '../engine/refine.js';
import { STR } from '../base-kinds/scalars.js';
import { toDef } from '../base-kinds/to-def.js';
import type { Checker, Run } from '../runtime/run.js';
import { quote, shorten } from '../runtime/text.js';
import { parameterisable } from '../handle/type.js';
import type { Type, TypeLike } from '../handle/typings.js';
import { fixedWidthExpression } from './fixed-width.js';
import { lengthFault } from './lengths.js';
import { isRegExp } from './references.js';

/** `StrMatch`, bare or called with a pattern. */
type StrMatchType = Type<string> & {
  (pattern: RegExp, captures?: TypeLike): Type<string>;
};

/** `DelimitedStr`, bare or called with a delimiter. */
type DelimitedStrType = Type<string> & {
  (delimiter: string, piece?: TypeLike, min?: number, max?: number): Type<string>;
};

/** Matching a very long string can exhaust the stack of the regular expression engine. That is a refusal. */
export function matchesLong(text: string, pattern: RegExp): boolean {
  try {
    return pattern.test(text);
  } catch {
    return false;
  }
}

export function capturesPass(text: string, [pattern, check]: [RegExp, Checker], run?: Run): boolean {
  return check(pattern.exec(text)!.slice(1), run);
}

/** JSON Schema has no flags, and reads a pattern as `u` does. */
function patternSchema({ source, flags }: RegExp): JsonSchema | undefined {
  // Without `u`, these mean something else: `\p{L}` is "p{L}".
  if (/[^u]/.test(flags) || (flags === '' && /\\[pPu]\{/.test(source))) return undefined;
  try {
    return { pattern: new RegExp(source, 'u').source };
  } catch {
    return undefined;
  }
}

function strMatch(given: RegExp, captures?: TypeLike): Def {
  need(isRegExp(given), 'StrMatch', 'a regular expression', given);
  // With `g` or `y`, each test would start where the last one ended.
  const pattern = new RegExp(
    given.sticky ? `(?<![^])(?:${given.source})` : given.source,
    given.flags.replace(/[gyd]/g, ''),
  );
  const fault = {
    code: 'format',
    message: `must match ${shorten(`${pattern}`, 100)}`,
    params: { format: 'pattern', pattern: pattern.source, ...(pattern.flags && { flags: pattern.flags }) },
  };
  const constraints: Constraint[] = [
    {
      test: matchesLong,
      argument: pattern,
      inline: (value) =>
        fixedWidthExpression(pattern, value) ??
        js`(${value}.length < 1e5 ? ${pattern}.test(${value}) : ${matchesLong}(${value}, ${pattern}))`,
      fault,
      schema: patternSchema(pattern),
    },
  ];
  const members = captures === undefined ? [] : [toDef(captures, 'StrMatch')];
  if (members.length > 0) {
    constraints.push({
      test: capturesPass,
      argument: pattern,
      members,
      fault: {
        ...fault,
        message: 'has a part that is not valid',
        params: { ...fault.params, reason: 'captures' },
      },
    });
  }
  const parameters = [pattern, ...members];
  return refine(STR, () => nameWithParameters('StrMatch', parameters), constraints, { parameters });
}

/** Visits the pieces, without making a list of them, until `visit` gives false. Empty text has none. */
function everyPiece(text: string, delimiter: string, visit: (from: number, to: number) => boolean): boolean {
  for (let from = 0; text !== '' && from <= text.length;) {
    const found = text.indexOf(delimiter, from);
    const to = found < 0 ? text.length : found;
    if (!visit(from, to)) return false;
    from = to + delimiter.length;
  }
  return true;
}

export function atMostPieces(text: string, [delimiter, limit]: [string, number]): boolean {
  let count = 0;
  return everyPiece(text, delimiter, () => ++count <= limit);
}

export function atLeastPieces(text: string, [delimiter, limit]: [string, number]): boolean {
  return !atMostPieces(text, [delimiter, limit - 1]);
}

export function piecesPass(text: string, [delimiter, check]: [string, Checker], run?: Run): boolean {
  return everyPiece(text, delimiter, (from, to) => check(text.slice(from, to), run));
}

function delimitedStr(delimiter: string, piece?: TypeLike, min?: number, max?: number): Def {
  need(
    typeof delimiter === 'string' && delimiter !== '',
    'DelimitedStr',
    'a delimiter that is not empty',
    delimiter,
  );
  needLengths(min, max, 'DelimitedStr');
  const member = piece === undefined ? undefined : toDef(piece, 'DelimitedStr');
  const constraints: Constraint[] = [];
  if (min)
    constraints.push({
      test: atLeastPieces,
      argument: [delimiter, min],
      fault: lengthFault('minimum', min, 'item'),
    });
  if (max !== undefined)
    constraints.push({
      test: atMostPieces,
      argument: [delimiter, max],
      fault: lengthFault('maximum', max, 'item'),
    });
  if (member) {
    const message = `must be valid items separated by ${quote(delimiter)}`;
    const fault = { code: 'format', message, params: { format: 'delimited', delimiter } };
    constraints.push({ test: piecesPass, argument: delimiter, members: [member], fault });
  }
  const parameters = [delimiter, member, min, max];
  return refine(STR, () => nameWithParameters('DelimitedStr', parameters), constraints, { parameters });
}

/**
 * A string that matches a regular expression. A second type checks the list of its captures.
 *
 * @example
 * StrMatch(/^[A-Z]{3}$/).check('EUR'); // => true
 * StrMatch(/^(\d+)%$/, Tuple(IntRange(0, 100))).check('120%'); // => false
 */
export const StrMatch: StrMatchType = parameterisable(refine(STR, 'StrMatch', []), strMatch, { most: 2 });

/**
 * A string of pieces between delimiters, with a type for the pieces and limits on their number.
 *
 * @example
 * DelimitedStr(',', Int).check('1,2,3'); // => true
 * DelimitedStr(',', Int).check('1,two'); // => false
 */
export const DelimitedStr: DelimitedStrType = parameterisable(refine(STR, 'DelimitedStr', []), delimitedStr, {
  most: 4,
});
