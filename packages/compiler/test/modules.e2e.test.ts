// The ways in which people write modules and classes, which the output has to keep.
import path from 'node:path';
import { has, model, Model, toPlain, withRoles } from '@tt/decorators';
import { ArrayRef, Int, ValidationError } from '@tt/core';
import { Folder } from './support/command.js';

const FILES = {
  'src/limits.json': '{ "longest": 5 }',
  'src/kinds/index.mts': 'export const enum Coat { Bay = 1, Grey = 2 }\nexport type Id = string;',
  'src/horse.ts': `
    import * as tt from 'tt/core';
    import { has, model, Model, type Related } from 'tt/decorators';
    import { Coat } from '~/kinds/index.mjs';
    import limits from './limits.json' with { type: 'json' };
    import Owner from './owner';

    const seen: string[] = [];
    const noted = (_: unknown, context: { name: string | symbol }) => void seen.push(String(context.name));
    const options = { default: () => 'unnamed'.slice(0, limits.longest) };

    @model
    export class Horse extends Model<Horse> {
      static #count = 0;
      static first = new Horse({ name: 'first' });
      static second = new this({ name: 'two' });
      @has(tt.StrLength(1, limits.longest), options) name!: string;
      @has(tt.Enum(Coat.Bay, Coat.Grey)) accessor coat = Coat.Bay;
      @has(tt.Optional(tt.Str)) '$data'?: string;

      @noted
      static count() {
        return [++this.#count, ++Horse.#count, ...seen];
      }
    }

    @model
    export class Foal extends Horse {
      @has(tt.Optional(() => Owner)) owner?: Related<Owner>;
    }

    export const schema = tt.toJSONSchema(tt.Dict({ n: tt.Int }));
    export const isDigit = (value: unknown) => tt.IntRange(0, 9).check(value);
    export const either = (other: tt.Type) => tt.Bool.or(other);`,
  'src/owner.ts': `
    import { ArrayRef } from '@tt/core';
    import { has, model, Model } from '@tt/decorators';
    import { Foal } from './horse.js';

    @model
    export default class Owner extends Model<Owner> {
      @has(ArrayRef(() => Foal)) foals: Foal[] = [];

      fail(): never {
        throw new Error('here');
      }
    }`,
  'src/late.ts': `
    import { Int } from '@tt/core';
    import { has, role } from '@tt/decorators';
    export const Even = Int.where((n) => n % 2 === 0);
    export const Counted = role('Counted', (Base) => { class Counter extends Base { @has(Even) n = 0; } return Counter; });`,
  'src/main.ts': `#!/usr/bin/env node
    export { type Id } from './kinds/index.mjs';
    export * from './horse.js';
    export { default as Owner } from './owner.js';
    export const late = () => import('./late.js');
    export const timer = setInterval(() => {}, 1000);`,
};

const USE = `
  import * as main from './out/main.js';
  const { Foal, Horse, Owner, timer } = main.default ?? main;
  clearInterval(timer);
  const thrown = (action) => { try { action(); } catch (error) { return error; } };
  const { Even } = await main.late();
  console.log(JSON.stringify({
    foal: new Foal({ coat: 2 }),
    statics: [Horse.first, Horse.second instanceof Horse, Horse.count(), Horse.name, Owner.name],
    cycle: Foal.parse({ owner: { foals: [{}] } }).owner.foals[0] instanceof Foal,
    refusal: thrown(() => new Horse({ name: 'too long', $data: 1 })).message,
    settled: [main.schema.required, main.isDigit(9), main.isDigit(10), main.either(Even).parse('4'), Even.or(Horse).parse({}) instanceof Horse],
    place: thrown(() => new Owner().fail()).stack.split('\\n')[1].replace(/.*src/, 'src'),
  }));`;

