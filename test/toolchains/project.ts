// A user's project on disk, with tt installed and the tests as its sources.
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { behaviourSources, sourcesIn, TESTS } from '../../packages/decorators/test/compilers/compilers.js';
import { recipe, REPOSITORY } from './manual.js';

const SCRATCH = path.join(__dirname, '.tmp');
const QUIET = { DO_NOT_TRACK: '1', DENO_NO_UPDATE_CHECK: '1', EXPO_NO_TELEMETRY: '1', NO_COLOR: '1' };

export const TEST_FILES = behaviourSources().filter((file) => file.endsWith('.test.ts'));
export const asJs = (file: string) => file.replace(/\.ts$/, '.js').replaceAll(path.sep, '/');

const textsOf = (files: readonly string[], folder = TESTS) =>
  Object.fromEntries(files.map((file) => [file, fs.readFileSync(path.join(folder, file), 'utf8')]));

/** What a project may have in `src`. A part starts from the module that has its name. */
const PARTS = {
  /** The behavioural suite. Its files are imported one by one, so that one may fail alone. */
  suite: {
    ...textsOf(behaviourSources()),
    'suite.ts': `export default {${TEST_FILES.map(asJs).map((file) => `'${file}': () => import('./${file}')`)}};`,
  },
  /** The attempts to get an unchecked instance. */
  attempts: {
    ...textsOf(sourcesIn('compilers/attempts')),
    'attempts.ts': "import './compilers/attempts/main.js';",
  },
  program: textsOf(['program.ts'], __dirname),
};

export type Part = keyof typeof PARTS;

export const ALL_PARTS = Object.keys(PARTS) as Part[];

export async function execute(command: string, args: readonly string[], cwd: string, env = {}) {
  // Tools behave differently under Jest's NODE_ENV.
  const options = { cwd, env: { ...process.env, NODE_ENV: undefined, ...QUIET, ...env }, maxBuffer: 1e8 };
  try {
    return await promisify(execFile)(command, args, options);
  } catch (error: any) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

let home: string;

beforeAll(() => {
  fs.mkdirSync(SCRATCH, { recursive: true });
  home = fs.mkdtempSync(path.join(SCRATCH, 'run-'));
  // Without this, tools would find the repository's own, whose `paths` lead to tt's sources.
  fs.writeFileSync(path.join(home, 'tsconfig.json'), '{}');
  installTt(home);
});
afterAll(() => fs.rmSync(home, { recursive: true, force: true }));

/** These are copies, since tools treat a linked package as the project's own source. */
function installTt(folder: string) {
  for (const name of ['core', 'decorators', 'coerce', 'capabilities']) {
    for (const part of ['package.json', 'dist']) {
      const target = path.join(folder, 'node_modules/@tt', name, part);
      fs.cpSync(path.join(REPOSITORY, 'packages', name, part), target, { recursive: true });
    }
  }
}

export class Project {
  readonly root = fs.mkdtempSync(path.join(home, 'project-'));
  /** The TypeScript files, by their paths in `src`. */
  readonly sources: string[] = [];

  constructor(
    readonly legacy: boolean,
    readonly parts: readonly Part[] = ALL_PARTS,
  ) {
    this.write('package.json', '{ "type": "module" }');
    this.write('tsconfig.json', recipe('install.md', '`tsconfig.json`', legacy ? 1 : 0));
    for (const [file, text] of parts.flatMap((part) => Object.entries(PARTS[part]))) {
      this.write(`src/${file}`, text);
      this.sources.push(file);
    }
    for (const file of ['harness.mjs', 'expect.cjs'])
      fs.copyFileSync(path.join(TESTS, 'compilers', file), this.path(file));
  }

  path(file: string) {
    return path.join(this.root, file);
  }

  read(file: string) {
    return fs.readFileSync(this.path(file), 'utf8');
  }

  write(file: string, text: string) {
    fs.mkdirSync(path.dirname(this.path(file)), { recursive: true });
    fs.writeFileSync(this.path(file), text);
  }

  execute(command: string, args: readonly string[], env = {}) {
    return execute(command, args, this.root, env);
  }

  /** Runs a script of an installed package. */
  tool(name: string, script: string, ...args: string[]) {
    return this.execute(process.execPath, [path.join(packageFolder(name), script), ...args]);
  }
}

export function packageFolder(name: string) {
  const places = [__dirname, REPOSITORY].map((folder) => path.join(folder, 'node_modules', name));
  return fs.realpathSync(places.find(fs.existsSync) ?? places[0]);
}
