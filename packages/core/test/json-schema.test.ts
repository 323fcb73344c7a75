import * as tt from '@tt/core';

const { ArrayRef, Bool, DateRef, Dict, Literal, Nullable, Num, Optional, Str, toJSONSchema, Tuple } = tt;
const plain = (type, options?) => ({ ...toJSONSchema(type, options), $schema: undefined });

test('a Dict becomes a closed object, with its annotations', () => {
  const type = Dict({
    a: tt.StrLength(1, 5).describe({ description: 'A', examples: ['x'] }),
    b: Optional(tt.PositiveNum),
  });
  expect(toJSONSchema(type)).toEqual({
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    type: 'object',
    properties: {
      a: { type: 'string', minLength: 1, maxLength: 5, description: 'A', examples: ['x'] },
      b: { type: 'number', exclusiveMinimum: 0 },
    },
    required: ['a'],
    additionalProperties: false,
  });
});

test('named and recursive types are referred to', () => {
  const Sku = Str.named('Sku');
  const Tree = Dict({
    a: Sku,
    b: Sku.describe({ deprecated: true }),
    c: Bool.named('Sku'),
    kids: ArrayRef(() => Tree),
  });
  expect(plain(Tree)).toMatchObject({
    properties: {
      a: { $ref: '#/$defs/Sku' },
      b: { $ref: '#/$defs/Sku', deprecated: true },
      c: { $ref: '#/$defs/Sku2' },
      kids: { items: { $ref: '#' } },
    },
    $defs: { Sku: { type: 'string' }, Sku2: { type: 'boolean' } },
  });
  expect(plain(ArrayRef(Tree), { target: 'draft-07' })).toMatchObject({
    items: { $ref: '#/definitions/Recursive' },
    definitions: { Recursive: { properties: { b: { allOf: [{ $ref: '#/definitions/Sku' }] } } } },
  });
});

test('OpenAPI 3.0 gets its own spellings', () => {
  const target = 'openapi-3.0';
  expect(plain(Nullable(tt.PositiveNum), { target })).toEqual({
    type: 'number',
    nullable: true,
    minimum: 0,
    exclusiveMinimum: true,
  });
  expect(plain(Literal('a').describe({ examples: ['a'] }), { target })).toEqual({
    type: 'string',
    enum: ['a'],
    example: 'a',
  });
  expect(plain(Tuple(Str, Bool), { target })).toEqual({
    type: 'array',
    items: { anyOf: [{ type: 'string' }, { type: 'boolean' }] },
    minItems: 2,
    maxItems: 2,
  });
  expect(plain(ArrayRef, { target })).toEqual({ type: 'array', items: {} });
});

test('input allows for coercions and output does not', () => {
  const type = Str.plusCoercions(Num, String);
  expect([plain(type), plain(type, { io: 'input' })]).toEqual([
    { type: 'string' },
    { anyOf: [{ type: 'string' }, { type: 'number' }] },
  ]);
  expect(plain(DateRef)).toEqual({ type: 'string', format: 'date-time' });
});

test('what it cannot say is left open', () => {
  const Odd = Num.where((n) => n % 2 === 1);
  expect([Odd, Odd.not(), tt.StrMatch(/a/i), tt.CodeRef].map((type) => plain(type))).toEqual([
    { type: 'number' },
    {},
    { type: 'string' },
    {},
  ]);
});

test('changing a schema does not change the next', () => {
  (toJSONSchema(tt.Defined).not as any).type = 'string';
  expect(plain(tt.Defined)).toEqual({ not: { type: 'null' } });
});
