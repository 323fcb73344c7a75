// Parses text in the type language into a tree. Nothing here knows what any name means.
import { need } from '../engine/declaring.js';
import { mistake, type Token, tokenise } from './tokens.js';

/** An operator with its operands, a name with perhaps its parameters, or else a plain value. */
export interface Node {
  readonly at: number;
  readonly operator?: string;
  readonly name?: string;
  readonly parts?: readonly Node[];
  readonly value?: unknown;
}

const MAX_LENGTH = 10_000;
const MAX_LEVELS = 64;

export const KEYWORDS: ReadonlyMap<string, unknown> = new Map([
  ['true', true],
  ['false', false],
  ['null', null],
  ['undefined', undefined],
  ['undef', undefined],
]);

/** The value that a word spells, where it is not a name. */
function spelt(word: string): { value: unknown } | undefined {
  if (KEYWORDS.has(word)) return { value: KEYWORDS.get(word) };
  if (/^-?\d+n$/.test(word)) return { value: BigInt(word.slice(0, -1)) };
  const size = +word.replace(/^[+-]|(?<=\d)_(?=\d)/g, '');
  return size >= 0 ? { value: word[0] === '-' ? -size : size } : undefined;
}

export function parseText(text: string): Node {
  need(typeof text === 'string', 'The type language', 'text', text);
  if (text.length > MAX_LENGTH) throw mistake(text, MAX_LENGTH, 'the text is longer than 10,000 characters');
  const tokens: Token[] = [...tokenise(text), { at: text.length, mark: '' }];
  let next = 0;

  const take = (mark: string): boolean => tokens[next]!.mark === mark && ++next > 0;
  const fail = (wanted: string): never => {
    const { at, mark } = tokens[next]!;
    throw mistake(text, at, `expected ${wanted}${mark === '' ? ', but the text ends' : ''}`);
  };

  function parameters(level: number): Node[] {
    const parts: Node[] = [];
    while (!take(']')) {
      const { at, word, values } = tokens[next]!;
      const given = word && tokens[next + 1]!.mark === '=>' ? [word] : values;
      const plain = given?.map((value) => ({ value })) ?? (word && spelt(word));
      if (plain) next++;
      for (const part of [plain || operation(level)].flat()) parts.push({ at, ...part });
      if (!take(',') && !take('=>') && tokens[next]!.mark !== ']') fail('"," or "]"');
    }
    return parts;
  }

  function operand(level: number): Node {
    const { at, mark, word } = tokens[next]!;
    if (level > MAX_LEVELS) throw mistake(text, at, 'the type is nested more than 64 levels deep');
    if (take('(')) {
      const inner = operation(level + 1);
      return take(')') ? inner : fail('")"');
    }
    if (mark !== '~' && (!word || spelt(word))) fail('a type');
    next++;
    if (mark || word === 'slurpy') return { at, operator: mark ?? word, parts: [operand(level + 1)] };
    return { at, name: word, parts: take('[') ? parameters(level + 1) : undefined };
  }

  function operation(level: number, operator = '|'): Node {
    const parts: Node[] = [];
    do parts.push(operator === '|' ? operation(level, '&') : operand(level));
    while (take(operator));
    return parts.length > 1 ? { at: parts[0]!.at, operator, parts } : parts[0]!;
  }

  const tree = operation(0);
  return take('') ? tree : fail('"|", "&" or the end');
}
