import * as tt from '@tt/core';
import {
  ArrayRef,
  DefinitionError,
  Dict,
  Int,
  library,
  Num,
  Optional,
  Standard,
  Str,
  StrMatch,
  t,
  ValidationError,
} from '@tt/core';

const shop = () => library('Shop', { Sku: StrMatch(/^[A-Z]{3}-\d+$/), Qty: tt.PositiveInt });

test('a library names its types', () => {
  const Shop = shop();
  expect(Shop.typeNames).toEqual(['Sku', 'Qty']);
  expect(Shop.getType('Sku')).toBe(Shop.exports.Sku);
  expect(ArrayRef(Shop.exports.Sku).name).toBe('ArrayRef[Sku]');
  expect(tt.PositiveInt.name).toBe('PositiveInt');
});

test('isX checks, assertX asserts and toX parses', () => {
  const { isQty, assertQty, toQty } = shop().exports;
  expect([1, '2', 0, 3].filter(isQty)).toEqual([1, 3]);
  expect(assertQty(2)).toBe(2);
  expect(() => assertQty('2')).toThrow('expected Qty, got "2"');
  expect(['2', 3].map(toQty)).toEqual([2, 3]);
  expect(() => toQty('none')).toThrow(ValidationError);
});

test('what every object inherits is not in a library', () => {
  const Shop = shop();
  for (const name of ['constructor', '__proto__', 'toString', 'isSku']) {
    expect([Shop.hasType(name), Shop.hasCoercion(name)]).toEqual([false, false]);
    expect([Shop.getType(name), Shop.getCoercion(name)]).toEqual([undefined, undefined]);
  }
});

test('a library takes whatever can stand for a type, and resolves nothing early', () => {
  const Lib = library('Lib', {
    When: Date,
    Tree: ArrayRef(() => Tree),
    Later: () => Later,
    Note: Optional(Str),
  });
  const Tree: tt.Type = Lib.exports.Tree;
  const Later = Int;
  expect(Lib.exports.toWhen('2024-02-29')).toEqual(new Date('2024-02-29'));
  expect([Tree.check([[], [[]]]), Tree.check([[1]]), Lib.exports.isLater(1)]).toEqual([true, false, true]);
  expect(Dict({ note: Lib.exports.Note }).check({})).toBe(true);
});

test('a type keeps its own methods and parameters under a new name', () => {
  const { List, Point } = library('Lib', { List: ArrayRef, Point: Dict({ x: Int, y: Int }) }).exports;
  expect([List.name, List.check([]), List(Int).check(['a'])]).toEqual(['List', true, false]);
  expect(t('Lib::List[Int]').equals(ArrayRef(Int))).toBe(true);
  expect(Point.pick('x').check({ x: 1 })).toBe(true);
});

test('addType adds a type and its functions', () => {
  const Shop = shop();
  expect(Shop.addType(Num.named('Price')).name).toBe('Price');
  expect(Shop.addType(Str, 'Label').name).toBe('Label');
  expect(Shop.addType('Code', Str).name).toBe('Code');
  expect(Shop.typeNames).toEqual(['Sku', 'Qty', 'Price', 'Label', 'Code']);
  expect((Shop.exports as any).toPrice('1.5')).toBe(1.5);
});

test('a named coercion can be added to any type', () => {
  const Shop = shop();
  const Rounded = Shop.addCoercion('Rounded', Num, Math.round);
  Shop.addCoercion({ name: 'Length', from: Str, convert: (text) => text.length });
  expect(Shop.coercionNames).toEqual(['Rounded', 'Length']);
  expect(Shop.getCoercion('Rounded')).toBe(Rounded);
  expect(Int.plusCoercions(Rounded).parse(2.6)).toBe(3);
  expect(Int.plusFallbackCoercions(Shop.getCoercion('Length')!).parse('four')).toBe(4);
});

test('a named coercion is among the exports of its library, and of one that extends that', () => {
  const Shop = shop();
  const Rounded = Shop.addCoercion('Rounded', Num, Math.round);
  expect((Shop.exports as any).Rounded).toBe(Rounded);
  expect((library('Outlet', {}, { extends: [Shop] }).exports as any).Rounded).toBe(Rounded);
});

