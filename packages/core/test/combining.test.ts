import {
  Any,
  ArrayRef,
  Bitfield,
  Bool,
  DefinitionError,
  Dict,
  Enum,
  HashRef,
  HasMethods,
  InstanceOf,
  Int,
  Intersection,
  IntRange,
  Literal,
  Not,
  Null,
  Num,
  Obj,
  Optional,
  PositiveInt,
  Ref,
  Str,
  toJSONSchema,
  Undef,
  Union,
  Value,
} from '@tt/core';

test('or and and take any number of types', () => {
  expect(Int.or(Str, Undef).members).toEqual([Int, Str, Undef]);
  expect([0, 1.5, 3, 7].filter(Num.and(PositiveInt, IntRange(0, 5)).check)).toEqual([3]);
  expect(() => (Int as any).or()).toThrow(DefinitionError);
  expect(() => (Int as any).and()).toThrow(DefinitionError);
});

test('plusConstructors takes pairs of a type and a method, and tries them in order', () => {
  class Horse {
    constructor(readonly fields) {}
    static fromName = (name) => new Horse({ name });
    static fromAnything = () => new Horse({});
  }
  const type = InstanceOf(Horse).plusConstructors(HashRef, 'new', Str, 'fromName', Any, 'fromAnything');
  expect([{ age: 1 }, 'Ed', 5].map((given) => type.parse(given).fields)).toEqual([
    { age: 1 },
    { name: 'Ed' },
    {},
  ]);
  expect(() => InstanceOf(Horse).plusConstructors(HashRef, 'new', Str, 'fromNmae')).toThrow(
    'a static method of Horse',
  );
  expect(() => (InstanceOf(Horse) as any).plusConstructors(HashRef, 'new', undefined, 'fromName')).toThrow(
    'needs a type',
  );
});

describe('a union within a union', () => {
  const Id = Int.or(Str).named('Id');

  test.each([Id, Id.describe({ description: 'a key' }), Id.or(Int).named('Outer')])(
    'gives its members, though it is named %s',
    (inner) => {
      const type = inner.or(Bool);
      expect([type.members, [...type]]).toEqual([
        [Int, Str, Bool],
        [Int, Str, Bool],
      ]);
      expect(type.findTypeFor('a')).toBe(Str);
    },
  );

  test('keeps its name in errors and in JSON Schema', () => {
    expect(Id.or(Bool).name).toBe('Id|Bool');
    expect(toJSONSchema(Id.or(Bool)).$defs).toHaveProperty('Id');
  });

  test('stays whole if it has a test of its own', () => {
    const Truthy = Id.where(Boolean);
    expect(Truthy.or(Bool).members).toEqual([Truthy, Bool]);
    expect(Truthy.or(Bool).findTypeFor(0)).toBeUndefined();
  });
});

test.each([
  [Union(HashRef, ArrayRef), Ref],
  [Union(ArrayRef(Int), ArrayRef(Str)), ArrayRef],
  [Union(PositiveInt, IntRange(-5, -1)), Int],
  [Union(Int, Str).named('Id'), Value],
  [Union(InstanceOf(URL), InstanceOf(Error)), Obj],
  [Union(Optional(Int), Str), Any],
  [Int.and(IntRange(1, 2)), Int],
])('the parent of %s is %s', (type, parent) => {
  expect([type.parent!.name, type.parents.at(-1)]).toEqual([parent.name, Any]);
});

test('a union of enums has the values of all', () => {
  expect(Enum('a').or(Enum('b')).values).toEqual(['a', 'b']);
  expect((Union(Enum('a', 'b').or(Enum('b', 1)).named('Inner'), Literal('c')) as any).values).toEqual([
    'a',
    'b',
    1,
    'c',
  ]);
  expect(Enum('a').or(Int)).not.toHaveProperty('values');
  expect(Enum('a').or(Null)).not.toHaveProperty('values');
});

test('an intersection with an object type can be narrowed as that can', () => {
  const secure = { protocol: Enum('https:') };
  for (const type of [
    InstanceOf(URL).and(HasMethods('toJSON')).withAttributeValues(secure),
    Intersection(Obj, HasMethods('toJSON')).or(InstanceOf(Error)).withAttributeValues(secure),
    Obj.and(InstanceOf(URL)).stringifiesTo(/^https/),
  ])
    expect(
      [new URL('https://a.org'), new URL('http://a.org'), { protocol: 'https:' }].map(type.check),
    ).toEqual([true, false, false]);
  expect(Int.and(Dict({}))).not.toHaveProperty('withAttributeValues');
});

test('a type that only checks with a member has none of its coercions', () => {
  const checking = [
    Not(Int),
    ArrayRef(Int).not().or(Str),
    InstanceOf(URL).withAttributeValues({ port: Int }),
  ];
  expect(checking.filter((type) => type.hasCoercion)).toEqual([]);
  const coercing = [
    Not(Int).plusCoercions(Int, String),
    Not(PositiveInt).and(Int),
    InstanceOf(URL).plusConstructors(Str).withAttributeValues({ port: Int }),
  ];
  expect(coercing.filter((type) => !type.hasCoercion)).toEqual([]);
});

test('a type keeps its own members when its coercions change', () => {
  const change = (type) => type.plusCoercions(Null, String).noCoercions();
  expect([
    change(Enum('a')).values,
    change(Dict({ a: Int })).shape,
    change(Bitfield({ RED: 1 })).RED,
    change(InstanceOf(URL)).new('https://a.org').host,
    change(Int.or(Str)).members,
  ]).toEqual([['a'], { a: Int }, 1, 'a.org', [Int, Str]]);
});