describe.each(['esm', 'cjs'])('as %s', (format) => {
  const folder = new Folder(
    { ...FILES, 'use.mjs': USE },
    { paths: { '~/*': ['./src/*'] }, lib: ['ES2022', 'DOM'] },
  );
  beforeAll(() => folder.compile('src/main.ts', '--format', format));

  test('imports, statics, cycles and source maps all work', () => {
    expect(JSON.parse(folder.run('--enable-source-maps', '--no-warnings', 'use.mjs'))).toEqual({
      foal: { name: 'unnam', coat: 2 },
      statics: [{ name: 'first', coat: 1 }, true, [1, 2, 'count'], 'Horse', 'Owner'],
      cycle: true,
      refusal: expect.stringMatching(
        /^Horse.name: expected StrLength\[1,5\].*\nHorse.\$data: expected .*Str/,
      ),
      settled: [['n'], true, false, 4, true],
      place: 'src/owner.ts:11:15)',
    });
    expect(folder.read('out/main.js')).toMatch(/^#!/);
  });

  if (format === 'esm') return;

  test('live tt can use what is compiled, and refuses to extend it', () => {
    const { Horse } = jest.requireActual(folder.path('out/horse.js'));
    const { Counted, Even } = jest.requireActual(folder.path('out/late.js'));
    expect(toPlain(ArrayRef(Horse).parse([{ name: 'a' }])[0] as object)).toEqual({ name: 'a', coat: 1 });
    expect(() => Even.parse(1)).toThrow(ValidationError);
    for (const Base of [Horse, withRoles(Model, Counted)]) {
      expect(() => {
        @model
        class Pony extends Base {
          @has(Int) height = 1;
        }
        return Pony;
      }).toThrow('Pony extends a class or a role that tt compile wrote');
    }
    expect(() => new (withRoles(Object, Counted))()).toThrow('would be unchecked');
  });

  test('another run can build on it as a package', () => {
    const files = Object.entries(folder.snapshot('out')).map(([name, text]) => [
      path.join('node_modules/stable', name),
      text,
    ]);
    const user = new Folder({
      ...Object.fromEntries(files),
      'a.ts': `import { ArrayRef } from '@tt/core';
        import { Even } from 'stable/late.js';
        export const Lists = ArrayRef(Even.or(Even));`,
    });
    user.compile('a.ts', '--format', 'cjs');
    expect(
      user.run('-p', "const { Lists } = require('./out/a.js'); [Lists.check([2]), Lists.check([1])].join()"),
    ).toBe('true,false');
  });
});

test('design:type is settled, so reflect-metadata is not needed afterwards', () => {
  const imports = `import 'reflect-metadata'; import { has, model, Model } from '@tt/decorators';`;
  const files = {
    'a.ts': `${imports} import { B } from './b.js';
      @model export class A extends Model<A> { @has() b!: B; @has() bytes!: Uint8Array; }`,
    'b.ts': `${imports} @model export class B extends Model<B> { @has() n!: number; }`,
  };
  const options = { experimentalDecorators: true, emitDecoratorMetadata: true };
  const folder = new Folder(files, options, path.resolve(__dirname, '../../../.tmp'));
  folder.compile('a.ts', '--format', 'cjs');
  expect(folder.read('out/a.js') + folder.read('out/a.d.ts')).not.toContain('reflect-metadata');
  const script =
    "require('./out/a.js').A.safeParse({ b: { n: '1' } }).issues.map((each) => each.expected).join()";
  expect(folder.run('-p', script)).toBe('Num,InstanceOf["Uint8Array"]');
});

describe('a library with helpers of its own', () => {
  const folder = new Folder({
    'package.json': '{ "version": "1.2.3" }',
    'tsconfig.json': '{ "files": [], "references": [{ "path": "./tsconfig.lib.json" }] }',
    'tsconfig.lib.json':
      '{ "compilerOptions": { "lib": ["ES2022", "DOM"], "paths": { "@/*": ["./src/*"] } }, "include": ["src"] }',
    'src/globals.d.ts': 'interface Named { name: string }',
    'src/shapes.d.ts': 'export interface Shape { sides: number }',
    'src/helpers.ts': `
      import { Int, IntRange } from '@tt/core';
      export const multipleOf = (k: number) => Int.where((n) => n % k === 0);
      export function upTo(most: number) { return IntRange(0, most); }`,
    'src/index.ts': `
      import { Dict, Str, StrLength, toJSONSchema } from '@tt/core';
      import { has, model, Model } from '@tt/decorators';
      import manifest from '../package.json';
      import { multipleOf, upTo } from '@/helpers';
      import type { Shape } from './shapes.js';

      export const { version } = manifest;
      export const Pair = Dict({ two: multipleOf(2), three: multipleOf(3), small: upTo(5) });
      export const Lengths = [1, 2].map((n) => StrLength(n));
      const Loose: any = Str;
      export const Worded = Loose.withMessage('no');
      export const nameOf = (of: Named) => of.name;
      export const square: Shape = { sides: 4 };
      export function schemaWithId(id: string) { return Object.assign(toJSONSchema(Str), { id }); }

      @model
      export class Colour extends Model<Colour> {
        static RED = new Colour({ name: 'red' });
        static ALL: unknown[] = Object.values(Colour);
        @has(Str) name!: string;
      }`,
  });
  let library;
  beforeAll(() => {
    folder.compile('src/index.ts', '--format', 'cjs');
    library = jest.requireActual(folder.path('out/index.js'));
  });

  test('each call of a factory is settled with its own arguments', () => {
    const { Pair, Lengths } = library;
    expect(Pair.check({ two: 2, three: 3, small: 5 })).toBe(true);
    expect(library.Worded.getMessage(1)).toBe('no');
    expect(Pair.validate({ two: 3, three: 2, small: 6 })).toHaveLength(3);
    expect(Lengths.map((each) => each.check('a'))).toEqual([true, false]);
    expect(() => jest.requireActual(folder.path('out/helpers.js')).upTo(1)).toThrow('upTo makes types');
  });

  test('data that is settled in a function is new at each call', () => {
    expect(['a', 'b'].map(library.schemaWithId).map(({ id }) => id)).toEqual(['a', 'b']);
  });

  test("a model's static fields are its own", () => {
    expect([Object.keys(library.Colour), library.Colour.ALL]).toEqual([['RED', 'ALL'], [{ name: 'red' }]]);
  });

  test('a subclass that was not compiled is told so', () => {
    expect(() => new (class Tint extends library.Colour {})({ name: 'a' })).toThrow(
      'compile it together with its parent',
    );
  });

  test('JSON and declaration files come along, and global declarations are read', () => {
    expect(library.version).toBe('1.2.3');
    expect(folder.read('out/shapes.d.ts')).toContain('sides: number');
    expect(folder.read('out/index.d.ts')).toContain('(of: Named) => string');
  });
});

test('a function that a type uses may also be the value of a later constant', () => {
  const folder = new Folder({
    'index.ts': `
      import { Any, Int, Str } from '@tt/core';
      class Paths { static isAbsolute = (text: string) => text.startsWith('/'); }
      const Absolute = Str.where(Paths.isAbsolute);
      const Whole = Any.where(Int.check);
      export const isAbsolute = Paths.isAbsolute;
      export const isInt = Int.check;
      console.log(Absolute.check('/a'), Absolute.check('a'), Whole.check(1), Whole.check('1'));`,
  });
  folder.compile('index.ts');
  expect(folder.run('out/index.js').trim()).toBe('true false true false');
});
