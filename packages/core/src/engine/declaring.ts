// Checks on what a declaration is given. Each failure is a DefinitionError that names the fix.
import { DefinitionError } from '../runtime/errors.js';
import { suggestion } from '../runtime/nearest.js';
import { isObject, isPlainObject, type Keyed } from '../runtime/objects.js';
import { describeValue, quote } from '../runtime/text.js';

/** Throws "`owner` needs `what`, got `value`" unless `holds`. */
export function need(holds: boolean, owner: string, what: string, value: unknown): asserts holds {
  if (!holds) throw new DefinitionError(`${owner} needs ${what}, got ${describeValue(value)}`);
}

export function needFunction(value: unknown, owner: string): void {
  need(typeof value === 'function', owner, 'a function', value);
}

/**
 * Refuses arguments beyond the first `most`, other than `undefined`. The key and the collection with which `map`,
 * `forEach` or `reduce` follows an item are no mistake. `takes` is what to ask for, where a number would not help.
 */
export function needAtMost(most: number, owner: string, given: ArrayLike<unknown>, takes?: string): void {
  for (let index = most; index < given.length; index++) {
    if (given[index] === undefined) continue;
    const [key, holder] = [given[most] as string, given[most + 1] as Keyed & Partial<Set<unknown>>];
    if (most > 0 && isObject(holder) && (Object.hasOwn(holder, key) || holder.has?.(key) === true)) return;
    need(!takes, owner, takes!, given[index]);
    throw new DefinitionError(
      `${owner} has no use for the argument in position ${index + 1}: it takes at most ${most} parameter${most === 1 ? '' : 's'}`,
    );
  }
}

/**
 * `needAtMost` for a function of one parameter that may be a callback of `Array.from` or an iterator, which pass an index
 * and no collection. Two numbers, as in `Literal(1, 2)`, are taken for a mistake.
 */
export function needOne(owner: string, given: ArrayLike<unknown>, takes?: string): void {
  const hasIndex = given.length === 2 && typeof given[1] === 'number' && typeof given[0] !== 'number';
  if (!hasIndex) needAtMost(1, owner, given, takes);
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
