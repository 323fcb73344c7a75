import {
  BigInteger,
  type Infer,
  type Input,
  Int,
  LaxNum,
  Num,
  Str,
  type Type,
  type TypeLike,
} from '@tt/core';
import {
  type BuiltInCoercion,
  integerHint,
  literalName,
  nameOf,
  need,
  needOptions,
  numberHint,
  readBigInteger,
  readInteger,
  readNumber,
  refine,
  STR,
  toDef,
  typeMaker,
  wrap,
} from '@tt/core/internal';
import { localNumberHint, type Notation, readLocalNumber } from '../conversions/numbers.js';

/** The options of `NumFrom`. */
interface NumFromOptions {
  /** A language tag, such as `'de'` or `'en-IN'`. */
  readonly locale: string;
}

/** Characters that look alike. A keyboard gives the first of each, and `Intl` gives one that varies with its version. */
const ALIKE = [' \u00a0\u202f', "'’"];

function isLocale(locale: unknown): boolean {
  try {
    // For a language that it does not know, `Intl` would quietly use the system's.
    return typeof locale === 'string' && Intl.NumberFormat.supportedLocalesOf(locale).length > 0;
  } catch {
    return false;
  }
}

function notationOf(locale: string): Notation {
  const format = new Intl.NumberFormat(locale);
  const parts = format.formatToParts(1_234_567_890.5);
  const textsOf = (type: string): string[] =>
    parts.filter((part) => part.type === type).map(({ value }) => value);
  const [separator = ''] = textsOf('group');
  const sizes = textsOf('integer').map((group) => [...group].length);
  return {
    locale,
    decimal: textsOf('decimal')[0]!,
    separators: separator && (ALIKE.find((each) => each.includes(separator)) ?? separator),
    lastGroup: sizes.at(-1)!,
    otherGroups: sizes.at(-2) ?? 0,
    digits: Array.from({ length: 10 }, (_, digit) => format.format(digit)),
    example: format.format(12_345.6),
  };
}

function numFrom(...given: [NumFromOptions, unknown?]): unknown {
  needOptions(given[0], 'NumFrom', ['locale']);
  const { locale } = given[0];
  need(isLocale(locale), 'NumFrom', "a locale that this runtime knows, such as 'de'", locale);
  const def = toDef(given.length > 1 ? given[1] : Num, 'NumFrom');
  const type = wrap(def);
  const isBig = type.isSubtypeOf(BigInteger);
  const wanted = 'a type of numbers, with any Optional or ArrayRef outside, as in Optional(NumFrom(…))';
  need(isBig || type.isSubtypeOf(LaxNum), 'NumFrom', wanted, type.name);

  const plain = isBig
    ? { read: readBigInteger, hint: numberHint }
    : type.isSubtypeOf(Int)
      ? { read: readInteger, hint: integerHint }
      : { read: readNumber, hint: numberHint };
  const argument = { ...notationOf(locale), ...plain };
  const local: BuiltInCoercion = { from: STR, read: readLocalNumber, hint: localNumberHint, argument };
  // Neither the type nor its members may go on to read text in the usual way, where a point means something else.
  const kept = def.coercions.filter((each) => !('read' in each && wrap(each.from).isSubtypeOf(Str)));
  const name = (): string => `NumFrom(${literalName(locale)},${nameOf(def)})`;
  return wrap(refine(def, name, [], { coercions: [local, ...kept], strictMembers: true }));
}

/**
 * A number that coerces from text as a locale writes it, such as `'1.234,5'` in German. The type is `Num` unless given.
 *
 * @example
 * NumFrom({ locale: 'de' }).parse('1.234,5'); // => 1234.5
 * NumFrom({ locale: 'en' }, PositiveInt).parse('1,000'); // => 1000
 */
export const NumFrom: {
  (options: NumFromOptions): Type<number, number | string>;
  <T extends TypeLike>(options: NumFromOptions, type: T): Type<Infer<T>, Input<T> | string>;
} = typeMaker('NumFrom', numFrom, { most: 2 });
