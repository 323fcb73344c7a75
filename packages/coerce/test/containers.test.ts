import { ArrayToHash, Count, HashToArray, Json, StrToHash, Uri } from '@tt/coerce';
import { refusal } from './refusal.js';

describe('ArrayToHash', () => {
  const four = ['a', 'b', 'c', 'd'];

  test.each([
    [ArrayToHash, ['a', [1], 2, null], { a: [1], 2: null }],
    [ArrayToHash, [], {}],
    [ArrayToHash, { a: 1 }, { a: 1 }],
    [ArrayToHash.by('odd'), four, { b: 'd' }],
    [ArrayToHash.by('even'), four, { a: 'c' }],
    [ArrayToHash.by('reverse'), four, { b: 'a', d: 'c' }],
    [ArrayToHash.by('flat'), [{ a: 1 }, ['b', [[2]]], 'c', new Date(0)], { a: 1, b: 2, c: new Date(0) }],
    [ArrayToHash.by('merge'), [{ a: 1, b: { x: 1 } }, { b: { y: 2 } }], { a: 1, b: { y: 2 } }],
  ])('%s turns %j into %j', (type, input, output) => {
    expect(type.parse(Object.freeze(input))).toEqual(output);
  });

  test.each([
    [ArrayToHash, ['a', 1, 'b'], 'even number of items to pair as keys and values, but has 3'],
    [ArrayToHash.by('odd'), ['a', 'b'], 'items at odd indexes to pair as keys and values, but has 1'],
    [ArrayToHash.by('even'), [...four, 'e'], 'items at even indexes to pair as keys and values, but has 3'],
    [
      ArrayToHash.by('flat'),
      [['a', 1], ['b']],
      'items, once flattened, to pair as keys and values, but has 3',
    ],
    [ArrayToHash, ['a', 1, {}, 2], 'text or a number as the key of pair 2, not an object'],
    [ArrayToHash.by('reverse'), ['a', null], 'text or a number as the key of pair 1, not null'],
    [ArrayToHash.by('merge'), [{}, ['a', 1]], 'only objects to merge, but has an array at index 1'],
    [ArrayToHash, 'a 1', 'must be an object'],
  ])('%s refuses %j', (type, input, message) => {
    expect(refusal(type, input)).toContain(message);
  });

  test.each(['odd', 'even', 'reverse', 'flat', 'merge'])(
    'by %s refuses billions of holes at once',
    (mode) => {
      expect(refusal(ArrayToHash.by(mode as never), new Array(4e9))).toMatch(
        /without holes|undefined at index 0/,
      );
    },
  );
});

describe('HashToArray', () => {
  const hash = Object.freeze({ b: [2, { z: 3, y: 4 }], a: 1 });

  test.each([
    [HashToArray, ['a', 1, 'b', hash.b]],
    [HashToArray.by('keys'), ['a', 'b']],
    [HashToArray.by('values'), [1, hash.b]],
    [HashToArray.by('flat'), ['a', 1, 'b', 2, 'y', 4, 'z', 3]],
  ])('%s gives %j', (type, output) => {
    expect(type.parse(hash)).toEqual(output);
  });

  test('sorted_values sorts the values as text, with objects last', () => {
    const { parse } = HashToArray.by('sorted_values');
    expect(parse({ a: 'pear', b: 'Quince', c: 'fig' })).toEqual(['Quince', 'fig', 'pear']);
    expect(parse({ a: 9, b: 10, c: null })).toEqual([null, 10, 9]);
    const odd = [{ toString: 1 }, Object.create(null), Symbol('s')];
    expect(parse({ b: odd[1], a: odd[0], c: odd[2], d: 'z' })).toEqual([odd[2], 'z', odd[0], odd[1]]);
  });

  test('does not take text for a list of one', () => {
    expect(refusal(HashToArray, 'a')).toBe('must be a list');
  });

  test('refuses to flatten what is too deep or contains itself', () => {
    const cyclic = { items: [] as unknown[] };
    cyclic.items.push(cyclic);
    for (const input of [cyclic, { a: JSON.parse('['.repeat(5000) + ']'.repeat(5000)) }]) {
      expect(HashToArray.by('flat').safeParse(input)).toMatchObject({ issues: [{ code: 'too_deep' }] });
    }
  });

  test('flattens a shared list, but not one that doubles at every level', () => {
    const doubled = (levels) => Array.from({ length: levels }).reduce((list) => [list, list], [0]);
    expect(HashToArray.by('flat').parse({ a: doubled(2) })).toEqual(['a', 0, 0, 0, 0]);
    expect(refusal(HashToArray.by('flat'), { a: doubled(60) })).toContain('too often');
  });
});

describe('Count', () => {
  test.each([
    [['a', 'b', 'c'], 3],
    [{ a: 1, length: 9 }, 2],
    [new Set('aab'), 2],
    [new Map([[1, 2]]), 1],
    [new Uint8Array(4), 4],
    [[], 0],
    [5, 5],
  ])('of %p is %i', (input, count) => {
    expect(Count.parse(input)).toBe(count);
  });

  test.each(['abc', '3', -1, 1.5, null, new Date(0)])('refuses %p', (input) => {
    expect(Count.safeParse(input).ok).toBe(false);
  });
});

test.each([
  [StrToHash, '__proto__ x constructor y'],
  [ArrayToHash, ['__proto__', 'x', 'constructor', 'y']],
  [ArrayToHash.by('reverse'), ['x', '__proto__', 'y', 'constructor']],
  [ArrayToHash.by('flat'), [JSON.parse('{"__proto__":"x"}'), 'constructor', 'y']],
  [ArrayToHash.by('merge'), JSON.parse('[{"__proto__":{"admin":true}},{"__proto__":"x","constructor":"y"}]')],
  [Uri.by('query_form'), '/?__proto__=x&constructor=y'],
  [Json, '{"__proto__":"x","constructor":"y"}'],
])('%s keeps __proto__ as data', (type, input) => {
  const hash = type.parse(input) as object;
  expect(Object.entries(hash)).toEqual([
    ['__proto__', 'x'],
    ['constructor', 'y'],
  ]);
  expect(Object.getPrototypeOf(hash)).toBe(Object.prototype);
});
