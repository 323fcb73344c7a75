// Random types with data that passes them, and an account of which styles of keys can say that data.
import fc from 'fast-check';
import { StrToArray } from '@tt/coerce';
import * as tt from '@tt/core';
import { has, model, Model } from '@tt/decorators';

export interface Style {
  readonly arrayFormat: 'indices' | 'brackets' | 'repeat' | 'comma';
  readonly allowDots: boolean;
  /** The query goes through `qs.parse` first, as it does under Express's extended parser. */
  readonly isExtended?: boolean;
}

export interface Shape {
  readonly make: (style: Style) => any;
  readonly data: fc.Arbitrary<any>;
  readonly isScalar?: boolean;
  readonly fits: (style: Style) => boolean;
}

const scalar = (type, data): Shape => ({ make: () => type, data, isScalar: true, fits: () => true });

const SCALARS = [
  scalar(tt.Int, fc.integer()),
  scalar(
    tt.Num,
    fc.integer().map((cents) => cents / 100),
  ),
  scalar(tt.Bool, fc.boolean()),
  scalar(tt.Str, fc.constantFrom('a', 'a b', 'x[0]', 'a.b=c&d', '0', 'true', 'é😀')),
  scalar(tt.Enum('red', 'green'), fc.constantFrom('red', 'green')),
  scalar(
    tt.DateRef,
    fc.integer({ min: 0, max: 2e9 }).map((seconds) => new Date(seconds * 1000)),
  ),
];

/** Only numbered items can be more than one value each. */
const fitsAsItem = (item: Shape, style: Style) =>
  style.arrayFormat === 'indices' ? item.fits(style) : !!item.isScalar;

function list(item: Shape): Shape {
  const lengths = fc.constantFrom(1, 2, 3, item.isScalar ? 25 : 2);
  return {
    make: (style) =>
      style.arrayFormat === 'comma' ? StrToArray.by(',', item.make(style)) : tt.ArrayRef(item.make(style)),
    data: lengths.chain((length) => fc.array(item.data, { minLength: length, maxLength: length })),
    fits: (style) => fitsAsItem(item, style),
  };
}

const set = (item: Shape): Shape => ({
  make: (style) => tt.SetRef(item.make(style)),
  data: fc.array(item.data, { minLength: 1, maxLength: 3 }).map((items) => new Set(items)),
  fits: (style) => style.arrayFormat !== 'comma' && fitsAsItem(item, style),
});

const tuple = (items: Shape[]): Shape => ({
  make: (style) => tt.Tuple(...items.map((item) => item.make(style))),
  data: fc.tuple(...items.map((item) => item.data)),
  fits: (style) => style.arrayFormat !== 'comma' && items.every((item) => fitsAsItem(item, style)),
});

const hash = ([keys, item]: [string[], Shape]): Shape => ({
  make: (style) => tt.HashRef(item.make(style)),
  data: fc.record(Object.fromEntries(keys.map((key) => [key, item.data]))),
  // A dot in a name needs brackets, and `qs.parse` closes up small indexes.
  fits: (style) =>
    item.fits(style) &&
    !(style.allowDots && keys.includes('example.com')) &&
    !(style.isExtended && keys.some((key) => /^\d/.test(key))),
});

function modelOf(types: Record<string, any>): unknown {
  const [[firstKey, first], [secondKey, second]] = Object.entries(types) as any;
  @model
  class Pair extends Model<Pair> {
    @has(first, { initArg: firstKey }) first: any;
    @has(second, { initArg: secondKey }) second: any;
  }
  return Pair;
}

/** An object with one required key and one optional one. */
function keyed([[firstKey, secondKey], first, second, sort]: [string[], Shape, Shape, string]): Shape {
  const typesIn = (style) => ({
    [firstKey]: first.make(style),
    [secondKey]: tt.Optional(second.make(style)),
  });
  const data = fc.record({ [firstKey]: first.data, [secondKey]: second.data }, { requiredKeys: [firstKey] });
  return {
    make(style) {
      if (sort === 'model') return modelOf(typesIn(style));
      if (sort === 'dict') return tt.Dict(typesIn(style));
      return tt.Union(
        tt.Dict({ kind: tt.Literal('other') }),
        tt.Dict({ kind: tt.Literal('this'), ...typesIn(style) }),
      );
    },
    data: sort === 'union' ? data.map((fields) => ({ kind: 'this', ...fields })) : data,
    fits: (style) => first.fits(style) && second.fits(style),
  };
}

/** Shapes that can be a whole form. */
export function objectShapes(depth: number): fc.Arbitrary<Shape> {
  const names = fc.uniqueArray(fc.constantFrom('a', 'ab', 'two words', 'x.y', 'length', 'constructor'), {
    minLength: 2,
    maxLength: 2,
  });
  const inner = shapes(depth - 1);
  return fc.tuple(names, inner, inner, fc.constantFrom('dict', 'model', 'union')).map(keyed);
}

function shapes(depth: number): fc.Arbitrary<Shape> {
  const scalars = fc.constantFrom(...SCALARS);
  if (depth === 0) return scalars;
  const inner = shapes(depth - 1);
  const keys = fc.uniqueArray(fc.constantFrom('k', '0', '1', '7', 'example.com', 'toString'), {
    minLength: 1,
    maxLength: 2,
  });
  return fc.oneof(
    scalars,
    scalars.map(list),
    inner.map(list),
    inner.map(set),
    fc.array(inner, { minLength: 1, maxLength: 2 }).map(tuple),
    fc.tuple(keys, inner).map(hash),
    objectShapes(depth),
  );
}