test('a type keeps its place in the exports from a coercion of the same name', () => {
  const Shop = shop();
  Shop.addCoercion('Qty', Num, Math.round);
  Shop.addCoercion('Price', Str, Number);
  Shop.addType('Price', Num);
  for (const { exports } of [Shop, library('Outlet', {}, { extends: [Shop] })])
    expect(exports).toMatchObject({ Qty: Shop.getType('Qty'), Price: Shop.getType('Price') });
  expect(Shop.coercionNames).toEqual(['Qty', 'Price']);
});

test('a library has what it extends, and may override it', () => {
  const Shop = shop();
  Shop.addCoercion('Rounded', Num, Math.round);
  const Outlet = library('Outlet', { Email: Str }, { extends: [Standard, Shop, Standard] });
  expect(Outlet.exports.Sku).toBe(Shop.exports.Sku);
  expect(Outlet.exports.Int).toBe(Int);
  expect([Outlet.hasCoercion('Rounded'), Outlet.exports.isEmail('x'), Standard.exports.isEmail('x')]).toEqual(
    [true, true, false],
  );
  Outlet.addType(Str, 'Aisle');
  expect(Shop.hasType('Aisle')).toBe(false);
});

test('parents that disagree about a name are refused, unless it is overridden', () => {
  const parents = [library('A', { Id: Int }), library('B', { Id: Str })];
  expect(() => library('C', {}, { extends: parents })).toThrow('library C inherits two meanings of Id');
  expect(library('C', { Id: Num }, { extends: parents }).exports.isId(0.5)).toBe(true);
});

test('an immutable library refuses additions', () => {
  const Shop = shop().makeImmutable();
  expect(() => Shop.addType(Str, 'Label')).toThrow('library Shop is immutable');
  expect(() => Shop.addCoercion('Rounded', Num, Math.round)).toThrow('immutable');
  expect(() => Standard.addType(Str, 'Label')).toThrow('immutable');
  expect(Object.isFrozen(Shop.exports)).toBe(true);
});

test('Standard holds every type that the package exports, as it is', () => {
  const types = Object.entries(tt).filter(([, each]) => '~standard' in each);
  expect(types.length).toBeGreaterThan(60);
  for (const [name, type] of types) expect(Standard.getType(name)).toBe(type);
  expect(Standard.exports.Enum).toBe(tt.Enum);
  expect(Standard.exports).not.toHaveProperty('isEnum');
});

test.each<[string, () => unknown]>([
  ['a name such as "Shop"', () => library('my shop', {})],
  ['an object of types', () => library('Shop', [Int] as any)],
  ["library Shop's Sku needs a type", () => library('Shop', { Sku: undefined as any })],
  ['a capital first', () => library('Shop', { sku: Str })],
  ['did you mean "extends"', () => library('Shop', {}, { extend: [] } as any)],
  ['a list of libraries', () => library('Shop', {}, { extends: Standard as any })],
  ['extends needs a library', () => library('Shop', {}, { extends: [{} as any] })],
  ['already has a type named Sku', () => shop().addType(Str, 'Sku')],
  ['a type name', () => shop().addType(ArrayRef(Int))],
  ['needs a function', () => shop().addCoercion('Rounded', Num, 1 as any)],
])('a bad declaration says: %s', (message, declare) => {
  expect(declare).toThrow(DefinitionError);
  expect(declare).toThrow(message);
});

test.each([true, false])('exports are one object, whole and at last frozen (read early: %s)', (isEarly) => {
  const Shop = library('Till', { Count: Int });
  const early = isEarly ? Shop.exports : undefined;
  Shop.addType('Label', Str);
  Shop.makeImmutable();
  expect(Object.keys(Shop.exports).join(' ')).toBe(
    'Count isCount assertCount toCount Label isLabel assertLabel toLabel',
  );
  expect(Shop.exports).toBe(early ?? Shop.exports);
  expect(Object.isFrozen(early ?? Shop.exports)).toBe(true);
  expect(() => Shop.addType('Other', Int)).toThrow('is immutable');
});
