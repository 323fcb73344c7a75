import {
  Any,
  ArrayRef,
  Bool,
  classifier,
  DefinitionError,
  defineType,
  Dict,
  Enum,
  HashRef,
  Int,
  IntRange,
  Lazy,
  Literal,
  match,
  matcher,
  Null,
  Num,
  Obj,
  Optional,
  Password,
  PositiveInt,
  Slurpy,
  Str,
  Undef,
  Union,
  ValidationError,
} from '@tt/core';
import fc from 'fast-check';
import { z } from 'zod';

const Circle = Dict({ kind: Literal('circle'), radius: Num });
const Square = Dict({ kind: Literal('square'), side: Num });

function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error as any;
  }
  throw new Error('Nothing was thrown');
}

/** Branches whose functions give their own positions. */
const numbered = (...types) => types.map((type, index) => [type, () => index]);

describe.each<[string, (...branches: any[]) => (value: unknown) => any]>([
  [
    'match',
    (...branches) =>
      (value) =>
        (match as any)(value, ...branches),
  ],
  ['matcher', matcher as any],
])('%s', (name, over) => {
  test('writes nested data as JSON, with a branch for each sort of value', () => {
    const write = over(
      [HashRef, (hash) => `{${Object.entries(hash).map(([key, each]) => `${write(key)}:${write(each)}`)}}`],
      [ArrayRef, (list) => `[${list.map(write)}]`],
      [Num, String],
      [Str, (text) => `"${text}"`],
      [Undef, () => 'null'],
      (other) => {
        throw new RangeError(`JSON has no ${typeof other}`);
      },
    );
    expect(write({ herd: ['Ada', 2.5, undefined], barn: {} })).toBe('{"herd":["Ada",2.5,null],"barn":{}}');
    expect(() => write([1n])).toThrow(new RangeError('JSON has no bigint'));
  });

  test('takes the first branch that passes, and not the narrowest', () => {
    expect([1, 'a'].map(over(...numbered(Num, Int, Any)))).toEqual([0, 2]);
  });

  test('calls one function, with the value alone', () => {
    const [first, second, value] = [jest.fn(), jest.fn(), [1]];
    [value].map(over([ArrayRef(Int), first], [Any, second], second));
    expect([first.mock.calls, first.mock.contexts, second.mock.calls]).toEqual([[[value]], [undefined], []]);
    expect(first.mock.calls[0][0]).toBe(value);
  });

  test('neither coerces nor preprocesses', () => {
    const choose = over(...numbered(Int, Bool.preprocess(Boolean), Circle, Any));
    expect(['3', { kind: 'CIRCLE', radius: '1' }].map(choose)).toEqual([3, 3]);
    expect(() => over(...numbered(Int))('3')).toThrow(ValidationError);
  });

  test('takes whatever can stand for a type, and looks a lazy one up at the first call', () => {
    const choose = over(
      ...numbered(Date, RangeError, () => Later, { check: (value) => value === 0 }, String),
    );
    const Later = Null;
    expect([new Date(), new RangeError(), null, 0, ''].map(choose)).toEqual([0, 1, 2, 3, 4]);
  });

  test("gives a branch the value from before another library's conversion", () => {
    const choose = over([z.string().transform(Number), (given) => given], () => 'other');
    expect(['1', 1].map(choose)).toEqual(['1', 'other']);
  });

  test.each([1.5, null, { kind: 'oval' }, { kind: 'square', side: 'wide' }, {}])(
    'refuses %j, which has no branch, as the union of the types does',
    (value) => {
      const error = thrownBy(() => over(...numbered(Circle, Square, Int))(value));
      const expected = thrownBy(() => Union(Circle, Square, Int).assert(value));
      expect(error).toBeInstanceOf(ValidationError);
      expect([error.message, error.issues]).toEqual([expected.message, expected.issues]);
    },
  );

  test('still refuses a value if a test changes its mind', () => {
    let calls = 0;
    const error = thrownBy(() => over(...numbered(Password.where(() => calls++ > 0)))('hunter2!'));
    expect([error.name, error.issues.length]).toEqual(['ValidationError', 1]);
    expect(JSON.stringify([error.message, error.issues])).not.toContain('hunter2');
  });

  test.each([
    [[Int, Password.where(() => false)], 'hunter2!'],
    [[Dict({ pin: Int }), Dict({ pin: Password, id: Int })], { pin: 'hunter2!' }],
    [[Int, Literal('hunter2!').sensitive()], 'guess'],
  ])('shows no secret of %s in its error', (types, value) => {
    const error = thrownBy(() => over(...numbered(...types))(value));
    expect(error).toBeInstanceOf(ValidationError);
    expect(JSON.stringify([error.message, error.issues])).not.toContain('hunter2');
  });

  test('refuses an async type, whichever branch the value would take', () => {
    const choose = over(...numbered(Int, ArrayRef(Str.whereAsync(async () => true))));
    expect(() => choose(1)).toThrow(DefinitionError);
    expect(() => choose(1)).toThrow('has async checks');
    expect(() => over(...numbered(z.string().refine(async () => true)))('a')).toThrow(DefinitionError);
  });

  test('runs a verify test, and limits the depth of a recursive type', () => {
    const Odd = Int.verify((n, { report }) => n % 2 === 0 && report({ message: 'is even' }));
    const Tree = ArrayRef(Lazy(() => Tree));
    const choose = over(...numbered(Odd, Tree, Int));
    expect([1, [[]], 2].map(choose)).toEqual([0, 1, 2]);
    const loop: unknown[] = [];
    loop.push(loop);
    expect(thrownBy(() => choose(loop)).issues).toContainEqual(expect.objectContaining({ code: 'too_deep' }));
  });

  test('does not try another branch when a function throws', () => {
    const choose = over([Str, Int.assert], () => 'other');
    expect(() => choose('a')).toThrow('expected Int');
  });

  test.each([
    ['at least one branch', []],
    ['a [type, function] pair as branch 1', [Int, String]],
    ['a [type, function] pair as branch 1', [() => 0]],
    ['a [type, function] pair as branch 1', [[Int, 'text']]],
    ['a [type, function] pair as branch 1', [[Int, String, String]]],
    ['a [type, function] pair as branch 2', [[Int, String], String, String]],
    ['a [type, function] pair as branch 2', [[Int, String], ArrayRef]],
    ['a [type, function] pair as branch 2', [[Int, String], undefined]],
    ['a type, got "Int"', [['Int', String]]],
  ])('says when it needs %s', (needed, branches) => {
    expect(() => over(...branches)(1)).toThrow(DefinitionError);
    expect(() => over(...branches)(1)).toThrow(`${name} needs ${needed}`);
  });
});

