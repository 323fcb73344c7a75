import fs from 'node:fs';
import path from 'node:path';
import { compile, type Compiler, COMPILERS, node, scratch, sourcesIn } from './compilers.js';
import { otherOutcomes, readsAccessors } from './limits.js';
import { runTests } from './run-tests.js';

const newProject = scratch();

function expectStatedLimits(compiler: Compiler, project: string) {
  const { stdout, stderr } = node(path.join(project, 'compilers/attempts/main.js'));
  expect(stderr).toBe('');
  const outcomes = JSON.parse(stdout);
  const others = Object.entries(outcomes).filter(([, outcome]) => outcome !== 'ValidationError');
  expect(Object.fromEntries(others)).toEqual(otherOutcomes(compiler, Object.keys(outcomes)));
}

describe.each(COMPILERS)('under $name', (compiler) => {
  let project: string;
  let files: string[];
  beforeAll(() => {
    const sources = ['behaviour', 'signatures/behaviour', 'compilers/attempts'].flatMap(sourcesIn);
    project = newProject();
    files = compile(
      compiler,
      [...sources, `compilers/${compiler.legacy ? 'metadata' : 'private'}.ts`],
      project,
    );
  });

  test('the behavioural suite passes', () => {
    const limits = readsAccessors(compiler)
      ? {}
      : { 'accessors.test.js': expect.stringContaining('SyntaxError') };
    expect(runTests(files, project)).toEqual(limits);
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
        '21\nSafe.#turn(argument 1): expected Int, got "2"\nSafe.#make(argument 1): expected Int, got "2"\n',
      );
    });
  }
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
