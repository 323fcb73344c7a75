// A call into the regular expression engine costs more than reading a short code by hand, so a pattern such as
// `^[A-Z]{3}-\d{4}$` is written out as comparisons.
import { type Code, join, js } from '../codegen/code.js';

/** One character: `\d`, `\w`, a plain class, a plain literal or an escaped sign. Then perhaps a count. */
const PIECE = /(\\[dw.\-+/]|\[(?:[\w.+-]|\\[dw])+\]|[\w :#@-])(?:\{(\d\d?)\})?/gy;
const MOST_CHARACTERS = 16;

/** The runs of character codes that a piece matches. Every piece is ASCII, and the engine itself is asked. */
function rangesOf(piece: string): [first: number, last: number][] {
  const pattern = new RegExp(piece);
  const ranges: [number, number][] = [];
  for (let code = 0; code < 128; code++) {
    if (!pattern.test(String.fromCharCode(code))) continue;
    const range = ranges.at(-1);
    if (range?.[1] === code - 1) range[1] = code;
    else ranges.push([code, code]);
  }
  return ranges;
}

/** An expression for whether the string `value` matches, if the pattern is short and of a fixed width. */
export function fixedWidthExpression({ source, flags }: RegExp, value: Code): Code | undefined {
  const body = /^u?$/.test(flags) ? /^\^(.*)\$$/.exec(source)?.[1] : undefined;
  if (body === undefined || body.replace(PIECE, '') !== '') return undefined;
  const pieces = [...body.matchAll(PIECE)].flatMap(([, piece, count = 1]) => Array(+count).fill(piece));
  if (pieces.length > MOST_CHARACTERS) return undefined;
  const tests = pieces.map((piece, index) => {
    const ranges = rangesOf(piece).map(
      ([first, last]) => js`(${value}.charCodeAt(${index}) - ${first}) >>> 0 <= ${last - first}`,
    );
    return js`(${join(ranges, js` || `)})`;
  });
  return join([js`${value}.length === ${pieces.length}`, ...tests], js` && `);
}
