import {
  Async,
  Capabilities,
  Countable,
  Dequeueable,
  Eachable,
  Enqueueable,
  Greppable,
  Joinable,
  Mappable,
  Peekable,
  Poppable,
  Pushable,
  Sortable,
} from '@tt/capabilities';
import {
  ArrayRef,
  DefinitionError,
  Dict,
  HasMethods,
  Int,
  Intersection,
  Optional,
  Registry,
  Standard,
  Str,
  toJSONSchema,
  ValidationError,
} from '@tt/core';
import { z } from 'zod';

describe('item types', () => {
  test('items are checked as they pass, and the error gives the index', () => {
    const seen = [];
    const it = Eachable(Str).parse(['a', 2, 'c']);
    expect(() => it.each((item) => seen.push(item))).toThrow('Eachable[Str][1]: expected Str, got 2');
    expect(seen).toEqual(['a']);
  });

  test('every method that reads the items checks them', async () => {
    for (const name of Capabilities.typeNames.filter((each) => !/Async|Enq|Push/.test(each))) {
      const type = Capabilities.getType(name)(Int);
      const [method] = type.methods;
      const args = ['map', 'grep', 'each'].includes(method) ? [Boolean] : [];
      const use = (form) => form.parse(['1'])[method](...args);
      expect(() => use(type)).toThrow(ValidationError);
      await expect(use(Async(type))).rejects.toThrow(ValidationError);
    }
  });

  test('a value that has the method is wrapped too, and its own method is used', () => {
    const own = { grep: (test) => ['a', 2].filter(test), sort: () => ['z', 2] };
    expect(Greppable(Str).check(own)).toBe(false);
    expect(() => Greppable(Str).assert(own)).toThrow('needs its own wrapper');
    expect(() => Greppable(Str).parse(own).grep(Boolean)).toThrow('expected Str, got 2');
    expect(() => Sortable(Str).parse(own).sort()).toThrow('expected Str, got 2');
    expect(Sortable(Str.or(Int)).parse(own).sort()).toEqual(['z', 2]);
    expect(() => Mappable(Str).parse([1]).map(String)).toThrow('expected Str, got 1');
  });

  test('a wrapper is kept for the same item type, and wrapped again for another', () => {
    const it = Greppable(Str).parse(['a']);
    expect(Greppable(Str).parse(it)).toBe(it);
    expect(Greppable.parse(it)).toBe(it);
    expect(() => Greppable(Int).parse(it).grep(Boolean)).toThrow('expected Int, got "a"');
  });

  test('a bad item is neither added nor lost', () => {
    const array = ['old'];
    const queue = Enqueueable(Int).and(Dequeueable).parse(array);
    expect(() => queue.enqueue('new')).toThrow('Enqueueable[Int]: expected Int, got "new"');
    expect(() => queue.dequeue()).toThrow('expected Int, got "old"');
    expect(() => Pushable(Int).parse(array).push(0.5)).toThrow(ValidationError);
    expect(array).toEqual(['old']);
    expect(Poppable(Int).parse([]).pop()).toBeUndefined();
  });

  test('a path inside an item follows its index', () => {
    const it = Eachable(Dict({ id: Int })).parse([{ id: 1 }, { id: 'x' }]);
    expect(() => it.each(Boolean)).toThrow(
      expect.objectContaining({ issues: [expect.objectContaining({ path: [1, 'id'] })] }),
    );
  });

  test('an item type may be recursive', () => {
    const Tree = Dict({ children: ArrayRef(() => Tree) });
    expect(
      Countable(Tree)
        .parse([{ children: [{ children: [] }] }])
        .count(),
    ).toBe(1);
    expect(() =>
      Countable(Tree)
        .parse([{ children: [1] }])
        .count(),
    ).toThrow('[0].children[0]');
  });

  test("a foreign schema's output is what passes", () => {
    expect(Joinable(z.string().trim()).parse([' a ', 'b ']).join()).toBe('a,b');
  });

  test('a sensitive type keeps its items out of errors', () => {
    for (const type of [
      Eachable(Int).sensitive(),
      Eachable(Int.sensitive()),
      Eachable(Int).and(Joinable).sensitive(),
    ])
      expect(() => type.parse(['hunter2']).each(Boolean)).toThrow(/got a string$/);
  });

  test('an async item type needs Async', async () => {
    const Free = Str.whereAsync(async (name) => name !== 'taken');
    expect(() => Joinable(Free).parse([])).toThrow(DefinitionError);
    expect(await Async(Joinable(Free)).parse(['a', 'b']).join()).toBe('a,b');
    await expect(Async(Joinable(Free)).parse(['a', 'taken']).join()).rejects.toThrow('[1]: expected');
  });

  test('an item type must be a type', () => {
    expect(() => Greppable(undefined)).toThrow('Greppable needs a type');
  });
});

