import { ArrayRef, DefinitionError, Dict, HashRef, Int, Str, StrMatch, Union } from '@tt/core';
import { brief } from './outcomes';

const lookup = jest.fn(async (name) => name !== 'taken');
const Free = StrMatch(/^[a-z]+$/).whereAsync(lookup, { code: 'taken', message: 'is taken' });
const outcome = async (type, value) => {
  const result = await type.safeParseAsync(value);
  return result.ok ? result.value : brief(result.issues);
};

beforeEach(() => lookup.mockClear());

test('an async test sees only values that passed, and runs last', async () => {
  expect(await outcome(Free, 'NO')).toEqual(['format']);
  expect(
    await outcome(
      Free.where((name) => name.length > 1),
      'a',
    ),
  ).toEqual(['custom']);
  expect(lookup).not.toHaveBeenCalled();
  expect(await outcome(Dict({ names: ArrayRef(Free), age: Int }), { names: ['ok', 'taken'] })).toEqual([
    'age missing',
    'names.1 taken',
  ]);
  expect(lookup.mock.calls).toEqual([['ok'], ['taken']]);
});

test('a test on a whole waits for those on its members', async () => {
  const whole = jest.fn(async () => true);
  const type = Dict({ name: Free, age: Int }).whereAsync(whole);
  expect(await outcome(type, { name: 'taken', age: 1 })).toEqual(['name taken']);
  expect(await type.parseAsync({ name: 'ok', age: '1' })).toEqual({ name: 'ok', age: 1 });
  expect(whole.mock.calls).toEqual([[{ name: 'ok', age: 1 }]]);
});

test('a union accepts what any member does', async () => {
  expect(await outcome(Union(Int, Free), 'taken')).toEqual(['taken']);
  expect(
    await outcome(
      Union(
        Free,
        Str.whereAsync(async (name) => name === 'taken'),
      ),
      'taken',
    ),
  ).toBe('taken');
});

test('a passing value is not spared the test by a coercion beside it', async () => {
  expect(
    await outcome(
      Free.plusCoercions(Int, () => 'taken'),
      'taken',
    ),
  ).toEqual(['taken']);
  expect(
    await outcome(
      Free.plusCoercions(Int, () => 'taken'),
      1,
    ),
  ).toEqual(['taken']);
});

test('members are not spared their tests by a fallback coercion that was not needed', async () => {
  const type = Dict({ name: Free, age: Int }).plusFallbackCoercions(HashRef, () => ({ name: 'ok', age: 0 }));
  expect(await outcome(type, { name: 'taken', age: '1' })).toEqual(['name taken']);
  expect(await outcome(type, { name: 'free', age: '1' })).toEqual({ name: 'free', age: 1 });
});

test.each(['check', 'assert', 'validate', 'coerce', 'parse', 'safeParse', 'getMessage', 'explain'])(
  '%s refuses an async type',
  (method) => {
    expect(() => ArrayRef(() => Free)[method]([])).toThrow(DefinitionError);
  },
);

test('where an async test could not run, that is an error and not a pass', async () => {
  await expect(Free.not().parseAsync('a')).rejects.toThrow(DefinitionError);
  await expect(Int.plusCoercions(Free, () => 1).parseAsync('a')).rejects.toThrow(DefinitionError);
  expect(() => Str.where((name) => lookup(name)).check('a')).toThrow(/whereAsync/);
});

test('an outage passes through', async () => {
  await expect(Str.whereAsync(() => Promise.reject(new Error('down'))).safeParseAsync('a')).rejects.toThrow(
    'down',
  );
});
