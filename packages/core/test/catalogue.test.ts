import { EventEmitter } from 'node:events';
import vm from 'node:vm';
import * as tt from '@tt/core';
import { brief, errorOf, refusals } from './outcomes';

const { Any, ArrayRef, CycleTuple, Dict, Enum, HashMap, HashRef, Int, Optional, Slurpy, Str, Tuple } = tt;

class Point {
  x = 1;
}
enum Level {
  Low,
  High,
}
enum Colour {
  Red = 'red',
}
const elsewhere = (code) => vm.runInNewContext(`(${code})`);

const verdicts: [tt.Type, unknown[], unknown[]][] = [
  [Any, [undefined, null, 0], []],
  [tt.Never, [], [undefined, null, 0]],
  [tt.Undef, [null, undefined], [0, '', false]],
  [tt.Null, [null], [undefined]],
  [tt.Defined, [0, '', false, {}], [null, undefined]],
  [tt.Value, [0, '', false, 1n], [null, {}, () => 1]],
  [tt.Bool, [true, false], [0, 1, 'true']],
  [Str, ['', 'a'], [42, new String('a')]],
  [tt.Num, [0, -1.5], [NaN, Infinity, '1', 1n]],
  [tt.LaxNum, [NaN, -Infinity], ['1']],
  [Int, [0, -7, 2 ** 53 - 1], [1.5, 2 ** 53, '42', NaN]],
  [tt.BigInteger, [1n], [1]],
  [tt.Sym, [Symbol()], ['a']],
  [tt.Ref, [{}, [], () => 1], [null, 'a']],
  [
    tt.Obj,
    [new Point(), new Date(), new (class extends Array {})()],
    [{}, [], Object.create(null), () => 1, elsewhere('[]')],
  ],
  [tt.CodeRef, [() => 1, Point], [{}]],
  [
    tt.ClassRef,
    [Point, Date, EventEmitter],
    [() => 1, function helper() {}, function* items() {}, new Point()],
  ],
  [tt.RegexpRef, [/a/, elsewhere('/a/')], ['a', Object.create(RegExp.prototype)]],
  [
    tt.DateRef,
    [new Date(0), elsewhere('new Date(0)')],
    [new Date(NaN), 0, Object.create(Date.prototype), { [Symbol.toStringTag]: 'Date' }],
  ],
  [
    tt.Bytes,
    [new Uint8Array(1), Buffer.from('a')],
    [[1], new Int16Array(1), Object.create(Uint8Array.prototype)],
  ],
  [
    tt.ArrayLike,
    [[], { length: 0 }, new Uint8Array(2)],
    ['ab', { length: -1 }, {}, Object.create(Uint8Array.prototype)],
  ],
  [Optional(Str), ['a', undefined], [null]],
  [tt.Nullable(Str), ['a', null], [undefined]],
  [tt.Maybe(Str), ['a', null, undefined], [1]],
  [ArrayRef, [[], [1]], [{ length: 0 }, 'a']],
  [ArrayRef(Int, 1, 2), [[1], [1, 2]], [[], [1, 2, 3], ['1'], new Array(1)]],
  [
    HashRef(Int),
    [{}, { a: 1 }, Object.create(null), elsewhere('{ a: 1 }')],
    [[], new Point(), new Map(), { a: 'x' }],
  ],
  [HashMap(Int, Str), [{ 1: 'a', '-2': 'b' }], [{ a: 'a' }, { 1.5: 'a' }, { 1: 1 }]],
  [HashMap(tt.LowerCaseStr, Int), [{ a: 1 }], [{ A: 1 }]],
  [
    tt.SetRef(Int),
    [new Set([1]), elsewhere('new Set([1])')],
    [[1], new Set(['1']), Object.create(Set.prototype)],
  ],
  [tt.MapRef(Str, Int), [new Map([['a', 1]])], [{ a: 1 }, new Map([[1, 1]]), Object.create(Map.prototype)]],
  [Tuple(), [[]], [[1]]],
  [
    Tuple(Int, Optional(Str), Slurpy(ArrayRef(tt.Bool))),
    [[1], [1, 'a'], [1, undefined, true, false]],
    [[], [1, 2], [1, 'a', 1]],
  ],
  [Tuple(Int, Slurpy(Dict({ a: Int }))), [[1, 'a', 2]], [[1], [1, 'a'], [1, 'a', 2, 'a', 2], [1, 'b', 2]]],
  [CycleTuple(Str, Int), [[], ['a', 1, 'b', 2]], [['a'], [1, 'a']]],
  [Dict({ a: Int }), [{ a: 1 }, elsewhere('{ a: 1 }')], [{}, { a: 1, b: 1 }, Object.create({ a: 1 }), null]],
  [Dict({ x: Int }), [new Point()], []],
  [Dict({}), [{}], [[], new Map(), new Set(), new URLSearchParams(), new FormData()]],
  [Dict({ a: tt.Maybe(Int) }), [{ a: null }, { a: undefined }], [{}]],
  [Dict({ a: Int }, Slurpy(Any)), [{ a: 1, b: 'x' }], [{ b: 1 }]],
  [Dict({ a: Str }, Slurpy(HashRef(Int))), [{ a: 'x', b: 1 }], [{ a: 'x', b: 'x' }]],
  [Enum('a', 'b'), ['a'], ['A', 'c']],
  [Enum(Level), [0, 1], ['Low', 2]],
  [Enum(Colour), ['red'], ['Red']],
  [Enum([...'abcdefghijk']), ['k'], ['z']],
  [tt.Literal(1n), [1n], [1]],
  [tt.InstanceOf(Point, Date), [new Point(), new Date()], [{ x: 1 }]],
  [tt.HasMethods('on', 'emit'), [new EventEmitter()], [{ on() {} }, 'on']],
  [tt.HasMethods('toString'), [new Date()], [{}]],
  [tt.PositiveNum, [0.1], [0, -0]],
  [tt.NegativeOrZeroInt, [0, -1], [1, -0.5]],
  [tt.SingleDigit, [-9, 9], [10, -10]],
  [tt.NumRange(0, 1, { maxExclusive: true }), [0, 0.5], [1, -0.1]],
  [tt.IntRange(undefined, 3), [-100, 3], [4]],
  [tt.TrimmedStr, ['', 'a b'], [' a', 'a\n']],
  [tt.SimpleStr, ['', '😀'.repeat(255)], ['a\nb', 'a\rb', 'a'.repeat(256)]],
  [tt.LowerCaseStr, ['é 1'], ['', 'É']],
  [tt.NumericCode, ['007'], ['', '1 2', '১']],
  [tt.Password, ['abcd'], ['abc', '😀😀']],
  [tt.StrongPassword, ['abcdefg1'], ['abcdefgh', 'abcdef1']],
  [tt.StrLength(2, 3), ['ab', '😀😀😀'], ['😀', 'abcd']],
  [tt.StrMatch(/b/g), ['ab', 'ab', 'b'], ['a']],
  [tt.StrMatch(/b/y), ['b', 'b'], ['ab']],
  [tt.StrMatch(/^(\d+)x(\w+)$/, Tuple(tt.PositiveInt, tt.LowerCaseStr)), ['2xa'], ['0xa', '2xA', 'x']],
  [tt.DelimitedStr(',', Int, 1, 2), ['1', '1,2'], ['', '1,2,3', '1,x', '1,']],
  [Int.or(Str), [1, 'a'], [null]],
  [tt.Intersection(tt.PositiveNum, Int), [1], [0, 0.5]],
  [Int.not(), ['a', 0.5], [1]],
];

