// Follows the steps of docs/from-class-validator.md on a Nest app, with the code and the commands that the page gives.
import fs from 'node:fs';
import path from 'node:path';
import { App } from './support/app.js';

const GUIDE = fs.readFileSync(path.join(__dirname, '../../../docs/from-class-validator.md'), 'utf8');
const OLD_PIPE = /^class OldPipe [^]*?^}/m.exec(GUIDE)![0];
const USE_OLD_PIPE = /^app\.useGlobalPipes\(new OldPipe.*/m.exec(GUIDE)![0];
const MODULE = /ModelModule\.forRoot\(.*?\)/.exec(GUIDE)![0];
const [DRY_RUN, WRITE] = [...GUIDE.matchAll(/^npx tt migrate (src.*)/gm)].map(([, args]) => args.split(' '));

const main = (
  imports,
  setUp,
) => `import { Body, Controller, Get, Module, Post, Query, ValidationPipe, type ArgumentMetadata } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { isModel } from '@tt/decorators';
import { ModelModule } from '@tt/nestjs';
import { Contact } from './contact';
import { CreateUser, Search, UpdateUser } from './users';

@Controller()
class Users {
  @Post('create') create(@Body() user: CreateUser) { return user; }
  @Post('update') update(@Body() user: UpdateUser) { return user; }
  @Post('contact') contact(@Body() contact: Contact) { return contact; }
  @Get('search') search(@Query() search: Search) { return search; }
}
@Module({ imports: [${imports}], controllers: [Users] })
class AppModule {}

export async function start() {
  const app = await NestFactory.create(AppModule, { logger: false });
${setUp}
  return app;
}
`;

const USER = {
  email: 'ada@example.org',
  address: { city: 'Leeds' },
  previous: [{ city: 'York', floor: null }],
};
const REQUESTS = [
  ['create', { ...USER, isAdmin: true }, 201],
  ['create', { ...USER, address: { city: '' } }, 400],
  ['create', { ...USER, previous: [{}] }, 400],
  ['create', { ...USER, email: 'ada@localhost' }, 400],
  ['update', { address: { city: 'Hull', floor: 2, other: 1 } }, 201],
  ['update', { address: {} }, 400],
  ['contact', { name: 'Ada' }, 201],
  ['contact', { name: 1 }, 400],
  ['search?page=2&tags=a', undefined, 200],
  ['search?page=0', undefined, 400],
  ['search?size=5', undefined, 400],
  ['search?size=', undefined, 400],
  ['search?order=', undefined, 400],
  ['search?sort=', undefined, 400],
  ['search?order=asc&sort=age', undefined, 200],
] as const;

const contact = (options) =>
  `import { IsString } from 'class-validator';\nexport class Contact { @IsString(${options}) name!: string; }`;

const app = new App({
  'src/main.ts': main('', 'app.useGlobalPipes(new ValidationPipe({ transform: true, whitelist: true }));'),
  'src/contact.ts': contact("{ groups: ['unused'] }"),
  'src/address.ts': `import { IsInt, IsOptional, Length } from 'class-validator';
export class Address {
  @Length(1, 80) city!: string;
  @IsOptional() @IsInt() floor?: number | null;
}`,
  'src/users.ts': `import { ApiProperty, PartialType } from '@nestjs/swagger';
import { Type } from 'class-transformer';
import { IsArray, IsEmail, IsIn, IsInt, IsNotEmpty, IsObject, IsOptional, IsString, Min, ValidateNested } from 'class-validator';
import { Address } from './address';
export class CreateUser {
  @ApiProperty({ description: 'Where we write', example: 'a@b.org' }) @IsEmail() email!: string;
  @IsObject() @ValidateNested() @Type(() => Address) address!: Address;
  @IsArray() @ValidateNested({ each: true }) @Type(() => Address) previous!: Address[];
  isAdmin?: boolean;
}
export class UpdateUser extends PartialType(CreateUser) {}
export class Search {
  @Type(() => Number) @IsInt() @Min(1) page = 1;
  @IsOptional() @IsInt() size?: number;
  @IsOptional() @IsString({ each: true }) tags?: string[];
  @IsOptional() @IsIn(['asc', 'desc']) order?: string;
  @IsString() @IsNotEmpty() sort: string = 'name';
}`,
  'ask.cjs': `require('./out/main').start().then(async (app) => {
  await app.listen(0, '127.0.0.1');
  const answers = [];
  for (const [route, body] of ${JSON.stringify(REQUESTS)}) {
    const post = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) };
    const response = await fetch((await app.getUrl()) + '/' + route, body ? post : {});
    answers.push([response.status, response.ok && (await response.json())]);
  }
  console.log(JSON.stringify(answers));
  await app.close();
});`,
});

function answers() {
  app.transpile('src', 'out');
  return app.json('ask.cjs');
}

let original;

test('the app starts out with class-validator, and a dry run names the pipe to change', () => {
  original = answers();
  expect(original.map(([status]) => status)).toEqual(REQUESTS.map(([, , status]) => status));
  expect(app.migrate(...DRY_RUN)).toMatch(/make ValidationPipe skip models.*src\/main.ts:20/);
});

test('it answers the same with the module beside the old pipe', () => {
  app.write({ 'src/main.ts': main(MODULE, `${OLD_PIPE}\n${USE_OLD_PIPE}`) });
  expect(answers()).toEqual(original);
});

test('it answers the same once the command has converted all classes but one', () => {
  const report = app.migrate(...WRITE);
  expect(report).toContain('Converted 3 of 4 classes');
  expect(report).not.toContain('make ValidationPipe skip models');
  expect(app.read('src/users.ts')).toContain(
    ".describe({ description: 'Where we write', examples: ['a@b.org'] })",
  );
  expect(answers()).toEqual(original);
});

test('it answers the same once the last reason is removed, and the old pipe with it', () => {
  app.write({ 'src/contact.ts': contact('') });
  expect(app.migrate(...WRITE)).toContain('Converted 1 of 1 class');
  app.write({ 'src/main.ts': main('ModelModule.forRoot()', '') });
  expect(answers()).toEqual(original);
});
