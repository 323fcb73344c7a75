// The `mappings` of a source map: lines of segments, each a list of differences in base-64 digits of five bits.
const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const MORE = 32;

export interface Position {
  readonly line: number;
  readonly character: number;
}

function decode(segment: string): number[] {
  const numbers: number[] = [];
  let [value, shift] = [0, 0];
  for (const character of segment) {
    const digit = DIGITS.indexOf(character);
    value |= (digit % MORE) << shift;
    shift += 5;
    if (digit >= MORE) continue;
    numbers.push(value & 1 ? -(value >> 1) : value >> 1);
    [value, shift] = [0, 0];
  }
  return numbers;
}

function encode(number: number): string {
  let text = '';
  let value = Math.abs(number) * 2 + Number(number < 0);
  for (; value >= MORE; value >>= 5) text += DIGITS[(value % MORE) + MORE];
  return text + DIGITS[value];
}

/** The mappings of a map with one source, with each position in that source moved. */
export function remap(mappings: string, move: (position: Position) => Position): string {
  let old: Position = { line: 0, character: 0 };
  let last = old;
  return mappings.replace(/[^,;]+/g, (segment) => {
    const [column = 0, , lines = 0, characters = 0] = decode(segment);
    old = { line: old.line + lines, character: old.character + characters };
    const next = move(old);
    const moved = [column, 0, next.line - last.line, next.character - last.character];
    last = next;
    return moved.map(encode).join('');
  });
}
