import * as tt from '@tt/core';
import { errorOf } from './outcomes';

const { ArrayRef, configure, Dict, Enum, HashRef, Int, Str, StrMatch, Union } = tt;
const bytes = (value) => Buffer.byteLength(JSON.stringify(value));
const names = (count, prefix = 'America/Zone_number_') => Array.from({ length: count }, (_, i) => prefix + i);
const hundred = (item) => new Array(100).fill(item);
const keyed = (prefix) => Object.fromEntries(names(100).map((name) => [name + prefix, 'x']));
const Nested = HashRef(() => Nested);
const nest = (key, inner, levels) => (levels === 0 ? inner : { [key]: nest(key, inner, levels - 1) });
const long = 'x'.repeat(200_000);

afterEach(() => configure({ maxIssues: 100, messages: undefined }));

test.each<[string, any, unknown]>([
  ['many choices', ArrayRef(Enum(names(400))), hundred(0)],
  ['very many choices', Enum(names(50_000)), 0],
  ['choices outside ASCII', ArrayRef(Enum(names(400, '語"'.repeat(50)))), hundred(0)],
  ['a long choice', ArrayRef(Enum(long, 'a')), hundred(0)],
  [
    'many tags',
    ArrayRef(Union(...names(400).map((tag) => Dict({ tag: tt.Literal(tag) })))),
    hundred({ tag: 0 }),
  ],
  ['a long pattern', ArrayRef(StrMatch(new RegExp(names(400).join('|')))), hundred('')],
  ['a long delimiter', ArrayRef(tt.DelimitedStr(long, Int)), hundred('x')],
  ['a long name', ArrayRef(Int).named(long), hundred('x')],
  ['a long name of a class', ArrayRef({ [long]: class {} }[long]), hundred(0)],
  ['a long message and code', ArrayRef(Str.where(() => false, { message: long, code: long })), hundred('')],
  ['long keys', HashRef(Int), keyed(long)],
  ['long unknown keys', Dict({}), keyed('\0'.repeat(5000))],
  ['a long declared key', ArrayRef(Dict({ [long]: Int })), hundred({})],
  ['deep paths', Nested, nest('a', keyed(''), 250)],
  ['deep paths of long keys', Nested, nest('\x7f\0語'.repeat(300), keyed(''), 250)],
  ['input that is too deep', Nested, nest(long, {}, 300)],
  ['escaped values', ArrayRef(Int.or(Enum(names(9, '\0'.repeat(40))))), hundred('\x7f'.repeat(50))],
])('a refusal stays under 100 KB with %s', (_, type, input) => {
  const { issues, message } = errorOf(() => type.parse(input));
  expect(issues.length).toBeGreaterThan(0);
  for (const each of [issues, type.validate(input), message, type.explain(input)])
    expect(bytes(each)).toBeLessThan(100_000);
});

test('every issue is listed where cutting the repeated choices is enough, and the first has them all', () => {
  const zones = names(400, 'Europe/City_');
  const issues = ArrayRef(Enum(zones)).validate(hundred(0));
  expect(issues.map(({ path }) => path[0])).toEqual(hundred(0).map((_, index) => index));
  expect(issues[0].params).toEqual({ values: zones });
  expect(issues[99].params).toEqual({ values: zones.slice(0, 3), truncated: true });
});

test('a list that is cut short says so', () => {
  const issues = HashRef(Int).validate(keyed('x'.repeat(5000)));
  expect(issues.at(-1)).toMatchObject({ code: 'too_many_issues', params: { maximum: issues.length - 1 } });
  expect(issues[0].path).toEqual([names(1)[0] + 'x'.repeat(5000)]);
});

test('a translation sees all the choices, and more issues get more room', () => {
  configure({ maxIssues: 5000, messages: ({ params }) => `one of ${(params.values as []).length}` });
  const issues = ArrayRef(Enum(names(400))).validate(new Array(5000).fill(0));
  expect([issues.length, issues.at(-1).message]).toEqual([5000, 'one of 400']);
});
