// Limits on the length of a string or a list.
import { js } from '../codegen/code.js';
import type { Rule } from '../engine/description.js';
import type { Complaint } from '../runtime/issue.js';

/** What is said of too few or too many characters or items. */
export function lengthComplaint(
  end: 'minimum' | 'maximum',
  limit: number,
  unit: 'character' | 'item',
): Complaint {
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

export function minLength(limit: number): Rule {
  return {
    test: longEnough,
    argument: limit,
    inline: limit === 1 ? (value) => js`${value}.length > 0` : undefined,
    complaint: lengthComplaint('minimum', limit, 'character'),
    schema: { minLength: limit },
    follows: (rules) =>
      limit === 0 || rules.some((rule) => rule.test === longEnough && (rule.argument as number) >= limit),
  };
}

export function maxLength(limit: number): Rule {
  return {
    test: shortEnough,
    argument: limit,
    complaint: lengthComplaint('maximum', limit, 'character'),
    schema: { maxLength: limit },
    follows: (rules) => rules.some((rule) => rule.test === shortEnough && (rule.argument as number) <= limit),
  };
}
