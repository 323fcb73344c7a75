import {
  Any,
  ArrayRef,
  Bool,
  CycleTuple,
  DateRef,
  Dict,
  Email,
  Enum,
  HashMap,
  HashRef,
  InstanceOf,
  Int,
  Literal,
  MapRef,
  Maybe,
  NonEmptyStr,
  Nullable,
  Optional,
  parserFor,
  SetRef,
  Slurpy,
  Str,
  Tuple,
  Union,
  Uuid,
} from '@tt/core';
import { z } from 'zod';
import { refusals } from './outcomes';

const query = (text) => new URLSearchParams(text);
const issuesOf = (type, text) => type.safeParse(query(text)).issues;

function formOf(...entries) {
  const form = new FormData();
  for (const [key, value] of entries) form.append(key, value);
  return form;
}

const Owner = Dict({ id: Int, tags: Optional(ArrayRef(Str)) });

describe('nested keys', () => {
  test.each<[any, string, unknown]>([
    [ArrayRef(Int), 'a[]=1&a[]=2', [1, 2]],
    [ArrayRef(Int), 'a[]=1', [1]],
    [ArrayRef(Int), 'a[]', []],
    [ArrayRef(Int), 'a[1]=2&a[0]=1', [1, 2]],
    [ArrayRef(Int), 'a.0=1&a.1=2', [1, 2]],
    [ArrayRef(Int), 'a[1700000000002]=2&a[1700000000001]=1&a[7]=0', [0, 1, 2]],
    [ArrayRef(ArrayRef(Int)), 'a[0][]=1&a[0][]=2&a[1]=3', [[1, 2], [3]]],
    [ArrayRef(Owner), 'a[0][id]=1&a[1].id=2&a.1.tags[]=x', [{ id: 1 }, { id: 2, tags: ['x'] }]],
    [SetRef(Int), 'a[0]=1&a[4]=1&a[9]=2', new Set([1, 2])],
    [Tuple(Int, Owner), 'a[1][id]=2&a[0]=1', [1, { id: 2 }]],
    [Tuple(Int, Optional(Int)), 'a=1', [1]],
    [CycleTuple(Str, Int), 'a[]=x&a[]=1', ['x', 1]],
    [Owner, 'a[id]=3', { id: 3 }],
    [Owner, 'a.id=3&a[tags][0]=x', { id: 3, tags: ['x'] }],
    [Dict({ 0: Int, 1: Int }), 'a[0]=5&a[1]=6', { 0: 5, 1: 6 }],
    [HashRef(Int), 'a[example.com]=1&a[x[0]]=2&a.y=3', { 'example.com': 1, 'x[0]': 2, y: 3 }],
    [HashRef(Owner), 'a[x.y][id]=1', { 'x.y': { id: 1 } }],
    [HashMap(Int, Str), 'a[0]=x&a[1]=y', { 0: 'x', 1: 'y' }],
    [
      MapRef(Int, Owner),
      'a[0][id]=1&a[1][id]=2',
      new Map([
        [0, { id: 1 }],
        [1, { id: 2 }],
      ]),
    ],
    [Union(Int, Dict({ gte: Int })), 'a[gte]=1', { gte: 1 }],
    [Union(Owner, ArrayRef(Owner)), 'a[3][id]=1', [{ id: 1 }]],
    [Any, 'a[b][0]=1&a.c.d=2', { b: ['1'], c: { d: '2' } }],
    [z.object({ b: z.array(z.string()) }), 'a[b][0]=1', { b: ['1'] }],
  ])('%s reads %s', (type, text, value) => {
    expect(Dict({ a: type }).parse(query(text))).toEqual({ a: value });
    expect(Dict({ o: Dict({ a: Optional(type) }) }).parse(query(text.replace(/(^|&)a/g, '$1o[a]')))).toEqual({
      o: { a: value },
    });
  });

  test('a key that is declared with those very characters wins, at any depth', () => {
    const Odd = Dict({ a: Optional(Dict({ b: Optional(Int), c: Int })), 'a.b': ArrayRef(Int), 'ids[]': Int });
    const value = { a: { c: 2 }, 'a.b': [1], 'ids[]': 3 };
    expect(Odd.parse(query('a.b=1&a.c=2&ids[]=3'))).toEqual(value);
    expect(Odd.parse(query('a.b[0]=1&a[c]=2&ids[]=3'))).toEqual(value);
    expect(Dict({ o: Odd }).parse(query('o.a.b=1&o.a.c=2&o.ids[]=3'))).toEqual({ o: value });
    expect(Dict({ o: Odd }).parse(query('o[a.b][]=1&o[a][c]=2&o[ids[]]=3'))).toEqual({ o: value });
    expect(Dict({ o: Dict({ 'a.b': Int }).strip() }).parse(query('o.a.b=1'))).toEqual({ o: { 'a.b': 1 } });
  });

  test("a hash cuts a key only where its values' type has a use for the rest", () => {
    expect(HashRef(Str).parse(query('a.b=1&c[d]=2'))).toEqual({ 'a.b': '1', 'c[d]': '2' });
    expect(HashRef(ArrayRef(Int)).parse(query('a.b=1&c.d[]=2&e[0]=3'))).toEqual({
      'a.b': [1],
      'c.d': [2],
      e: [3],
    });
    expect(HashRef(Owner).parse(query('a.id=1&b[id]=2'))).toEqual({ a: { id: 1 }, b: { id: 2 } });
  });

  test('keys of no declared name are unknown, dropped or kept as they were sent', () => {
    expect(refusals(Owner, query('id=1&x[y]=2&idea.z=3'))).toEqual([
      'x[y] unknown_key',
      'idea.z unknown_key',
    ]);
    expect(Owner.strip().parse(query('id=1&x=1&x[y]=2&x[=3'))).toEqual({ id: 1 });
    expect(Dict(Owner.shape, Slurpy(Any)).parse(query('id=1&id.x=2&tags[]=a'))).toEqual({
      id: 1,
      'id.x': '2',
      tags: ['a'],
    });
  });

  test('each member of an intersection or a union reads its own', () => {
    const Both = Dict({ a: ArrayRef(Int) }, Slurpy(Any)).and(Dict({ b: Optional(Owner) }, Slurpy(Any)));
    expect(Both.parse(query('a[]=1&b[id]=2'))).toEqual({ a: [1], b: { id: 2 } });
    const Shape = Union(Dict({ kind: Literal('dot') }), Dict({ kind: Literal('line'), to: Tuple(Int, Int) }));
    expect(Shape.parse(query('kind=line&to[0]=1&to[1]=2'))).toEqual({ kind: 'line', to: [1, 2] });
    expect(refusals(Shape, query('kind=ring'))).toEqual(['kind enum']);
    expect(refusals(Dict({ s: Shape }), query('s[kind]=line&s[to][]=1&s[to][]=x'))).toEqual(['s.to.1 type']);
  });

  test('are read at any depth of an object that is said to be all text, which stays as it was', () => {
    const Rows = ArrayRef(Dict({ owner: Owner, files: Optional(ArrayRef(File)) }));
    const rows = [
      Object.freeze({ owner: Object.freeze({ id: '1' }), 'owner.tags[0]': 'a', files: [new File([], '')] }),
    ];
    expect(parserFor(Rows, { text: true }).parse(rows)).toEqual([{ owner: { id: 1, tags: ['a'] } }]);
  });

  test('are not read in input that is not all text', () => {
    expect(refusals(Owner, { id: 1, 'tags[]': 'a' })).toEqual(['tags[] unknown_key']);
    expect(refusals(Owner, { id: 1, tags: { 0: 'a' } })).toEqual(['tags type']);
  });

  test("an issue's path has the index that was sent", () => {
    expect(issuesOf(Dict({ a: ArrayRef(Owner) }), 'a[2][id]=1&a[7][id]=x')).toMatchObject([
      { path: ['a', 7, 'id'] },
    ]);
  });

  test("a tuple's items do not close up", () => {
    expect(refusals(Dict({ a: Tuple(Int, Optional(Int)) }), query('a[1]=5'))).toEqual(['a.0 missing']);
  });

  test.each([
    ['a=1&a[b]=2', ['a'], { reason: 'conflict' }],
    ['a[b]=1&a.b=2', ['a', 'b'], { reason: 'conflict' }],
    ['a[0][]=1&a[0][0]=2', ['a', 0], { reason: 'conflict' }],
    ['a[][b]=1', ['a'], { reason: 'unnumbered' }],
    ['a[b=1', ['a'], { reason: 'syntax' }],
    ['a[b]c=1', ['a'], { reason: 'syntax' }],
    ['a.b..c=1', ['a', 'b'], { reason: 'syntax' }],
    [`a${'.b'.repeat(33)}=1`, ['a', ...'b'.repeat(32)], { reason: 'depth', maximum: 32 }],
  ])('%s spells no value, and says why', (text, path, params) => {
    expect(issuesOf(Dict({ a: Optional(Any) }).strip(), text)).toMatchObject([{ path, code: 'key', params }]);
  });

  test.each(['a[b]=1', 'a[-1]=1', 'a[01]=1', 'a[1e3]=1', 'a[9999999999999999]=1', 'a[0]=1&a[length]=9'])(
    '%s is no list',
    (text) => {
      expect(refusals(Dict({ a: ArrayRef(Int) }), query(text))).toEqual(['a type']);
    },
  );

  test('the members of a recursive union share their work', () => {
    const test = jest.fn(() => true);
    const next = Optional(() => Chain);
    const Chain = Union(Dict({ a: next, n: Optional(Int.where(test)), x: Int }), Dict({ a: next, y: Int }));
    // A name in brackets is read again by the level that it belongs to, so each level makes new objects.
    const callsAt = (levels) => {
      test.mockClear();
      Chain.safeParse(query(`a${'[a'.repeat(levels)}[n]${']'.repeat(levels)}=1`));
      return test.mock.calls.length;
    };
    expect(callsAt(16)).toBeGreaterThan(0);
    expect(callsAt(32)).toBe(callsAt(16));
  });
});

