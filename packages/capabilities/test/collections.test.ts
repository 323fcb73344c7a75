import { Readable } from 'node:stream';
import {
  Async,
  Countable,
  Eachable,
  Greppable,
  Joinable,
  Mappable,
  Poppable,
  Pushable,
  Reversible,
  Sortable,
} from '@tt/capabilities';
import fc from 'fast-check';

const pause = () => new Promise((resolve) => setTimeout(resolve, 1));

describe('what passes as it is', () => {
  test('an array passes where its own method keeps the contract', () => {
    const array = [2, 1];
    for (const type of [Mappable, Joinable, Pushable, Poppable]) expect(type.parse(array)).toBe(array);
    for (const type of [Sortable, Reversible, Greppable]) expect(type.check(array)).toBe(false);
  });

  test('an object with the method is left alone', () => {
    const own = { grep: () => [], sort: () => [] };
    expect(Greppable.parse(own)).toBe(own);
    expect(Sortable.parse(own)).toBe(own);
  });

  test("sorting and reversing leave the caller's list as it is", () => {
    const { sort, reverse } = Array.prototype;
    for (const list of [
      [10, 9, 100],
      Uint8Array.of(10, 9, 100),
      { ...[10, 9, 100], length: 3, sort, reverse },
    ]) {
      expect(Sortable.parse(list).sort()).toEqual([9, 10, 100]);
      expect(Reversible.parse(list).reverse()).toEqual([100, 9, 10]);
      expect(Array.from(list)).toEqual([10, 9, 100]);
    }
  });

  test('a typed array is wrapped, so map gives an array of whatever the callback gives', () => {
    expect(Mappable.parse(Uint8Array.of(200)).map((byte) => byte * 2)).toEqual([400]);
  });

  test('an iterator with a map of its own is wrapped', () => {
    const iterator = Object.assign([1, 2].values(), { map: () => 'lazy' });
    expect(Mappable.parse(iterator).map((item) => -item)).toEqual([-1, -2]);
  });

  test('a stream does not pass by its map or its push', () => {
    for (const type of [Mappable, Pushable, Async(Mappable)])
      expect(type.check(Readable.from([]))).toBe(false);
  });
});

describe('wrappers', () => {
  test('a wrapper sees the source as it is at each call', () => {
    const set = new Set([1]);
    const { count } = Countable.parse(set);
    set.add(2);
    expect(count()).toBe(2);
  });

  test('a callback gets the item and nothing more', () => {
    expect(Mappable.and(Countable).parse(['10', '10']).map(parseInt)).toEqual([10, 10]);
  });

  test('undefined and null are items like any other', () => {
    expect(Greppable.parse(new Set([undefined, null, 0])).grep(() => true)).toEqual([undefined, null, 0]);
  });

  test('sort orders numbers, then dates, then the rest as text', () => {
    const [early, late] = [new Date(1e12), new Date(2e12)];
    const sorted = Sortable.parse(['b', late, 10, NaN, '10', early, 9n, -Infinity]).sort();
    expect(sorted).toEqual([-Infinity, 9n, 10, early, late, '10', NaN, 'b']);
    expect(Sortable.parse(new Set([1, 3, 2])).sort((a, b) => b - a)).toEqual([3, 2, 1]);
  });

  test('every source gives what the array methods give', () => {
    const All = Mappable.and(Greppable).and(Sortable).and(Reversible).and(Countable).and(Joinable);
    const property = fc.property(fc.array(fc.integer()), fc.string(), (array, separator) => {
      const iterable = { [Symbol.iterator]: () => array.values() };
      for (const source of [array, iterable, Float64Array.from(array), { ...array, length: array.length }]) {
        const it = All.parse(source);
        expect(it.map(String)).toEqual(array.map(String));
        expect(it.grep((item) => item % 2)).toEqual(array.filter((item) => item % 2));
        expect(it.sort()).toEqual(array.toSorted((a, b) => a - b));
        expect(it.reverse()).toEqual(array.toReversed());
        expect([it.count(), it.join(separator)]).toEqual([array.length, array.join(separator)]);
      }
    });
    fc.assert(property, { seed: 5, numRuns: 50 });
  });

  test('a function that gives a generator is read as a generator function', () => {
    const upTo = function* (last) {
      for (let n = 1; n <= last; n++) yield n;
    };
    const it = Joinable.parse(() => upTo(3));
    expect([it.join(), it.join('+')]).toEqual(['1,2,3', '1+2+3']);
  });

  test('a missing callback is refused before the source is used up', () => {
    const it = Greppable.parse([1].values());
    expect(() => it.grep(/1/)).toThrow('grep needs a function, got an instance of RegExp');
    expect(it.grep(Boolean)).toEqual([1]);
  });

  test('a promise where none can be awaited is an error, not a wrong result', () => {
    expect(() => Greppable.parse([1]).grep(async () => false)).toThrow('use Async(…)');
    expect(() => Countable.parse(() => Promise.resolve()).count()).toThrow('use Async(…)');
    expect(() => Countable.parse({ forEach: () => Promise.resolve() }).count()).toThrow('use Async(…)');
  });
});

