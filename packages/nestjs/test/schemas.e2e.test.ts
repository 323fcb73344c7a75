import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { z } from 'zod';
import { Dict, Nullable, toJSONSchema } from '@tt/core';
import { recipes } from '../../core/test/arbitraries';
import { schemasOf, validateDocument } from './support/openapi';

const documentOf = (schemas: object[]) => ({
  openapi: '3.0.3',
  info: { title: 'Schemas', version: '1' },
  paths: {},
  components: { schemas: Object.fromEntries(schemas.map((schema, index) => [`S${index}`, schema])) },
});
const bothWays = (type) =>
  (['input', 'output'] as const).map((io) => toJSONSchema(type, { target: 'openapi-3.0', io }));

/** Each schema, with values that it accepts. */
const OF_ZOD: [z.ZodType, ...unknown[]][] = [
  [z.string().nullable(), 'a', null],
  [z.union([z.string(), z.number(), z.null()]), 'a', 1, null],
  [z.object({ a: z.number().gt(0).gte(5).nullish() }), {}, { a: 5 }, { a: null }],
  [z.record(z.string().min(1), z.boolean().nullable()), { a: null }],
  [z.looseRecord(z.string().regex(/^a/), z.number()), { a: 1, b: 'x' }],
  [z.tuple([z.string()], z.number().nullable()), ['a', 1, null]],
  [z.tuple([]), []],
  [z.xor([z.tuple([z.string(), z.number()]), z.tuple([z.number(), z.string()])]), ['a', 1]],
  [z.literal([1, 'a', null]), 1, null],
  [z.enum(['a', 'b']).nullable(), 'a', null],
  [z.base64().meta({ examples: ['YQ=='], color: 'red' }), 'YQ=='],
  [z.object({ a: z.never().optional(), b: z.null(), c: z.any().optional() }), { b: null }],
];

/** arktype is an ES module only, which Jest cannot require on Node 20. */
function ofArktype(): [schema: object, ...values: unknown[]][] {
  const program = `
    import { type } from 'arktype';
    import { toJSONSchema } from '@tt/core';
    const rows = [
      ['string | null', null],
      [{ '[/^a/]': 'number | null', '+': 'reject' }, { a: null }],
      [['string', 'number?'], ['a'], ['a', 1]],
      ['0 < number < 5', 1],
      [{ 'a?': 'true | "x"' }, {}, { a: true }],
    ];
    const write = ([text, ...values]) => [toJSONSchema(type(text), { target: 'openapi-3.0' }), ...values];
    console.log(JSON.stringify(rows.map(write)));`;
  return JSON.parse(
    `${execFileSync(process.execPath, ['--input-type=module', '-e', program], { cwd: __dirname })}`,
  );
}

test("another library's schema is valid OpenAPI 3.0, and accepts what that library does", () => {
  const rows = [
    ...OF_ZOD.flatMap(([schema, ...values]) => [
      ...bothWays(schema).map((each) => [each, ...values]),
      ...bothWays(Dict({ a: Nullable(schema) })).map((each) => [each, { a: null }, { a: values[0] }]),
    ]),
    ...ofArktype(),
  ] as [object, ...unknown[]][];
  const document = documentOf(rows.map(([schema]) => schema));
  expect(validateDocument(document)).toEqual({ valid: true });
  const compile = schemasOf({}, { validateFormats: false });
  for (const [schema, ...values] of rows) {
    const accepts = compile(schema);
    expect([schema, values.filter((value) => !accepts(value))]).toEqual([schema, []]);
  }
});

test('the schemas of random types are valid OpenAPI 3.0', () => {
  const schemas = fc
    .sample(recipes(), { seed: 20240229, numRuns: 300 })
    .flatMap(({ make }) => bothWays(make()));
  // A reference is to the schema's own root, so such a schema cannot stand in a document.
  const alone = schemas.filter((schema) => !JSON.stringify(schema).includes('"$ref"'));
  expect(alone.length).toBeGreaterThan(400);
  expect(validateDocument(documentOf(alone))).toEqual({ valid: true });
});