describe('dispatch on a literal key', () => {
  test('leaves the branches with other values of the key unchecked', () => {
    const tested = jest.fn(() => true);
    const Id = Int.where(tested);
    const choose: any = matcher(
      ...(numbered(...['a', 'b', 'c', 'c'].map((kind) => Dict({ id: Id, kind: Literal(kind) }))) as []),
    );
    expect([choose({ id: 1, kind: 'c' }), tested.mock.calls.length]).toEqual([2, 1]);
  });

  test('picks the branch that trying each in order would', () => {
    const tags = [Literal('a'), Literal('b'), Enum('a', 'c'), Literal(1), Null, Optional(Literal('a')), Str];
    const tagged = tags.flatMap((kind) => [
      Dict({ kind, n: Int }),
      Dict({ kind, n: PositiveInt }, Slurpy(Any)),
      Lazy(() => Dict({ kind })),
    ]);
    const types = fc.array(fc.constantFrom<any>(...tagged, Obj, HashRef(Str), Null, Str), { minLength: 1 });
    const fields = {
      kind: fc.constantFrom('a', 'b', 'c', 'd', 1, '1', null, undefined),
      n: fc.constantFrom(-1, 1),
    };
    const object = fc.record(fields, { requiredKeys: [] });
    const values = fc.array(fc.oneof(object, object.map(Object.create), fc.constantFrom('a', null)), {
      minLength: 10,
    });
    fc.assert(
      fc.property(types, values, (chosen, given) => {
        const choose = (matcher as any)(...numbered(...chosen), () => -1);
        expect(given.map(choose)).toEqual(
          given.map((value) => chosen.findIndex((type) => type.check(value))),
        );
      }),
      { seed: 17, numRuns: 300 },
    );
  });
});

test('a matcher evaluates no code after its first call, nor does match for a type that is written in the call', () => {
  const area = matcher([Circle, ({ radius }) => 3 * radius ** 2], [Square, ({ side }) => side ** 2]);
  area({ kind: 'circle', radius: 1 });
  const evaluate = jest.spyOn(globalThis, 'Function');
  try {
    expect(area({ kind: 'square', side: 2 })).toBe(4);
    expect(match([1], [ArrayRef(Int), (list) => list.length])).toBe(1);
    expect(evaluate).not.toHaveBeenCalled();
  } finally {
    evaluate.mockRestore();
  }
});

describe('classifier', () => {
  test('gives the narrowest type that passes, whatever their order', () => {
    const values = [7, 0.5, 'seven', []];
    expect(classifier(Str, Int, Num, Any)(7)).toBe(Int);
    expect(values.map(classifier(Any, Num, Str, Int)).map(String)).toEqual(['Int', 'Num', 'Str', 'Any']);
  });

  test('gives undefined if none passes as it is', () => {
    expect(classifier(Int, Bool)('1')).toBeUndefined();
  });

  test('goes by what the types accept, and not only by their parents', () => {
    const classify = classifier(Int.or(Str), ArrayRef(Num), IntRange(0, 99), ArrayRef(Int), IntRange(0, 9));
    expect([5, 50, 500, [1]].map(classify).map(String)).toEqual([
      'IntRange[0,9]',
      'IntRange[0,99]',
      'Int|Str',
      'ArrayRef[Int]',
    ]);
  });

  test('prefers a child to its parent, and the first of two that are unrelated', () => {
    const Id = defineType({ name: 'Id', parent: Int });
    const Even = Int.where((n) => n % 2 === 0);
    expect(classifier(Int, Id)(1)).toBe(Id);
    expect(classifier(Even, PositiveInt)(2)).toBe(Even);
    expect(classifier(PositiveInt, Even)(2)).toBe(PositiveInt);
  });

  test('gives a class back as it was given', () => {
    const classify = classifier(Error, RangeError);
    expect([classify(new RangeError()), classify(new TypeError())]).toEqual([RangeError, Error]);
  });

  test('refuses no types, and an async one', () => {
    expect(() => classifier()).toThrow('classifier needs at least one type');
    expect(() =>
      classifier(
        Int,
        Str.whereAsync(async () => true),
      )(1),
    ).toThrow(DefinitionError);
  });
});
