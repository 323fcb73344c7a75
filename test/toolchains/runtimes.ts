// Where the runtimes are, and how each runs a module.
import fs from 'node:fs';
import path from 'node:path';
import { execute, packageFolder, type Project } from './project.js';

/** Runs a module of the project, and gives what it prints. */
export type Runtime = (project: Project, file: string) => Promise<string>;

/** These packages have an install script only to copy the program out of the package for this platform. */
export function executableOf(name: 'bun' | 'deno' | 'workerd') {
  const folder = packageFolder(name);
  const { optionalDependencies } = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));
  const found = Object.keys(optionalDependencies)
    .flatMap((platform) => [name, `bin/${name}`].map((file) => path.join(folder, '..', platform, file)))
    .find(fs.existsSync);
  if (!found) throw new Error(`npm installed no build of ${name} for this platform`);
  return found;
}

const installing = new Map<number, Promise<string>>();

/** Node's makers publish no npm package of it, so it comes from conda-forge unless `NODE_22` or the like names it. */
export function nodeExecutable(major: number): Promise<string> {
  const install = async () => {
    const prefix = path.join(__dirname, '.tmp', `node-${major}`);
    const given = process.env[`NODE_${major}`];
    const file = given ?? path.join(prefix, 'bin/node');
    if (!given && !fs.existsSync(file)) {
      const args = ['create', '--yes', '--quiet', '--prefix', prefix, '-c', 'conda-forge', `nodejs=${major}`];
      await execute('micromamba', args, __dirname).catch((cause) => {
        throw new Error(`Set NODE_${major} to the path of Node ${major}, or install micromamba`, { cause });
      });
    }
    const { stdout } = await execute(file, ['--version'], __dirname);
    if (!stdout.startsWith(`v${major}.`)) throw new Error(`${file} is Node ${stdout.trim()}, not ${major}`);
    return file;
  };
  if (!installing.has(major)) installing.set(major, install());
  return installing.get(major)!;
}

function makeRuntime(executable: () => string | Promise<string>, ...args: string[]): Runtime {
  return async (project, file) => {
    const caches = { DENO_DIR: project.path('.deno'), BUN_RUNTIME_TRANSPILER_CACHE_PATH: '0' };
    return (await project.execute(await executable(), [...args, file], caches)).stdout;
  };
}

export const thisNode = makeRuntime(() => process.execPath);

export const makeNode = (major: number) => makeRuntime(() => nodeExecutable(major));

export const bun = makeRuntime(() => executableOf('bun'), 'run', '--no-install');

// The tests import each other by the names of their output, as tsc wants, which Deno calls sloppy.
export const deno = makeRuntime(
  () => executableOf('deno'),
  ...['run', '--cached-only', '--sloppy-imports', '--allow-read', '--allow-env', '--allow-sys'],
);
