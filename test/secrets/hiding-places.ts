// The parts that the property test puts together. To cover a new type, option or function, add a row to one table.
import * as v from 'valibot';
import { z } from 'zod';
import * as capabilities from '@tt/capabilities';
import * as coerce from '@tt/coerce';
import * as tt from '@tt/core';
import { has, model, Model, partialOf, rule } from '@tt/decorators';

const { Any, ArrayRef, Dict, Enum, HashRef, Int, Literal, Password, Slurpy, Str, StrLength, Tuple, Union } =
  tt;

export const TEXT = 'hunter2';
const NUMBER = 7351902;
/** Matches what must never be shown, in any case that a coercion may give it. */
export const SHOWN = /hunter2|7351902/i;

const VALUES = [
  TEXT,
  `${TEXT}\n`,
  `${TEXT}!-and-long-enough`,
  `{"a":${TEXT}}`,
  NUMBER,
  `${NUMBER},5`,
  [TEXT],
  null,
];
const quoting = (value) => {
  throw new Error(`cannot read ${JSON.stringify(value)}`);
};
const never = () => false;

/** Types that know nothing of secrets, and would show the value in some way of their own. */
export const TELLTALES: Record<string, () => any> = {
  length: () => StrLength(12),
  number: () => tt.IntRange(0, 9),
  date: () => tt.DateRef,
  choice: () => Enum('hunter3', 'other'),
  flags: () => tt.Bitfield({ RED: 1 }),
  list: () => ArrayRef(Int),
  where: () => Any.where(never),
  whereAsync: () => Any.whereAsync(async () => false),
  verify: () => Any.verify((_, { report }) => report({ message: 'no' })),
  coercion: () => Int.plusCoercions(Str, quoting),
  'inner parse': () => Int.plusCoercions(Str, (text) => Int.parse(text)),
  preprocess: () => Any.preprocess(quoting),
  json: () => coerce.Json.by('decode', HashRef),
  pairs: () => coerce.StrToHash.by(/[-!:]+/, Int),
  'local date': () => coerce.DateFrom({ order: 'dmy' }),
  'local number': () => coerce.NumFrom({ locale: 'en' }),
  uri: () => coerce.Uri,
  zod: () => tt.toType(z.any().refine(never, { error: ({ input }) => `not ${input}` })),
  valibot: () => tt.toType(v.boolean()),
  check: () => tt.toType({ check: never, getMessage: (value) => `not ${value}` }),
  capability: () => capabilities.Greppable(Int),
};

/** A type that declares a secret, and inputs that hold it. `other` is one of the telltales. */
export const SECRETS: Record<string, (other) => [type: any, inputs?: unknown[]]> = {
  password: () => [Password],
  strong: () => [tt.StrongPassword],
  sensitive: (other) => [other.sensitive()],
  'and first': (other) => [Password.and(other)],
  'and last': (other) => [other.and(Password)],
  'and lazily': (other) => [other.and(() => Password)],
  'or first': (other) => [StrLength(0, 3).sensitive().or(other)],
  'or last': (other) => [other.or(tt.Bool.sensitive())],
  not: () => [tt.Not(Password)],
  'source of a coercion': (other) => [other.plusCoercions(Password, (text) => text.toUpperCase())],
  'source that throws': () => [Int.plusFallbackCoercions(Password, quoting)],
  'value of a codec': (other) => [tt.Codec(Password, other, { decode: String, encode: (text) => text })],
  'number of a codec': (other) => [tt.Codec(Int.sensitive(), other, { decode: quoting, encode: quoting })],
  'form of a codec': (other) => [tt.Codec(other, Password, { decode: (text) => text, encode: String })],
  piece: () => [tt.DelimitedStr('t', Password)],
  capture: () => [tt.StrMatch(/^(h)/, Tuple(Password))],
  'future item': () => [capabilities.Greppable(Password)],
  literal: () => [Literal(TEXT).sensitive(), ['wrong', TEXT, 'huntr2', undefined]],
  choices: () => [Enum(TEXT, NUMBER).sensitive(), ['wrong', 'huntr2', 1]],
  'choice in a union': () => [Union(Literal(TEXT), Int).sensitive(), ['wrong', null]],
  'choice beside others': () => [Union(tt.Optional(Literal(TEXT).sensitive()), Int), ['wrong', null]],
  'choice of a password': () => [Password.and(Literal(TEXT)), ['wrong', 1]],
  'named choice': () => [Literal(TEXT).named('Key').sensitive(), ['wrong']],
  'choice in an object': () => [Dict({ key: Literal(TEXT) }).sensitive(), [{}, { key: 1 }, 1]],
  'choice with a test': () => [
    ArrayRef(Enum(TEXT, 'a').whereAsync(async () => false)).sensitive(),
    [['a'], ['b']],
  ],
  tag: () => [
    Union(Dict({ key: Literal(TEXT).sensitive() }), Dict({ key: Literal('guest') })),
    [{}, { key: 'wrong' }, 1],
  ],
  example: () => [Str.describe({ examples: [TEXT] }).sensitive()],
  'foreign default': () => [tt.toType(z.object({ a: z.enum([TEXT]).default(TEXT) })).sensitive()],
  'key of an object': (other) => [tt.HashMap(Password, other), [{ [TEXT]: 0 }, { [`${TEXT}\n`]: 1 }]],
  'key of a Map': (other) => [
    tt.MapRef(Password.or(Int.sensitive()), other),
    [new Map([[TEXT, 0]]), new Map([[NUMBER, 0]]), { [TEXT]: 0 }, [[TEXT, 0]]],
  ],
  'key that is coerced': () => [
    tt.HashMap(tt.UpperCaseStr.sensitive(), Any).and(HashRef(Str)),
    [{ [TEXT]: 0 }],
  ],
  'key that another member refuses': () => [Dict({}).and(tt.HashMap(Password, Any)), [{ [TEXT]: 0 }]],
  'field that another member refuses': (other) => [
    Dict({ a: other }).and(Dict({ a: Password })),
    VALUES.map((a) => ({ a })),
  ],
  attribute: (other) => [
    (tt.InstanceOf(Object).sensitive() as any).withAttributeValues({ a: other }),
    VALUES.map((a) => ({ a })),
  ],
  hidden: (other) => [modelOf(other, { hidden: true }), VALUES.map((a) => ({ a }))],
  'hidden from output': (other) => [
    modelOf(other, { hidden: 'output', coerce: true }),
    VALUES.map((a) => ({ a })),
  ],
  'hidden default': (other) => [modelOf(other, { hidden: true, default: TEXT }), [{}, TEXT]],
  'sensitive default': (other) => [modelOf(other.sensitive(), { default: TEXT }), [{}, TEXT]],
  'redeclared in a subclass': (other) => {
    @model
    class Child extends (modelOf(tt.Optional(Password)) as any) {
      @has(other) a;
    }
    return [Child, VALUES.map((a) => ({ a }))];
  },
};

