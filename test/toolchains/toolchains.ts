// The rows of the table of toolchains in docs/toolchains.md, and how each is run.
import type { Transpiler } from '../../packages/decorators/test/compilers/limits.js';
import { makeBabel, tsc, vite, webpack } from './builds.js';
import { recipe } from './manual.js';
import { ALL_PARTS, type Part, type Project } from './project.js';
import { inBareRealm, type Results, runParts, runVitest, runWorker } from './runs.js';
import { bun, deno, makeNode, type Runtime, thisNode } from './runtimes.js';

type Dialect = 'standard' | 'legacy';

export interface Toolchain {
  readonly name: string;
  /** The package whose major version the name gives. */
  readonly versionOf?: string;
  /** For each dialect that is run, what compiles its decorators. */
  readonly dialects: Partial<Record<Dialect, Transpiler['tool']>>;
  readonly parts: readonly Part[];
  run(project: Project): Promise<Results>;
}

const VITE = { standard: 'swc', legacy: 'oxc' } as const;
const TSC = { standard: 'tsc', legacy: 'tsc' } as const;

function makeRun(build: (project: Project) => Promise<void>, runtime: Runtime = thisNode): Toolchain['run'] {
  return async (project) => {
    await build(project);
    return runParts(project, runtime, 'out');
  };
}

/** Modules are left as they are, since Node stands in for Metro's loader. */
const FOR_NODE = { disableImportExportTransform: true, enableBabelRuntime: false };

function reactNativeConfig() {
  const config = JSON.parse(recipe('toolchains.md', 'React Native and Expo'));
  // The preset has no static blocks, which some of the attempts use.
  const overrides = [{ test: './src', plugins: ['@babel/plugin-transform-class-static-block'] }];
  return { ...config, overrides, presets: config.presets.map((preset) => [preset, FOR_NODE]) };
}

function expoConfig() {
  // This is the profile that turns classes into functions.
  const options = { ...FOR_NODE, unstable_transformProfile: 'hermes-v0' };
  return {
    presets: [['babel-preset-expo', options]],
    caller: { name: 'metro', bundler: 'metro', platform: 'ios' },
  };
}

export const TOOLCHAINS: readonly Toolchain[] = [
  { name: 'webpack 5', versionOf: 'webpack', dialects: TSC, parts: ALL_PARTS, run: makeRun(webpack) },
  { name: 'Vite 8', versionOf: 'vite', dialects: VITE, parts: ALL_PARTS, run: makeRun(vite) },
  { name: 'Vitest 4', versionOf: 'vitest', dialects: VITE, parts: ['suite'], run: runVitest },
  {
    name: 'Babel 7',
    versionOf: '@babel/core',
    dialects: { legacy: 'babel' },
    parts: ALL_PARTS,
    run: makeRun(makeBabel(() => JSON.parse(recipe('toolchains.md', 'Babel', 1)))),
  },
  {
    name: 'babel-preset-expo',
    dialects: { legacy: 'babel' },
    parts: ['attempts', 'program'],
    run: makeRun(makeBabel(expoConfig, { packagesToo: true })),
  },
  {
    name: '@react-native/babel-preset',
    dialects: { legacy: 'babel' },
    parts: ['attempts', 'program'],
    run: makeRun(makeBabel(reactNativeConfig, { packagesToo: true })),
  },
  ...[22, 24].map((major) => ({
    name: `Node ${major}`,
    dialects: TSC,
    parts: ['suite', 'program'] as const,
    run: makeRun(tsc, makeNode(major)),
  })),
  {
    name: 'Bun 1',
    versionOf: 'bun',
    dialects: { standard: 'bun', legacy: 'bun' },
    parts: ALL_PARTS,
    run: (project) => runParts(project, bun, 'src'),
  },
  {
    name: 'Deno 2',
    versionOf: 'deno',
    dialects: { standard: 'swc 2022-03', legacy: 'swc' },
    parts: ALL_PARTS,
    run: (project) => runParts(project, deno, 'src'),
  },
  {
    name: 'workerd',
    dialects: { standard: 'esbuild', legacy: 'esbuild' },
    parts: ['suite', 'program'],
    run: runWorker,
  },
  {
    name: 'ES2022 alone',
    dialects: TSC,
    parts: ['program'],
    async run(project) {
      await tsc(project);
      const outcomes = await inBareRealm(project, "export * from './out/program.js';").outcomes();
      return { program: JSON.parse(JSON.stringify(outcomes)) };
    },
  },
];
