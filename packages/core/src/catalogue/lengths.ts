// Limits on the length of a string or a list.
import { js } from '../codegen/code.js';
import type { Constraint } from '../engine/def.js';
import type { BaseFault } from '../runtime/issue.js';

/** What is said of too few or too many characters or items. */
export function lengthFault(
  end: 'minimum' | 'maximum',
  limit: number,
  unit: 'character' | 'item',
): BaseFault {
  const amount = `${limit} ${unit}${limit === 1 ? '' : 's'}`;
  const params = { [end]: limit, unit };
  if (end === 'maximum') return { code: 'too_big', message: `must have at most ${amount}`, params };
  return {
    code: 'too_small',
    message: limit === 1 ? 'must not be empty' : `must have at least ${amount}`,
    params,
  };
}

function codePoints(text: string): number {
  let count = 0;
  for (let index = 0; index < text.length; index += text.codePointAt(index)! > 0xffff ? 2 : 1) count++;
  return count;
}

// A code point takes one or two units, so `length` settles all but the cases near the limit.
export function longEnough(text: string, limit: number): boolean {
  return text.length >= 2 * limit - 1 || (text.length >= limit && codePoints(text) >= limit);
}

export function shortEnough(text: string, limit: number): boolean {
  return text.length <= limit || (text.length <= 2 * limit && codePoints(text) <= limit);
}

export function minLength(limit: number): Constraint {
  return {
    test: longEnough,
    argument: limit,
    inline: limit === 1 ? (value) => js`${value}.length > 0` : undefined,
    fault: lengthFault('minimum', limit, 'character'),
    schema: { minLength: limit },
    follows: (constraints) =>
      limit === 0 ||
      constraints.some(
        (constraint) => constraint.test === longEnough && (constraint.argument as number) >= limit,
      ),
  };
}

export function maxLength(limit: number): Constraint {
  return {
    test: shortEnough,
    argument: limit,
    fault: lengthFault('maximum', limit, 'character'),
    schema: { maxLength: limit },
    follows: (constraints) =>
      constraints.some(
        (constraint) => constraint.test === shortEnough && (constraint.argument as number) <= limit,
      ),
  };
}