export function secretOf(name: string, telltale: string): [type: any, inputs: unknown[]] {
  const [type, inputs = VALUES] = SECRETS[name](TELLTALES[telltale]());
  return [tt.toType(type), inputs];
}

/** A model with the type as its attribute `a`. */
export function modelOf(type, options = {}, modelOptions = {}): any {
  @model(modelOptions)
  class Holder extends Model {
    @has(type, options) a;
  }
  return Holder;
}

function ruledModelOf(type): any {
  @model({ coerce: true })
  class Ruled extends Model {
    @has(type) accessor a;

    @rule({ path: 'a' })
    isRefused() {
      return false;
    }
  }
  return Ruled;
}

const json = (value) => JSON.stringify(value) ?? '';
const same = (value) => [value];
/** As a key's value, and then under a misspelt key, as JSON text, as that text cut short, and as a form. */
const keyed = (a) => [{ a }, { a }, { aa: a }, json({ a }), json({ a }).slice(0, -1), [{ a }]];
const listed = (item) => [[item], [item, item], item, json([item]), { 0: item }];

/** A type around another, and the ways to put an input of the inner type into one of the outer, well or badly. */
export const LAYERS: Record<string, [wrap: (inner) => any, place: (input) => unknown[]]> = {
  optional: [tt.Optional, same],
  nullable: [tt.Nullable, same],
  lazy: [(inner) => tt.Lazy(() => inner), same],
  named: [(inner) => inner.named('Named'), same],
  described: [(inner) => inner.describe({ description: 'text' }), same],
  reworded: [(inner) => inner.withMessage('no'), same],
  where: [(inner) => inner.where(never), same],
  whereAsync: [(inner) => inner.whereAsync(async () => false), same],
  verify: [(inner) => inner.verify((_, { report }) => report({ path: 'a' })), same],
  strict: [(inner) => inner.noCoercions(), same],
  or: [(inner) => Union(tt.Null, inner, StrLength(50), HashRef(tt.Bool)), same],
  and: [(inner) => tt.Intersection(Any.where(never), inner, HashRef(tt.Bool)), same],
  preprocessed: [(inner) => inner.preprocess(quoting), same],
  decoded: [(inner) => coerce.Json.by('decode', inner), (input) => [json(input), `${json(input)}x`]],
  list: [(inner) => ArrayRef(inner, 0, 1), listed],
  set: [tt.SetRef, (item) => [...listed(item), new Set([item])]],
  tuple: [(inner) => Tuple(inner, Slurpy(ArrayRef(inner))), listed],
  cycle: [(inner) => tt.CycleTuple(inner.or(tt.Never), inner.or(tt.Never)), listed],
  hash: [HashRef, keyed],
  map: [(inner) => tt.MapRef(Str, inner), (a) => [new Map([['a', a]]), ...keyed(a)]],
  dict: [(inner) => Dict({ a: inner, b: tt.Optional(Int) }), keyed],
  rest: [(inner) => Dict({}, Slurpy(HashRef(inner))), keyed],
  tagged: [
    (inner) => Union(Dict({ tag: Literal('x'), a: inner }), Dict({ tag: Literal('y') })),
    (a) => ['x', 'X', 'y', 'z'].map((tag) => ({ tag, a })),
  ],
  model: [modelOf, keyed],
  'strict model': [(inner) => modelOf(inner, { initArg: 'a' }, { strict: true, coerce: true }), keyed],
  'partial model': [(inner) => partialOf(modelOf(inner)), keyed],
  'model with a rule': [ruledModelOf, keyed],
};
