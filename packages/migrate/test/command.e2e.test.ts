import fs from 'node:fs';
import { App } from './support/app.js';

const NOTE = `import { IsString } from 'class-validator';

// A note.
export class Note {
  /** What it says. */
  @IsString() // never a number
  text!: string;
}
`;

const MODEL = `import { Str } from '@tt/core';
import { has, model } from '@tt/decorators';

// A note.
@model
export class Note {
  /** What it says. */
  @has(Str) // never a number
  text!: string;
}
`;

describe('arguments', () => {
  const app = new App({ 'src/note.ts': NOTE, 'empty/notes.txt': '' });

  test.each([
    ['migrate', 2, 'name at least one file or folder'],
    ['migrate src --nulls drop', 2, '--nulls is keep or missing, not "drop"'],
    ['migrate src --out out', 2, 'migrate has no option --out'],
    ['compile src/note.ts --out out --write', 2, 'compile has no option --write'],
    ['migrate src lost --write', 1, 'there is no file or folder lost'],
    ['migrate empty --write', 1, 'empty holds no TypeScript source'],
  ])('tt %s exits with %d', (args, code, message) => {
    const { status, stdout, stderr } = app.tt(...args.split(' '));
    expect([status, stdout, stderr]).toEqual([code, '', expect.stringContaining(message)]);
    expect(stderr).not.toMatch(/^\s+at /m);
    expect(app.read('src/note.ts')).toBe(NOTE);
  });
});

describe('files as people save them', () => {
  const FORMS = {
    plain: (text) => text,
    crlf: (text) => text.replaceAll('\n', '\r\n'),
    bom: (text) => `\uFEFF${text}`,
    tabs: (text) => text.replace(/^ {2}/gm, '\t'),
    'double quotes': (text) => text.replaceAll("'", '"'),
    'no semicolons': (text) => text.replaceAll(';', ''),
    'no final newline': (text) => text.trimEnd(),
    'a header': (text) => `#!/usr/bin/env node\n/* © Ünïcode 😀 */\n${text}`,
    'utf-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
    'utf-16 be': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  };
  const BAD = {
    'src/broken.ts': `${NOTE}\nconst = ;\n`,
    'src/latin-1.ts': Buffer.from(`// é\n${NOTE}`, 'latin1'),
    'src/old mac.ts': NOTE.replaceAll('\n', '\r'),
  };
  const app = new App({
    ...Object.fromEntries(Object.entries(FORMS).map(([name, save]) => [`src/${name}.ts`, save(NOTE)])),
    ...BAD,
  });
  const bytesOf = (name) => fs.readFileSync(app.path(name));
  const before = app.snapshot('.');

  test('without --write, it reports and changes nothing', () => {
    const report = app.migrate('src');
    expect(report).toContain("Would convert 10 of 13 classes with class-validator's decorators.");
    expect(report).toMatch(/Remaining steps\n[^]*Run this command again with --write/);
    expect(app.snapshot('.')).toEqual(before);
  });

  test('if one file cannot be written, none is changed', () => {
    fs.chmodSync(app.path('src/tabs.ts'), 0o444);
    const { status, stdout, stderr } = app.tt('migrate', 'src', '--write');
    fs.chmodSync(app.path('src/tabs.ts'), 0o755);
    expect([status, stdout]).toEqual([1, '']);
    expect(stderr).toContain('cannot write src/tabs.ts: it is read-only. No file was changed');
    expect(app.snapshot('.')).toEqual(before);
  });

  test('a file with a syntax error, or in another encoding, is named and skipped', () => {
    const report = app.migrate('src', '--write');
    expect(report).toContain('src/broken.ts:10 it has a syntax error');
    expect(report).toContain('src/latin-1.ts:1 it is not UTF-8');
    expect(report).toContain('src/old mac.ts:1 a line ends with CR alone');
    for (const [name, text] of Object.entries(BAD)) expect(bytesOf(name)).toEqual(Buffer.from(text));
  });

  test.each(Object.entries(FORMS))('a file keeps its comments and its form: %s', (name, save) => {
    expect(bytesOf(`src/${name}.ts`).toString('latin1')).toBe(Buffer.from(save(MODEL)).toString('latin1'));
  });

  test('a file keeps its permissions', () => {
    expect(fs.statSync(app.path('src/tabs.ts')).mode & 0o777).toBe(0o755);
  });

  test('a second run changes nothing', () => {
    const written = app.snapshot('.');
    expect(app.migrate('src', '--write')).toContain('changed 0 files');
    expect(app.snapshot('.')).toEqual(written);
  });
});

test('a comment among the arguments of a decorator is kept', () => {
  const app = new App({
    'note.ts':
      "import { Length } from 'class-validator';\nclass Note {\n  @Length(1, /* one line */ 80) text!: string;\n}\n",
  });
  app.migrate('note.ts', '--write');
  expect(app.read('note.ts')).toContain('  /* one line */\n  @has(StrLength(1, 80)) text!: string;');
});

