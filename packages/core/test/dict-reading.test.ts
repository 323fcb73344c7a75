import { Any, Dict, Int, Optional, Slurpy, Str } from '@tt/core';
import { refusals } from './outcomes';

const padding = Object.fromEntries(Array.from({ length: 30 }, (_, index) => [`pad${index}`, Optional(Int)]));

// Generated code gets at the keys in a different way for each of these.
describe.each([
  ['one optional key', {}],
  ['several optional keys', { more: Optional(Int) }],
  ['many keys', padding],
])('a Dict with %s', (_, others) => {
  const shape = { id: Int, note: Optional(Str), ...others };
  const Exact = Dict(shape);
  const Stripped = Exact.strip();

  test('takes keys in any order, and lists issues in the declared one', () => {
    expect(Exact.check({ note: 'a', id: 1 })).toBe(true);
    expect(Object.keys(Stripped.parse({ stray: 1, note: 'a', id: '1' }))).toEqual(['id', 'note']);
    expect(refusals(Stripped, { note: [], id: 'x' })).toEqual(['id type', 'note type']);
  });

  test.each([
    '{"stray":1,"id":1}',
    '{"id":1,"stray":1,"note":"a"}',
    '{"id":1,"note":"a","":1}',
    '{"id":1,"__proto__":{"note":7}}',
    '{"id":1,"constructor":null}',
    '{"id":1,"hasOwnProperty":1}',
    '{"id":1,"0":1}',
  ])('refuses or drops the stray key of %s', (text) => {
    const input = JSON.parse(text);
    expect([Exact.check(input), Dict(shape, Slurpy(Any)).check(input)]).toEqual([false, true]);
    expect(Stripped.parse(input)).toStrictEqual(text.includes('"a"') ? { id: 1, note: 'a' } : { id: 1 });
  });

  test('reads a key that is not enumerable, and a getter of the class', () => {
    const hidden = Object.defineProperty({ id: 1 }, 'note', { value: [] });
    class Row {
      get id() {
        return '2';
      }
    }
    expect([Exact.check(hidden), refusals(Stripped, hidden)]).toEqual([false, ['note type']]);
    expect(Stripped.parse(new Row())).toStrictEqual({ id: 2 });
  });

  test('neither reads nor refuses what the input inherits', () => {
    const heir = Object.assign(Object.create({ note: 7, stray: 1 }), { id: 1 });
    expect(Exact.check(heir)).toBe(true);
    expect(Stripped.parse(heir)).toBe(heir);
    expect(refusals(Stripped, Object.create({ id: 1 }))).toEqual(['id missing']);
  });

  test('lets a getter throw, unless an earlier key has settled the verdict', () => {
    const withId = (id) => ({
      id,
      get note() {
        throw new RangeError('unreadable');
      },
    });
    expect(Exact.check(withId('x'))).toBe(false);
    expect(() => Exact.check(withId(1))).toThrow('unreadable');
    expect(() => Stripped.parse(withId('x'))).toThrow('unreadable');
  });

  test('refuses a list or a function that has the keys', () => {
    for (const value of [Object.assign([], { id: 1 }), Object.assign(() => 1, { id: 1 })])
      expect(Exact.check(value)).toBe(false);
    const disguised = Object.setPrototypeOf(
      Object.assign(() => 1, { id: 1 }),
      Object.prototype,
    );
    expect(Exact.check(disguised)).toBe(false);
  });
});

test('keys that every object inherits are missing unless they are given', () => {
  const Odd = Dict({
    toString: Optional(Str),
    ['__proto__']: Optional(Int),
    constructor: Optional(Int),
  }).strip();
  expect(Odd.check({})).toBe(true);
  const parsed = Odd.parse(JSON.parse('{"__proto__":"1","stray":1}'));
  expect(Object.entries(parsed)).toEqual([['__proto__', 1]]);
  expect(Object.getPrototypeOf(parsed)).toBe(Object.prototype);
});
