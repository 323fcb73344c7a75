import {
  ArrayRef,
  Bitfield,
  DefinitionError,
  Dict,
  Enum,
  FileRef,
  HashRef,
  HashMap,
  Int,
  Intersection,
  Lazy,
  library,
  Literal,
  MapRef,
  Maybe,
  Not,
  Optional,
  Registry,
  SetRef,
  Slurpy,
  Standard,
  Str,
  StrLength,
  toType,
  Union,
} from '@tt/core';

test.each([Bitfield, Enum, Intersection, Lazy, Literal, Not, Union])(
  '%p, where it is not called, is not taken for a class or a lazy type',
  (maker) => {
    expect(() => ArrayRef(maker as any)).toThrow(`call it, as in ${maker.name}(…)`);
  },
);

test("a user's constructor is a class, even with the name of one of ours", () => {
  const Own: any = { Union: function () {} }.Union;
  expect(toType(Own).check(new Own())).toBe(true);
});

test.each([
  ['Optional', Optional, [Int, Str]],
  ['Maybe', Maybe, [Int, Str]],
  ['Slurpy', Slurpy, [ArrayRef, Str]],
  ['SetRef', SetRef, [Int, Str]],
  ['MapRef', MapRef, [Str, Int, Int]],
  ['HashMap', HashMap, [Str, Int, Int]],
  ['ArrayRef', ArrayRef, [Int, 1, 2, 3]],
  ['StrLength', StrLength, [1, 2, 3]],
])('%s refuses a parameter that it has no use for', (name, maker: any, given) => {
  expect(() => maker(...given)).toThrow(DefinitionError);
  expect(() => maker(...given)).toThrow(`${name} has no use for the argument`);
});

test('a type with one parameter can be mapped over a list', () => {
  expect([Int, Str].map(Optional).map(String)).toEqual(['Optional[Int]', 'Optional[Str]']);
});

test.each<[any, unknown]>([
  [Optional, Int],
  [Maybe, Int],
  [Slurpy, ArrayRef],
  [SetRef, Int],
  [HashRef, Int],
  [Not, Int],
  [Lazy, () => Int],
  [Literal, 'a'],
])('%p can be the callback of Array.from', (maker, given) => {
  expect(Array.from([given, given], maker).map(String)).toEqual([`${maker(given)}`, `${maker(given)}`]);
});

test('a number after options is a mistake, and not an index', () => {
  expect(() => (FileRef as any)({}, 5)).toThrow('FileRef has no use for the argument in position 2');
});

test('a type keeps its syntax in the type language under another name', () => {
  const names = new Registry().addTypes(Standard).addTypes(library('Shapes', { Record: Dict }));
  expect(names.lookup('Record[id=>Int]').check({ id: 1 })).toBe(true);
});