describe('combinations', () => {
  const names = new Registry();
  names.addTypes(Standard);
  names.addTypes(Capabilities);

  test.each([
    ['and', Greppable.and(Countable).and(Sortable)],
    ['nested and', Greppable.and(Countable.and(Sortable))],
    ['Intersection', Intersection(Greppable, Countable, Sortable)],
    ['the type language', names.lookup('Greppable&Countable&Sortable')],
  ])('%s coerces to one wrapper', (_how, type) => {
    const it = type.parse(new Set([2, 1]));
    expect([it.grep((n) => n > 1), it.count(), it.sort()]).toEqual([[2], 2, [1, 2]]);
    expect([type.name, type.methods]).toEqual(['Greppable&Countable&Sortable', ['grep', 'count', 'sort']]);
    expect(Object.keys(it)).toEqual(type.methods);
  });

  test('a queue with a stack checks, and coerces only as it is told to', () => {
    const Both = Enqueueable.and(Poppable);
    const own = { enqueue() {}, pop() {}, peek() {} };
    for (const type of [Both, Both.and(Peekable)]) {
      expect([type.check(own), type.hasCoercion, type.safeParse([]).ok]).toEqual([true, false, false]);
      expect(type.plusCoercions(ArrayRef, () => own).parse([])).toBe(own);
    }
    expect(Both.and(Peekable).methods).toEqual(['enqueue', 'pop', 'peek']);
  });

  test("a member's own rules and removed coercions still count", () => {
    const Some = Countable.where((it) => it.count() > 0).and(Greppable);
    expect([Some.safeParse([1]).ok, Some.safeParse([]).ok]).toEqual([true, false]);
    expect(Countable.noCoercions().and(Greppable).safeParse([]).ok).toBe(false);
    expect(Greppable.and(HasMethods('close')).safeParse([]).ok).toBe(false);
  });

  test('Async goes around or inside a combination, but not around part of one', async () => {
    for (const type of [Async(Joinable.and(Countable)), Async(Joinable).and(Async(Countable))]) {
      const it = type.parse([1, 2]);
      expect([await it.join(), await it.count()]).toEqual(['1,2', 2]);
    }
    expect(() => Async(Joinable).and(Countable)).toThrow('write Async(A.and(B))');
  });

  test('Async refuses what it would otherwise drop', () => {
    const others = [
      Str,
      Greppable.where(Boolean),
      Greppable.and(HasMethods('x')),
      Greppable.where(Boolean).and(Countable),
    ];
    for (const type of others) expect(() => Async(type)).toThrow('Async needs a capability');
  });

  test('capabilities coerce inside containers and unions', () => {
    const Options = Dict({ input: Str.or(Countable(Int)), more: Optional(Countable) });
    expect(Options.parse({ input: 'text' })).toEqual({ input: 'text' });
    const { input, more } = Options.parse({ input: [1], more: new Set() });
    expect([input.count(), more.count()]).toEqual([1, 0]);
  });

  test('the type language has item types and Async', async () => {
    const type = names.lookup('Async[Joinable[Int]]');
    expect(type.name).toBe('Async[Joinable[Int]]');
    await expect(type.parse(['a']).join()).rejects.toThrow('expected Int');
  });
});

test('a capability is a subtype of HasMethods, and knows its relations', () => {
  expect(Greppable.isSubtypeOf(HasMethods('grep'))).toBe(true);
  expect(Greppable(Str).isSubtypeOf(Greppable)).toBe(true);
  expect(Greppable(Str).equals(Greppable(Str))).toBe(true);
  expect(Greppable.and(Countable).isSubtypeOf(Countable)).toBe(true);
  expect(Greppable.isSubtypeOf(Greppable(Str))).toBe(false);
  expect(Async(Greppable).isSubtypeOf(Greppable)).toBe(false);
});

test('the JSON Schema of the input allows an array', () => {
  expect(JSON.stringify(toJSONSchema(Dict({ tags: Greppable }), { io: 'input' }))).not.toContain('"not"');
});

test('the library holds the twelve capabilities and Async', () => {
  expect(Capabilities.typeNames).toHaveLength(13);
  expect(Capabilities.getType('Greppable')).toBe(Greppable);
  expect(Capabilities.exports.toCountable(new Set([1])).count()).toBe(1);
});
