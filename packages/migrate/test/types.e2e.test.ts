// The output type-checks if the input did.
import { App } from './support/app.js';

describe('callers in files that the command does not change', () => {
  const app = new App({
    'src/user.ts': `import { OmitType, PartialType } from '@nestjs/swagger';
import { IsString } from 'class-validator';
export class User {
  @IsString() name!: string;
  @IsString() email!: string;
}
export class Patch extends PartialType(OmitType(User, ['email'] as const)) {}
export class Unused extends PartialType(User) {}`,
    'src/order.ts': `import { IsString, ValidateIf } from 'class-validator';
export class Order {
  @ValidateIf((_, value) => value !== null) @IsString() street!: string;
}`,
    'src/index.ts': "export * from './order';\nexport * from './user';",
    'src/patches.ts': "import type { Patch } from '.';\nexport const patch: Patch = { name: 'Ada' };",
    'src/labels.ts':
      "import type { Order } from '.';\nexport const labels: Record<keyof Order, string> = { street: 'Street' };",
  });
  let report;
  beforeAll(() => (report = app.migrate('src', '--write')));

  test('have no new type errors', () => {
    expect(app.typeErrors()).toBe('');
  });

  test('can still give an object literal for a mapped type, which is cast only then', () => {
    expect(app.read('src/user.ts')).toContain(
      "Patch extends (partialOf(omitOf(User, ['email'] as const)) as new () => Partial<Omit<User, 'email'>>) {}",
    );
    expect(app.read('src/user.ts')).toContain('Unused extends partialOf(User) {}');
  });

  test('keep a class as it is if they would not compile with the model', () => {
    expect(report).toMatch(/Left alone\n +src\/labels.ts:2 Order: as a model it would not type-check.*\n\n/);
  });
});

test("a field's type that is installed only after the run still takes its attribute", () => {
  const app = new App({
    'src/event.ts': `import { IsDefined } from 'class-validator';
import type { Json } from 'json-types';
type Payload = Json | Json[];
export class Event {
  @IsDefined() payload!: Payload;
  source!: Json;
}`,
  });
  expect(app.migrate('src', '--write')).toContain('Converted 1 of 1 class');
  app.write({ 'node_modules/json-types/index.d.ts': 'export type Json = string | number;' });
  expect(app.typeErrors()).toBe('');
});

test("a project that has TypeScript 5 is read with that version's defaults", () => {
  const app = new App(
    {
      'node_modules/typescript/package.json': '{ "version": "5.9.3" }',
      'a.ts':
        "import { IsOptional, IsString } from 'class-validator';\nclass A { @IsOptional() @IsString() x?: string }",
    },
    { strict: undefined },
  );
  app.migrate('a.ts', '--write');
  expect(app.read('a.ts')).toContain('@has(Optional(Nullable(Str))) x');
});
