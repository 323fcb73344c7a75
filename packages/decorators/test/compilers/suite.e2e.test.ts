import fs from 'node:fs';
import path from 'node:path';
import { tableRows } from '../../../../test/toolchains/manual.js';
import {
  behaviourSources,
  compile,
  type Compiler,
  COMPILERS,
  node,
  scratch,
  sourcesIn,
} from './compilers.js';
import { expectStatedOutcomes, statedFailures } from './limits.js';
import { runTests } from './run-tests.js';

const newProject = scratch();

function expectStatedLimits(compiler: Compiler, project: string) {
  const { stdout, stderr } = node(path.join(project, 'compilers/attempts/main.js'));
  expect(stderr).toBe('');
  expectStatedOutcomes(compiler, JSON.parse(stdout));
}

describe.each(COMPILERS)('under $name', (compiler) => {
  let project: string;
  let files: string[];
  beforeAll(() => {
    const sources = [...behaviourSources(), ...sourcesIn('compilers/attempts')];
    project = newProject();
    files = compile(
      compiler,
      [...sources, `compilers/${compiler.legacy ? 'metadata' : 'private'}.ts`],
      project,
    );
  });

  test('the behavioural suite passes', () => {
    expect(runTests(files, project)).toEqual(statedFailures(compiler));
  });

  test('no instance is silently unchecked, but for the stated limits', () => {
    expectStatedLimits(compiler, project);
  });

  if (compiler.metadata) {
    test('@has() reads design:type, where the compiler writes it', () => {
      const { stdout, stderr } = node(path.join(project, 'compilers/metadata.js'));
      expect(stderr + stdout).toMatch(
        compiler.tool === 'esbuild'
          ? 'there is no design:type'
          : /^\[3,true,true\]\n.*Array, says too little/,
      );
    });
  }

  if (!compiler.legacy) {
    test('a private method can have a signature', () => {
      const { stdout, stderr } = node(path.join(project, 'compilers/private.js'));
      // esbuild renames a class that refers to itself.
      expect(stderr + stdout.replaceAll('_Safe', 'Safe')).toBe(
        '21\nSafe.#turn(argument 1): expected Int, got "2" (coerce: true would convert it)\nSafe.#make(argument 1): expected Int, got "2" (coerce: true would convert it)\n',
      );
    });
  }
});

test("the manual's table lists just the compilers that are run", () => {
  const listed = tableRows('toolchains.md', 'Compilers').map(
    ([name, dialect]) => `${name.replace(/ 6$|(?<=Babel) 7$/, '')}, ${dialect}`,
  );
  expect(listed).toEqual([...new Set(COMPILERS.map(({ name }) => name.split(', ').slice(0, 2).join(', ')))]);
});

// What makes `new Horse` work inside Horse reads the text that esbuild writes.
test.each([
  ['minified', { esbuild: { minify: true } }],
  ['with assigned fields', { defines: false }],
])('the limits of esbuild are the same %s', (_, settings) => {
  const compiler = { ...COMPILERS.find(({ name }) => name === 'esbuild, standard')!, ...settings };
  const project = newProject();
  compile(compiler, sourcesIn('compilers/attempts'), project);
  expectStatedLimits(compiler, project);
});

test('below ES2017, an async method throws where it would reject', () => {
  const compiler = {
    ...COMPILERS.find(({ name }) => name === 'esbuild, standard')!,
    esbuild: { target: 'es2016' },
  };
  const [file] = compile(compiler, ['compilers/lowered.ts'], newProject());
  expect(node(file)).toMatchObject({ stdout: 'thrown: ValidationError\n', stderr: '' });
});

describe('the runner', () => {
  function run(source: string) {
    const project = newProject();
    fs.writeFileSync(path.join(project, 'a.test.js'), source);
    return runTests([path.join(project, 'a.test.js')], project);
  }

  test('reports a test that fails, at once or later, or that asserts nothing', () => {
    const failed = run(`
      test.each([1, 2])('is %d', (n) => expect(n).toBe(1));
      describe('later', () => test('rejects', () => expect(Promise.resolve(1)).resolves.toBe(2)));
      test('idle', () => {});`);
    expect(Object.keys(failed)).toEqual(['is 2', 'later › rejects', 'idle']);
  });

  test('fails if no test ran', () => {
    expect(() => run('')).toThrow('No test ran');
    expect(() => runTests([], newProject())).toThrow('No test ran');
  });
});
