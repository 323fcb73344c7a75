// Random types, with values that come near to passing them.
import fc from 'fast-check';
import * as tt from '@tt/core';

export interface Recipe {
  /** Builds the type anew, so that it can be linked in either mode. */
  make: () => any;
  /** Values that often pass, or would with coercion. */
  near: fc.Arbitrary<unknown>;
}

export interface Limits {
  /** Only what JSON Schema can say exactly, with JSON values. */
  json?: boolean;
  /** Only what the type language can say. */
  sayable?: boolean;
}

const KEYS = ['a', 'b', 'c', 'two words', 'constructor', '__proto__', '"];throw 1;//'];
const key = fc.constantFrom(...KEYS);
const number = fc.constantFrom(0, 1, -1, 2, 5, 9, 10, -10, 0.5, -2.5, 2 ** 53);
const text = fc.constantFrom(
  '',
  ' ',
  'a',
  'A',
  'b',
  ' a',
  'abc',
  'abcd',
  'abcdefg!',
  '😀😀',
  'x\ny',
  '0',
  '1',
  '42',
  '-3',
  '1.5',
  '1,5',
  'true',
  'No',
  '2024-02-29',
);
const jsonScalar = fc.oneof(number, text, fc.boolean(), fc.constant(null));
const exotic = fc.constantFrom<unknown>(
  undefined,
  NaN,
  Infinity,
  -0,
  7n,
  new Date(0),
  new Date(NaN),
  /x/,
  Symbol('s'),
  () => 1,
);
const record = (value) =>
  fc.array(fc.tuple(key, value), { maxLength: 3 }).map((entries) => Object.fromEntries(entries));

export function anyValue({ json }: Limits = {}) {
  const scalar = json ? jsonScalar : fc.oneof({ weight: 5, arbitrary: jsonScalar }, exotic);
  const flat = fc.oneof(scalar, scalar, fc.array(scalar, { maxLength: 3 }), record(scalar));
  return fc.oneof({ weight: 6, arbitrary: flat }, fc.array(flat, { maxLength: 2 }), record(flat));
}

const fixed = (near, ...types) => types.map((type) => ({ make: () => type, near }));
const numeric = fc.oneof(number, number, number, text);

const JSON_LEAVES: Recipe[] = [
  ...fixed(
    jsonScalar,
    tt.Any,
    tt.Never,
    tt.Undef,
    tt.Null,
    tt.Defined,
    tt.Value,
    tt.Bool,
    tt.Ref,
    tt.ArrayRef,
    tt.HashRef,
  ),
  ...fixed(
    numeric,
    tt.Num,
    tt.LaxNum,
    tt.Int,
    tt.PositiveInt,
    tt.PositiveOrZeroNum,
    tt.NegativeNum,
    tt.NegativeOrZeroInt,
    tt.SingleDigit,
  ),
  ...fixed(
    text,
    tt.Str,
    tt.NonEmptyStr,
    tt.TrimmedStr,
    tt.SimpleStr,
    tt.LowerCaseStr,
    tt.UpperCaseSimpleStr,
    tt.NumericCode,
    tt.Password,
    tt.StrongPassword,
  ),
  { make: () => tt.IntRange(1, 9), near: numeric },
  { make: () => tt.NumRange(undefined, 5, { maxExclusive: true }), near: numeric },
  { make: () => tt.MultipleOf(2), near: numeric },
  { make: () => tt.StrLength(2, 3), near: text },
  { make: () => tt.StrMatch(/^[a-c]+$/g), near: text },
  { make: () => tt.Enum('a', 'b', '"];throw 1;//'), near: text },
  { make: () => tt.Enum(1, 2, true, null), near: jsonScalar },
  { make: () => tt.Literal('a'), near: text },
];

const OTHER_LEAVES: Recipe[] = [
  { make: () => tt.LocalTime, near: fc.constantFrom('14:30', '14:30:15', '24:00', '14:30Z') },
  ...fixed(
    fc.oneof(exotic, text),
    tt.BigInteger,
    tt.DateRef,
    tt.RegexpRef,
    tt.CodeRef,
    tt.Sym,
    tt.Obj,
    tt.ArrayLike,
  ),
  { make: () => tt.DelimitedStr(',', tt.Int, 1, 2), near: text },
  { make: () => tt.HasMethods('getTime'), near: exotic },
  ...fixed(fc.constantFrom(new File(['a'], 'a.txt'), new File(['ab'], 'b.txt'), 'a.txt'), tt.FileRef),
];

const hasLength = (value) => value?.length !== 1;
const reportNoLength = (value, { report }) => hasLength(value) || report();
const list = (item) => fc.array(item, { maxLength: 3 });

