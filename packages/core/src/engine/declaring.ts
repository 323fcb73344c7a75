// Checks on what a declaration is given. Each failure is a DefinitionError that names the fix.
import { DefinitionError } from '../runtime/errors.js';
import { suggestion } from '../runtime/nearest.js';
import { isPlainObject } from '../runtime/objects.js';
import { describeValue, quote } from '../runtime/text.js';

/** Throws "`owner` needs `what`, got `value`" unless `holds`. */
export function need(holds: boolean, owner: string, what: string, value: unknown): asserts holds {
  if (!holds) throw new DefinitionError(`${owner} needs ${what}, got ${describeValue(value)}`);
}

export function needFunction(value: unknown, owner: string): void {
  need(typeof value === 'function', owner, 'a function', value);
}

/** Refuses options that are not an object, or that have a key outside `known`. */
export function needOptions(options: unknown, owner: string, known: readonly string[]): void {
  need(isPlainObject(options), owner, 'an object of options', options);
  for (const key of Object.keys(options)) {
    if (known.includes(key)) continue;
    const fix = suggestion(key, known) || `; the options are ${known.join(', ')}`;
    throw new DefinitionError(`${owner} has no option ${quote(key)}${fix}`);
  }
}

/** Refuses limits on a length that are not whole numbers in order. Either may be left out. */
export function needLengths(min: unknown, max: unknown, owner: string): void {
  for (const limit of [min, max]) {
    const isLength = limit === undefined || (Number.isSafeInteger(limit) && (limit as number) >= 0);
    need(isLength, owner, 'a length that is a whole number, zero or more', limit);
  }
  need(!((min as number) > (max as number)), owner, `a maximum of at least its minimum, ${min}`, max);
}