describe.each(verdicts.map((row) => [row[0].name, ...row] as const))('%s', (_, type, pass, fail) => {
  test('accepts and refuses what it should', () => {
    expect([...pass, ...fail].map(type.check)).toEqual([...pass.map(() => true), ...fail.map(() => false)]);
    expect([...pass, ...fail].map((value) => type.validate(value).length > 0)).toEqual([
      ...pass.map(() => false),
      ...fail.map(() => true),
    ]);
  });
});

describe('Dict', () => {
  const User = Dict({ id: Int, name: Str, note: Optional(Str) });

  test('derives others by extend, pick, omit and partial', () => {
    expect(User.shape.id).toBe(Int);
    expect(User.extend({ id: Str, age: Int }).name).toBe(
      'Dict[id=>Str,name=>Str,note=>Optional[Str],age=>Int]',
    );
    expect(User.pick('id').name).toBe('Dict[id=>Int]');
    expect(User.omit(['id', 'note']).name).toBe('Dict[name=>Str]');
    expect(User.partial().parse({})).toEqual({});
    expect(User.named('User').pick('id').name).toBe('Dict[id=>Int]');
  });

  test('keeps a where test through extend, and refuses to drop its keys', () => {
    const Odd = User.where(({ id }) => id % 2 === 1);
    expect(Odd.extend({ age: Int }).check({ id: 2, name: '', age: 1 })).toBe(false);
    expect(() => Odd.omit('id')).toThrow(tt.DefinitionError);
  });

  test('after strip, parse drops unknown keys and check still refuses them', () => {
    const given = { id: 1, name: 'a', admin: true };
    expect(User.strip().parse(given)).toStrictEqual({ id: 1, name: 'a' });
    expect(User.strip().check(given)).toBe(false);
  });

  test('keeps slurped keys when it coerces', () => {
    expect(Dict({ a: Int }, Slurpy(Any)).parse({ b: 'x', a: '1' })).toEqual({ a: 1, b: 'x' });
    expect(Dict({ a: Int }, Slurpy(HashRef(Int))).parse({ a: 1, b: '2' })).toEqual({ a: 1, b: 2 });
  });
});

