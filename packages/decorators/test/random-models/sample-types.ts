// The types that random attributes have, each beside a plain account of what it does.
import { ArrayRef, Bool, Int, Maybe, NonEmptyStr, Optional } from '@tt/core';

const same = (value) => value;
const trim = (value) => (typeof value === 'string' ? value.trim() : value);
const toInt = (value) => (typeof value === 'string' && /^\d+$/.test(value) ? Number(value) : value);
const toBool = (value) => (value === 'no' ? false : value === 1 || value === 'y' ? true : value);
const toList = (value) => (typeof value === 'string' && value !== '' ? [value] : value);
const blankAsMissing = (convert) => (value) => (value === '' ? undefined : convert(value));

/**
 * `accepts` is the check. `preprocess` runs unless `coerce` is false, and `coerce` only where it is true.
 * `valid` values pass as they are, and `convertible` ones once they are converted.
 */
export const sampleTypes = {
  Int: { isa: Int, accepts: Number.isInteger, coerce: toInt, valid: [1, 2, 3, 4, 5, 13], convertible: ['2'] },
  Trimmed: {
    isa: NonEmptyStr.preprocess(trim),
    accepts: (value) => typeof value === 'string' && value !== '',
    preprocess: trim,
    refusesBlankAsTooShort: true,
    coerce: same,
    valid: ['x', 'y', 'z', 'no'],
    convertible: [' x '],
  },
  OptionalInt: {
    isa: Optional(Int),
    mayBeUnset: true,
    accepts: (value) => value === undefined || Number.isInteger(value),
    coerce: blankAsMissing(toInt),
    valid: [1, 2, 3, 4, 5, 13],
    convertible: ['2', ''],
  },
  MaybeBool: {
    isa: Maybe(Bool),
    mayBeUnset: true,
    accepts: (value) => value === undefined || value === null || typeof value === 'boolean',
    coerce: blankAsMissing(toBool),
    valid: [true, false, null],
    convertible: ['no', ''],
  },
  Ints: {
    isa: ArrayRef(Int),
    accepts: (value) => Array.isArray(value) && value.every(Number.isInteger),
    coerce: (value) => (Array.isArray(toList(value)) ? toList(value).map(toInt) : value),
    /** The part of a refused value that the issue is about. */
    culprit: (value) => (Array.isArray(value) ? value[0] : value),
    valid: [[], [3], [1]],
    convertible: [['4'], '2'],
  },
};

/** Values for any type, most of which it refuses. No list has two items, so a value has at most one issue. */
export const strayValues = [null, 1, '2', '', 'no', true, [3], ['4'], {}];
