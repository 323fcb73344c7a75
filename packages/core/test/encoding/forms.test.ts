import { z } from 'zod';
import * as tt from '@tt/core';
import { decode, DefinitionError, encode, ValidationError } from '@tt/core';
import { issuesOf, roundTrip } from './round-trip';

const { Any, ArrayRef, BigInteger, Bytes, DateRef, Dict, HashRef, Int, MapRef, Optional, SetRef, Str } = tt;
const DAY = '2024-02-29T12:00:00.000Z';
const day = new Date(DAY);

describe('each sort of value has its form, and comes back from it', () => {
  test.each<[any, unknown, unknown]>([
    [DateRef, day, DAY],
    [DateRef, new Date('0001-01-01T00:00:00Z'), '0001-01-01T00:00:00.000Z'],
    [BigInteger, -(2n ** 70n), '-1180591620717411303424'],
    [tt.Enum(1n, 'a', 2), 1n, '1'],
    [Bytes, Uint8Array.of(0, 255, 254, 1), 'AP/+AQ=='],
    [Bytes, new Uint8Array(), ''],
    [SetRef(DateRef), new Set([day]), [DAY]],
    [MapRef(Str, BigInteger), new Map([['a', 1n]]), { a: '1' }],
    [MapRef(tt.Enum('a', 'b'), Int), new Map(), {}],
    [MapRef(Int, Str), new Map([[1, 'a']]), [[1, 'a']]],
    [MapRef(Int, Str), new Map(), []],
    [MapRef(Optional(Int), Optional(Int)), new Map([[undefined, undefined]]), [[null, null]]],
    [MapRef(DateRef, Int), new Map([[day, 1]]), [[DAY, 1]]],
    [
      MapRef(Str.or(Int), Int),
      new Map<unknown, number>().set('1', 1).set(1, 2),
      [
        ['1', 1],
        [1, 2],
      ],
    ],
    [tt.HashMap(Int, DateRef), { 7: day }, { 7: DAY }],
    [tt.Tuple(Int, DateRef, tt.Slurpy(ArrayRef(BigInteger))), [1, day, 2n], [1, DAY, '2']],
    [tt.Tuple(tt.Slurpy(HashRef(DateRef))), ['b', day, 1, day], ['b', DAY, 1, DAY]],
    [tt.CycleTuple(Str, BigInteger), ['a', 1n, 'b', 2n], ['a', '1', 'b', '2']],
    [Dict({ a: DateRef }, tt.Slurpy(HashRef(BigInteger))), { a: day, b: 1n }, { a: DAY, b: '1' }],
    [Dict({ a: DateRef }, tt.Slurpy(Any)), { a: day, b: [1] }, { a: DAY, b: [1] }],
    [Dict({ a: Optional(DateRef), b: tt.Nullable(DateRef) }), { b: null }, { b: null }],
    [Dict({ a: tt.Maybe(Int), b: tt.Maybe(Int) }), { a: undefined, b: null }, { b: null }],
    [ArrayRef(Optional(Int)), [1, undefined], [1, null]],
    [Optional(Int), undefined, null],
    [ArrayRef(Any, 1).and(ArrayRef(DateRef)), [day], [DAY]],
    [Any, { a: [1, null, 'x'] }, { a: [1, null, 'x'] }],
    [z.object({ a: z.number() }), { a: 1 }, { a: 1 }],
  ])('%s', (type, value, data) => {
    expect(encode(type, value)).toStrictEqual(data);
    expect(roundTrip(type, value)).toStrictEqual(value);
  });

  test('a million bytes take no stack', () => {
    const bytes = new Uint8Array(1e6).map((_, index) => index * 7);
    expect(encode(Bytes, bytes) === Buffer.from(bytes).toString('base64')).toBe(true);
    expect(Buffer.compare(roundTrip(Bytes, bytes), bytes)).toBe(0);
  });
});

