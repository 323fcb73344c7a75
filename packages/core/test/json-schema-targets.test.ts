import Ajv from 'ajv';
import fc from 'fast-check';
import { z } from 'zod';
import * as tt from '@tt/core';
import { anyValue, cases, seeded } from './arbitraries';

const { ArrayRef, Dict, Enum, HashMap, Int, Literal, Not, Nullable, Optional, Str, toJSONSchema, Tuple } = tt;
const openApi = (type) => toJSONSchema(type, { target: 'openapi-3.0' });
const plain = (type) => ({ ...toJSONSchema(type), $schema: undefined });

describe('OpenAPI 3.0', () => {
  test.each<[string, any, object]>([
    ['null', z.string().nullable(), { type: 'string', nullable: true }],
    [
      'several types',
      z.union([z.string(), z.number(), z.null()]),
      { anyOf: [{ type: 'string' }, { type: 'number' }, { type: 'string', nullable: true, enum: [null] }] },
    ],
    [
      'its own keywords',
      z.string().meta({ title: 'T', color: 'red', 'x-a': 1 }),
      { type: 'string', title: 'T', 'x-a': 1 },
    ],
    ['patterns of keys', z.looseRecord(z.string().regex(/^a/), z.number()), { type: 'object' }],
  ])("respells another library's %s", (_, schema, expected) => {
    expect(openApi(schema)).toEqual(expected);
  });

  test('a negation of what it cannot say is left open', () => {
    const Pair = Tuple(Int, Str);
    const loose = [Pair, ArrayRef(Pair), HashMap(tt.StrLength(1, 1), Int), Not(Pair)];
    expect(loose.map((type) => openApi(Not(type)))).toEqual([{}, {}, {}, {}]);
    expect(openApi(Not(Pair.named('Pair')))).not.toHaveProperty('not');
    expect(openApi(Not(Str))).toEqual({ not: { type: 'string' } });
    expect(toJSONSchema(Not(Pair), { target: 'draft-07' })).toHaveProperty('not');
  });

  test('no schema is stricter than its type', () => {
    const ajv = new Ajv({
      strict: false,
      ownProperties: true,
      validateFormats: false,
      code: { optimize: false },
    });
    // Ajv reads OpenAPI 3.0 as it is, but for the old spelling of an exclusive limit.
    const respell = (key, node) => {
      for (const end of ['Minimum', 'Maximum'])
        if (node?.[`exclusive${end}`] === true) node[`exclusive${end}`] = node[end.toLowerCase()];
      return node;
    };
    const isFair = (thing) => !/__proto__|constructor/.test(JSON.stringify(thing));
    fc.assert(
      fc.property(cases({ json: true }), fc.array(anyValue({ json: true })), ({ make, values }, more) => {
        for (const type of [make(), Not(make()), Nullable(make())]) {
          const schema = openApi(type);
          fc.pre(isFair(schema));
          const accepts = ajv.compile(JSON.parse(JSON.stringify(schema), respell));
          const refused = [...values, ...more, null].filter(
            (each) => isFair(each) && type.check(each) && !accepts(each),
          );
          expect([schema, refused]).toEqual([schema, []]);
        }
      }),
      seeded(100),
    );
  });
});

test('the input schema of ~standard has each value as itself, and declared coercions', () => {
  const type = Dict({
    unit: Enum('c', 'f'),
    tags: Optional(ArrayRef(tt.Bool)),
    id: Str.plusCoercions(tt.Num, String),
  });
  expect(type['~standard'].jsonSchema.input({ target: 'draft-07' }).properties).toEqual({
    unit: { type: 'string', enum: ['c', 'f'] },
    tags: { type: 'array', items: { type: 'boolean' } },
    id: { anyOf: [{ type: 'string' }, { type: 'number' }] },
  });
  expect(toJSONSchema(Enum('c', 'f'), { io: 'input' }).anyOf).toContainEqual({ type: 'string' });
  expect(tt.BigInteger['~standard'].jsonSchema.input({ target: 'draft-07' }).anyOf).toHaveLength(2);
});

test('a subtype keeps the description', () => {
  const Name = Str.describe({ description: 'A name' });
  const subtypes = [
    Name.where(Boolean),
    Name.whereAsync(async () => true),
    tt.defineType({ name: 'N', parent: Name }),
  ];
  for (const type of subtypes) expect(plain(type)).toEqual({ type: 'string', description: 'A name' });
});

test("a sensitive type's choices are left open, but for a union's tags", () => {
  const Key = Literal('k').sensitive();
  expect([Key, Not(Key), Not(Literal('k')).sensitive()].map(plain)).toEqual([{ type: 'string' }, {}, {}]);
  const Login = tt.Union(Dict({ by: Literal('key'), key: Literal('k') }), Dict({ by: Literal('none') }));
  expect(toJSONSchema(Login.sensitive()).anyOf[0].properties).toEqual({
    by: { type: 'string', const: 'key' },
    key: { type: 'string' },
  });
});
