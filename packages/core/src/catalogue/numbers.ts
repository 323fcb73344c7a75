import { js } from '../codegen/code.js';
import { need, needOptions } from '../engine/declaring.js';
import type { Def, Constraint } from '../engine/def.js';
import { nameWithParameters } from '../engine/names.js';
import { refine } from '../engine/refine.js';
import { INT, NUM } from '../base-kinds/scalars.js';
import { parameterisable, wrap } from '../handle/type.js';
import type { Type } from '../handle/typings.js';
import { isInteger } from '../runtime/scalars.js';

type Numeric = Type<number, number | string>;

/** Which ends of a range are left out of it. */
type RangeOptions = {
  readonly minExclusive?: boolean;
  readonly maxExclusive?: boolean;
};

/** A range type, which works bare and can be called with its limits. */
type RangeType = Numeric & {
  (min?: number, max?: number, options?: RangeOptions): Numeric;
};

export const atLeast = (value: number, limit: number): boolean => value >= limit;
export const above = (value: number, limit: number): boolean => value > limit;
export const atMost = (value: number, limit: number): boolean => value <= limit;
export const below = (value: number, limit: number): boolean => value < limit;

/**
 * Makes the test of whether an earlier limit at the same end is at least as tight as this one. For integers, "above 2"
 * is the same limit as "at least 3".
 */
function makeFollows(
  test: typeof atLeast,
  limit: number,
  [closed, open]: (typeof atLeast)[],
  sign: number,
): Constraint['follows'] {
  return (constraints, kind) =>
    constraints.some((constraint) => {
      const other = constraint.argument as number;
      if (constraint.test !== open) return constraint.test === closed && test(other, limit);
      return kind.test === isInteger
        ? test(sign * (Math.floor(sign * other) + 1), limit)
        : closed!(other, limit);
    });
}

function minimum(limit: number, exclusive = false): Constraint {
  const test = exclusive ? above : atLeast;
  const message = `must be ${exclusive ? 'greater than' : 'at least'} ${limit}`;
  return {
    test,
    argument: limit,
    inline: (value) => (exclusive ? js`${value} > ${limit}` : js`${value} >= ${limit}`),
    fault: { code: 'too_small', message, params: { minimum: limit, exclusive } },
    schema: { [exclusive ? 'exclusiveMinimum' : 'minimum']: limit },
    follows: makeFollows(test, limit, [atLeast, above], 1),
  };
}

function maximum(limit: number, exclusive = false): Constraint {
  const test = exclusive ? below : atMost;
  const message = `must be ${exclusive ? 'less than' : 'at most'} ${limit}`;
  return {
    test,
    argument: limit,
    inline: (value) => (exclusive ? js`${value} < ${limit}` : js`${value} <= ${limit}`),
    fault: { code: 'too_big', message, params: { maximum: limit, exclusive } },
    schema: { [exclusive ? 'exclusiveMaximum' : 'maximum']: limit },
    follows: makeFollows(test, limit, [atMost, below], -1),
  };
}

function rangeType(id: string, base: Def): RangeType {
  return parameterisable(
    refine(base, id, []),
    (min?: number, max?: number, options: RangeOptions = {}) => {
      needOptions(options, id, ['minExclusive', 'maxExclusive']);
      const { minExclusive = false, maxExclusive = false } = options;
      const [low, high] = [min === -Infinity ? undefined : min, max === Infinity ? undefined : max];
      const [fits, sort] = base === INT ? [Number.isInteger, 'whole numbers'] : [Number.isFinite, 'numbers'];
      for (const limit of [low, high])
        need(limit === undefined || fits(limit), id, `limits that are ${sort}`, limit);
      for (const flag of [minExclusive, maxExclusive])
        need(typeof flag === 'boolean', id, 'options that are true or false', flag);
      need(!(low! > high!), id, `a maximum of at least its minimum, ${low}`, high);
      const constraints = [
        ...(low === undefined ? [] : [minimum(low, minExclusive)]),
        ...(high === undefined ? [] : [maximum(high, maxExclusive)]),
      ];
      const parameters = minExclusive || maxExclusive ? [low, high, minExclusive, maxExclusive] : [low, high];
      return refine(base, () => nameWithParameters(id, parameters), constraints, { parameters });
    },
    { most: 3, range: true },
  );
}

/**
 * A number within limits, either of which may be left out.
 *
 * @example
 * NumRange(0, 1).parse('0.5'); // => 0.5
 * NumRange(0).check(-0.1); // => false
 */
export const NumRange: RangeType = rangeType('NumRange', NUM);
/**
 * An integer within limits, either of which may be left out.
 *
 * @example
 * IntRange(1, 5).parse('3'); // => 3
 * IntRange(1, 5).parse(6); // ValidationError: expected IntRange[1,5], got 6
 */
export const IntRange: RangeType = rangeType('IntRange', INT);
/** A number above 0. */
export const PositiveNum: Numeric = wrap(refine(NUM, 'PositiveNum', [minimum(0, true)]));
/** A number, 0 or above. */
export const PositiveOrZeroNum: Numeric = wrap(refine(NUM, 'PositiveOrZeroNum', [minimum(0)]));
/** A number below 0. */
export const NegativeNum: Numeric = wrap(refine(NUM, 'NegativeNum', [maximum(0, true)]));
/** A number, 0 or below. */
export const NegativeOrZeroNum: Numeric = wrap(refine(NUM, 'NegativeOrZeroNum', [maximum(0)]));
/** An integer above 0. */
export const PositiveInt: Numeric = wrap(refine(INT, 'PositiveInt', [minimum(0, true)]));
/** An integer, 0 or above. */
export const PositiveOrZeroInt: Numeric = wrap(refine(INT, 'PositiveOrZeroInt', [minimum(0)]));
/** An integer below 0. */
export const NegativeInt: Numeric = wrap(refine(INT, 'NegativeInt', [maximum(0, true)]));
/** An integer, 0 or below. */
export const NegativeOrZeroInt: Numeric = wrap(refine(INT, 'NegativeOrZeroInt', [maximum(0)]));
/** An integer from -9 to 9. */
export const SingleDigit: Numeric = wrap(refine(INT, 'SingleDigit', [minimum(-9), maximum(9)]));
