// Random types that JSON can hold, with values that are certain to pass them.
import fc from 'fast-check';
import * as tt from '@tt/core';

export interface Encodable {
  make: () => any;
  valid: fc.Arbitrary<any>;
}

class Cents {
  constructor(readonly cents: number) {}
}

const DAY = '2024-02-29T12:00:00.000Z';
const key = fc.constantFrom('a', 'b', 'two words', '__proto__', 'constructor', '');
// Some of this text is also the form of a date, a bigint or bytes.
const text = fc.constantFrom('', 'a', ' A ', '1', 'none', DAY, '😀', '\ud800', '__proto__');
const integer = fc.integer({ min: -2, max: 2 });
const date = fc.date({
  min: new Date('0000-01-01T00:00:00Z'),
  max: new Date('9999-12-31T23:59:59Z'),
  noInvalidDate: true,
});
const list = (item) => fc.array(item, { maxLength: 3 });
const table = (item) => list(fc.tuple(key, item)).map((entries) => Object.fromEntries(entries));
const json = fc.oneof(text, integer, fc.constant(null), list(integer), table(list(text)));
const leaf = (type, valid): Encodable => ({ make: () => type, valid });

const LEAVES = [
  leaf(tt.Str, text),
  leaf(
    tt.Str.preprocess((given) => `${given}!`),
    text,
  ),
  leaf(tt.Int, integer),
  leaf(tt.LaxNum, fc.constantFrom(0.1, -1e300, 5e-324)),
  leaf(tt.Bool, fc.boolean()),
  leaf(tt.Null, fc.constant(null)),
  leaf(tt.Enum('a', 2, 3n), fc.constantFrom<unknown>('a', 2, 3n)),
  leaf(tt.DateRef, date),
  leaf(tt.BigInteger, fc.oneof(integer.map(BigInt), fc.bigInt())),
  leaf(tt.Bytes, fc.uint8Array({ maxLength: 5 })),
  leaf(tt.HashRef, table(json)),
  leaf(tt.Defined, fc.oneof(text, list(json))),
  leaf(
    tt.Codec(Cents, tt.Int, { decode: (n) => new Cents(n), encode: ({ cents }) => cents }),
    integer.map((n) => new Cents(n)),
  ),
  leaf(tt.Codec(tt.Int, tt.Str, { decode: Number, encode: String }), integer),
];

function compounds(inner: fc.Arbitrary<Encodable>): fc.Arbitrary<Encodable>[] {
  const one = (make, valid = (a) => a) =>
    inner.map((a) => ({ make: () => make(a.make()), valid: valid(a.valid) }));
  const two = (make, valid) =>
    fc
      .tuple(inner, inner)
      .map(([a, b]) => ({ make: () => make(a.make(), b.make()), valid: valid(a.valid, b.valid) }));
  const perhaps = (a) => fc.option(a, { nil: undefined, freq: 3 });
  const dict = (make, valid) =>
    fc.tuple(fc.uniqueArray(key, { minLength: 2, maxLength: 2 }), inner, inner).map(([[j, k], a, b]) => ({
      make: () => make(j, k, a.make(), b.make()),
      valid: fc.tuple(a.valid, perhaps(b.valid)).map(([x, y]) => valid(j, k, x, y)),
    }));
  return [
    one(tt.Nullable, (a) => fc.option(a)),
    one(tt.ArrayRef, list),
    one(tt.HashRef, table),
    one(tt.SetRef, (a) => list(a).map((items) => new Set(items))),
    one(
      (a) => tt.MapRef(tt.Str, a),
      (a) => list(fc.tuple(key, a)).map((entries) => new Map(entries)),
    ),
    one((a) => tt.Lazy(() => a)),
    one((a) => a.named('Named').describe({ description: 'text' })),
    one((a) => a.sensitive().noCoercions()),
    one((a) => a.where(() => true).verify(() => undefined)),
    one((a) => tt.Any.and(a)),
    one((a) =>
      tt.Codec(a, tt.Tuple(a), { decode: ([item]: any) => item, encode: (item) => [item] as never }),
    ),
    one(
      (a) => {
        const Tree = tt.Dict({ item: a, children: tt.SetRef(() => Tree) });
        return Tree;
      },
      (a) =>
        fc.tuple(a, a).map(([x, y]) => ({ item: x, children: new Set([{ item: y, children: new Set() }]) })),
    ),
    two(tt.Union, fc.oneof),
    two(tt.Union, fc.oneof),
    two(
      (a, b) => tt.ArrayRef(tt.Union(tt.Optional(a), b)),
      (a, b) => list(fc.oneof(perhaps(a), b)),
    ),
    two(tt.MapRef, (a, b) => list(fc.tuple(a, b)).map((entries) => new Map(entries))),
    two(
      (a, b) => tt.Tuple(a, tt.Slurpy(tt.ArrayRef(b))),
      (a, b) => fc.tuple(a, list(b)).map(([x, rest]) => [x, ...rest]),
    ),
    two(
      (a, b) => tt.Tuple(a, tt.Slurpy(tt.HashRef(b))),
      (a, b) => fc.tuple(a, fc.constant('k'), b, integer, b),
    ),
    two(tt.CycleTuple, (a, b) => list(fc.tuple(a, b)).map((pairs) => pairs.flat(1))),
    dict(
      (j, k, a, b) => tt.Dict({ [j]: a, [k]: tt.Optional(b) }),
      (j, k, x, y) => ({ [j]: x, ...(y !== undefined && { [k]: y }) }),
    ),
    dict(
      (j, k, a, b) => tt.Dict({ [j]: a, [k]: tt.Maybe(b) }, tt.Slurpy(tt.Any)),
      (j, k, x, y) => ({ [j]: x, [k]: y, other: [1] }),
    ),
  ];
}

export function encodables(depth = 3): fc.Arbitrary<Encodable> {
  const leaves = fc.constantFrom(...LEAVES);
  if (depth === 0) return leaves;
  return fc.oneof(leaves, { weight: 3, arbitrary: fc.oneof(...compounds(encodables(depth - 1))) });
}

export function encodableCases() {
  return encodables().chain(({ make, valid }) =>
    fc.array(valid, { minLength: 6, maxLength: 6 }).map((values) => ({
      make,
      values,
      [fc.toStringMethod]: () => `${make().name} on ${fc.stringify(values)}`,
    })),
  );
}