describe('a list in one value', () => {
  test.each([ArrayRef(Int), SetRef(Enum('1', '2')), Tuple(Int, Int), Optional(ArrayRef(Int))])(
    '%s names the commas, and the type that reads them',
    (type) => {
      expect(issuesOf(Dict({ ids: type }), 'ids=1,2')).toMatchObject([
        { path: ['ids'], code: 'type', params: { reason: 'comma-list' } },
      ]);
      expect(() => Dict({ ids: type }).parse(query('ids=1,2'))).toThrow("StrToArray.by(','");
    },
  );

  test('is named under `[]` too, but not in a secret', () => {
    expect(issuesOf(Dict({ ids: ArrayRef(Int) }), 'ids[]=1,2')[0].params.reason).toBe('comma-list');
    expect(JSON.stringify(ArrayRef(Enum('a', 'b')).sensitive().safeParse('a,b'))).not.toContain('comma');
  });

  test('is one item where the item takes it, and keeps its own issue where the pieces would fail too', () => {
    expect(ArrayRef(Str).parse('Doe, Jane')).toEqual(['Doe, Jane']);
    expect(refusals(ArrayRef(Uuid), 'a,b')).toEqual(['0 format']);
  });
});

describe('blank text', () => {
  test.each([Int, Bool, DateRef, Email, Enum('a', 'b'), ArrayRef(Int), Tuple(Int, Int), Owner, Int.or(Bool)])(
    'is missing for a required %s',
    (type) => {
      expect(refusals(Dict({ a: type }), query('a=+'))).toEqual(['a missing']);
    },
  );

  test('stays where the type takes it, reads it, or refuses it for its length', () => {
    const Zero = Int.plusCoercions(Literal(''), () => 0);
    expect(Dict({ a: Str, b: Zero }).parse(query('a=&b='))).toEqual({ a: '', b: 0 });
    expect(refusals(Dict({ a: NonEmptyStr }), query('a='))).toEqual(['a too_small']);
  });

  test('clears a nullable key that may also be left out', () => {
    const Patch = Dict({ hours: Nullable(Int), note: Nullable(Str), age: Int, rate: Maybe(Int) }).partial();
    expect(Patch.parse(query('hours=&note=&age=&rate='))).toStrictEqual({ hours: null, note: '' });
    expect(Patch.parse(query(''))).toStrictEqual({});
  });
});

