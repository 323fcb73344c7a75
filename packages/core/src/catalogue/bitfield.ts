import { typeMaker } from '../base-kinds/makers.js';
import { js } from '../codegen/code.js';
import { need, needAtMost, needOptions } from '../engine/declaring.js';
import {
  type BuiltInCoercion,
  type Coercion,
  type Def,
  define,
  derive,
  type JsonSchema,
  type Kind,
} from '../engine/def.js';
import { LOOSE } from '../engine/modes.js';
import { named } from '../engine/refine.js';
import { STR } from '../base-kinds/scalars.js';
import { DEF, toDef } from '../base-kinds/to-def.js';
import { DefinitionError } from '../runtime/errors.js';
import { nearest, suggestion } from '../runtime/nearest.js';
import { isObject, isPlainObject } from '../runtime/objects.js';
import type { Checker } from '../runtime/run.js';
import { printable, quote, shorten } from '../runtime/text.js';
import { wrap } from '../handle/type.js';
import type { Type } from '../handle/typings.js';
import type { Hint } from '../runtime/issue.js';
import { PositiveOrZeroInt } from './numbers.js';

type Flags = Readonly<Record<string, number>>;
type Constants<F, Name extends string> = {
  readonly [K in keyof F & string as Name extends '' ? K : `${Uppercase<Name>}_${K}`]: F[K];
};

/** What a `Bitfield` that was declared with no name gains from one. Any other type gains nothing. */
export type PrefixedBy<T, Name> = T extends { readonly flags: infer F; readonly constants: infer Own }
  ? keyof F extends keyof Own
    ? string extends Name
      ? unknown
      : { readonly constants: Constants<F, Name & string> }
    : unknown
  : unknown;

/** What a `Bitfield` has beside its flags. */
export interface BitfieldMembers<F, Name extends string> extends Type<number, number | string> {
  /** Each flag's value, from the lowest. */
  readonly flags: Readonly<F>;
  /** The flags, prefixed with the type's name: `LEDSET_RED`. The option `name` comes before any later one. */
  readonly constants: Constants<F, Name>;
  /** The keys of `constants`. */
  readonly constantNames: readonly (keyof Constants<F, Name>)[];
  /** The number for text such as `red|green`; throws `ValidationError`. */
  readonly fromString: (text: string) => number;
  /** The text for a number, such as `RED|GREEN`; throws `ValidationError`. */
  readonly format: (value: number) => string;
  /** A copy with a name, which errors and JSON Schema use, and which is a prefix of its flags. */
  named<const Given extends string>(name: Given): this & PrefixedBy<this, Given>;
  /** A `Bitfield` with the flags of both. */
  plus<const More extends Flags, const NewName extends string = ''>(
    other: { readonly flags: More } | More,
    options?: { readonly name?: NewName },
  ): BitfieldType<F & More, NewName>;
}

/** A number made of named bits, each of which is also a property. */
export type BitfieldType<F, Name extends string = ''> = BitfieldMembers<F, Name> & Readonly<F>;

type Entries = readonly (readonly [string, number])[];
interface BitfieldKind extends Kind {
  readonly mask: number;
}

const ONE_WORD = /^\w+$/;

export function bitsChecker(mask: number): Checker {
  return (value) => typeof value === 'number' && (value & mask) === value;
}

/** The bits that the text names, or else its first word that is neither a flag nor a number. */
function scan(text: string, words: ReadonlyMap<string, number>): number | string {
  let bits = 0;
  // With `+`, a long word could exhaust the stack: formats/times.ts says why.
  for (const [word] of text.matchAll(/[^\s+|][^\s+|]*/g)) {
    const bit = words.get(word.toUpperCase()) ?? (/\D/.test(word) ? Infinity : +word);
    if (bit >= 2 ** 31) return word;
    bits |= bit;
  }
  return bits;
}

export function readBits(text: string, words: ReadonlyMap<string, number>): number | undefined {
  const bits = scan(text, words);
  return typeof bits === 'number' ? bits : undefined;
}

export function bitsHint(
  text: string,
  words: ReadonlyMap<string, number>,
  secret?: boolean,
): Hint | undefined {
  if (secret) return undefined;
  const word = `${scan(text, words)}`;
  const hasSeparator = /[,;]/.test(word);
  const fix = hasSeparator ? '; join flags with spaces, + or |' : suggestion(word, words.keys());
  const nearestFlag = hasSeparator ? undefined : nearest(word, words.keys());
  return {
    message: `has an unknown flag ${quote(word)}${fix}`,
    params: {
      reason: hasSeparator ? 'flag-separator' : 'unknown-flag',
      flag: printable(word, 40),
      ...(nearestFlag && { suggestion: nearestFlag }),
    },
  };
}

/** A schema that accepts exactly these combinations, which exists where the flags leave no gap or are few. */
function bitsSchema(bits: readonly number[], mask: number): JsonSchema | undefined {
  if ((mask & (mask + 1)) === 0) return { minimum: 0, maximum: mask };
  if (bits.length > 6) return undefined;
  return { enum: bits.reduce((sums, bit) => [...sums, ...sums.map((sum) => sum + bit)], [0]) };
}

