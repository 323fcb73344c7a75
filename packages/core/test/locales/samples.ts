// Ways to get each built-in message. Where an exported type gives it for one of VALUES, nothing more is needed.
import * as capabilities from '@tt/capabilities';
import * as coerce from '@tt/coerce';
import * as core from '@tt/core';
import { assign, ConsumerOf, has, model, Model, role, rule, signature } from '@tt/decorators';
import { z } from 'zod';

const { Any, ArrayRef, BigInteger, Bitfield, Bytes, DateRef, decode, Dict, encode, Enum, FileRef } = core;
const { HashMap, Int, Literal, MapRef, Num, parserFor, Slurpy, Str, StrMatch, Tuple, Union } = core;
const { ArrayToHash, DateFrom, Json, NumFrom, Uri } = coerce;

const cyclic = [];
cyclic.push(cyclic);
const sparse = new Array(100_000);
const repetitive = new Array(21).fill(0).reduce((list) => [list, list], [1]);

const VALUES = [
  ...[
    undefined,
    null,
    true,
    0,
    -1,
    1.5,
    2 ** 60,
    NaN,
    1n,
    Symbol('s'),
    () => {},
    new Date(NaN),
    new Uint8Array(1),
  ],
  ...['', ' a', 'A', 'a\nb', 'x'.repeat(5000), 'password', '<', '{'],
  ...['1,234', '1,5', '1,234.50', '1e999', '9007199254740993', '1700000000', '1/2/2024', '14/3/2024'],
  ...['2024-02-30', '2024-02-29T12:00', '2024-02-29T12:00:00 05:30'],
  ...[
    'C:\\x',
    'http: x',
    'http://',
    '/x',
    'word',
    `http://${'x'.repeat(5000)}`,
    ['a b', 'x'],
    ['/x', 'a b'],
    ['x.org', { a: {} }],
  ],
  ...[
    [],
    [1],
    [{}, 1],
    {},
    cyclic,
    Promise.resolve(),
    new URL('https://example.com'),
    (async function* () {})(),
  ],
];

class Plain {}
const Flags = Bitfield({ READ: 1, WRITE: 2 });
const Walker = role('Walker', (Base) => class extends Base {});
const Tree = ArrayRef(() => Tree);
const Nested = parserFor(Dict({ a: core.HashRef }), { text: true });
const Berlin = DateFrom({ order: 'dmy', zone: 'Europe/Berlin' });
const file = new File(['text'], 'a.txt', { type: 'text/plain' });

@model
class Span extends Model<Span> {
  @has(Int) n!: number;

  @rule()
  isSmall() {
    return this.n < 5;
  }
}

@model
class LongSpan extends Span {}

@model
class Account extends Model<Account> {
  @has(Str.whereAsync(async () => true)) name!: string;
}