test('a slurped item has its own index in the path', () => {
  expect(refusals(Tuple(Str, Slurpy(ArrayRef(Dict({ a: Int })))), ['a', { a: 1 }, {}])).toEqual([
    '2.a missing',
  ]);
});

test('keys that coerce to the same key are an issue, so that none is lost', () => {
  expect(HashMap(tt.LowerCaseStr, Int).parse({ A: '1' })).toEqual({ a: 1 });
  expect(refusals(HashMap(tt.LowerCaseStr, Int), { A: 1, a: 2 })).toEqual(['A key']);
  expect(
    refusals(
      tt.MapRef(Int, Str),
      new Map<unknown, string>([
        [1, 'a'],
        ['1', 'b'],
      ]),
    ),
  ).toEqual(['1 key']);
});

describe('object types', () => {
  class Money {
    constructor(public given: any) {}
    static from(text) {
      return new Money({ cents: Number(text) });
    }
    get cents() {
      return this.given.cents;
    }
    toString() {
      return `${this.cents}c`;
    }
    valueOf() {
      return this.cents;
    }
  }
  const [some, debt] = [new Money({ cents: 5 }), new Money({ cents: -5 })];
  const AnyMoney = tt.InstanceOf(Money);

  test('construct and coerce through their class', () => {
    expect(AnyMoney.new({ cents: 1 })).toBeInstanceOf(Money);
    expect(() => AnyMoney.numifiesTo(tt.PositiveInt).new({ cents: 0 })).toThrow(tt.ValidationError);
    expect(AnyMoney.plusConstructors().parse({ cents: 2 }).cents).toBe(2);
    expect(AnyMoney.plusConstructors(Str, 'from').parse('3').cents).toBe(3);
  });

  test.each([
    AnyMoney,
    tt.HasMethods('valueOf'),
    AnyMoney.or(tt.InstanceOf(Date)),
    tt.Union(AnyMoney, tt.HasMethods('on')),
  ])('refine by attributes, text and number: %s', (type) => {
    const refined = [
      type.withAttributeValues({ cents: tt.PositiveInt }),
      type.stringifiesTo(/^\d/),
      type.numifiesTo(tt.PositiveInt),
    ];
    expect(refined.map((each) => [each.check(some), each.check(debt)])).toEqual(Array(3).fill([true, false]));
    expect(brief(refined[0].validate(debt))).toEqual(['cents too_small']);
  });
});

test.each<[() => unknown, string]>([
  [() => ArrayRef(undefined), '() => TheType'],
  [() => ArrayRef((value) => value > 0), 'where'],
  [() => ArrayRef('Int'), 't("…")'],
  [() => ArrayRef(Int, 3, 1), 'maximum'],
  [() => Dict({ a: 5 }), 'key "a"'],
  [() => Dict({ a: Int }, HashRef(Int)), 'Slurpy'],
  [() => Dict({ a: Int }, Slurpy(ArrayRef(Int))), 'Slurpy'],
  [() => Dict({ name: Int }).pick('nmae'), 'did you mean "name"'],
  [() => Tuple(Optional(Int), Int), 'Optional'],
  [() => Tuple(Slurpy(Any), Int), 'last'],
  [() => Tuple(Slurpy(Int)), 'ArrayRef'],
  [() => Enum(), 'one or more'],
  [() => tt.IntRange(0.5), 'whole'],
  [() => tt.NumRange(0, 1, { minExclsive: true }), 'did you mean "minExclusive"'],
  [() => tt.StrMatch('a'), 'regular expression'],
  [() => Int.where(async () => true), 'whereAsync'],
  [() => Int.where(() => true, { mesage: '' }), 'did you mean "message"'],
  [() => Int.plusCoercions(Str), 'function'],
  [() => tt.InstanceOf(Point).plusConstructors(Str, 'parse'), 'static method'],
  [() => tt.defineType({ name: 'A', parent: undefined }), 'defineType A'],
  [() => tt.configure({ maxDeph: 3 }), 'did you mean "maxDepth"'],
  [() => tt.configure({ maxIssues: 0 }), 'positive'],
])('a mistake in a declaration names the fix: %s', (declare, fix) => {
  const error = errorOf(declare);
  expect(error).toBeInstanceOf(tt.DefinitionError);
  expect(error.message).toContain(fix);
});
