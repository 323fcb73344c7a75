// Lets a queue or a stack work directly on the user's array or array-like.
import { type Keyed, processWide } from '@tt/core/internal';

/** Only its `length` and its indexes are used, so an array-like will do. */
export type List = unknown[];

/**
 * Whether the value has an item at every index. A `length` alone may be a measurement, or a false claim of billions.
 */
export function isIndexed(value: Keyed): boolean {
  const { length } = value;
  if (typeof length !== 'number' || !Number.isSafeInteger(length) || length < 0) return false;
  for (let index = 0; index < length; index++) if (!(index in value)) return false;
  return true;
}

function hasWritableLength(value: object): boolean {
  for (let holder: object | null = value; holder; holder = Object.getPrototypeOf(holder)) {
    const length = Object.getOwnPropertyDescriptor(holder, 'length');
    if (length) return length.writable ?? length.set !== undefined;
  }
  return false;
}

/** An object with its own way to list its items, such as a linked list, does not keep them at its indexes. */
function listsItself(value: Keyed): boolean {
  const iterator = (value as Partial<Iterable<unknown>>)[Symbol.iterator];
  if (iterator) return iterator.name !== Array.prototype[Symbol.iterator].name;
  return ['each', 'forEach', 'grep', 'filter', 'map'].some((name) => typeof value[name] === 'function');
}

/** Whether items can be added to the value and taken from it by index. */
export function isWritableList(value: Keyed): boolean {
  if (!Object.isExtensible(value) || !hasWritableLength(value)) return false;
  return Array.isArray(value) || (!listsItself(value) && isIndexed(value));
}

// Removing the first item of a long array moves all the others, so draining it would take quadratic time. During a
// burst of dequeues from a long list, each item is therefore replaced by `TAKEN`, and the list is compacted later.
const TAKEN: unique symbol = Symbol.for('tt.dequeued');
const SHORT_ARRAY = 10_000;
const SHORT_ARRAY_LIKE = 1000;
const MOVES_PER_BURST = 8;
/** A longer list waits longer to be compacted, so that compacting takes a fixed share of the time. */
const ITEMS_PER_MILLISECOND = 20_000;

interface Burst {
  /** The number of `TAKEN` entries at the front. */
  taken: number;
  moves: number;
}

/** Bursts are stored by list and not by wrapper, since a signature makes a new wrapper at each call. */
function bursts(): WeakMap<List, Burst> {
  return processWide('capabilities.bursts', () => new WeakMap<List, Burst>());
}

export function truncate(list: List, length: number): void {
  if (!Array.isArray(list as unknown))
    for (let index = length; index < list.length; index++) Reflect.deleteProperty(list, index);
  list.length = length;
}

function compact(list: List): void {
  let kept = 0;
  for (let index = 0; index < list.length; index++) if (list[index] !== TAKEN) list[kept++] = list[index];
  truncate(list, kept);
}

/** Gives `undefined` where no timer can be set to end a burst, as while a Cloudflare worker starts. */
function burstOf(list: List): Burst | undefined {
  const known = bursts().get(list);
  if (known) return known;
  const burst = { taken: 0, moves: 0 };
  const end = (): void => {
    bursts().delete(list);
    if (burst.taken > 0 && Object.isExtensible(list)) compact(list);
  };
  try {
    setTimeout(end, list.length / ITEMS_PER_MILLISECOND).unref?.();
  } catch {
    return undefined;
  }
  bursts().set(list, burst);
  return burst;
}

/** The index of the first item. */
export function frontOf(list: List): number {
  if (list[0] !== TAKEN) return 0;
  const taken = bursts().get(list)?.taken ?? 0;
  if (list[taken - 1] === TAKEN && list[taken] !== TAKEN) return taken;
  // The list's owner has changed it since the last dequeue, so the count cannot be trusted.
  compact(list);
  return 0;
}

/** Removes the first item, which is at `front`. */
export function dropFront(list: List, front: number): void {
  const short = Array.isArray(list) ? SHORT_ARRAY : SHORT_ARRAY_LIKE;
  const burst = front > 0 || list.length > short ? burstOf(list) : undefined;
  if (!burst || (front === 0 && burst.moves++ < MOVES_PER_BURST)) {
    Array.prototype.shift.call(list);
    return;
  }
  list[front] = TAKEN;
  burst.taken = front + 1;
  if (list.length - burst.taken <= Math.max(short, burst.taken)) compact(list);
}

/** Compacts the list if it starts with `TAKEN` entries, and returns it. */
export function compacted(list: List): List {
  if (list[0] === TAKEN) compact(list);
  return list;
}
