import * as v from 'valibot';
import { z } from 'zod';
import * as tt from '@tt/core';

const { Any, ArrayRef, Dict, HashRef, Int, MapRef, Optional, SetRef, Slurpy, Str, toType, Tuple, Union } = tt;
const pause = () => new Promise((resolve) => setImmediate(resolve));
const Free = Str.whereAsync(async (name) => (await pause(), name !== 'taken'));
const zodFree = z.string().refine(async (name) => (await pause(), name !== 'taken'));
const Tree = Dict({ name: Free, kids: ArrayRef(() => Tree) });

describe('input that changes while parseAsync waits', () => {
  test.each<[string, any, () => any, (input) => unknown]>([
    ['a key', Dict({ name: Free }), () => ({ name: 'ok' }), (it) => (it.name = 'taken')],
    ['a new key', Dict({ name: Free }), () => ({ name: 'ok' }), (it) => (it.admin = true)],
    ['an item', ArrayRef(Free), () => ['ok'], (it) => it.push('taken')],
    ['an item that is replaced', ArrayRef(Free), () => ['ok'], (it) => (it[0] = 'taken')],
    ['an item of a tuple', Tuple(Free, Int), () => ['ok', 1], (it) => (it[1] = 'x')],
    ['an item beside a coerced one', Tuple(Free, Int), () => ['ok', '1'], (it) => (it[0] = 'taken')],
    [
      'a list that the test itself gets',
      ArrayRef(Int).whereAsync(async (it) => (await pause(), it.length === 1)),
      () => [1],
      (it) => it.push(2),
    ],
    [
      'a part with no async check',
      Dict({ name: Free, more: Optional(Union(Int, HashRef(ArrayRef(Int)))) }),
      () => ({ name: 'ok', more: { a: [1] } }),
      (it) => it.more.a.push('x'),
    ],
    [
      'a part beside a coerced one',
      Dict({ name: Free, age: Int, tags: ArrayRef(Str) }),
      () => ({ name: 'ok', age: '1', tags: [] }),
      (it) => it.tags.push(1),
    ],
    [
      'a slurped item',
      Tuple(Free, Slurpy(ArrayRef(Dict({ n: Int })))),
      () => ['ok', { n: 1 }],
      (it) => (it[1].n = 'x'),
    ],
    ['a Set', SetRef(Free), () => new Set(['ok']), (it) => it.add('taken')],
    ['a Map', MapRef(Free, ArrayRef(Int)), () => new Map([['ok', [1]]]), (it) => it.get('ok').push('x')],
    ['a tree', Tree, () => ({ name: 'a', kids: [{ name: 'b', kids: [] }] }), (it) => (it.kids[0].name = 1)],
    [
      'data that only the test looks into',
      Any.whereAsync(async (it: any) => (await pause(), it.a.n === 1)),
      () => ({ a: { n: 1 } }),
      (it) => (it.a.n = 2),
    ],
    ['a key for zod', Dict({ name: zodFree }), () => ({ name: 'ok' }), (it) => (it.name = 'taken')],
  ])('gives what was checked: %s', async (_, type, make, change) => {
    const expected = await type.parseAsync(make());
    const ways = [
      type.parseAsync,
      async (input) => (await type.safeParseAsync(input)).value,
      async (input) => (await type['~standard'].validate(input)).value,
    ];
    for (const parse of ways) {
      const input = make();
      const result = parse(input);
      change(input);
      expect(await result).toEqual(expected);
    }
  });

  test('a test is not fooled by input that is mended after the call', async () => {
    const Small = Dict({ n: Int }).whereAsync(async (it) => (await pause(), it.n < 10));
    const input = { n: 100 };
    const result = Small.safeParseAsync(input);
    input.n = 1;
    expect((await result).ok).toBe(false);
  });

  test('input that stays as it is, is the result, and what the type does not look into is shared', async () => {
    const type = Dict({ name: Free, tags: ArrayRef(Str), context: Any });
    const input = { name: 'ok', tags: ['a'], context: { calls: 0 } };
    expect(await type.parseAsync(input)).toBe(input);
    const result = type.parseAsync(input);
    input.name = 'taken';
    expect((await result).context).toBe(input.context);
  });

  test('a list of primitives that stays as it is, is the result', async () => {
    const input = ['a', 'b'];
    expect(await ArrayRef(Free).parseAsync(input)).toBe(input);
  });

  test('a list of primitives is read no further than its refusal lists', async () => {
    const read = jest.fn();
    const input = Object.defineProperty(Array(500).fill(1), 499, { get: read });
    expect((await ArrayRef(Free).safeParseAsync(input)).issues.at(-1).code).toBe('too_many_issues');
    expect(read).not.toHaveBeenCalled();
  });

  test('odd input gets its issues', async () => {
    const cycle = { name: 'a', kids: [] };
    cycle.kids.push(cycle);
    expect((await Tree.safeParseAsync(cycle)).issues.at(-1).code).toBe('too_deep');
    expect((await ArrayRef(Free).safeParseAsync(new Array(2 ** 31))).ok).toBe(false);
    expect((await SetRef(Free).safeParseAsync(Object.create(Set.prototype))).ok).toBe(false);
    expect((await MapRef(Free, Int).safeParseAsync(Object.create(Map.prototype))).ok).toBe(false);
    const keyed = await HashRef(Free).parseAsync(JSON.parse('{"__proto__":"ok"}'));
    expect(Object.entries(keyed)).toEqual([['__proto__', 'ok']]);
  });
});

describe.each([
  ['zod', (convert) => z.any().transform(async (value) => convert(value))],
  [
    'valibot',
    (convert) =>
      v.pipeAsync(
        v.any(),
        v.transformAsync(async (value) => convert(value)),
      ),
  ],
])('an async schema of %s', (_, converting: (convert) => any) => {
  test('gives a key and its value each their own answer', async () => {
    const Json = converting(JSON.stringify);
    const input = new Map<unknown, unknown>([
      [{ id: 1 }, { id: 2 }],
      [0, { id: 3 }],
      [7, '7'],
    ]);
    expect([...(await MapRef(Json, Json).parseAsync(input))]).toEqual([
      ['{"id":1}', '{"id":2}'],
      ['0', '{"id":3}'],
      ['7', '"7"'],
    ]);
  });

  test('sees the result of the member before it', async () => {
    const double = jest.fn(({ n }) => ({ n: n * 2 }));
    const Double = converting(double);
    const type = tt.Intersection(Dict({ n: Int }), Double, toType(Double).named('Again'), Double);
    expect(await type.parseAsync({ n: '1' })).toEqual({ n: 8 });
    // zod runs a schema twice to learn that it is async.
    expect(new Set(double.mock.calls.map(([{ n }]) => n))).toEqual(new Set([1, 2, 4]));
  });

  test('works in a type that has a coercion', async () => {
    const type = Dict({ a: converting(String) }).plusCoercions(Str, JSON.parse);
    expect([await type.parseAsync({ a: 1 }), await type.parseAsync('{"a":2}')]).toEqual([
      { a: '1' },
      { a: '2' },
    ]);
  });

  test('ends after a preprocessor that gives something new each time', async () => {
    let count = 0;
    const type = toType(converting((n) => -n)).preprocess(() => ++count);
    expect(await type.parseAsync(0)).toBe(-2);
  });
});