describe('encode', () => {
  test('shares nothing with the value', () => {
    const value = { list: [1], table: { a: 1 }, inner: { b: 1 }, any: { c: [] }, rest: [] };
    const type = Dict(
      { list: ArrayRef(Int), table: HashRef(Int), inner: Dict({ b: Int }), any: Any },
      tt.Slurpy(Any),
    );
    const data: any = encode(type, value);
    expect(data).toEqual(value);
    expect(Object.keys(value).filter((key) => data[key] === value[key])).toEqual([]);
    expect(data.any.c).not.toBe(value.any.c);
  });

  test('writes declared keys in declared order', () => {
    expect(Object.keys(encode(Dict({ a: Int, b: Int }), { b: 1, a: 2 }))).toEqual(['a', 'b']);
  });

  test('reports every invalid part, and coerces nothing', () => {
    const type = Dict({
      at: DateRef,
      tags: SetRef(tt.TrimmedStr),
      n: Int.where((n) => n > 0),
      m: MapRef(Str, Int),
    });
    const value: any = { at: DAY, tags: new Set([' a']), n: 0, m: new Map([[1, 1]]), other: 1 };
    expect(issuesOf(() => encode(type, value))).toEqual([
      [['at'], 'type'],
      [['tags', 0], 'format'],
      [['n'], 'custom'],
      [['m', 1], 'type'],
      [['other'], 'unknown_key'],
    ]);
  });

  test('gives a where test the value, once, both ways', () => {
    const seen: unknown[] = [];
    roundTrip(ArrayRef(SetRef(DateRef).where((value) => seen.push(value))), [new Set([day])]);
    expect(seen).toEqual([new Set([day]), new Set([day])]);
  });

  test('shows no secret in an issue', () => {
    const type = Dict({ pin: BigInteger.sensitive(), key: SetRef(tt.Password) });
    for (const code of [
      () => encode(type, { pin: 4711 as never, key: new Set(['hun']) }),
      () => decode(type, { pin: '4711x', key: ['hun'] }),
    ]) {
      expect(code).toThrow(ValidationError);
      expect(code).not.toThrow(/4711|hun/);
    }
  });

  test.each<[string, any, unknown, string]>([
    ['a Date where the type is Any', Any, { a: day }, 'not_json'],
    ['a Set among other keys', Dict({}, tt.Slurpy(Any)), { a: new Set() }, 'not_json'],
    ['a bigint in a bare list', ArrayRef, [1n], 'not_json'],
    ['a function in a bare object', HashRef, { toJSON: () => 1 }, 'not_json'],
    ['NaN', tt.LaxNum, NaN, 'not_json'],
    ['Infinity', ArrayRef(tt.LaxNum), [Infinity], 'not_json'],
    ['undefined where null is a value too', ArrayRef(tt.Maybe(Int)), [undefined], 'undefined'],
    ['undefined as Any', Any, undefined, 'undefined'],
    ['a bigint whose text is listed too', tt.Enum(1n, '1'), 1n, 'ambiguous'],
    [
      'what a foreign schema would change again',
      z.string().transform((text) => `${text}!`),
      'a!',
      'transformed',
    ],
  ])('refuses %s', (_, type, value, reason) => {
    expect(
      issuesOf(
        () => encode(type, value),
        ({ params }) => params.reason,
      ),
    ).toEqual([reason]);
  });

  test('refuses a year that ISO text has no four digits for, and a bigint that would not be read', () => {
    expect(() => encode(DateRef, new Date('+010000-01-01T00:00:00Z'))).toThrow('in the years 0 to 9999');
    expect(() => encode(DateRef, new Date('-000001-01-01T00:00:00Z'))).toThrow('in the years 0 to 9999');
    expect(() => encode(BigInteger, 10n ** 10_000n)).toThrow('at most 10,000 digits');
  });

  test.each<[any, unknown, string]>([
    [tt.Num, -0, 'negative_zero'],
    [ArrayRef(Int), [-0], 'negative_zero'],
    [Dict({ a: tt.Enum(0, 1) }), { a: -0 }, 'negative_zero'],
    [Any, [{ a: -0 }], 'negative_zero'],
    [
      Dict({ a: Int }),
      new (class {
        a = 1;
      })(),
      'instance',
    ],
  ])('with hidden, and only then, refuses what would come back changed: %s', (type, value, reason) => {
    expect(JSON.stringify(encode(type, value))).toBe(JSON.stringify(value));
    expect(
      issuesOf(
        () => roundTrip(type, value),
        ({ params }) => params.reason,
      ),
    ).toEqual([reason]);
  });

  test('refuses a cycle, and nesting past the limit', () => {
    const Tree: any = Dict({ children: SetRef(() => Tree) });
    const cycle = { children: new Set() };
    cycle.children.add(cycle);
    const loose: unknown[] = [];
    loose.push(loose, loose);
    let deep: unknown = 1;
    for (let depth = 0; depth < 100_000; depth++) deep = [deep];
    for (const [type, value] of [
      [Tree, cycle],
      [Any, loose],
      [Any, deep],
    ])
      expect(
        issuesOf(
          () => encode(type, value),
          ({ code }) => code,
        ),
      ).toEqual(['too_deep']);
  });

  test('writes an object that occurs twice in both places', () => {
    const shared = { at: day };
    expect(encode(ArrayRef(Dict({ at: DateRef })), [shared, shared])).toEqual([{ at: DAY }, { at: DAY }]);
  });

  test.each([[null], [{ hiden: true }], [{ hidden: 'yes' }]])('refuses the options %j', (options: any) => {
    expect(() => encode(Int, 1, options)).toThrow(DefinitionError);
  });
});

