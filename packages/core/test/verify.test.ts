import {
  Any,
  ArrayRef,
  DefinitionError,
  DelimitedStr,
  Dict,
  HashMap,
  HashRef,
  Int,
  Lazy,
  LowerCaseStr,
  MapRef,
  Not,
  Optional,
  parserFor,
  Password,
  SetRef,
  Str,
  StrMatch,
  toJSONSchema,
  Tuple,
  Union,
} from '@tt/core';
import fc from 'fast-check';
import { z } from 'zod';
import { brief, errorOf, refusals } from './outcomes.js';

const Lines = ArrayRef(Dict({ sku: Str, qty: Int })).verify((lines, { report }) => {
  lines.forEach(({ sku, qty }, index) => {
    if (sku === 'gone') report({ path: [index, 'sku'], message: 'is not sold here', code: 'unsold' });
    if (qty > 9) report({ path: [index, 'qty'], message: 'is too many', params: { most: 9 } });
  });
});

describe('verify', () => {
  test('reports several issues, below the path of the value', () => {
    const lines = [
      { sku: 'a', qty: '10' },
      { sku: 'gone', qty: 1 },
    ];
    const expected = Lines.name;
    expect(Dict({ lines: Lines }).safeParse({ lines })).toEqual({
      ok: false,
      issues: [
        {
          path: ['lines', 0, 'qty'],
          code: 'custom',
          expected,
          received: '10',
          message: 'is too many',
          params: { most: 9 },
        },
        {
          path: ['lines', 1, 'sku'],
          code: 'unsold',
          expected,
          received: '"gone"',
          message: 'is not sold here',
        },
      ],
    });
  });

  test('refuses through every method', () => {
    const bad = [{ sku: 'gone', qty: 1 }];
    expect([Lines.check(bad), Lines.check([]), [bad, []].filter(Lines.check)]).toEqual([false, true, [[]]]);
    expect(brief(Lines.validate(bad))).toEqual(['0.sku unsold']);
    expect(errorOf(() => Lines.assert(bad)).message).toBe('[0].sku: is not sold here');
    expect(Lines['~standard'].validate(bad)).toMatchObject({ issues: [{ code: 'unsold' }] });
    expect(Lines.explain(bad).join('\n')).toContain('is not sold here');
  });

  test('ignores what the test returns', () => {
    expect(Int.verify(() => false).parse(1)).toBe(1);
    expect(Int.verify((_, { report }) => (report(), true)).getMessage(1)).toBe('is not valid');
  });

  test('makes a subtype, named after the test, with the coercions and schema of its parent', () => {
    const Stocked = Int.verify(function inStock() {});
    expect([Stocked.name, Stocked.parse('3')]).toEqual(['Int.verify(inStock)', 3]);
    expect([Stocked.isSubtypeOf(Int), Int.isSubtypeOf(Stocked)]).toEqual([true, false]);
    expect(toJSONSchema(Stocked)).toEqual(toJSONSchema(Int));
  });

  test('sees only values that passed, and later tests see only values that passed it', () => {
    const [first, second] = [jest.fn((n, { report }) => n > 0 || report()), jest.fn(() => true)];
    const Both = Int.verify(first).where(second);
    expect([refusals(Both, 'x'), refusals(Both, -1)]).toEqual([['type'], ['custom']]);
    expect([first.mock.calls.length, second.mock.calls.length]).toEqual([1, 0]);
  });

  test('withMessage rewords what it says of the value itself', () => {
    const Pair = Tuple(Int, Int).verify((_, { report }) => {
      report({ message: 'own' });
      report({ path: 1, message: 'member' });
      report({ path: 0 });
    });
    const issues = Pair.withMessage('reworded').validate([1, 2]);
    expect(issues.map(({ message }) => message)).toEqual(['reworded', 'member', 'is not valid']);
  });

  test('shows no secret', () => {
    const Login = Dict({ password: Password }).verify((_, { report }) => report({ path: 'password' }));
    expect(Login.validate({ password: 'hunter2!' })[0].received).toBe('a string');
  });

  test('keeps to maxIssues', () => {
    const Noisy = Any.verify((_, { report }) => {
      for (let index = 0; index < 5000; index++) report({ path: index });
    });
    expect(brief(Noisy.validate([])).slice(99)).toEqual(['99 custom', 'too_many_issues']);
  });

  test('takes a path as it was when it was reported', () => {
    const Walked = Any.verify((_, { report }) => {
      const path = ['a'];
      report({ path });
      path.push('b');
    });
    expect(refusals(Walked, {})).toEqual(['a custom']);
  });

  test.each([['a message'], [{ mesage: 'x' }], [{ message: 1 }], [{ path: [{}] }], [null]])(
    'report(%j) is a mistake',
    (given) => expect(() => Int.verify((_, { report }) => report(given)).check(1)).toThrow(/^report takes/),
  );

  test('a test that would have to be waited for is a mistake', () => {
    expect(() => Int.verify(async () => {})).toThrow('declare it with verifyAsync');
    expect(() => Int.verify(() => Promise.resolve()).parse(1)).toThrow('declare it with verifyAsync');
    expect(() => Int.verify('x')).toThrow(DefinitionError);
  });

  test('a report that comes after the verdict throws', async () => {
    const late = [];
    Int.verify((_, { report }) => late.push(report)).parse(1);
    await Int.verifyAsync((_, { report }) => late.push(report)).parseAsync(1);
    expect(late.map((report) => errorOf(report).name)).toEqual(['DefinitionError', 'DefinitionError']);
  });
});