describe('sources that give their items once', () => {
  test('an iterator read twice is an error, through the same wrapper or another', () => {
    const iterator = new Set([1]).values();
    const it = Countable.parse(iterator);
    expect(it.count()).toBe(1);
    expect(() => it.count()).toThrow('has been read already');
    expect(() => Joinable.parse(iterator).join()).toThrow('has been read already');
  });

  test('a function that has run dry is an error, and one that has more is not', () => {
    const list = [];
    const it = Countable.parse(() => list.shift());
    expect([it.count(), it.count()]).toEqual([0, 0]);
    list.push(1);
    expect(it.count()).toBe(1);
    list.push(2, 3);
    expect(it.count()).toBe(2);
    expect(() => it.count()).toThrow('has been read already');
  });

  test('a stream read twice is an error', async () => {
    const it = Async(Countable).parse(Readable.from([1]));
    expect(await it.count()).toBe(1);
    await expect(it.count()).rejects.toThrow('has been read already');
  });

  test('an iterator is closed when a callback throws', async () => {
    const closed = [];
    const endless = function* () {
      try {
        for (;;) yield 1;
      } finally {
        closed.push(true);
      }
    };
    const later = async function* () {
      yield* endless();
    };
    const stop = () => {
      throw new RangeError('stop');
    };
    for (const source of [endless, endless()])
      expect(() => Eachable.parse(source).each(stop)).toThrow(RangeError);
    for (const source of [endless, endless(), later, later()])
      await expect(Async(Eachable).parse(source).each(stop)).rejects.toThrow(RangeError);
    expect(closed).toHaveLength(6);
  });
});

describe('Async', () => {
  const sources = {
    'an array': [1, 2, 3],
    'an object that does not wait': { grep: (test) => [1, 2, 3].filter(test) },
    'a wrapper': Async(Eachable).parse([1, 2, 3]),
  };

  test.each(Object.entries(sources))('awaits callbacks one at a time over %s', async (_name, source) => {
    const events = [];
    const kept = await Async(Greppable)
      .parse(source)
      .grep(async (item) => {
        events.push(item);
        await pause();
        events.push(-item);
        return item !== 2;
      });
    expect(kept).toEqual([1, 3]);
    expect(events).toEqual([1, -1, 2, -2, 3, -3]);
  });

  test.each(Object.entries(sources))('stops at a callback that rejects over %s', async (_name, source) => {
    const visit = jest.fn(() => Promise.reject(new RangeError('stop')));
    await expect(Async(Eachable).parse(source).each(visit)).rejects.toThrow('stop');
    expect(visit).toHaveBeenCalledTimes(1);
  });

  test('an object with an async method passes Async and nothing else', () => {
    const own = { grep: async () => [] };
    expect(Async(Greppable).parse(own)).toBe(own);
    expect(Greppable.safeParse(own).ok).toBe(false);
  });

  test("an object's own method is used, and gives a promise", async () => {
    await expect(
      Async(Countable)
        .parse({ count: () => 7 })
        .count(),
    ).resolves.toBe(7);
  });

  test('bare, it is an async iterable', () => {
    expect([Async.check(Readable.from([])), Async.check([])]).toEqual([true, false]);
  });
});