function entriesOf(flags: unknown, owner: string): Entries {
  need(isPlainObject(flags), owner, 'an object of flags', flags);
  return Object.entries(flags).map(([key, bit]) => {
    need(/^[A-Z][A-Z\d]*(_[A-Z\d]+)*$/.test(key), owner, 'flag names in UPPER_SNAKE case', key);
    const isBit = typeof bit === 'number' && bit > 0 && (bit & -bit) === bit;
    need(isBit, owner, `a power of two up to 2 ** 30 for ${key}`, bit);
    return [key, bit];
  });
}

function prefixed(entries: Entries, name: string | undefined): Entries {
  return entries.map(([key, bit]) => [name ? `${name.toUpperCase()}_${key}` : key, bit]);
}

function fromWords(words: Entries): BuiltInCoercion {
  return { from: STR, read: readBits, hint: bitsHint, argument: new Map(words) };
}

const readsWords = (coercion: Coercion): boolean => 'read' in coercion && coercion.read === readBits;

/**
 * The type with its members, reading its flags with any of the `names` that it has had as a prefix. Its constants have
 * the `declared` name, or else the latest.
 */
function withPrefixes(base: Def, entries: Entries, names: readonly string[], declared?: string): Def {
  const flags = Object.freeze(Object.fromEntries(entries));
  const words = [...names.flatMap((name) => prefixed(entries, name)), ...entries];
  const reading = fromWords(words);
  const constants = Object.fromEntries(prefixed(entries, declared ?? names.at(-1)));
  // Naming a type leaves the static type of its constants with the keys that it had, so those can still be read.
  for (const [key, value] of declared ? [] : words)
    if (!(key in constants)) Object.defineProperty(constants, key, { value });
  const extras: Def['extras'] = (def) => {
    const reader = def.coercions.some(readsWords)
      ? def
      : derive(def, { coercions: [...def.coercions, reading] });
    return {
      ...flags,
      flags,
      constants: Object.freeze(constants),
      constantNames: Object.freeze(Object.keys(constants)),
      fromString: (text: unknown) => wrap(reader).parse(text),
      format(value: number) {
        wrap(def).assert(value);
        return Object.keys(flags)
          .filter((key) => value & flags[key]!)
          .join('|');
      },
      plus(other: unknown, more?: { name?: string }) {
        needAtMost(2, 'plus', arguments);
        const isType = isObject(other) && DEF in other;
        if (def.constraints.length > 0 || (isType && toDef(other).constraints.length > 0))
          throw new DefinitionError('plus would lose a where test: call plus first, and where after it');
        return wrap(bitfield([...entries, ...entriesOf(isType ? other.flags : other, 'plus')], more, 'plus'));
      },
    };
  };
  return derive(base, {
    coercions: base.coercions.map((each) => (readsWords(each) ? reading : each)),
    extras,
    afterNaming: (def, name) =>
      ONE_WORD.test(name) ? withPrefixes(def, entries, [...names, name], declared) : def,
  });
}

function bitfield(given: Entries, options: { name?: string } = {}, owner = 'Bitfield'): Def {
  needOptions(options, owner, ['name']);
  const { name } = options;
  need(
    name === undefined || (typeof name === 'string' && ONE_WORD.test(name)),
    owner,
    'a name of one word',
    name,
  );
  need(given.length > 0, owner, 'at least one flag', undefined);
  for (const entry of given) {
    const first = given.find(([key, bit]) => key === entry[0] || bit === entry[1])!;
    if (first !== entry)
      throw new DefinitionError(
        `${owner} has flags that clash: ${first.join(' = ')} and ${entry.join(' = ')}`,
      );
  }
  const entries = [...given].sort((a, b) => a[1] - b[1]);
  const [keys, bits] = [entries.map(([key]) => key), entries.map(([, bit]) => bit)];
  const mask = bits.reduce((sum, bit) => sum + bit);
  const schema = bitsSchema(bits, mask);
  const kind: BitfieldKind = {
    id: 'Bitfield',
    mask,
    parameters: entries.flat(),
    name: () => `Bitfield[${entries.map((entry) => entry.join('=>')).join(',')}]`,
    fault: {
      code: 'type',
      message: shorten(`must be a combination of ${keys.join(', ')}`, 200),
      params: { type: 'Bitfield', flags: Object.freeze(keys) },
    },
    flags: schema ? 0 : LOOSE,
    checker: (link) => link.call(bitsChecker, mask),
    inline: (value) => js`(typeof ${value} === 'number' && (${value} & ${mask}) === ${value})`,
    schema: () => ({ type: 'integer', ...(schema ?? { minimum: 0, maximum: mask }) }),
    covers: (other) => other.id === 'Bitfield' && ((other as BitfieldKind).mask & ~mask) === 0,
  };
  const def = define(kind, { parent: toDef(PositiveOrZeroInt), coercions: [fromWords(entries)] });
  const bare = withPrefixes(def, entries, [], name);
  return name ? named(bare, name) : bare;
}

/**
 * A number made of named bits. Coerces from names in any case, joined by spaces, `+` or `|`.
 *
 * @example
 * const Access = Bitfield({ READ: 1, WRITE: 2 });
 * Access.parse('read|write'); // => 3
 * Access.format(Access.WRITE); // => 'WRITE'
 */
export const Bitfield: <const F extends Flags, const Name extends string = ''>(
  flags: F,
  options?: { readonly name?: Name },
) => BitfieldType<F, Name> = typeMaker(
  'Bitfield',
  (flags: unknown, options?: { name?: string }) => wrap(bitfield(entriesOf(flags, 'Bitfield'), options)),
  { most: 2, pairs: true },
);
