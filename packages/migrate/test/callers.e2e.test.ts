// Each program prints what its classes do. It must print the same before and after.
import { App } from './support/app.js';

const PROGRAMS = {
  'fills an empty instance, and deletes from it': `
import { IsString, MaxLength } from 'class-validator';
class User {
  @IsString() name!: string;
  @MaxLength(4) password?: string;
}
const user = new User();
user.name = 'Ada';
user.password = 'a long hash';
const filled = { ...user };
delete user.password;
const literal: User = { name: 'Bo' };
export default [filled, { ...user }, literal];`,

  'creates commands, of which one stays with class-validator': `
import { plainToInstance } from 'class-transformer';
import { IsNotEmpty, IsPhoneNumber, validateSync } from 'class-validator';
abstract class Command {
  static create<T extends Command>(this: new (...args: any[]) => T, data: T): T {
    const command = plainToInstance<T, any>(this, { ...data });
    const errors = validateSync(command as object);
    if (errors?.length) {
      throw new Error(errors.map((error) => error.property + Object.values(error.constraints ?? {}).length).join());
    }
    return command;
  }
}
class Greet extends Command {
  @IsNotEmpty() name!: string;
  note?: string;
}
class Call extends Command {
  @IsPhoneNumber() phone!: string;
}
const attempt = (make: () => object) => {
  try {
    return make();
  } catch (error) {
    return (error as Error).message;
  }
};
export default [
  attempt(() => Greet.create({ name: 'Ada', note: 'kept' })),
  attempt(() => Greet.create({ name: '' })),
  attempt(() => Call.create({ phone: '+442079460000' })),
  attempt(() => Call.create({ phone: '1' })),
];`,

  'reads its settings with implicit conversion': `
import { plainToInstance } from 'class-transformer';
import { IsBoolean, IsInt, Max, validateSync } from 'class-validator';
class Settings {
  @IsInt() @Max(65535) PORT!: number;
  @IsBoolean() DEBUG!: boolean;
}
function read(env: object) {
  const settings = plainToInstance(Settings, env, { enableImplicitConversion: true });
  const errors = validateSync(settings);
  if (errors.length > 0) return errors.map(({ property }) => property);
  return settings;
}
export default [read({ PORT: '80', DEBUG: 'false' }), read({ PORT: '70000' })];`,

  'builds and writes out instances without validating': `
import { Exclude, Expose, instanceToPlain, plainToInstance, Type } from 'class-transformer';
import { IsInt, IsString } from 'class-validator';
class Row {
  @Expose({ name: 'row_id' }) @Type(() => Number) @IsInt() id!: number;
  @Exclude({ toPlainOnly: true }) @IsString() secret!: string;
}
const row = plainToInstance(Row, { row_id: '1.5', secret: 's' });
export default [{ ...row }, instanceToPlain(row)];`,

  'exposes a picked field': `
import { PickType } from '@nestjs/swagger';
import { Expose, plainToInstance, Type } from 'class-transformer';
import { IsInt, IsString } from 'class-validator';
class Member {
  @Expose() @Type(() => Number) @IsInt() id!: number;
  @Expose() @IsString() email!: string;
}
class PublicMember extends PickType(Member, ['id'] as const) {}
export default [{ ...plainToInstance(PublicMember, { id: '7', email: 'a' }, { excludeExtraneousValues: true }) }];`,

  'provides a validated class by injection': `
import { Injectable, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { IsString } from 'class-validator';
@Injectable()
class Job {
  @IsString() name!: string;
}
@Module({ providers: [Job] })
class Jobs {}
export default NestFactory.createApplicationContext(Jobs, { logger: false, abortOnError: false }).then(() => 'started');`,

  'has an unvalidated field of a class that is declared later': `
import { IsString } from 'class-validator';
class Post {
  @IsString() title!: string;
  author?: Author;
}
class Author {}
export default [Post.name];`,
};