test('a large project says that it is being read', () => {
  const files = Object.fromEntries(
    Array.from({ length: 200 }, (_, index) => [`src/${index}.ts`, 'export {};']),
  );
  expect(new App(files).tt('migrate', 'src').stderr).toContain('tt: reading 200 files');
});

test('the report ends with the counts and the remaining steps', () => {
  const app = new App({
    'tsconfig.json': '{ "extends": "./lost.json", "compilerOptions": { "lib": ["ES2022"] } }',
    'node_modules/@nestjs/common/package.json': '{ "version": "10.4.0" }',
    'note.ts': NOTE,
  });
  const [counts, steps] = app.migrate('note.ts').split('\n\n').slice(-2);
  expect(counts).toBe(
    "Would convert 1 of 1 class with class-validator's decorators.\nLeft 0 classes alone, would change 1 file, and skipped 0 files.",
  );
  expect(steps).toMatch(/^Remaining steps\n.*what tsconfig.json extends.*\n.*Upgrade to Nest 11/);
});

test("--nulls missing drops a null that the field cannot hold, and the umbrella's names are used where it is installed", () => {
  const app = new App({
    'package.json': '{ "dependencies": { "tt": "*" } }',
    'src/note.ts': `import { IsOptional, IsString } from 'class-validator';
export class Note {
  @IsOptional() @IsString() title?: string;
  @IsOptional() @IsString() text?: string | null;
}
`,
  });
  expect(app.migrate('src', '--write', '--nulls', 'missing')).toMatch(
    /counts as not given.*\n +src\/note.ts:5\n(?! +src)/,
  );
  expect(app.read('src/note.ts')).toBe(`import { Nullable, Optional, Str } from 'tt/core';
import { has, model } from 'tt/decorators';
@model({ nulls: 'missing' })
export class Note {
  @has(Optional(Str)) title?: string;
  @has(Optional(Nullable(Str))) text?: string | null;
}
`);
});

describe('the differences in the report', () => {
  const app = new App({
    'src/search.ts': `import { Controller, Get, Query } from '@nestjs/common'; import { PartialType } from '@nestjs/swagger';
import { Expose, Transform } from 'class-transformer';
import { IsIn, IsOptional, IsString } from 'class-validator';
export class Search {
  @Expose({ name: 'first_name' }) @IsString() firstName!: string;
  @IsOptional() @Transform(({ value }) => value.trim()) @IsIn(['asc']) order?: string;
}
export class SomeSearch extends PartialType(Search) {}
@Controller()
export class People {
  @Get() find(@Query() search: Search) { return search; }
  @Get('some') some(@Query() search: SomeSearch) { return search; }
}`,
  });

  test('name a renamed key, a blank value that is converted, and nested keys', () => {
    const report = app.migrate('src');
    expect(report).toMatch(/only under the exposed name.*\n +src\/search.ts:5\n/);
    expect(report).toMatch(/still blank once converted.*\n +src\/search.ts:6\n/);
    expect(report).toMatch(/blank value for a property of a PartialType.*\n +src\/search.ts:8\n/);
    expect(report).toContain('keys such as a[]=1');
  });
});

describe('wording and OpenAPI', () => {
  const app = new App({
    'src/letter.ts': `import { ApiProperty } from '@nestjs/swagger';
import { Type } from 'class-transformer';
import { IsInt, IsString } from 'class-validator';
export class Letter {
  @IsString({ message: 'zip is odd' }) zip!: string;
  @IsString({ message: 'City is odd' }) city!: string;
  @IsString({ message: 'Tell us your name' }) name!: string;
  @IsString({ message: '$property is no $property' }) street!: string;
  @ApiProperty() @Type(() => Number) @IsInt() pages!: number;
  @ApiProperty() @IsInt() stamps!: number;
}`,
  });
  let report;
  beforeAll(() => (report = app.migrate('src', '--write')));
  const propertiesUnder = (text) => {
    const lines = app.read('src/letter.ts').split('\n');
    const [, places] = report.match(new RegExp(`${text}.*\\n((?: {4}.*\\n)+)`));
    return places.match(/\d+$/gm).map((line) => lines[line - 1].match(/(\w+)!:/)[1]);
  };

  test("a message does not repeat its property's name, and one that will read otherwise is listed", () => {
    const messages = [...app.read('src/letter.ts').matchAll(/withMessage\('(.*?)'\)/g)].map(
      ([, text]) => text,
    );
    expect(messages).toEqual(['is odd', 'is odd', 'Tell us your name', 'is no street']);
    expect(propertiesUnder('a message of your own starts')).toEqual(['city', 'name']);
  });

  test('a property whose conversion hides its type from OpenAPI is listed', () => {
    expect(propertiesUnder('no type for a value that preprocess converts')).toEqual(['pages']);
  });
});