describe('decode', () => {
  test.each<[any, unknown]>([
    [Int, '1'],
    [tt.Bool, 'true'],
    [tt.TrimmedStr, ' a'],
    [tt.Enum('a'), 'A'],
    [ArrayRef(Str), 'a'],
    [Int.plusCoercions(Str, Number), '1'],
    [DateRef, day],
    [DateRef, 0],
    [DateRef, '2024-02-29'],
    [DateRef, '2023-02-29T12:00:00.000Z'],
    [DateRef, '2024-02-29T12:00:00'],
    [DateRef, '2024-02-29T12:00:00.0001Z'],
    [BigInteger, 1],
    [BigInteger, ''],
    [BigInteger, '0x10'],
    [BigInteger, '1e3'],
    [Bytes, 'AP/+AQ'],
    [Bytes, 'AP_-AQ=='],
    [Bytes, '===='],
    [SetRef(Int), new Set([1])],
    [SetRef(Int), [1, 1]],
    [MapRef(Str, Int), [['a', 1]]],
    [MapRef(Int, Int), { 1: 1 }],
    [
      MapRef(Int, Int),
      [
        [1, 1],
        [1, 2],
      ],
    ],
    [Dict({ a: Optional(Int) }), { a: null }],
    [Dict({ a: Optional(Int) }), { a: '' }],
    [Dict({ a: Str }), new URLSearchParams('a=b')],
    [Dict({ a: Int }).strip(), { a: 1, b: 2 }],
  ])('reads only the encoded form: %s refuses %p', (type, data) => {
    expect(() => decode(type, data)).toThrow(ValidationError);
  });

  test('reads a date with an offset, or without milliseconds', () => {
    expect(decode(DateRef, '2024-02-29T13:00:00+01:00')).toEqual(day);
  });

  test('reads the form where nothing coerces, and does not preprocess', () => {
    const type = Dict({ at: DateRef, text: Str.preprocess((text) => `${text}!`) });
    expect(decode(type.noCoercions(), { at: DAY, text: 'a' })).toEqual({ at: day, text: 'a' });
    expect(decode(type, { at: DAY, text: 'a' })).toEqual({ at: day, text: 'a' });
  });

  test('keeps to the limits on depth and on issues', () => {
    const Nest: any = SetRef(() => Nest);
    const deep = JSON.parse('['.repeat(3000) + ']'.repeat(3000));
    expect(
      issuesOf(
        () => decode(Nest, deep),
        ({ code }) => code,
      ),
    ).toEqual(['too_deep']);
    expect(issuesOf(() => decode(SetRef(DateRef), Array(5000).fill('x')))).toHaveLength(101);
  });
});

test.each<[any, (data: object) => unknown]>([
  [Any, (data) => data],
  [HashRef, (data) => data],
  [HashRef(HashRef(Int)), (data) => data],
  [Dict({ ['__proto__']: HashRef(Int) }), (data) => data],
  [Dict({ ['__proto__']: Optional(HashRef(Int)), constructor: Optional(Int) }), (data) => data],
  [Dict({ ['__proto__']: tt.Maybe(HashRef(Int)), constructor: Optional(Int) }), (data) => data],
  [Dict({}, tt.Slurpy(Any)), (data) => data],
  [MapRef(Str, HashRef(Int)), (data) => new Map(Object.entries(data))],
])('__proto__ stays data both ways in %s', (type, toValue) => {
  const text = '{"__proto__":{"admin":1}}';
  const data = encode(type, toValue(JSON.parse(text)));
  expect([JSON.stringify(data), (data as any).admin]).toEqual([text, undefined]);
  const value: any = decode(type, JSON.parse(text));
  expect([...(value instanceof Map ? value : Object.entries(value))]).toEqual([['__proto__', { admin: 1 }]]);
  expect(value.admin).toBeUndefined();
});

describe('a type that cannot go', () => {
  test.each<[any, string]>([
    [tt.CodeRef, 'JSON cannot hold CodeRef: give it a way out and back with Codec'],
    [Dict({ a: Dict({ b: Optional(tt.RegexpRef) }) }), 'JSON cannot hold RegexpRef, which a.b holds'],
    [ArrayRef(() => tt.InstanceOf(Error)), 'JSON cannot hold InstanceOf["Error"]'],
    [Any.and(tt.HasMethods('log')), 'JSON cannot hold HasMethods'],
    [MapRef(tt.Sym, Int), 'JSON cannot hold Sym'],
  ])('%s is a DefinitionError whatever the value', (type, message) => {
    for (const code of [
      () => encode(type, []),
      () => decode(type, []),
      () => tt.toJSONSchema(type, { io: 'encoded' }),
    ]) {
      expect(code).toThrow(DefinitionError);
      expect(code).toThrow(message);
    }
  });

  test('an async check is not skipped', () => {
    const type = ArrayRef(Str.whereAsync(async () => true));
    expect(() => encode(type, ['a'])).toThrow('async checks, which encode cannot wait for');
    expect(() => decode(type, ['a'])).toThrow('async checks, which decode cannot wait for');
  });
});

