import * as tt from '@tt/core';
import { brief, errorOf, refusals } from './outcomes';

const { Any, ArrayRef, Dict, HashRef, Int, Optional, Slurpy, Str, Union } = tt;

const nest = (depth, wrap, leaf) => Array.from({ length: depth }).reduce(wrap, leaf);
const Tree = Dict({ kids: ArrayRef(() => Tree) });
const tree = (depth) => nest(depth, (kid) => ({ kids: [kid] }), { kids: [] });

describe('depth', () => {
  test('recursion is allowed up to maxDepth', () => {
    expect([Tree.check(tree(256)), Tree.check(tree(257))]).toEqual([true, false]);
  });

  test('a recursive list does not wrap a lone string again and again', () => {
    const Numbers = Union(
      Int,
      ArrayRef(() => Numbers),
    );
    expect(errorOf(() => Numbers.parse([1, 'x', ['2', 'x']])).issues).toMatchObject([
      { path: [1], code: 'type', message: 'must be a whole number or a list' },
      { path: [2, 1], code: 'type' },
    ]);
    const ListFirst = Union(
      ArrayRef(() => ListFirst),
      Int,
    );
    expect(ListFirst.parse(['5', ['5']])).toEqual([5, [5]]);
    const Words = ArrayRef(Union(Str, () => Words));
    expect(Words.parse('a')).toEqual(['a']);
    const Empty = ArrayRef(() => Empty);
    expect(errorOf(() => Empty.parse(['a'])).issues).toMatchObject([{ path: [0], code: 'type' }]);
  });

  test('deep and cyclic input gets one too_deep issue', () => {
    const cycle = { kids: [] };
    cycle.kids.push(cycle, cycle);
    const Json = Union(
      Int,
      ArrayRef(() => Json),
      HashRef(() => Json),
    );
    for (const value of [tree(100_000), cycle]) {
      for (const type of [Tree, Json, Tree.not(), Tree.plusCoercions(Int, () => 1)]) {
        expect(type.check(value)).toBe(false);
        expect(errorOf(() => type.parse(value)).issues.map(({ code }) => code)).toEqual(['too_deep']);
      }
    }
    expect(errorOf(() => Tree.parse(cycle)).message.length).toBeLessThan(300);
  });
});

describe('the work of nested unions', () => {
  let visits;
  const Counted = Int.where(() => ++visits);
  const fork = (next) => Union(Dict({ n: Counted, next, x: Int }), Dict({ n: Counted, next, y: Int }));
  const Recursive = fork(Optional(() => Recursive));
  const Stacked = nest(60, fork, tt.Undef);

  describe.each([
    ['recursive', Recursive],
    ['stacked', Stacked],
  ])('grows with the input, %s', (_, type) => {
    test.each([
      [1, true],
      ['1', true],
      ['bad', false],
    ])('with %p at the bottom', (y, ok) => {
      const value = nest(59, (next) => ({ n: 1, next, y: 1 }), { n: 1, next: undefined, y });
      visits = 0;
      expect([type.check(value), type.safeParse(value).ok]).toEqual([y === 1, ok]);
      expect(visits).toBeLessThan(60 * 100);
    });
  });

  test('the innermost of stacked unions do not double the work for long', () => {
    const value = nest(9, (next) => ({ n: 1, next, y: 1 }), { n: 1, next: undefined, y: 1 });
    visits = 0;
    expect(nest(10, fork, tt.Undef).check(value)).toBe(true);
    expect(visits).toBeLessThan(300);
  });

  test('a value that is shared many times over is not walked each time', () => {
    expect(Tree.check(nest(100, (kid) => ({ kids: [kid, kid] }), { kids: [] }))).toBe(true);
  });

  test('issues of a shared value have the path of each place', () => {
    const shared = { kids: [...Array(40).fill({ kids: [] }), 1] };
    expect(refusals(Tree, { kids: [shared, shared] })).toEqual([
      'kids.0.kids.40 type',
      'kids.1.kids.40 type',
    ]);
  });
});

test('a huge sparse array is refused without being walked', () => {
  const types = [
    ArrayRef(Int),
    ArrayRef(Optional(Int)),
    tt.Tuple(Slurpy(ArrayRef(Any))),
    tt.CycleTuple(Any),
    tt.SetRef,
  ];
  for (const type of types) {
    expect([type.check(new Array(2 ** 32 - 1)), refusals(type, new Array(2 ** 32 - 1))]).toEqual([
      false,
      ['type'],
    ]);
  }
});

describe('a list of 70,000', () => {
  const Tail = tt.Tuple(Any, Slurpy(ArrayRef(Optional(Int))));
  const long = (last: unknown): unknown[] => [...Array(69_999).fill(1), last];

  test('may hold undefined, but not a hole', () => {
    const holed = long(1);
    delete holed[69_999];
    expect([Tail.check(long(undefined)), Tail.check(holed)]).toEqual([true, false]);
  });

  test("is copied into a plain array, without a subclass's help", () => {
    class Odd extends Array {
      includes = () => false;
      slice = () => [];
    }
    for (const input of [long('2'), Odd.from(long('2'))]) {
      for (const result of [Tail.parse(input), ArrayRef(Int).parse(input)]) {
        expect([result.constructor, result.length, result.at(-1)]).toEqual([Array, 70_000, 2]);
      }
    }
    expect(Tail.check(new Odd(70_000))).toBe(false);
  });
});

