import * as tt from '@tt/core';
import { settings } from '@tt/core/internal';

const { Any, ArrayRef, Dict, Enum, HashRef, Int, IntRange, Num, Optional, PositiveInt, Slurpy, Str, Tuple } =
  tt;

test('generated code runs in the compiled mode, and only there', () => {
  let stack;
  const Spied = Dict({ a: Any.where(() => (stack = new Error().stack)) }).named('Spied');
  Spied.check({ a: 1 });
  expect(/tt\/checkSpied-\d+\.js/.test(stack)).toBe(settings.compile);
  Spied.parse({ a: 1 });
  expect(/tt\/parseSpied-\d+\.js/.test(stack)).toBe(settings.compile);
});

test('methods work detached', () => {
  const { assert, coerce, parse, safeParse } = IntRange(1);
  expect([1, 'a', 2].filter(Int.check)).toEqual([1, 2]);
  expect([assert(1), coerce('2'), coerce('x'), parse('3'), safeParse('4')]).toEqual([
    1,
    2,
    'x',
    3,
    { ok: true, value: 4 },
  ]);
});

test('a type is immutable', () => {
  Int.named('Age').where(() => false);
  expect([Int.name, Int.check(1), Object.isFrozen(Int), Object.isFrozen(ArrayRef)]).toEqual([
    'Int',
    true,
    true,
    true,
  ]);
});

test('a type knows its name, parents and parameters', () => {
  const type = ArrayRef(Int.or(Str), 1);
  expect([`${type}`, type.parent, type.parameters.map(String)]).toEqual([
    'ArrayRef[Int|Str,1]',
    ArrayRef,
    ['Int|Str', '1'],
  ]);
  expect(PositiveInt.parents.map(String)).toEqual(['Int', 'Num', 'LaxNum', 'Value', 'Defined', 'Any']);
  expect(Int.or(Str).and(tt.Not(Int.and(Num))).name).toBe('(Int|Str)&~(Int&Num)');
});

class Animal {}
class Dog extends Animal {}
const listOf = (item) => {
  const List = Dict({ item, next: Optional(() => List) });
  return List;
};

test.each<[tt.Type, tt.Type]>([
  [PositiveInt, Num],
  [PositiveInt, tt.PositiveNum],
  [IntRange(2, 3), IntRange(1, 5)],
  [Int.where(Boolean), Int],
  [tt.StrLength(2, 3), tt.NonEmptyStr],
  [Enum('a'), Enum('a', 'b')],
  [Enum(1, 2), PositiveInt],
  [Int, Int.or(Str)],
  [Optional(Int), tt.Maybe(Num)],
  [Num.not(), Int.not()],
  [ArrayRef(Int), ArrayRef(Num)],
  [ArrayRef(Int, 1), ArrayRef(Int)],
  [Tuple(Int, Int), ArrayRef(Num)],
  [Tuple(Int), Tuple(Num, Optional(Str))],
  [HashRef(Int), HashRef],
  [Dict({ a: Int }), Dict({ a: Num, b: Optional(Str) })],
  [Dict({ a: Int, b: Str }), Dict({ a: Int }, Slurpy(Any))],
  [tt.InstanceOf(Dog), tt.InstanceOf(Animal)],
  [tt.HasMethods('a', 'b'), tt.HasMethods('a')],
  [listOf(Int), listOf(Num)],
  [tt.Never, Int],
])('%s is a strict subtype of %s', (narrow, wide) => {
  expect([
    narrow.isSubtypeOf(wide),
    wide.isSupertypeOf(narrow),
    wide.isSubtypeOf(narrow),
    narrow.equals(wide),
  ]).toEqual([true, true, false, false]);
});

test.each<[tt.Type, tt.Type]>([
  [Int.or(Str), Str.or(Int)],
  [IntRange(1), PositiveInt],
  [Int.named('Age').plusCoercions(Num, Math.round), Int],
  [tt.Nullable(Int), Int.or(tt.Null)],
  [ArrayRef(Any), ArrayRef],
])('%s equals %s', (a, b) => {
  expect(a.equals(b)).toBe(true);
});

describe('habits from other libraries', () => {
  test('a function that makes types is no type, though a class of the same name is', () => {
    for (const maker of [Enum, tt.Literal, tt.Union, tt.Bitfield, tt.Not, tt.Lazy, tt.Intersection])
      expect(() => Dict({ a: maker })).toThrow(`call it, as in ${maker.name}(…)`);
    class Literal {}
    expect(ArrayRef(Literal).check([new Literal()])).toBe(true);
  });

  test('HashRef does not drop a second type', () => {
    expect(() => HashRef(Str, Int)).toThrow('use HashMap(K, V)');
  });

  test('an error calls a type a type', () => {
    expect(() => Dict({ a: Int }).extend(Dict({ b: Int }))).toThrow('got a type');
  });

  test('a promise, or a message that was not read, is not empty input', () => {
    const unread = [
      Promise.resolve({ a: 'x' }),
      new Response('{}'),
      new Request('http://localhost/'),
      new Headers(),
    ];
    const Loose = Dict({ a: Optional(Int) });
    expect(unread.filter((value) => Loose.check(value) || Loose.safeParse(value).ok)).toEqual([]);
  });
});
