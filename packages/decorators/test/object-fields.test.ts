import { ArrayRef, DefinitionError, HasMethods, InstanceOf, Optional, Str } from '@tt/core';
import { has, model, Model } from '@tt/decorators';

@model
class Horse extends Model {
  @has('Optional[ArrayRef[InstanceOf["Horse"]]]') foals;
  @has(Optional(InstanceOf(() => Horse))) sire;
  @has(Optional(ArrayRef(InstanceOf(() => Stable, Date)))) visits;
  @has(Optional(HasMethods('log'))) logger;
}

class Stable {
  constructor(readonly name) {}
  static fromName = (name) => new Stable(name);
}

test('a class can name itself, or a later class, in InstanceOf', () => {
  const sire = new Horse({});
  const given = { foals: [sire], sire, visits: [new Stable('a'), new Date()], logger: console };
  expect({ ...new Horse(given) }).toEqual(given);
  expect(Horse.safeParse({ foals: [{}], sire: {}, visits: [sire], logger: {} }).issues).toMatchObject([
    { path: ['foals', 0], expected: 'InstanceOf["Horse"]' },
    { path: ['sire'], expected: 'InstanceOf["Horse"]' },
    { path: ['visits', 0] },
    { path: ['logger'] },
  ]);
});

test('InstanceOf a later class has the usual members, and looks for the class only when it is used', () => {
  const find = jest.fn(() => Stable);
  const type = InstanceOf(() => find())
    .plusConstructors(Str, 'fromName')
    .withAttributeValues({ name: Str });
  expect(find).not.toHaveBeenCalled();
  expect([type.parse('a'), type.new('b')]).toEqual([new Stable('a'), new Stable('b')]);
  expect(type.check(new Stable(1))).toBe(false);
});

test.each<[string, any]>([
  ['InstanceOf needs a class', () => InstanceOf((() => Str) as any).check(1)],
  ['InstanceOf needs a class', () => InstanceOf(ArrayRef as any)],
  [
    'a static method of Stable',
    () =>
      InstanceOf(() => Stable)
        .plusConstructors(Str, 'fromNmae')
        .parse('a'),
  ],
])('a mistake says: %s', (message, act) => {
  expect(act).toThrow(DefinitionError);
  expect(act).toThrow(message);
});
