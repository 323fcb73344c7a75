// The same small app in each library: three fields, and a function that parses input or throws.
export const apps = {
  'tt, `Dict`': `
    import { Bool, Dict, Int, Str } from '@tt/core';
    const User = Dict({ name: Str, age: Int, admin: Bool });
    export const parse = (input) => User.parse(input);`,
  'tt, `@model`': `
    import { Bool, Int, Str } from '@tt/core';
    import { has, model, Model } from '@tt/decorators';
    @model class User extends Model<User> {
      @has(Str) name!: string;
      @has(Int) age!: number;
      @has(Bool) admin!: boolean;
    }
    export const parse = (input) => User.parse(input);`,
  zod: `
    import * as z from 'zod';
    const User = z.object({ name: z.string(), age: z.int(), admin: z.boolean() });
    export const parse = (input) => User.parse(input);`,
  'zod/mini': `
    import * as z from 'zod/mini';
    const User = z.object({ name: z.string(), age: z.int(), admin: z.boolean() });
    export const parse = (input) => User.parse(input);`,
  arktype: `
    import { type } from 'arktype';
    const User = type({ name: 'string', age: 'number.integer', admin: 'boolean' });
    export const parse = (input) => User.assert(input);`,
  valibot: `
    import * as v from 'valibot';
    const User = v.object({ name: v.string(), age: v.pipe(v.number(), v.integer()), admin: v.boolean() });
    export const parse = (input) => v.parse(User, input);`,
  typebox: `
    import * as Type from 'typebox';
    import { Compile } from 'typebox/schema';
    const User = Compile(Type.Object({ name: Type.String(), age: Type.Integer(), admin: Type.Boolean() }));
    export const parse = (input) => User.Parse(input);`,
  sury: `
    import * as S from 'sury';
    export const parse = S.parseOrThrow(S.schema({ name: S.string, age: S.integer, admin: S.boolean }));`,
  'class-validator, class-transformer': `
    import { plainToInstance } from 'class-transformer';
    import { IsBoolean, IsInt, IsString, validateSync } from 'class-validator';
    class User {
      @IsString() name!: string;
      @IsInt() age!: number;
      @IsBoolean() admin!: boolean;
    }
    export function parse(input) {
      const user = plainToInstance(User, input);
      const errors = validateSync(user);
      if (errors.length > 0) throw errors;
      return user;
    }`,
};
