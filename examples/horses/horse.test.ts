import { Horse } from './horse.js';

const juniper = () => new Horse({ name: 'Juniper', sex: 'f', age: '7' });

test('a horse is built from its input, with the age read from text', () => {
  expect(juniper()).toEqual({ name: 'Juniper', sex: 'f', age: 7, foals: [] });
});

test('a bad write throws and leaves the old value', () => {
  const mare = juniper();
  expect(() => (mare.age = -1)).toThrow('Horse.age: expected PositiveOrZeroInt, got -1');
  expect(mare.age).toBe(7);
});

test('a request body gives a horse with its foals, or every issue', () => {
  const good = Horse.safeParse({ name: 'Juniper', sex: 'f', foals: [{ name: 'Pip', sex: 'm' }] });
  expect(good.ok && good.value.foals[0]).toBeInstanceOf(Horse);

  const bad = Horse.safeParse({ name: '', sex: 'f', foals: [{ name: 'Pip', sex: 'x' }] });
  expect(bad.ok || bad.issues.map((issue) => issue.path)).toEqual([['name'], ['foals', 0, 'sex']]);
});

test('a method checks its argument', () => {
  const mare = juniper();
  const foal = new Horse({ name: 'Pip', sex: 'm' });
  mare.addFoal(foal);
  expect(() => mare.addFoal('Pip' as never)).toThrow('Horse.addFoal');
  expect(mare.foals).toEqual([foal]);
});