test('a buffer or a boxed string is not taken for an object with a key for each item', () => {
  for (const type of [Dict({}), Dict({}, Slurpy(Any)), Dict({ a: Optional(Int) }).strip()]) {
    expect(type.check(new Uint8Array(0))).toBe(false);
    expect(type.check(new String(''))).toBe(false);
    expect(errorOf(() => type.parse(Buffer.alloc(500))).issues.map(({ code }) => code)).toEqual(['type']);
  }
});

test('the order of keys, and what was checked before, make no difference to a verdict', () => {
  const shape = { a: Int, b: Optional(Str), c: Int };
  const [Closed, Open] = [Dict(shape), Dict(shape, Slurpy(Any))];
  const cases = [
    [{ a: 1, b: 'x', c: 2 }, true, true],
    [{ c: 2, a: 1 }, true, true],
    [{ a: 1, b: 'x' }, false, false],
    [{ a: 1, c: 'x' }, false, false],
    [{ __proto__: { c: 2 }, a: 1, b: 'x' }, false, false],
    [{ __proto__: { d: 3 }, a: 1, b: 'x', c: 2 }, true, true],
    [{ a: 1, b: 'x', c: 2, d: 3 }, false, true],
  ];
  for (const [value, ...verdicts] of [...cases, ...cases]) {
    expect([Closed.check(value), Open.check(value)]).toEqual(verdicts);
  }
});

test('no more of a bad list is visited than can be reported', () => {
  const test = jest.fn(() => false);
  expect(ArrayRef(Int.where(test)).validate(Array(5000).fill(1))).toHaveLength(101);
  expect(test).toHaveBeenCalledTimes(101);
});

describe('keys', () => {
  const hostile = () => JSON.parse('{"__proto__":{"admin":true},"a":"1"}');

  test.each([
    Dict({ a: Int }, Slurpy(Any)),
    HashRef(Int.or(HashRef)),
    Dict({ a: Int, ['__proto__']: HashRef }),
    Dict({ a: Optional(Int), ['__proto__']: HashRef }),
  ])('__proto__ stays data in %s', (type) => {
    const parsed: any = type.parse(hostile());
    expect([parsed.a, parsed.admin, Object.getPrototypeOf(parsed)]).toEqual([1, undefined, Object.prototype]);
    expect(Object.hasOwn(parsed, '__proto__')).toBe(true);
  });

  test('an inherited key is not given', () => {
    expect(brief(Dict({ constructor: Any, toString: Optional(Str) }).validate({}))).toEqual([
      'constructor missing',
    ]);
    const type = Dict({ admin: tt.Bool });
    const Empty = Dict({});
    expect(type.check({ admin: true })).toBe(true);
    (Object.prototype as any).admin = true;
    const verdicts = [type.check({}), type.safeParse({}).ok, Empty.check({})];
    delete (Object.prototype as any).admin;
    expect(verdicts).toEqual([false, false, true]);
  });

  test('flatten keeps __proto__ as a key', () => {
    expect(Object.keys(errorOf(() => Dict({ a: Int }).parse(hostile())).flatten())).toEqual(['__proto__']);
  });

  test.each(['"]); throw 1; //', '*/ }', '${1}', '\u2028{', '\\', 'value'])('%p is never code', (text) => {
    const type = Dict({ [text]: tt.Enum(text) }).named(text);
    expect([type.check({ [text]: text }), refusals(type, {})]).toEqual([true, [`${text} missing`.trim()]]);
  });
});

test("an exception from the user's own test passes through, and leaves nothing behind", () => {
  const Fragile = Dict({ kids: ArrayRef(() => Fragile) }).where(({ kids }) => {
    if (kids.length > 1) throw new RangeError('outage');
    return true;
  });
  expect(() => Fragile.safeParse({ kids: [{ kids: [tree(0), tree(0)] }] })).toThrow('outage');
  expect(Fragile.check(tree(256))).toBe(true);
});

describe('work stays in proportion', () => {
  const chain = (depth, bottom) => Array.from({ length: depth }).reduce((k) => ({ a: 1, k }), bottom);

  test('a cycle is left within a few turns', () => {
    let turns = 0;
    const Ring = tt.Dict({ a: tt.Int.preprocess((a) => (turns++, a)), k: tt.Optional(() => Ring) });
    const end: any = { a: 1 };
    end.k = chain(2, end);
    expect(Ring.safeParse(end).issues.map((issue) => issue.code)).toEqual(['too_deep']);
    expect(turns).toBeLessThan(12);
  });

  test('an object that comes twice, side by side, is no cycle', () => {
    const Tree = tt.Dict({ a: tt.Int, k: tt.ArrayRef(() => Tree) });
    const twice = Array.from({ length: 6 }).reduce((each) => ({ a: '1', k: [each, each] }), {
      a: '1',
      k: [],
    });
    expect(Tree.safeParse(twice).ok).toBe(true);
  });

  test('nested unions of async types do not repeat their tests', async () => {
    let tests = 0;
    const member = (least) =>
      tt.Dict({ k: tt.Optional(() => Either), a: tt.Int.whereAsync(async (a) => (tests++, a > least)) });
    const Either = tt.Union(member(5), member(0));
    expect((await Either.safeParseAsync(chain(100, { a: 1 }))).ok).toBe(true);
    expect(tests).toBeLessThan(1000);
    expect((await Either.safeParseAsync(chain(100, { a: 0 }))).issues).not.toHaveLength(0);
  });
});

test('plain data that cannot be turned into text or a number is refused', () => {
  const data = JSON.parse('[{"toString":1}]');
  const List = tt.InstanceOf(Array);
  expect([List.stringifiesTo(tt.Str).check(data), List.numifiesTo(tt.Int).check(data)]).toEqual([
    false,
    false,
  ]);
});
