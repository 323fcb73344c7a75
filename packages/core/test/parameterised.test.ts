import {
  Any,
  ArrayRef,
  decode,
  DateRef,
  DefinitionError,
  Dict,
  encode,
  HashRef,
  Int,
  IntRange,
  library,
  Literal,
  MultipleOf,
  Num,
  parameterised,
  Password,
  Registry,
  Standard,
  Str,
  StrLength,
  StrMatch,
  t,
  toJSONSchema,
  toType,
  UpperCaseStr,
} from '@tt/core';

const Rounded = Int.plusCoercions(Num, Math.round);
const Shop = library('Shop', {
  Sku: parameterised(UpperCaseStr, (length: number) => StrLength(length, length)),
  Pack: parameterised(Int, (size: number) => Int.where((n) => n % size === 0)),
  Upto: parameterised(Rounded, (most = 10) => IntRange(0, most)),
  Several: parameterised(ArrayRef, (item: any) => ArrayRef(item, 2)),
  Like: parameterised(Str, (pattern: RegExp, other: string) =>
    Str.where((text) => pattern.test(text) || text === other),
  ),
});
const { Sku, Pack, Upto, Several, Like } = Shop.exports;
const names = Registry.for('parameterised').addTypes(Shop);

test('bare, it accepts what its parent does', () => {
  expect(['TEAPOT', 'tea', 1].map(Sku.check)).toEqual([true, false, false]);
  expect([Sku.name, Sku.parameters, Shop.exports.toSku('tea')]).toEqual(['Sku', [], 'TEA']);
  expect(Sku.parent).toBe(UpperCaseStr);
});

test("called, it accepts what both its parent and the function's result do", () => {
  expect(['TEA', 'TEAPOT', 'tea'].map(Sku(3).check)).toEqual([true, false, false]);
  expect([6, 7].map(Pack(3).check)).toEqual([true, false]);
  expect(() => Pack(3).assert(7)).toThrow('expected Pack[3], got 7');
});

test('it is a child of the bare type, and keeps its parameters', () => {
  expect(Sku(3).parent).toBe(Sku);
  expect([Sku(3).isSubtypeOf(UpperCaseStr), Sku.isSubtypeOf(Sku(3)), Pack(2).equals(Pack(3))]).toEqual([
    true,
    false,
    false,
  ]);
  expect(Sku(3).parameters).toEqual([3]);
  expect(Several(Int).parameters[0]).toBe(Int);
});

test.each([
  ['Sku[3]', Sku(3)],
  ['Pack[3]', Pack(3)],
  ['Upto[]', Upto()],
  ['Several[Sku[3]]', Several(Sku(3))],
  ['Like[/^a/i,"b"]', Like(/^a/i, 'b')],
  ['ArrayRef[Pack[2]|Sku]', ArrayRef(Pack(2).or(Sku))],
])('the name %s parses back', (name, type) => {
  expect(type.name).toBe(name);
  expect(names.lookup(name).equals(type)).toBe(true);
});

test("it can be used by its library's name, without being registered", () => {
  expect(t('ArrayRef[Shop::Sku[3]]').parse(['tea'])).toEqual(['TEA']);
  expect(t('Shop::Sku').check('TEAPOT')).toBe(true);
});

test('with no name of its own, it has that of what it stands for', () => {
  const Step = parameterised(Int, (step: number) => MultipleOf(step));
  expect([Step.name, Step(5).name]).toEqual(['Int', 'Int&MultipleOf[5]']);
  expect(t(Step(5).name).equals(Step(5))).toBe(true);
  expect(parameterised(Int.or(Str), () => Int).not().name).toBe('~(Int|Str)');
});

test('it takes the name that it was last given', () => {
  const Code = Sku.named('Code');
  const Outlet = library('Outlet', { Item: Code }, { extends: [Standard, Shop] });
  Outlet.addType(Code);
  expect([Code(2), Outlet.exports.Item(2), t('Outlet::Code[2]'), t('Outlet::Sku[2]')].map(String)).toEqual([
    'Code[2]',
    'Item[2]',
    'Code[2]',
    'Sku[2]',
  ]);
  expect(
    Sku.where(() => false)
      .named('None')
      .check('A'),
  ).toBe(false);
  expect(library('Own', { Str: parameterised(Str, StrMatch) }).exports.Str(/a/).name).toBe('Str[/a/]');
});

