import { parameterisable, toDef } from '@tt/core/internal';
import { capability, type Requirement } from './capability.js';
import type { Method } from '../runtime/wrapper-plan.js';
import { makeConverter } from '../runtime/wrapper.js';
import type { BareCapabilityType } from '../typings/capability-type.js';
import type { CapabilityMethods } from '../typings/methods.js';

function declare<M extends Method>(name: string, method: M): BareCapabilityType<M> {
  const requirement: Requirement = { name, method, async: false, makeConverter };
  return parameterisable(
    capability(requirement),
    (item: unknown) => capability({ ...requirement, item: toDef(item, name) }),
    { most: 1, allowsIndex: true },
  );
}

/** An object that can `map`. */
export type Mappable<Item = unknown> = Pick<CapabilityMethods<Item>, 'map'>;
/**
 * `map(fn)` gives an array of the results.
 *
 * @example
 * Mappable(Int).parse(new Set([1, 2])).map((n) => n * 10); // => [10, 20]
 */
export const Mappable: BareCapabilityType<'map'> = declare('Mappable', 'map');

/** An object that can `grep`. */
export type Greppable<Item = unknown> = Pick<CapabilityMethods<Item>, 'grep'>;
/**
 * `grep(fn)` gives an array of the items that pass.
 *
 * @example
 * Greppable(Int).parse([1, 2, 3]).grep((n) => n > 1); // => [2, 3]
 */
export const Greppable: BareCapabilityType<'grep'> = declare('Greppable', 'grep');

/** An object that can `each`. */
export type Eachable<Item = unknown> = Pick<CapabilityMethods<Item>, 'each'>;
/**
 * `each(fn)` calls back with every item.
 *
 * @example
 * const seen: string[] = [];
 * Eachable(Str).parse(new Set(['a', 'b'])).each((item) => seen.push(item));
 * seen; // => ['a', 'b']
 */
export const Eachable: BareCapabilityType<'each'> = declare('Eachable', 'each');

/** An object that can `sort`. */
export type Sortable<Item = unknown> = Pick<CapabilityMethods<Item>, 'sort'>;
/**
 * `sort(compare?)` gives a new array, with numbers ordered as numbers.
 *
 * @example
 * Sortable.parse([10, 9, 1]).sort(); // => [1, 9, 10]
 */
export const Sortable: BareCapabilityType<'sort'> = declare('Sortable', 'sort');

/** An object that can `reverse`. */
export type Reversible<Item = unknown> = Pick<CapabilityMethods<Item>, 'reverse'>;
/**
 * `reverse()` gives a new array.
 *
 * @example
 * Reversible.parse([1, 2, 3]).reverse(); // => [3, 2, 1]
 */
export const Reversible: BareCapabilityType<'reverse'> = declare('Reversible', 'reverse');

/** An object that can `count`. */
export type Countable = Pick<CapabilityMethods<unknown>, 'count'>;
/**
 * `count()` gives the number of items.
 *
 * @example
 * Countable.parse(new Set(['a', 'b'])).count(); // => 2
 */
export const Countable: BareCapabilityType<'count'> = declare('Countable', 'count');

/** An object that can `join`. */
export type Joinable = Pick<CapabilityMethods<unknown>, 'join'>;
/**
 * `join(separator?)` gives the items as text, with commas by default.
 *
 * @example
 * Joinable.parse(['a', 'b']).join(' and '); // => 'a and b'
 */
export const Joinable: BareCapabilityType<'join'> = declare('Joinable', 'join');

/** An object that can `enqueue`. */
export type Enqueueable<Item = unknown> = Pick<CapabilityMethods<Item>, 'enqueue'>;
/**
 * `enqueue(item)` adds to the back.
 *
 * @example
 * const jobs = ['wash'];
 * Enqueueable.parse(jobs).enqueue('dry');
 * jobs; // => ['wash', 'dry']
 */
export const Enqueueable: BareCapabilityType<'enqueue'> = declare('Enqueueable', 'enqueue');

/** An object that can `dequeue`. */
export type Dequeueable<Item = unknown> = Pick<CapabilityMethods<Item>, 'dequeue'>;
/**
 * `dequeue()` takes from the front.
 *
 * @example
 * Dequeueable.parse(['wash', 'dry']).dequeue(); // => 'wash'
 */
export const Dequeueable: BareCapabilityType<'dequeue'> = declare('Dequeueable', 'dequeue');

/** An object that can `push`. */
export type Pushable<Item = unknown> = Pick<CapabilityMethods<Item>, 'push'>;
/**
 * `push(item)` adds to the back.
 *
 * @example
 * const plates = ['red'];
 * Pushable.parse(plates).push('blue');
 * plates; // => ['red', 'blue']
 */
export const Pushable: BareCapabilityType<'push'> = declare('Pushable', 'push');

/** An object that can `pop`. */
export type Poppable<Item = unknown> = Pick<CapabilityMethods<Item>, 'pop'>;
/**
 * `pop()` takes from the back.
 *
 * @example
 * Poppable.parse(['red', 'blue']).pop(); // => 'blue'
 */
export const Poppable: BareCapabilityType<'pop'> = declare('Poppable', 'pop');

/** An object that can `peek`. */
export type Peekable<Item = unknown> = Pick<CapabilityMethods<Item>, 'peek'>;
/**
 * `peek()` shows a queue's front or a stack's back.
 *
 * @example
 * Peekable.and(Dequeueable).parse([1, 2]).peek(); // => 1
 * Peekable.and(Poppable).parse([1, 2]).peek(); // => 2
 */
export const Peekable: BareCapabilityType<'peek'> = declare('Peekable', 'peek');
