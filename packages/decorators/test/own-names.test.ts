// A program may have had a name before the catalogue did.
import { Int, library, LocalTime, Registry, registry, Standard, t, WebUrl } from '@tt/core';
import { has, model, Model } from '@tt/decorators';

const Mine = library('Mine', { WebUrl: Int });

test("a library's own type replaces the catalogue's, however it is added", () => {
  const later = library('Later', {}, { extends: [Standard] });
  later.addType('WebUrl', Int);
  const libraries = [
    later,
    library('Declared', { WebUrl: Int }, { extends: [Standard] }),
    library('After', {}, { extends: [Standard, Mine] }),
    library('Before', {}, { extends: [Mine, Standard] }),
  ];
  expect(libraries.map((each) => each.getType('WebUrl')!.check(1))).toEqual([true, true, true, true]);
  expect(() => later.addType('WebUrl', Int)).toThrow('already has');
});

test("a registry prefers the user's type in either order, and still has the catalogue's by its full name", () => {
  for (const names of [
    new Registry().addTypes(Standard).addTypes(Mine),
    new Registry().addTypes(Mine).addTypes(Standard),
  ]) {
    expect(names.lookup('WebUrl').check(1)).toBe(true);
    expect(names.lookup('Standard::WebUrl')).toBe(WebUrl);
  }
});

test('text in a model means a type or a class that is registered later', () => {
  @model
  class Visit extends Model<Visit> {
    @has('PublicEmail') email!: number;
    @has('LocalTime') at!: object;
    @has('WebUri') page!: number;
    @has('MultipleOf[5]') minutes!: number;
  }
  const Clock = { LocalTime: class {} }.LocalTime;
  expect(t('LocalTime')).toBe(LocalTime);
  registry.addType(Int, 'PublicEmail').addType(Int, 'WebUri').addClass(Clock).addTypes(Standard);

  const input = { email: 1, at: new Clock(), page: 2, minutes: 10 };
  expect(new Visit(input)).toMatchObject(input);
  expect(() => new Visit({ ...input, minutes: 7 })).toThrow('Visit.minutes');
  expect([t('PublicEmail').check(1), t('LocalTime').check('14:30')]).toEqual([true, false]);
});
