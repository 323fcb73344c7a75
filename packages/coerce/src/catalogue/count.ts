import { ArrayRef, Bytes, HashRef, MapRef, PositiveOrZeroInt, SetRef, type Type } from '@tt/core';
import { countItems, countKeys, countMembers } from '../conversions/count.js';
import { withConversions } from '../declaring/add-conversion.js';
import { convertingType, makeModePicker } from '../declaring/modes.js';

/**
 * The number of items in an array, a `Set` or a `Map`, or of keys in a plain object.
 *
 * @example
 * Count.parse(['a', 'b', 'c']); // => 3
 */
export const Count: Type<
  number,
  | number
  | readonly unknown[]
  | Uint8Array
  | ReadonlySet<unknown>
  | ReadonlyMap<unknown, unknown>
  | Record<string, unknown>
> = convertingType(
  'Count',
  withConversions(
    PositiveOrZeroInt,
    [ArrayRef, () => countItems],
    [HashRef, () => countKeys],
    [Bytes, () => countItems],
    [SetRef, () => countMembers],
    [MapRef, () => countMembers],
  ),
  makeModePicker({}),
);