const GRAPHQL = `
import { Args, ArgsType, Field, GraphQLSchemaBuilderModule, GraphQLSchemaFactory, ID, InputType, Int, ObjectType, PartialType, Query, Resolver } from '@nestjs/graphql';
import { NestFactory } from '@nestjs/core';
import { Type } from 'class-transformer';
import { IsArray, IsInt, IsOptional, IsString, Min, ValidateNested } from 'class-validator';
import { printSchema } from 'graphql';
@InputType()
class Line {
  @Field() @IsString() sku!: string;
  @Field(() => Int, { nullable: true }) @IsOptional() @IsInt() count?: number;
}
@InputType('OrderInput')
class Order {
  @Field(() => ID, { description: 'The buyer' }) @IsString() buyer!: string;
  @Field(() => [Line]) @IsArray() @ValidateNested({ each: true }) @Type(() => Line) lines!: Line[];
  @Field(() => Number) @IsInt() @Min(1) price!: number;
  @Field() unchecked!: string;
  @IsOptional() @IsString() internal?: string;
}
@InputType()
class Patch extends PartialType(Order) {}
@ArgsType()
class Page {
  @Field(() => Int, { defaultValue: 10 }) @IsOptional() @IsInt() take?: number;
  @Field(() => Int) @IsInt() skip: number = 0;
}
@ObjectType()
class Receipt {
  @Field(() => String, { nullable: true }) @IsString() note!: string;
}
@Resolver()
class Shop {
  @Query(() => Receipt)
  buy(@Args('order') order: Order, @Args('patch') patch: Patch, @Args() page: Page) {}
}
export default NestFactory.createApplicationContext(GraphQLSchemaBuilderModule, { logger: false, abortOnError: false }).then(async (app) =>
  printSchema(await app.get(GraphQLSchemaFactory).create([Shop])),
);`;

const ALL = { ...PROGRAMS, 'prints its GraphQL schema': GRAPHQL };
const app = new App({
  ...Object.fromEntries(Object.entries(ALL).map(([name, code]) => [`src/${name}.ts`, code])),
  'run.cjs': `require('reflect-metadata');
const results = ${JSON.stringify(Object.keys(ALL))}.map(async (name) => [name, await require('./' + process.argv[2] + '/' + name).default]);
Promise.all(results).then((entries) => console.log(JSON.stringify(Object.fromEntries(entries))));`,
});
let before, after, report;

beforeAll(() => {
  app.transpile('src', 'before');
  report = app.migrate('src', '--write');
  app.transpile('src', 'after');
  [before, after] = ['before', 'after'].map((folder) => app.json('run.cjs', folder));
});

test.each(Object.keys(ALL))('a program that %s does as it did', (name) => {
  expect(app.read(`src/${name}.ts`)).toContain('@model');
  expect(after[name]).toEqual(before[name]);
});

test('only the class with no counterpart is left', () => {
  expect(report).toMatch(/Left alone\n.* Call: .*\n\n/);
});

test('a @Field goes where the attribute says all that it said', () => {
  expect(app.read('src/prints its GraphQL schema.ts')).toContain(
    '@ModelInput()\n@model\nclass Line {\n  @has(Str) sku!: string;\n  @has(Optional(',
  );
});

test('a new name joins the import of its module', () => {
  expect(app.read('src/prints its GraphQL schema.ts')).toContain(
    "Resolver, HideField } from '@nestjs/graphql'",
  );
});

test('a call of validate is converted where strictNullChecks is off too', () => {
  const loose = new App(
    { 'src/a.ts': PROGRAMS['reads its settings with implicit conversion'] },
    { strict: false },
  );
  expect(loose.migrate('src')).toContain('Would convert 1 of 1 class');
});

test('a numeric enum is converted where the library has no Object.values', () => {
  const code =
    "import { IsEnum } from 'class-validator';\nenum Level { Low }\nclass A { @IsEnum(Level) x!: Level }";
  expect(new App({ 'a.ts': code }, { lib: ['ES2015'] }).migrate('a.ts')).toContain(
    'Would convert 1 of 1 class',
  );
});

test('a second run changes nothing', () => {
  const written = app.snapshot('src');
  app.migrate('src', '--write');
  expect(app.snapshot('src')).toEqual(written);
});
