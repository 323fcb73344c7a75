// The methods that change an array, a Set or a Map: what each one stores, and how to take its work back.
import { type Collection, refill, shallowCopy, type Sort } from './collections.js';

/** Takes back a call, given what it returned. */
export type Undo = (result: unknown) => void;

/** An argument that the call stores: its index, which of the kind's members is its type, and its key in an issue. */
export type Stored = readonly [argument: number, member: number, key: string | number];

/** Both functions are called before the method itself. */
export interface Mutator<C = never> {
  /** Absent where the arguments do not show what is stored. */
  readonly stores?: (value: C, args: unknown[]) => Stored[];
  /** Gives the `Undo`, for a method that needs no copy of the whole value for one. */
  readonly prepare?: (value: C, args: unknown[]) => Undo;
}

/** An `Undo` that serves for any change. */
export function undoByCopy(value: Collection): Undo {
  const before = shallowCopy(value);
  return () => refill(value, before);
}

/** An index as the methods of arrays read it: from the end if negative, and kept within the array. */
function indexIn({ length }: unknown[], given: unknown): number {
  const index = Math.trunc(Number(given)) || 0;
  return index < 0 ? Math.max(length + index, 0) : Math.min(index, length);
}

/** A method that works at one index. It stores its arguments from `first` on, and `removed` gives what it took out. */
function splicing(
  startOf: (list: unknown[], args: unknown[]) => number,
  first: number,
  removed: (result: unknown) => unknown[] = () => [],
): Mutator<unknown[]> {
  return {
    stores: (list, args) =>
      args.slice(first).map((_, index) => [first + index, 0, startOf(list, args) + index]),
    prepare(list, args) {
      const [start, length] = [startOf(list, args), list.length];
      return (result) => {
        const items = length > 0 ? removed(result) : [];
        const after = list.splice(start + list.length - length + items.length);
        list.length = start;
        for (const item of items.concat(after)) list.push(item);
      };
    },
  };
}

const storesNothing: Mutator = { stores: () => [] };

export const MUTATORS: Readonly<Record<Sort, Readonly<Record<string, Mutator>>>> = {
  Array: {
    push: splicing((list) => list.length, 0),
    unshift: splicing(() => 0, 0),
    pop: splicing(
      (list) => indexIn(list, -1),
      Infinity,
      (item) => [item],
    ),
    shift: splicing(
      () => 0,
      Infinity,
      (item) => [item],
    ),
    splice: splicing(
      (list, [start]) => indexIn(list, start),
      2,
      (items) => items as unknown[],
    ),
    fill: { stores: (list, [, start]) => [[0, 0, indexIn(list, start)]] },
    sort: storesNothing,
    reverse: storesNothing,
    copyWithin: storesNothing,
  },
  Set: {
    add: {
      stores: ({ size }: Set<unknown>) => [[0, 0, size]],
      prepare(set: Set<unknown>, [item]) {
        const had = set.has(item);
        return () => had || set.delete(item);
      },
    },
    // Only a copy can put a member back in its place in the order.
    delete: storesNothing,
    clear: storesNothing,
  },
  Map: {
    set: {
      stores(map: Map<unknown, unknown>, [key]) {
        const shown = typeof key === 'string' || Number.isFinite(key) ? (key as string) : map.size;
        return [
          [0, 0, shown],
          [1, 1, shown],
        ];
      },
      prepare(map: Map<unknown, unknown>, [key]) {
        const [had, old] = [map.has(key), map.get(key)];
        return () => (had ? map.set(key, old) : map.delete(key));
      },
    },
    delete: storesNothing,
    clear: storesNothing,
    getOrInsert: {},
    getOrInsertComputed: {},
  },
};
