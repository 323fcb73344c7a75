import { App } from './support/app.js';

const IMPORTS = `import { IntersectionType } from '@nestjs/swagger';
import { plainToInstance, Transform, Type } from 'class-transformer';
import { IsPhoneNumber, IsString, Validate, ValidateIf, ValidateNested, validateSync } from 'class-validator';
`;

/** Each case is a file. The reason is expected at its first line after the imports. */
const CASES = {
  groups: ["class A { @IsString({ groups: ['a'] }) x!: string }", 'the option groups'],
  'a decorator with no counterpart': [
    'class A { @IsPhoneNumber() x!: string }',
    '@IsPhoneNumber has no counterpart',
  ],
  'an unknown decorator': [
    'class A { @Column() @IsString() x!: string }\ndeclare const Column: any;',
    'what @Column does',
  ],
  'a constructor': [
    'class A { @IsString() x: string; constructor(x: string) { this.x = x; } }',
    'it has a constructor',
  ],
  'a setter': [
    'class A { @IsString() x!: string; set y(y: string) { this.x = y; } }',
    'input may reach its setter',
  ],
  'an index signature': ['class A { @IsString() x!: string; [key: string]: unknown }', 'it takes any key'],
  'a transform that reads the object': [
    'class A { @Transform(({ obj }) => obj.y) @IsString() x!: string }',
    'this @Transform may read more',
  ],
  'a condition on an undeclared key': [
    'class A { @ValidateIf((o) => o.y) @IsString() x!: string }',
    'this @ValidateIf may read more',
  ],
  'an async rule': [
    'class A { @Validate(R) x!: string }\nclass R { async validate() { return false; } }',
    'the rule of @Validate is async',
  ],
  'a rule that needs a service': [
    'class A { @Validate(R) x!: string }\nclass R { constructor(private s: Set<string>) {} validate(x: string) { return this.s.has(x); } }',
    'the rule of @Validate needs a service',
  ],
  'a class that is handed on': [
    'console.log(A);\nclass A { @IsString() x!: string }',
    'A is handed to other code',
  ],
  'an instance that is validated later': [
    'const f = (a: A) => validateSync(a);\nclass A { @IsString() x!: string }',
    'validateSync() would check nothing',
  ],
  'an option that a model lacks': [
    'const a = plainToInstance(A, {}); const errors = validateSync(a, { skipMissingProperties: true });\nclass A { @IsString() x!: string }',
    'it is validated with skipMissingProperties',
  ],
  'a parent that is no class': [
    'class A extends mixin() { @IsString() x!: string }\ndeclare const mixin: () => new () => {};',
    'the source of mixin()',
  ],
  'an intersection': [
    'class B { @IsString() x!: string } class C { @IsString() y!: string } class A extends IntersectionType(B, C) {}',
    'IntersectionType has no counterpart',
  ],
  'a conversion that an inherited option would turn off': [
    "class B { @Min(1) x!: number } class A extends B { @Type(() => Number) @Min(1) x = 1 }\nclass C { get(@Query() a: A) {} }\nimport { Query } from '@nestjs/common';\nimport { Min } from 'class-validator';",
    'its value is converted, but in a query',
  ],
  'a type error': [
    'class A { @IsString() @Type(() => B) x!: string }\ndeclare const B: () => void;',
    'as a model it would not type-check',
  ],
};

const app = new App({
  ...Object.fromEntries(
    Object.entries(CASES).map(([name, [code]]) => [`src/${name}.ts`, `${IMPORTS}${code}\n`]),
  ),
  'src/outer.ts': `${IMPORTS}import { Inner } from './inner';\nexport class Outer { @ValidateNested() @Type(() => Inner) x!: Inner }`,
  'src/inner.ts': `${IMPORTS}export class Inner { @IsString() x!: string }\nexport class Child extends Inner { @IsPhoneNumber() y!: string }`,
  'src/parent.ts': `${IMPORTS}export class Parent { @IsString() x!: string }`,
  'other/child.ts': "import { Parent } from '../src/parent';\nexport class Outside extends Parent {}",
});
const before = app.snapshot('.');
let report;
beforeAll(() => (report = app.migrate('src', '--write')));

test.each(Object.entries(CASES))(
  'a class is left, with the file, the line and the reason: %s',
  (name, [, reason]) => {
    expect(report).toContain(`src/${name}.ts:4 A: ${reason}`);
  },
);

test('classes that nest or inherit are left together', () => {
  expect(report).toContain('src/outer.ts:5 Outer: it is joined by nesting or inheritance to Child');
  expect(report).toContain('src/inner.ts:4 Inner: it is joined by nesting or inheritance to Child');
});

test('a class is left if a subclass lies outside the given paths', () => {
  expect(report).toContain('other/child.ts:2 Outside: its file is not among the paths that were given');
});

test('the files of classes that are left stay as they are', () => {
  expect(app.snapshot('.')).toEqual(before);
});