function compounds(inner: fc.Arbitrary<Recipe>, limits: Limits): fc.Arbitrary<Recipe>[] {
  const noisy = (recipe) => fc.oneof({ weight: 9, arbitrary: recipe.near }, anyValue(limits));
  const one = (make, near = noisy) => inner.map((a) => ({ make: () => make(a.make()), near: near(a) }));
  const two = (make, near) =>
    fc
      .tuple(inner, inner)
      .map(([a, b]) => ({ make: () => make(a.make(), b.make()), near: near(noisy(a), noisy(b)) }));
  const objects = (keys, a, b) =>
    fc.tuple(a, b, fc.constantFrom(1, 2, 2, 2, 3)).map(([x, y, count]) =>
      Object.fromEntries(
        [
          [keys[0], x],
          [keys[1], y],
          ['z', y],
        ].slice(0, count),
      ),
    );
  const dict = (make) =>
    fc.tuple(fc.uniqueArray(key, { minLength: 2, maxLength: 2 }), inner, inner).map(([keys, a, b]) => ({
      make: () => make(keys, a.make(), b.make()),
      near: objects(keys, noisy(a), noisy(b)),
    }));
  const tagged = (tag, type) => tt.Dict({ tag: tt.Literal(tag), a: type });
  const pair = (a, b) => fc.tuple(a, list(b)).map(([first, rest]) => [first, ...rest]);

  const json = [
    one(tt.Maybe),
    one(tt.Nullable),
    one(tt.Not),
    one(tt.ArrayRef, (a) => list(noisy(a))),
    one(
      (a) => tt.ArrayRef(a, 1, 2),
      (a) => list(noisy(a)),
    ),
    one(tt.HashRef, (a) => record(noisy(a))),
    one(
      (a) => tt.HashMap(tt.StrLength(1, 1), a),
      (a) => record(noisy(a)),
    ),
    two(tt.Union, fc.oneof),
    two(tt.Intersection, fc.oneof),
    two((a, b) => tt.Tuple(a, tt.Optional(b)), pair),
    two((a, b) => tt.Tuple(a, tt.Slurpy(tt.ArrayRef(b))), pair),
    two(
      (a, b) => tt.Union(tagged('a', a), tagged('b', b), tt.Null),
      (a, b) =>
        fc
          .tuple(fc.constantFrom('a', 'b', 'B', 'c'), fc.oneof(a, b))
          .map(([tag, value]) => ({ tag, a: value })),
    ),
    dict(([j, k], a, b) => tt.Dict({ [j]: a, [k]: b })),
    dict(([j, k], a, b) => tt.Dict({ [j]: tt.Optional(a), [k]: b }, tt.Slurpy(tt.Any))),
    dict(([j, k], a, b) => tt.Dict({ [j]: a, [k]: tt.Optional(b) }, tt.Slurpy(tt.HashRef(b)))),
  ];
  const beyondJson = [
    one(tt.Optional),
    one(tt.SetRef, (a) =>
      fc.oneof(
        list(noisy(a)),
        list(noisy(a)).map((items) => new Set(items)),
      ),
    ),
    one(
      (a) => tt.HashMap(tt.Int, a),
      (a) => noisy(a).map((value) => ({ 1: value })),
    ),
    one(
      (a) => tt.Tuple(tt.Slurpy(tt.HashRef(a))),
      (a) => noisy(a).map((value) => ['k', value]),
    ),
    two(tt.MapRef, (a, b) => list(fc.tuple(a, b)).map((entries) => new Map(entries))),
    two(
      (a, b) => tt.CycleTuple(a.or(tt.Never), b.or(tt.Never)),
      (a, b) => list(fc.tuple(a, b)).map((pairs) => pairs.flat(1)),
    ),
  ];
  const jsonInCode = [
    one((a) => tt.Lazy(() => a)),
    one((a) => a.named('Named')),
    one((a) => a.describe({ description: 'text' }).withMessage('no')),
    // The schema of a sensitive type leaves out its choices, so it need not agree with the check.
    ...(limits.json ? [] : [one((a) => a.sensitive())]),
    one((a) => a.noCoercions()),
    one((a) => a.plusCoercions(tt.Bool, Number)),
    one((a) => a.plusFallbackCoercions(tt.Num, String)),
    dict(([j, k], a, b) => tt.Dict({ [j]: a, [k]: b }).strip()),
    one(
      (a) => {
        const tree = tt.Union(
          a,
          tt.ArrayRef(() => tree),
        );
        return tree;
      },
      (a) => fc.oneof(noisy(a), list(list(noisy(a)))),
    ),
  ];
  const inCode = [
    one((a) => a.where(hasLength)),
    one((a) => a.verify(reportNoLength)),
    one((a) => a.preprocess((value) => (value === 'A' ? 1 : value))),
  ];
  return [
    ...json,
    ...(limits.json ? [] : beyondJson),
    ...(limits.sayable ? [] : jsonInCode),
    ...(limits.json || limits.sayable ? [] : inCode),
  ];
}

export function recipes(limits: Limits = {}, depth = 3): fc.Arbitrary<Recipe> {
  const leaf = fc.constantFrom(...JSON_LEAVES, ...(limits.json ? [] : OTHER_LEAVES));
  if (depth === 0) return leaf;
  return fc.oneof(
    { weight: 1, arbitrary: leaf },
    { weight: 3, arbitrary: fc.oneof(...compounds(recipes(limits, depth - 1), limits)) },
  );
}

/** A recipe with values to try on it. */
export function cases(limits: Limits = {}) {
  return recipes(limits).chain(({ make, near }) =>
    fc
      .array(fc.oneof({ weight: 4, arbitrary: near }, anyValue(limits)), { minLength: 12, maxLength: 12 })
      .map((values) => ({
        make,
        values,
        [fc.toStringMethod]: () => `${make().name} on ${fc.stringify(values)}`,
      })),
  );
}

/** `RUNS=50000 npx jest properties` searches further than the usual quick run. */
export const seeded = (numRuns) => ({
  seed: 20240229,
  numRuns: Number(process.env.RUNS ?? numRuns),
  endOnFailure: true,
});
