import { ArrayRef, HashRef, Str, type Type, type TypeLike } from '@tt/core';
import type { Def, Keyed } from '@tt/core/internal';
import { flatten, sortedKeys, sortedPairs, sortedValues, valuesInTextOrder } from '../conversions/flatten.js';
import { merge, pairEven, pairFlattened, pairItems, pairOdd, pairReversed } from '../conversions/pairs.js';
import { withConversions } from '../declaring/add-conversion.js';
import { convertingType, makeModePicker } from '../declaring/modes.js';

/** `ArrayToHash`, with its modes. */
export interface ArrayToHashType extends Type<
  Record<string, unknown>,
  Record<string, unknown> | readonly unknown[]
> {
  /** Pairs the items at odd or even indexes, pairs value first, flattens first, or merges objects. */
  by(
    mode: 'odd' | 'even' | 'reverse' | 'flat' | 'merge',
  ): Type<Record<string, unknown>, Record<string, unknown> | readonly unknown[]>;
}

/** `HashToArray`, with its modes. */
export interface HashToArrayType extends Type<unknown[], readonly unknown[] | Record<string, unknown>> {
  /** The keys, sorted. */
  by(mode: 'keys'): Type<string[], readonly string[] | Record<string, unknown>>;
  /** The values by sorted key, the values sorted as text, or the keys and values at every depth. */
  by(
    mode: 'keys' | 'values' | 'sorted_values' | 'flat',
  ): Type<unknown[], readonly unknown[] | Record<string, unknown>>;
}

function toHash(convert: (list: readonly unknown[]) => Keyed): Def {
  return withConversions(HashRef, [ArrayRef, () => convert]);
}

function toArray(convert: (hash: Keyed) => unknown[], output: TypeLike = ArrayRef): Def {
  return withConversions(output, [HashRef, () => convert]);
}

/**
 * An object, from a list of key, value, key, ….
 *
 * @example
 * ArrayToHash.parse(['a', 1, 'b', 2]); // => { a: 1, b: 2 }
 * ArrayToHash.by('merge').parse([{ a: 1 }, { b: 2 }]); // => { a: 1, b: 2 }
 */
export const ArrayToHash: ArrayToHashType = convertingType(
  'ArrayToHash',
  toHash(pairItems),
  makeModePicker({
    odd: () => toHash(pairOdd),
    even: () => toHash(pairEven),
    reverse: () => toHash(pairReversed),
    flat: () => toHash(pairFlattened),
    merge: () => toHash(merge),
  }),
);

/**
 * A list of key, value, key, …, from an object, by sorted key.
 *
 * @example
 * HashToArray.parse({ b: 2, a: 1 }); // => ['a', 1, 'b', 2]
 * HashToArray.by('keys').parse({ b: 2, a: 1 }); // => ['a', 'b']
 */
export const HashToArray: HashToArrayType = convertingType(
  'HashToArray',
  toArray(sortedPairs),
  makeModePicker({
    keys: () => toArray(sortedKeys, ArrayRef(Str)),
    values: () => toArray(sortedValues),
    flat: () => toArray(flatten),
    sorted_values: () => toArray(valuesInTextOrder),
  }),
);
