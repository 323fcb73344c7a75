import * as v from 'valibot';
import { z } from 'zod';
import { ArrayRef, DefinitionError, Dict, Int, Str, toJSONSchema, toType } from '@tt/core';
import { refusals } from './outcomes';

describe('our types as Standard Schemas', () => {
  test('validate is safeParse, and is async only for an async type', async () => {
    const { validate, version, vendor } = Dict({ a: Int })['~standard'];
    expect([version, vendor, validate({ a: '1' })]).toEqual([1, 'tt', { value: { a: 1 } }]);
    expect(validate({})).toMatchObject({ issues: [{ path: ['a'], message: 'is required' }] });
    await expect(Int.whereAsync(async () => true)['~standard'].validate('1')).resolves.toEqual({ value: 1 });
  });

  test('they offer JSON Schema, and throw for an unknown target', () => {
    const { jsonSchema } = Int['~standard'];
    expect(jsonSchema.output({ target: 'draft-07' })).toEqual(toJSONSchema(Int, { target: 'draft-07' }));
    expect(jsonSchema.input({ target: 'openapi-3.0' })).toEqual(toJSONSchema(Int, { target: 'openapi-3.0' }));
    expect(() => jsonSchema.input({ target: 'draft-03' })).toThrow(DefinitionError);
  });
});

describe('foreign schemas as our types', () => {
  test.each([
    ['zod', z.object({ tags: z.array(z.string('text please')) })],
    ['valibot', v.object({ tags: v.array(v.string('text please')) })],
  ])('%s keeps its issues and paths', (_, schema) => {
    const type = Dict({ items: ArrayRef(schema) });
    expect(type.check({ items: [{ tags: ['a'] }] })).toBe(true);
    expect(type.validate({ items: [{ tags: ['a', 2] }] })).toMatchObject([
      { path: ['items', 0, 'tags', 1], message: 'text please', received: '2' },
    ]);
  });

  test('check means "accepts this input", and parse gives the output, transformed once', () => {
    const transform = jest.fn((text) => text.length);
    const Length = toType(z.string().transform(transform));
    expect(ArrayRef(Int.or(Length)).parse(['abc'])).toEqual([3]);
    expect(transform).toHaveBeenCalledTimes(1);
    expect([Length.check('abc'), Length.check(3), Length.assert('abc')]).toEqual([true, false, 'abc']);
    expect(['ab', 'abc'].map(Length.where((length) => length === 3).check)).toEqual([false, true]);
  });

  test('an async one works in parseAsync, and is an error elsewhere', async () => {
    const type = Dict({
      a: z
        .string()
        .refine(async (text) => text !== 'no', 'refused')
        .transform((text) => text.length),
      b: Int,
    });
    expect(await type.parseAsync({ a: 'yes', b: '1' })).toEqual({ a: 3, b: 1 });
    expect(await type['~standard'].validate({ a: 'no', b: 1 })).toMatchObject({
      issues: [{ path: ['a'], message: 'refused' }],
    });
    expect(() => type.parse({ a: 'yes', b: 1 })).toThrow(DefinitionError);
  });

  test('its own JSON Schema stands in ours', () => {
    expect(toJSONSchema(ArrayRef(z.string().min(2))).items).toEqual({ type: 'string', minLength: 2 });
  });
});

test('any object with check is a type', () => {
  const type = ArrayRef({ check: (value) => value === 1, getMessage: (value) => `${value} is not one` });
  expect([type.check([1]), type.getMessage([2]), refusals(type, [2])]).toEqual([
    true,
    '2 is not one',
    ['0 custom'],
  ]);
});

test('built-in classes mean their primitives, and other classes their instances', () => {
  expect([String, Number, Boolean, BigInt, Date, Map].map((each) => toType(each).name)).toEqual([
    'Str',
    'Num',
    'Bool',
    'BigInteger',
    'DateRef',
    'InstanceOf["Map"]',
  ]);
  expect(toType(Str)).toBe(Str);
});

test('a key may be missing where zod or valibot marks its schema as optional', () => {
  const Marked = Dict({ a: z.string().optional(), b: z.string().nullish(), c: v.optional(v.string()) });
  expect(Marked.parse({})).toEqual({});
  expect(refusals(Marked, { a: 1, c: 1 })).toHaveLength(2);
  const Unmarked = Dict({ a: z.string(), b: z.string().default('x'), c: v.optional(v.string(), 'x') });
  expect(refusals(Unmarked, {})).toEqual(['a missing', 'b missing', 'c missing']);
});
