import {
  ArrayRef,
  HashRef,
  type Infer,
  type Input,
  RegexpRef,
  Str,
  type Type,
  type TypeLike,
} from '@tt/core';
import { type Def, derive, type Linker, need, needAtMost, toDef, wrap } from '@tt/core/internal';
import { piecePairer } from '../conversions/pairs.js';
import { splitter, splitWords } from '../conversions/text.js';
import { withConversions } from '../declaring/add-conversion.js';
import { convertingType } from '../declaring/modes.js';

/** `StrToArray`, with its modes. */
export interface StrToArrayType extends Type<string[], string | readonly string[]> {
  /** Splits at a separator. */
  by(separator: string | RegExp): Type<string[], string | readonly string[]>;
  /** Splits at a separator, and parses each piece with a type. */
  by<T extends TypeLike>(separator: string | RegExp, item: T): Type<Infer<T>[], string | readonly Input<T>[]>;
}

/** `StrToHash`, with its modes. */
export interface StrToHashType extends Type<Record<string, string>, string | Record<string, string>> {
  /** Splits at a separator. */
  by(separator: string | RegExp): Type<Record<string, string>, string | Record<string, string>>;
  /** Splits at a separator, and parses each value with a type. */
  by<T extends TypeLike>(
    separator: string | RegExp,
    value: T,
  ): Type<Record<string, Infer<T>>, string | Record<string, Input<T>>>;
}

type Split = (link: Linker) => (text: string) => string[];

function splittingType<T>(name: string, describe: (split: Split, item: Type) => Def): T {
  return convertingType(
    name,
    describe(() => splitWords, Str),
    (owner, given, ...rest) => {
      need(
        typeof given === 'string' || RegexpRef.check(given),
        owner,
        'a separator: text or a regular expression',
        given,
      );
      needAtMost(2, owner, [given, ...rest]);
      const separator = typeof given === 'string' ? given : new RegExp(given);
      const items = rest.map((item) => toDef(item, owner));
      const def = describe((link) => link.call(splitter, separator), items[0] ? wrap(items[0]) : Str);
      return derive(def, { parameters: [separator, ...items] });
    },
  );
}

/**
 * A list, from text that is split on white space.
 *
 * @example
 * StrToArray.parse('red green'); // => ['red', 'green']
 * StrToArray.by(',', Int).parse('1,2,3'); // => [1, 2, 3]
 */
export const StrToArray: StrToArrayType = splittingType('StrToArray', (split, item) =>
  withConversions(ArrayRef(item), [Str, split]),
);

/**
 * An object, from text that is split on white space into key, value, key, ….
 *
 * @example
 * StrToHash.parse('size large'); // => { size: 'large' }
 * StrToHash.by(/[=;]/, Int).parse('x=1;y=2'); // => { x: 1, y: 2 }
 */
export const StrToHash: StrToHashType = splittingType('StrToHash', (split, item) =>
  withConversions(HashRef(item), [Str, (link) => link.call(piecePairer, split(link))]),
);
