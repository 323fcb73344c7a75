import { NUM } from '../base-kinds/scalars.js';
import { need } from '../engine/declaring.js';
import type { Constraint, Def } from '../engine/def.js';
import { nameWithParameters } from '../engine/names.js';
import { refine } from '../engine/refine.js';
import { parameterisable } from '../handle/type.js';
import type { Type } from '../handle/typings.js';
import { decimal } from '../runtime/readers.js';

/** A step as a whole number and the power of ten that scales it, so 0.25 is `[25, -2]`. */
type Step = readonly [digits: bigint, power: number];

function stepOf(value: number): Step {
  const { digits, power } = decimal(`${value}`)!;
  return [BigInt(digits), power];
}

/** Compares the decimal digits that the numbers are written with, since in binary 23.9 / 0.01 is not whole. */
export function isMultiple(value: number, step: number): boolean {
  if (Number.isSafeInteger(value) && Number.isSafeInteger(step)) return value % step === 0;
  const [digits, power] = stepOf(value);
  const [stepDigits, stepPower] = stepOf(step);
  const scale = 10n ** BigInt(Math.abs(power - stepPower));
  return (power >= stepPower ? (digits * scale) % stepDigits : digits % (stepDigits * scale)) === 0n;
}

function multipleOf(step: number): Def {
  need(Number.isFinite(step) && step > 0, 'MultipleOf', 'a step that is a number above 0', step);
  const constraint: Constraint = {
    test: isMultiple,
    argument: step,
    fault: { code: 'not_multiple', message: `must be a multiple of ${step}`, params: { multipleOf: step } },
    schema: { multipleOf: step },
    // Many validators divide in binary, and so disagree about a decimal step.
    loose: !Number.isInteger(step),
    follows: (others) =>
      others.some(({ test, argument }) => test === isMultiple && isMultiple(argument as number, step)),
  };
  const parameters = [step];
  return refine(NUM, () => nameWithParameters('MultipleOf', parameters), [constraint], { parameters });
}

/**
 * A number that is a whole multiple of a step. It is exact for decimal steps: 23.9 is a multiple of 0.01.
 *
 * @example
 * MultipleOf(0.01).check(23.9); // => true
 * MultipleOf(5).check(12); // => false
 */
export const MultipleOf: Type<number, number | string> & {
  (step: number): Type<number, number | string>;
} = parameterisable(refine(NUM, 'MultipleOf', []), multipleOf, { most: 1 });
