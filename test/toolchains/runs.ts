// The ways to run the behavioural suite, the attempts and the program, once they are built.
import vm from 'node:vm';
import { buildSync } from 'esbuild';
import { viteRecipe } from './builds.js';
import { asJs, packageFolder, type Project } from './project.js';
import { executableOf, type Runtime } from './runtimes.js';

export interface Report {
  /** How many tests ran in each file that loaded. */
  readonly ran: Record<string, number>;
  /** Each error, by the title of its test or the name of a file that did not load. */
  readonly failed: Record<string, string>;
}

export interface Results {
  readonly suite?: Report;
  readonly attempts?: Record<string, string>;
  readonly program?: unknown;
}

/** Tests may print too, so a result is the last line. */
const lastLine = (text: string) => JSON.parse(text.trim().split('\n').at(-1)!);

/** Runs the parts from a folder, each in a process of its own. */
export async function runParts(project: Project, runtime: Runtime, folder: string) {
  const from = (name: string) => `'./${folder}/${name}.${folder === 'src' ? 'ts' : 'js'}'`;
  const scripts = {
    suite: `import { loadTests } from './harness.mjs';
      import files from ${from('suite')};
      const run = await loadTests(files);
      console.log(JSON.stringify(await run()));`,
    attempts: `import ${from('attempts')};`,
    program: `import { outcomes } from ${from('program')};
      console.log(JSON.stringify(await outcomes()));`,
  };
  const results = {};
  for (const part of project.parts) {
    project.write(`run-${part}.js`, scripts[part]);
    results[part] = lastLine(await runtime(project, `run-${part}.js`));
  }
  return results as Results;
}

export async function runVitest(project: Project): Promise<Results> {
  project.write('vite.config.js', viteRecipe(project));
  const args = [
    'run',
    '--globals',
    '--no-isolate',
    '--maxWorkers=1',
    '--reporter=json',
    '--outputFile=report.json',
  ];
  // It fails if a test does, and the report says more of that.
  const error = await project.tool('vitest', 'vitest.mjs', ...args).then(
    () => undefined,
    (thrown) => thrown,
  );
  const suite: Report = { ran: {}, failed: {} };
  for (const { name, message, assertionResults } of JSON.parse(project.read('report.json')).testResults) {
    const file = asJs(name.slice(project.path('src/').length));
    if (message) suite.failed[file.split('/').at(-1)!] = message;
    else suite.ran[file] = assertionResults.length;
    for (const { fullName, status, failureMessages } of assertionResults)
      if (status !== 'passed') suite.failed[fullName] = failureMessages.join('\n');
  }
  if (error && Object.keys(suite.failed).length === 0) throw error;
  return { suite };
}

/**
 * The test files load at start-up, where the program runs too and so generates code. The tests run in a handler, where
 * evaluation is forbidden. `workerd test` calls that handler directly, and listens on no socket.
 */
const WORKER = `
  import { loadTests } from './harness.mjs';
  import files from './src/suite.ts';
  import { outcomes } from './src/program.ts';

  const evaluates = () => { try { return new Function('return true')(); } catch { return false; } };
  const atStartUp = evaluates();
  await outcomes();
  const run = await loadTests(files);

  export default {
    async test() {
      if (!atStartUp || evaluates()) throw new Error('Evaluation should be allowed at start-up, and only then');
      console.log(JSON.stringify({ suite: await run(), program: await outcomes() }));
    },
  };`;

/** The worker is bundled by esbuild, as Wrangler does it. */
export async function runWorker(project: Project): Promise<Results> {
  const { compatibilityDate } = jest.requireActual(packageFolder('workerd'));
  project.write('worker.js', WORKER);
  buildSync({
    entryPoints: [project.path('worker.js')],
    outfile: project.path('bundle.js'),
    bundle: true,
    format: 'esm',
    keepNames: true,
    target: 'es2022',
    conditions: ['workerd', 'worker', 'browser'],
    // `expect` is CommonJS, and requires Node's modules.
    external: ['node:*', ...jest.requireActual('node:module').builtinModules],
    define: { __dirname: '"/"', __filename: '"/bundle.js"' },
    banner: { js: "import { createRequire } from 'node:module'; const require = createRequire('/');" },
  });
  project.write(
    'worker.capnp',
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (services = [
      (name = "internet", network = (allow = [])),
      (name = "tests", worker = (
        modules = [(name = "bundle.js", esModule = embed "bundle.js")],
        compatibilityDate = "${compatibilityDate}",
      )),
    ]);`,
  );
  return lastLine((await project.execute(executableOf('workerd'), ['test', 'worker.capnp'])).stdout);
}

/** What the language has beyond ES2022, and the parts of it that some engines leave out. */
const OPTIONAL =
  `WeakRef FinalizationRegistry Intl console SharedArrayBuffer Atomics WebAssembly Iterator Object.groupBy
  Map.groupBy Array.fromAsync Promise.withResolvers Error.captureStackTrace String.prototype.isWellFormed
  String.prototype.toWellFormed Array.prototype.findLast Array.prototype.findLastIndex Array.prototype.toSorted
  Array.prototype.toReversed Array.prototype.toSpliced Array.prototype.with`.split(/\s+/);

/** Runs code that imports tt in a realm with none of those, and none of Node's or a browser's globals. */
export function inBareRealm(project: Project, code: string, globals = {}) {
  const [{ text }] = buildSync({
    stdin: { contents: code, resolveDir: project.root },
    bundle: true,
    write: false,
    globalName: 'exported',
    tsconfigRaw: {},
  }).outputFiles!;
  const removals = OPTIONAL.map((name) => `delete globalThis.${name};`).join('');
  return vm.runInNewContext(`${removals}${text};exported`, globals);
}
