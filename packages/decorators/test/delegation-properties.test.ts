import { ArrayRef, Int, MapRef, Maybe, Optional, SetRef } from '@tt/core';
import { has, model, Model, rule } from '@tt/decorators';
import fc from 'fast-check';

const item = fc.constantFrom(0, 1, 2, 3, 4, 5, '2', 'x', undefined);
const index = fc.constantFrom(0, 1, 2, 9, -1, -2, -9, 1.5, NaN, undefined);
const items = fc.array(item, { maxLength: 3 });
const start = fc.uniqueArray(fc.constantFrom(0, 1, 2), { minLength: 1 });
const none = fc.constant([]);
const valuesOf = (collection) => [...collection.values()];

const SORTS = {
  array: {
    types: [ArrayRef(Int), ArrayRef(Int, 1, 4), ArrayRef(Int).and(ArrayRef(Int, 0, 4))],
    from: (members) => [...members],
    calls: {
      ...{ push: items, unshift: items, pop: none, shift: none, sort: none, reverse: none },
      splice: fc
        .tuple(fc.array(index, { maxLength: 2 }), items)
        .map(([where, added]) => (where.length === 2 ? [...where, ...added] : where)),
      fill: fc.tuple(item, fc.constant(0)),
      copyWithin: fc.tuple(index, index),
    },
  },
  Set: {
    types: [SetRef(Int)],
    from: (members) => new Set(members),
    calls: { add: fc.tuple(item), delete: fc.tuple(item), clear: none },
  },
  Map: {
    types: [MapRef(Int, Int)],
    from: (members) => new Map(members.map((each) => (Array.isArray(each) ? each : [each, each]))),
    calls: { set: fc.tuple(fc.constantFrom(0, 1, 2, 3, 'x'), item), delete: fc.tuple(item), clear: none },
  },
};

const WRAPPERS = [
  (type) => type,
  Optional,
  (type) => Maybe(type.where((value) => !valuesOf(value).includes(3))),
  (type) => Optional(() => type).where((value) => valuesOf(value).length > 0),
  (type) => Optional(type).noCoercions(),
];

function outcomeOf(action) {
  try {
    return { result: action() };
  } catch (error: any) {
    return { error: error.name };
  }
}

test.each(Object.entries(SORTS))(
  'a delegated change to a %s does what writing a changed copy does',
  (_, sort) => {
    const call = fc.oneof(
      ...Object.entries<any>(sort.calls).map(([name, args]) => fc.tuple(fc.constant(name), args)),
    );
    const scenario = fc.record({
      type: fc.constantFrom<any>(...sort.types),
      wrap: fc.constantFrom<any>(...WRAPPERS),
      options: fc.record({ coerce: fc.boolean(), frozen: fc.boolean() }),
      isWatched: fc.boolean(),
      members: start,
      calls: fc.array(call, { maxLength: 8 }),
    });
    fc.assert(
      fc.property(scenario, ({ type, wrap, options, isWatched, members, calls }) => {
        const trigger = (self, value, old) => {
          self.seen.push([[...value], old && [...old]]);
          if (valuesOf(value).includes(4)) throw new RangeError('unlucky');
        };
        @model
        class Holder extends Model<Holder> {
          @has(wrap(type), { ...options, handles: Object.keys(sort.calls), ...(isWatched && { trigger }) })
          value: any;
          seen: unknown[] = [];

          @rule({ uses: isWatched ? ['value'] : [] })
          isSound() {
            return !valuesOf(this.value).includes(5) && valuesOf(this.value).length > 0;
          }
        }
        const [delegating, writing] = [0, 1].map(() => new Holder({ value: sort.from(members) }));
        for (const [name, args] of calls) {
          const written = outcomeOf(() => {
            const copy = sort.from([...writing.value]);
            const result = copy[name](...args);
            writing.value = copy;
            return result === copy ? writing.value : result;
          });
          expect(outcomeOf(() => delegating[name](...args))).toEqual(written);
          expect([[...delegating.value], delegating.seen]).toEqual([[...writing.value], writing.seen]);
        }
      }),
      { seed: 13, numRuns: Number(process.env.RUNS ?? 150) },
    );
  },
);
