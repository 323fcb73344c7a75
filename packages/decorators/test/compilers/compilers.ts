// The compilers and settings of docs/toolchains.md, and how to compile a folder with each.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const REPOSITORY = path.resolve(__dirname, '../../../..');

/** Every source is under this folder, and keeps its place below it in the output. */
export const TESTS = path.resolve(__dirname, '..');

export interface Compiler {
  readonly name: string;
  readonly tool: 'tsc' | 'esbuild' | 'swc' | 'babel';
  /** The package that holds `tsc`. */
  readonly typescript?: string;
  readonly legacy: boolean;
  /** `useDefineForClassFields`. */
  readonly defines: boolean;
  /** `emitDecoratorMetadata`. */
  readonly metadata: boolean;
  /** More options for esbuild. */
  readonly esbuild?: object;
}

const standard = { legacy: false, defines: true, metadata: false };
const legacy = { legacy: true, defines: true, metadata: false };

export const COMPILERS: readonly Compiler[] = [
  { name: 'tsc, standard', tool: 'tsc', ...standard },
  { name: 'tsc, standard, assigned fields', tool: 'tsc', ...standard, defines: false },
  { name: 'tsc, legacy', tool: 'tsc', ...legacy },
  { name: 'tsc, legacy, assigned fields', tool: 'tsc', ...legacy, defines: false },
  { name: 'tsc, legacy, metadata', tool: 'tsc', ...legacy, metadata: true },
  { name: 'tsc 7, standard', tool: 'tsc', typescript: 'typescript-7', ...standard },
  { name: 'tsc 7, legacy, metadata', tool: 'tsc', typescript: 'typescript-7', ...legacy, metadata: true },
  { name: 'esbuild, standard', tool: 'esbuild', ...standard },
  { name: 'esbuild, legacy, metadata', tool: 'esbuild', ...legacy, metadata: true },
  { name: 'swc, standard', tool: 'swc', ...standard },
  { name: 'swc, legacy, metadata', tool: 'swc', ...legacy, metadata: true },
  { name: 'Babel, standard', tool: 'babel', ...standard },
];

export function node(...args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  return { status, stdout, stderr };
}

export function tsc(typescript: string, ...args: string[]) {
  return node(path.join(require.resolve(`${typescript}/package.json`), '../bin/tsc'), ...args);
}

/** An empty ESM project that sees the built packages. It is removed after the file's tests. */
export function scratch(): () => string {
  const folders: string[] = [];
  afterAll(() => folders.forEach((folder) => fs.rmSync(folder, { recursive: true, force: true })));
  return () => {
    fs.mkdirSync(path.join(REPOSITORY, '.tmp'), { recursive: true });
    const folder = fs.mkdtempSync(path.join(REPOSITORY, '.tmp', 'compilers-'));
    fs.writeFileSync(path.join(folder, 'package.json'), '{ "type": "module" }');
    folders.push(folder);
    return folder;
  };
}

/** The TypeScript files in a folder below `TESTS`, and in its folders. */
export function sourcesIn(folder: string): string[] {
  return fs
    .readdirSync(path.join(TESTS, folder), { withFileTypes: true })
    .flatMap((entry) => {
      const file = path.join(folder, entry.name);
      return entry.isDirectory() && entry.name !== 'node_modules' ? sourcesIn(file) : [file];
    })
    .filter((file) => file.endsWith('.ts') && !file.endsWith('.types.ts'))
    .sort();
}

/** The behavioural suite: every file in a folder named `behaviour`. */
export function behaviourSources(): string[] {
  return sourcesIn('.').filter((file) => file.split(path.sep).includes('behaviour'));
}

function compilerOptions({ legacy, defines, metadata }: Compiler) {
  return {
    experimentalDecorators: legacy,
    useDefineForClassFields: defines,
    emitDecoratorMetadata: metadata,
  };
}

/** Each is loaded when it is needed. */
const transforms = {
  esbuild: (code: string, compiler: Compiler) =>
    jest.requireActual('esbuild').transformSync(code, {
      loader: 'ts',
      target: 'es2022',
      tsconfigRaw: { compilerOptions: compilerOptions(compiler) },
      ...compiler.esbuild,
    }),
  swc: (code: string, { legacy, defines, metadata }: Compiler) =>
    jest.requireActual('@swc/core').transformSync(code, {
      swcrc: false,
      jsc: {
        target: 'es2022',
        parser: { syntax: 'typescript', decorators: true },
        transform: {
          useDefineForClassFields: defines,
          ...(legacy
            ? { legacyDecorator: true, decoratorMetadata: metadata }
            : { decoratorVersion: '2023-11' }),
        },
      },
    }),
  babel: (code: string) =>
    jest.requireActual('@babel/core').transformSync(code, {
      filename: 'source.ts',
      cwd: TESTS,
      babelrc: false,
      configFile: false,
      // Types must go first, or Babel refuses a decorated `name!: string`. Presets run last to first.
      presets: [
        { plugins: [['@babel/plugin-proposal-decorators', { version: '2023-11' }]] },
        ['@babel/preset-typescript', { allowDeclareFields: true }],
      ],
    }),
};

/** Compiles the sources into the project, and gives the path of each output. */
export function compile(compiler: Compiler, sources: readonly string[], project: string): string[] {
  const outputs = sources.map((source) => path.join(project, source.replace(/\.ts$/, '.js')));
  if (compiler.tool === 'tsc') {
    // Tests pass wrong values on purpose, so they are compiled without being type-checked.
    const options = {
      target: 'ES2022',
      module: 'ES2022',
      moduleResolution: 'Bundler',
      lib: ['ES2022'],
      noCheck: true,
      // Only metadata depends on what an import is.
      noResolve: !compiler.metadata,
      types: [],
    };
    const config = {
      compilerOptions: { ...options, ...compilerOptions(compiler), rootDir: TESTS, outDir: project },
      files: sources.map((source) => path.join(TESTS, source)),
    };
    fs.writeFileSync(path.join(project, 'tsconfig.json'), JSON.stringify(config));
    const { status, stdout, stderr } = tsc(compiler.typescript ?? 'typescript', '--project', project);
    if (status !== 0) throw new Error(stdout + stderr);
    return outputs;
  }
  for (const [index, source] of sources.entries()) {
    const { code } = transforms[compiler.tool](fs.readFileSync(path.join(TESTS, source), 'utf8'), compiler);
    fs.mkdirSync(path.dirname(outputs[index]), { recursive: true });
    fs.writeFileSync(outputs[index], code);
  }
  return outputs;
}