describe('a checkbox after a hidden input', () => {
  test.each<[any, string, unknown]>([
    [Bool, 'a=0&a=1', true],
    [Bool, 'a=0', false],
    [Bool, 'a=on&a=off', false],
    [Optional(Bool), 'a=&a=on', true],
    [Literal(true), 'a=0&a=1', true],
    [HashRef(Bool), 'a[x]=0&a[x]=1&a[y]=0', { x: true, y: false }],
    [ArrayRef(Bool), 'a=0&a=1', [false, true]],
    [Bool.or(ArrayRef(Int)), 'a=0&a=1', [0, 1]],
  ])('%s reads %s', (type, text, value) => {
    expect(Dict({ a: type }).parse(query(text))).toEqual({ a: value });
  });

  test('is only for true and false, and only in text', () => {
    expect(refusals(Dict({ a: Bool, b: Int }), query('a=maybe&a=1&b=0&b=1'))).toEqual(['a type', 'b type']);
    expect(refusals(Dict({ a: Bool }), { a: ['0', '1'] })).toEqual(['a type']);
  });
});

describe('file inputs', () => {
  const [empty, photo] = [new File([], ''), new File(['x'], 'me.png')];

  test('one that was left empty is missing, and a chosen file of no bytes is not', () => {
    expect(refusals(Dict({ a: InstanceOf(File) }), formOf(['a', empty]))).toEqual(['a missing']);
    expect(Dict({ a: Optional(File) }).parse(formOf(['a', empty]))).toEqual({});
    expect(Dict({ a: File }).parse(formOf(['a', new File([], 'empty.txt')])).a.name).toBe('empty.txt');
  });

  test.each([[['a']], [['a[]']], [['a[0]']]])('one file under %s is a list of one', ([key]) => {
    expect(Dict({ a: ArrayRef(File) }).parse(formOf([key, empty], [key, photo])).a).toEqual([photo]);
    expect(Dict({ a: SetRef(File) }).parse(formOf([key, photo])).a).toEqual(new Set([photo]));
  });
});

test('a hash takes the environment', () => {
  expect(HashRef(Str).check(process.env)).toBe(true);
  expect(HashMap(NonEmptyStr, Str).parse(process.env).PATH).toBe(process.env.PATH);
  expect(HashRef(Str).check(Object.create(Object.getPrototypeOf(process.env)))).toBe(false);
});
