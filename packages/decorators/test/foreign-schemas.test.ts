import * as v from 'valibot';
import { z } from 'zod';
import { z as z3 } from 'zod/v3';
import { ArrayRef, Dict, HashRef, Str, toType, Tuple } from '@tt/core';
import { has, model, Model, signatureFor } from '@tt/decorators';

describe.each<[string, any]>([
  ['zod', z.string().exactOptional()],
  ['valibot', v.exactOptional(v.string())],
])("%s's exactOptional", (_, schema) => {
  test('lets a key be missing, but not undefined', () => {
    for (const type of [Dict({ a: schema }), Dict({ a: () => schema }), Dict({ a: schema }).strip()]) {
      expect([{}, { a: 'x' }, { a: undefined }, { a: 1 }].map(type.check)).toEqual([
        true,
        true,
        false,
        false,
      ]);
      expect(type.parse({})).toStrictEqual({});
      expect(type.safeParse({ a: undefined } as any).ok).toBe(false);
    }
  });

  test('lets an item, an attribute or an argument be left out', () => {
    @model
    class Note extends Model<Note> {
      @has(schema) text?: any;

      @(signatureFor({ head: [schema], named: { b: schema } }) as any)
      count(...args) {
        return args.filter((each) => typeof each === 'string').length;
      }
    }
    expect([Tuple(schema).check([]), new Note({}).text, new Note({}).count()]).toEqual([true, undefined, 0]);
    expect(() => new Note({}).count(1)).toThrow('argument 1');
  });
});

test('a key may be missing for zod 3, and a valibot pipe still fills one', () => {
  const filled = v.pipe(
    v.optional(v.string()),
    v.transform((text) => text ?? 'none'),
  );
  expect(Dict({ a: z3.string().optional(), b: filled }).parse({})).toEqual({ b: 'none' });
});

describe('a model that holds an async foreign schema', () => {
  @model
  class Guest extends Model<Guest> {
    @has(z.string().refine(async (name) => name !== 'taken', 'is taken')) name!: string;
    @has(ArrayRef(Str)) tags: string[] = [];
  }

  test('answers ~standard with a promise, at any depth', async () => {
    await expect(Guest['~standard'].validate({ name: 'Ada' })).resolves.toEqual({ value: expect.any(Guest) });
    await expect(ArrayRef(Guest)['~standard'].validate([{ name: 'taken' }])).resolves.toMatchObject({
      issues: [{ path: [0, 'name'], message: 'is taken' }],
    });
  });

  test('is built for an async method', async () => {
    class Desk {
      @signatureFor({ positional: [Guest], coerce: true })
      async greet(guest) {
        return guest instanceof Guest && guest.name;
      }
    }
    expect(await new Desk().greet({ name: 'Ada' })).toBe('Ada');
  });

  test('is built from the input as it was at the call', async () => {
    const input = { name: 'Ada', tags: ['a'] };
    const guest = Guest.parseAsync(input);
    input.name = 'Bob';
    input.tags.push('b');
    expect({ ...(await guest) }).toEqual({ name: 'Ada', tags: ['a'] });
  });
});

test('a model whose foreign schema is synchronous answers ~standard at once', () => {
  @model
  class Guest extends Model<Guest> {
    @has(z.string()) name!: string;
  }
  expect(toType(Guest)['~standard'].validate({ name: 'Ada' })).toEqual({ value: expect.any(Guest) });
});

test('an async model holds the very object that it is given weakly', async () => {
  @model
  class Leaf extends Model<Leaf> {
    @has(Str.whereAsync(async () => true)) name!: string;
    @has(HashRef, { weakRef: true }) owner?: Record<string, unknown>;
  }
  const owner = {};
  expect((await Leaf.parseAsync({ name: 'a', owner })).owner).toBe(owner);
});