describe('verifyAsync', () => {
  const Free = ArrayRef(Str).verifyAsync(async (names, { report }) => {
    await null;
    names.forEach((name, index) => name === 'root' && report({ path: index, message: 'is taken' }));
  });

  test('reports after it has waited', async () => {
    expect(await Free.parseAsync(['ada'])).toEqual(['ada']);
    const { issues } = await Dict({ names: Free }).safeParseAsync({ names: ['root', 'ada', 'root'] });
    expect(brief(issues)).toEqual(['names.0 custom', 'names.2 custom']);
  });

  test('cannot be skipped by a synchronous method', () => {
    for (const method of ['check', 'validate', 'parse', 'safeParse'])
      expect(() => Free[method](['root'])).toThrow('has async checks');
    expect(() => parserFor(Free).parse(['root'])).toThrow('has async checks');
    expect(() => Not(Free).check(['root'])).toThrow('has async checks');
  });

  test('lets another member of a union accept the value', async () => {
    expect(await Union(Free, ArrayRef(Any)).parseAsync(['root'])).toEqual(['root']);
  });
});

/** Each way to hold a type, with how it holds a piece of text. */
const HOLDERS = {
  list: [(T) => ArrayRef(T), (x) => [x]],
  tuple: [(T) => Tuple(Int, T), (x) => ['1', x]],
  dict: [(T) => Dict({ x: T, n: Int }), (x) => ({ x, n: '1' })],
  hash: [(T) => HashRef(T), (x) => ({ x })],
  set: [(T) => SetRef(T), (x) => new Set([x])],
  map: [(T) => MapRef(Str, T), (x) => new Map([['x', x]])],
  optional: [(T) => Optional(T), (x) => x],
  union: [(T) => Union(T, Dict({ other: Int })), (x) => x],
  lazy: [(T) => Lazy(() => T), (x) => x],
  named: [(T) => T.named('Named'), (x) => x],
  coercing: [(T) => T.plusCoercions(Dict({ wrapped: Any }), ({ wrapped }) => wrapped), (x) => x],
  preprocessed: [(T) => Dict({ n: Int.preprocess((n) => n), x: T }), (x) => ({ n: 1, x })],
  foreign: [(T) => Dict({ x: T, n: z.number() }), (x) => ({ x, n: 1 })],
};