test('a parameter that text cannot write is not taken for another', () => {
  const Among = parameterised(Int, (list: number[]) => Int.where((n) => list.includes(n))).named('Among');
  expect(Among([1, 2]).name).toBe('Among[…]');
  expect(Several(RangeError).name).toBe('Several[InstanceOf["RangeError"]]');
});

test('a list that has changed gives another type', () => {
  const Least = parameterised(Int, (list: number[]) => IntRange(Math.min(...list)));
  const list = [5];
  const before = Least(list);
  list.push(1);
  expect([before.check(1), Least(list).check(1)]).toEqual([false, true]);
});

test("it has its parent's coercions, and those of the function's result", () => {
  expect([Sku(3).parse('tea'), Upto(5).parse(2.6), Several(Int).parse(['1', '2'])]).toEqual([
    'TEA',
    3,
    [1, 2],
  ]);
  expect(Upto(5).safeParse(5.6)).toMatchObject({ issues: [{ message: 'must be at most 5' }] });
  const Padded = parameterised(Str, (width: number) =>
    StrLength(width).plusCoercions(Int, (n) => `${n}`.padStart(width, '0')),
  );
  expect(Padded(3).parse(7)).toBe('007');
});

test('it has JSON Schema, and an encoded form', () => {
  expect(toJSONSchema(Several(Int))).toEqual(toJSONSchema(ArrayRef(Int, 2)));
  expect(toJSONSchema(Upto(5))).toEqual(toJSONSchema(Int.and(IntRange(0, 5))));
  const Dated = parameterised(HashRef, (key: string) => Dict({ [key]: DateRef }))('at');
  const data = { at: '1970-01-01T00:00:00.000Z' };
  expect([encode(Dated, { at: new Date(0) }), decode(Dated, data)]).toEqual([data, { at: new Date(0) }]);
});

test("it keeps its parent's secret", () => {
  const Long = parameterised(Password, (least: number) => StrLength(least));
  expect(JSON.stringify(Long(12).safeParse('hunter2!'))).toMatch(/^(?!.*hunter2).*"ok":false/);
});

test('its name does not show the choices of a sensitive type', () => {
  const Key = parameterised(Str, (key: string) => Literal(key).sensitive()).named('Key');
  expect(() => Key('hunter2!').assert('guess')).toThrow('expected Key[…]');
  expect(JSON.stringify(Key('hunter2!').safeParse('guess'))).not.toContain('hunter2');
});

test("it keeps its parent's methods", () => {
  const Point: any = parameterised(Dict({ x: Int, y: Int }), () => Any);
  expect(Point.pick('x').check({ x: 1 })).toBe(true);
});

test('it may refer to itself', () => {
  const Tree = parameterised(Any, (item: any) => Dict({ item, children: ArrayRef(() => Tree(item)) })).named(
    'Tree',
  );
  const grown = (item) => ({ item: 1, children: [{ item, children: [] }] });
  expect([Tree(Int).check(grown(2)), Tree(Int).check(grown('2')), Tree(Int).name]).toEqual([
    true,
    false,
    'Tree[Int]',
  ]);
  expect(JSON.stringify(toJSONSchema(Tree(Int)))).toContain('$ref');
});

test('it can be mapped over a list', () => {
  expect([2, 3].map(Sku).map(String)).toEqual(['Sku[2]', 'Sku[3]']);
});

test('a function with a rest parameter gets all of them', () => {
  const Among = parameterised(Int, (first: number, ...rest: number[]) =>
    Int.where((n) => [first, ...rest].includes(n)),
  );
  expect(Among(1, 2, 3).check(3)).toBe(true);
});

test.each<[string, () => unknown]>([
  ['takes at most 1 parameter', () => (Sku as any)(3, 4)],
  ['column 1: Like has no use for the argument in position 3', () => t('Shop::Like[/a/, "b", "c"]')],
  ['column 1: StrLength needs a length', () => t('Shop::Sku["three"]')],
  ['parameterised needs a type', () => parameterised('Int' as any, () => Int)],
  ['parameterised needs a function', () => parameterised(Int, Int as any)],
  ['takes at most 2 parameters', () => (parameterised as any)(Int, () => Int, 'Name')],
  ['make a type from a predicate', () => toType((parameterised as any)(Int, (k) => (n) => n % k === 0)(2))],
  ['needs a name', () => (Sku as any).named()],
])('a mistake says: %s', (message, declare) => {
  expect(declare).toThrow(DefinitionError);
  expect(declare).toThrow(message);
});
