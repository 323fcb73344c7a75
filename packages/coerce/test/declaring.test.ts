import {
  ArrayToHash,
  Coerce,
  Count,
  HashToArray,
  Html,
  Json,
  StrSR,
  StrToArray,
  StrToHash,
  Uri,
} from '@tt/coerce';
import { ArrayRef, DefinitionError, Int, Registry, Standard, Str, toJSONSchema } from '@tt/core';
import fc from 'fast-check';

test.each([
  [ArrayToHash, ['revrse'], 'ArrayToHash.by has no mode "revrse"; did you mean "reverse"?'],
  [
    HashToArray,
    ['toString'],
    'HashToArray.by has no mode "toString"; the modes are keys, values, flat, sorted_values',
  ],
  [Html, [], 'Html.by has no mode undefined'],
  [Count, ['keys'], 'Count.by has no mode "keys"; use the type as it is'],
  [Uri, ['host', Str], 'Uri.by("host") has no use for the argument'],
  [Json, ['decode', undefined], 'Json.by("decode") needs a type, got undefined'],
  [Json, ['encode', { prety: true }], 'has no option "prety"; did you mean "pretty"?'],
  [Json, ['encode', { pretty: 4 }], 'needs true or false for pretty, got 4'],
  [StrToArray, [Int], 'StrToArray.by needs a separator'],
  [StrToHash, [',', undefined], 'StrToHash.by needs a type, got undefined'],
  [StrToHash, [',', Str, Int], 'StrToHash.by has no use for the argument'],
  [StrSR, ['a', 'b'], 'StrSR.by needs a list of two'],
  [StrSR, [['', 'b']], 'to search for, got ""'],
  [StrSR, [['a', 1]], 'to replace with, got 1'],
  [StrToArray.where((list) => list.length > 0), [','], 'call by first'],
  [Html.sensitive(), ['decode_entity'], 'call by first'],
])('%s.by(…%p) is a DefinitionError', (type: any, given, message) => {
  expect(() => type.by(...given)).toThrow(DefinitionError);
  expect(() => type.by(...given)).toThrow(message);
});

test('a mode shows in the name, and the type is a subtype of its output', () => {
  const Ids = StrToArray.by(',', Int);
  expect([Html, Ids, Json.by('decode', Int), StrSR.by([/a/, 'b'])].map(String)).toEqual([
    'Html',
    'StrToArray.by(",",Int)',
    'Json.by("decode",Int)',
    'StrSR.by(/a/g,"b")',
  ]);
  expect(Ids.isSubtypeOf(ArrayRef(Int))).toBe(true);
  expect(Ids.parents.map(String)).toEqual(['ArrayRef[Int]', 'ArrayRef', 'Ref', 'Defined', 'Any']);
});

test('the Coerce library holds every type, and cannot be added to', () => {
  const all = { StrToArray, StrToHash, StrSR, ArrayToHash, HashToArray, Html, Uri, Count, Json };
  expect(Coerce.typeNames).toEqual(Object.keys(all));
  for (const [name, type] of Object.entries(all)) expect(Coerce.getType(name)).toBe(type);
  expect([Coerce.exports.toCount(['a']), Coerce.exports.isUri('example.org')]).toEqual([1, false]);
  expect(() => Coerce.addType('Whole', Int)).toThrow(DefinitionError);

  const registry = new Registry();
  registry.addTypes(Standard).addTypes(Coerce);
  expect(registry.lookup('ArrayRef[Html]').parse(['<'])).toEqual(['&lt;']);
});

test('a subtype keeps the conversion', () => {
  const Pair = StrToArray.by(',', Int).where((list) => list.length === 2);
  expect([Pair.safeParse('1,2').ok, Pair.safeParse('1').ok]).toEqual([true, false]);
});

test('JSON Schema describes what goes in and what comes out', () => {
  const schemas = (type) =>
    (['input', 'output'] as const).map((io) => toJSONSchema(type, { io, target: 'openapi-3.0' }));
  const list = { type: 'array', items: { type: 'string' } };
  expect(schemas(StrToArray)).toEqual([{ anyOf: [list, { type: 'string' }] }, list]);
  expect(schemas(Html)).toEqual([{ type: 'string' }, { type: 'string', pattern: `^[^<>"']*$` }]);
  expect(schemas(Html.preprocess(String))[0]).toEqual({});
  expect(schemas(Uri)[1]).toEqual({ type: 'string', format: 'uri' });
});

const byEach = (type, modes) => [type, ...modes.split(' ').map((mode) => type.by(mode))];

test.each([
  StrToArray,
  StrToHash.by(/\W/, Int),
  StrSR.by([/\d/, '$&$&']),
  Count,
  Json.by('decode', ArrayRef(Int)),
  ...byEach(ArrayToHash, 'odd even reverse flat merge'),
  ...byEach(HashToArray, 'keys values flat sorted_values'),
  ...byEach(Html, 'decode_entity'),
  ...byEach(Uri, 'scheme host path query_string query_form fragment escape unescape'),
  ...byEach(Json, 'encode'),
])('%s never throws or changes its input, and what it gives passes', (type) => {
  const inputs = fc.oneof(
    fc.anything({ withBigInt: true, withMap: true, maxDepth: 2 }),
    fc.json({ maxDepth: 1 }),
    fc.webUrl(),
    fc.string(),
  );
  fc.assert(
    fc.property(fc.clone(inputs, 2), ([input, copy]) => {
      const result = type.safeParse(input);
      expect(result.ok ? type.check(result.value) : result.issues.length > 0).toBe(true);
      expect(input).toEqual(copy);
    }),
    { seed: 1, numRuns: 50 },
  );
});
