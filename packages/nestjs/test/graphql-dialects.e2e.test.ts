import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { transformSync as esbuild } from 'esbuild';
import ts from 'typescript';
import { compile, COMPILERS } from './support/compile';
import { project, remove } from './support/servers';

const tsc = (options) => (source) =>
  ts.transpileModule(source, { compilerOptions: { target: 'ES2022', module: 'ES2022', ...options } } as never)
    .outputText;

const TRANSPILERS = Object.entries({
  'tsc, with legacy decorators': COMPILERS.esm,
  'tsc, with legacy decorators and assigned fields': tsc({ experimentalDecorators: true, target: 'ES2021' }),
  'swc, with legacy decorators': COMPILERS.swc,
  'tsc, with standard decorators': tsc({}),
  'esbuild, with standard decorators': (source) => esbuild(source, { loader: 'ts', target: 'es2022' }).code,
});

let outcomes;
beforeAll(() => {
  const folder = project(12);
  try {
    const program = compile(folder, 'esm', 'graphql-dialects');
    const source = fs.readFileSync(path.join(__dirname, 'apps/graphql-initialisers.ts'), 'utf8');
    const files = TRANSPILERS.map(([, transpile], index) => {
      fs.writeFileSync(path.join(folder, `models-${index}.js`), transpile(source));
      return `models-${index}.js`;
    });
    outcomes = JSON.parse(execFileSync(process.execPath, [program, ...files], { encoding: 'utf8' }));
  } finally {
    remove(folder);
  }
});

describe.each(TRANSPILERS.map(([name], index) => [name, index]))('GraphQL models from %s', (_, index) => {
  test('an initialiser that is a literal is the default in the schema', () => {
    expect(outcomes[index].types[0]).toEqual([
      'copies: Int! = 1',
      'offset: Float! = -0.5',
      'mark: String! = "}; // \\"this\\""',
      'lent: Boolean! = false',
      'isbn: String = null',
      'tags: [String!]! = ["a", "b"]',
      'genre: Genre! = Crime',
    ]);
  });

  test('no other initialiser is, nor one that a constructor may replace', () => {
    const [, changing, replaced] = outcomes[index].types;
    expect(changing).toHaveLength(8);
    expect([...changing, ...replaced].filter((field) => field.includes('='))).toEqual(['copies: Int! = 1']);
    expect(outcomes[index].got).toMatchObject({
      changing: { copies: 1, offset: 0.5, fromSetting: 2, text: '2', list: [1, 2] },
      replaced: { copies: 0 },
    });
  });

  test('a resolver gets an instance and returns one, and a refusal has the issues', () => {
    expect(outcomes[index]).toMatchObject({
      got: { isInstance: true },
      answer: { data: { book: { copies: 1, isMarked: true } } },
      refusal: { code: 'BAD_USER_INPUT', issues: [{ path: ['literals', 'copies'] }] },
    });
  });
});