/** Ways to hold a type that only text can be in. */
const TEXT_HOLDERS = {
  itself: [(T) => T, (x) => x],
  key: [(T) => HashMap(T, Int), (x) => ({ [x]: 1 })],
  piece: [(T) => DelimitedStr(',', T), (x) => x],
  capture: [(T) => StrMatch(/^(.*)$/, Tuple(T)), (x) => x],
  negated: [(T) => Not(Not(T)), (x) => x],
};

describe('wherever a verify test lies', () => {
  const nestings = fc.tuple(
    fc.constantFrom(Str, LowerCaseStr),
    fc.constantFrom(...Object.keys(TEXT_HOLDERS)),
    fc.array(fc.constantFrom(...Object.keys(HOLDERS)), { maxLength: 5 }),
    fc.constantFrom('good', 'bad'),
    fc.constantFrom('safeParse', 'safeParseAsync'),
  );

  test('it runs once with the context, and decides as a where would', async () => {
    const property = fc.asyncProperty(nestings, async ([Base, inner, outers, text, method]) => {
      const holders = [TEXT_HOLDERS[inner], ...outers.map((name) => HOLDERS[name])];
      const nest = (T) => holders.reduce((held, [hold]) => hold(held), T);
      const input = holders.reduce((held, [, hold]) => hold(held), text);
      const calls = [];
      const Verified = Base.verify((value, { context, report }) => {
        calls.push([value, context]);
        if (value === 'bad') report();
      });
      const result = await parserFor(nest(Verified), { context: 'mine' })[method](input);
      const reference = await nest(Base.where((value) => value !== 'bad'))[method](input);
      expect(calls).toEqual([[text, 'mine']]);
      expect(result.ok ? result : brief(result.issues)).toEqual(
        reference.ok ? reference : brief(reference.issues),
      );
      expect(result.ok).toBe(text === 'good');
    });
    await fc.assert(property, { seed: 14, numRuns: Number(process.env.RUNS ?? 300) });
  });

  test('equal values are each tested', () => {
    const Unseen = Int.verify((n, { context, report }) => (context.has(n) ? report() : context.add(n)));
    const parse = (input) => parserFor(Union(ArrayRef(Unseen), Str), { context: new Set() }).safeParse(input);
    expect(parse([1, 2, '3'])).toEqual({ ok: true, value: [1, 2, 3] });
    expect(brief(parse([1, 2, 1, '2']).issues)).toEqual(['2 custom', '3 custom']);
  });

  test('blank text is tested once', () => {
    const test = jest.fn();
    expect(Optional(Str.verify(test)).parse(' ')).toBe(' ');
    expect(test).toHaveBeenCalledTimes(1);
  });

  test("a coercion's source is tested once, with the context", () => {
    const test = jest.fn();
    const Length = Int.plusFallbackCoercions(Str.verify(test), (text) => text.length);
    expect(parserFor(Length, { context: 'mine' }).parse('four')).toBe(4);
    expect(test.mock.calls).toEqual([['four', expect.objectContaining({ context: 'mine' })]]);
  });

  test('an object that a coercion changed in place is tested again', () => {
    const Sorted = ArrayRef(Int).verify(([a, b], { report }) => a <= b || report());
    expect(Sorted.plusCoercions(ArrayRef, (list) => list.sort()).parse([2, 1])).toEqual([1, 2]);
    const Spoilt = Tuple(Sorted, Int).plusCoercions(ArrayRef, ([list]) => [list.reverse(), 0]);
    expect(refusals(Spoilt, [[1, 2], null])).toEqual(['0 custom']);
  });

  test('each node of a deep recursive union is tested once', () => {
    const test = jest.fn();
    const Tree = Lazy(() => Union(Int, Dict({ id: Int.verify(test), next: Tree })));
    let tree: unknown = '0';
    for (let id = 0; id < 100; id++) tree = { id, next: tree };
    expect(Tree.safeParse(tree).ok).toBe(true);
    expect(test).toHaveBeenCalledTimes(100);
  });
});