describe('a union', () => {
  const reasons = (type, value) =>
    issuesOf(
      () => encode(type, value),
      ({ params }) => params?.reason,
    );

  test('gives back each value whose data no earlier member would read', () => {
    expect(roundTrip(tt.Union(DateRef, Str), day)).toEqual(day);
    expect(roundTrip(tt.Union(DateRef, Str), 'never')).toBe('never');
    expect(roundTrip(tt.Union(Int, BigInteger, SetRef(Int), tt.Null), 5n)).toBe(5n);
    expect(roundTrip(tt.Union(ArrayRef(Str), SetRef(Int)), new Set([1]))).toEqual(new Set([1]));
  });

  test.each<[any, unknown]>([
    [tt.Union(Str, DateRef), day],
    [tt.Union(DateRef, Str), DAY],
    [tt.Union(Str, BigInteger), 5n],
    [tt.Union(Bytes, tt.Literal('none')), 'none'],
    [tt.Union(ArrayRef(Str), SetRef(Int)), new Set()],
    [tt.Union(HashRef(Int), MapRef(Str, Int)), new Map([['a', 1]])],
    [tt.Union(Dict({ a: Str }), Dict({ a: DateRef })), { a: day }],
    [tt.Union(Dict({ tag: tt.Literal(1n) }), Dict({ tag: tt.Literal('1') })), { tag: 1n }],
    [tt.Nullable(tt.Codec(Int, tt.Null, { encode: () => null, decode: () => 0 })), 0],
  ])('%s refuses a value that would come back as another', (type, value) => {
    expect(reasons(type, value)).toEqual(['ambiguous']);
  });

  test('with a tag reports the issue of the member that was meant', () => {
    const type = tt.Union(Dict({ is: tt.Literal('a'), v: Str }), Dict({ is: tt.Literal('b'), v: DateRef }));
    expect(roundTrip(type, { is: 'b', v: day })).toEqual({ is: 'b', v: day });
    expect(issuesOf(() => decode(type, { is: 'b', v: 'x' }))).toEqual([[['v'], 'format']]);
    expect(issuesOf(() => decode(type, { is: 'c', v: 'x' }))).toEqual([[['is'], 'enum']]);
  });

  test('that is recursive and has no tag visits each value a bounded number of times', () => {
    let visits = 0;
    const Leaf = BigInteger.where(() => ++visits);
    const next = Optional(() => Chain);
    const Chain: any = tt.Union(Dict({ n: Leaf, next, a: Int }), Dict({ n: Leaf, next, b: Int }));
    let value: unknown = { n: 0n, b: 1 };
    for (let depth = 0; depth < 100; depth++) value = { n: 1n, next: value, b: 1 };
    expect(roundTrip(Chain, value)).toEqual(value);
    expect(visits).toBeLessThan(100 * 100);
  });
});

describe('the way in', () => {
  const Owner = Dict({ id: Int });

  test('a Map is read from an object or from pairs, with its members coerced', () => {
    const expected = new Map([[1, { id: 2 }]]);
    expect(MapRef(Int, Owner).parse({ 1: { id: '2' } })).toEqual(expected);
    expect(MapRef(Int, Owner).parse([['1', { id: 2 }]])).toEqual(expected);
    expect(MapRef(Str, Int).parse({})).toEqual(new Map());
    expect(MapRef(Str, Int).check({})).toBe(false);
    expect(MapRef(Str, Int).noCoercions().safeParse({}).ok).toBe(false);
  });

  test('pairs that repeat a key, or are no pairs, are refused', () => {
    expect(
      issuesOf(() =>
        MapRef(Int, Int).parse([
          [1, 1],
          ['1', 2],
        ]),
      ),
    ).toEqual([[['1'], 'key']]);
    expect(issuesOf(() => MapRef(Int, Int).parse([[1, 1, 1]]))).toEqual([[[], 'type']]);
  });

  test('bytes are read from base64, and from no other text', () => {
    expect(Bytes.parse('AP8=')).toEqual(Uint8Array.of(0, 255));
    expect(() => Bytes.parse('hello')).toThrow('base64');
  });
});

test('a Dict gives a plain copy in declared order, of a literal and of an instance', () => {
  const Point = Dict({ x: Int, label: Optional(Str), y: Int });
  const literal = { y: 2, label: undefined, x: 1 };
  for (const value of [literal, Object.assign(new (class {})(), literal)]) {
    const data = encode(Point, value);
    expect(data).not.toBe(value);
    expect(Object.getPrototypeOf(data)).toBe(Object.prototype);
    expect(JSON.stringify(Object.entries(data))).toBe('[["x",1],["y",2]]');
  }
});