/** Each is a type and the values that it refuses. */
const REFUSED = [
  [Dict({ name: Str }), {}, { name: 'a', nmae: 1 }, { name: 'a', ['"'.repeat(50)]: 1 }],
  [HashMap(Str.sensitive(), Any).and(Dict({})), { a: 1 }],
  [Str.where(() => false), 'a'],
  [Int.verify((_, { report }) => report()), 1],
  [Int.sensitive().plusCoercions(Str, JSON.parse), 'x'],
  [Enum('a', 1), 'b'],
  [Enum(...Array.from({ length: 400 }, (_, index) => `value ${index}`)), 'b'],
  [Enum('green', 'blue'), 'gren'],
  [Enum(...Array.from({ length: 1000 }, (_, index) => `the choice ${index}`)), 'the choise 7'],
  [Literal(1n), 'b'],
  [Enum('a', 'b').sensitive(), 'c'],
  [HashMap(core.LowerCaseStr, Any), { A: 1, a: 1 }],
  [HashMap(Int, Any), { a: 1 }],
  [
    MapRef(Int, Any),
    new Map([
      [1, 1],
      ['1', 1],
    ]),
  ],
  [Tree, cyclic],
  [ArrayRef(Int), sparse, new Array(200).fill(null), '1,2'],
  [Union(Int, core.Bool, Enum('a', 'b'), Literal('c'), core.InstanceOf(Plain), Flags), null],
  [Union(Int, core.Optional(Union(core.Bool, ArrayRef))), null],
  [Union(Dict({}), core.HashRef), null],
  [core.Not(Int), 1],
  [core.InstanceOf(Plain), 1],
  [core.HasMethods('a', 'b'), 1],
  [core.HasMethods('toString').stringifiesTo(Int), new Date(NaN)],
  [core.HasMethods('valueOf').numifiesTo(Int), new Date(NaN)],
  [ConsumerOf(Walker), 1],
  [Flags, null, 'x', 'RAED', 'READ,WRITE'],
  [Dict({ a: DateRef }).noCoercions(), { a: '2024-02-29' }],
  [Tuple(Slurpy(core.HashRef)), ['a']],
  [Span, { n: 9 }],
  [core.IntRange(1, 5), 0, 6],
  [core.StrLength(2, 3), 'a', 'abcd'],
  [ArrayRef(Any, 2, 3), [], [1, 2, 3, 4]],
  [core.CycleTuple(Int, Int), [1]],
  [core.MultipleOf(0.5), 0.3],
  [FileRef({ types: ['image/*', 'application/pdf'] }), file],
  [FileRef({ maxBytes: 1 }), file],
  [StrMatch(/^(.)$/i, Tuple(Int)), 'ab', 'a'],
  [core.DelimitedStr(',', Int), 'a'],
  [NumFrom({ locale: 'de' }), '1.23,4'],
  [Berlin, '1/2/24', '3/14/2024', '1/2/2024 25:00', '27/10/2024 02:30', '31/3/2024 02:30'],
  [DateFrom({ order: 'mdy' }), '14/3/2024'],
  [Nested, { a: '1', 'a[b]': '1' }, { 'a[b': '1' }, { 'a[][b]': '1' }, { [`a${'[b]'.repeat(300)}`]: '1' }],
  [capabilities.Eachable(Int).noCoercions(), { each() {} }],
  [Json.by('encode'), new Map(), undefined],
  [ArrayToHash, sparse],
  [Uri.by('escape'), '\ud800'],
  [Uri.by('unescape'), '%', '%ff'],
  [coerce.StrToHash.by(','), ',1'],
  ...['even', 'odd', 'flat', 'merge'].map((mode) => [ArrayToHash.by(mode), [1, 2], [1]]),
  [ArrayToHash.by('flat'), repetitive],
];

@model
class HiddenSpan extends Span {
  @has(Int, { hidden: true }) n = undefined;
}

/** Each throws a `ValidationError`. */
const ACTIONS = [
  () => assign(new Span({ n: 1 }), 1),
  () => core.toType(Account).assert(Object.assign(Object.create(Account.prototype), { name: 'a' })),
  () => coerce.Html.assert('<'),
  () => Json.by('encode').assert('{'),
  () => coerce.StrSR.by(['a', () => null]).parse('a'),
  () => signature([], () => {})(1),
  () => signature([Int], () => {})(1, 2),
  () => signature({ multiple: [[Int], [Str]] }, () => {})(null),
  () => signature({ named: { a: Int } }, () => {})(1),
  () => signature({ named: { a: { isa: Int, alias: 'b' } } }, () => {})({ a: 1, b: 1 }),
  ...[Bytes, BigInteger, DateRef, Uri].map((type) => () => decode(type, '?')),
  () => encode(Any, () => {}),
  () => encode(Num, -0, { hidden: true }),
  () => encode(ArrayRef(core.Maybe(Int)), [undefined]),
  () => encode(Union(Str, BigInteger), 1n),
  () =>
    encode(
      z.number().transform((n) => n + 1),
      1,
    ),
  () => encode(Dict({}), new Plain(), { hidden: true }),
  () => encode(Span, new LongSpan({ n: 1 }), { hidden: true }),
  () => encode(Span, new HiddenSpan({ n: 1 })),
];

function issuesOf(type, value) {
  const result = parserFor(type).safeParse(value);
  return result.ok ? [] : result.issues;
}

function thrownBy(action) {
  try {
    action();
    return [];
  } catch (error) {
    if (error instanceof core.ValidationError) return error.issues;
    throw error;
  }
}

/** The issues of every exported type for all sorts of value, and those of the samples. */
export function builtInIssues() {
  const types = [core, coerce, capabilities].flatMap(Object.values).filter((each) => each?.isSubtypeOf);
  return [
    ...types.flatMap((type) =>
      VALUES.flatMap((value) => [...issuesOf(type, value), ...type.validate(value)]),
    ),
    ...REFUSED.flatMap(([type, ...values]) => values.flatMap((value) => issuesOf(type, value))),
    ...ACTIONS.flatMap(thrownBy),
  ];
}
