import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { readJson, root } from './layout.mjs';

/** A step that did not succeed. Its message says why, as with all that a failed command printed. */
export class CommandError extends Error {}

/** Runs a command quietly, and gives its standard output. */
export function run(command, args, { cwd = root, env } = {}) {
  const { status, error, stdout, stderr } = spawnSync(command, args, {
    cwd,
    env: { ...process.env, ...env },
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'pipe'],
    maxBuffer: Infinity,
  });
  if (status === 0) return stdout;
  const output = error?.message ?? `${stdout}${stderr}`.trimEnd();
  throw new CommandError(`${output}\n\nFailed: ${[command, ...args].join(' ')}`);
}

/** Runs the npm that started this script. On Windows, `npm` is a batch file that only a shell can start. */
export function npm(args, options) {
  const cli = process.env.npm_execpath;
  return cli?.endsWith('npm-cli.js')
    ? run(process.execPath, [cli, ...args], options)
    : run('npm', args, options);
}

/** The file behind a command of a package that is installed in the root, or linked into the folder `from`. */
export function scriptOf(name, command, from = '.') {
  const folder = path.resolve(root, from, 'node_modules', name);
  const { bin } = readJson(folder, 'package.json');
  return path.join(folder, typeof bin === 'string' ? bin : bin[command]);
}

/** Runs such a command. */
export function tool(name, command, args, { from, ...options } = {}) {
  return run(process.execPath, [scriptOf(name, command, from), ...args], options);
}

export function lerna(args) {
  return tool('lerna-on-demand', 'lerna', args, { env: { NX_DAEMON: 'false' } });
}

/** Does a script's work. A failed command ends the process with that command's output and no stack trace. */
export function exitOnFailure(work) {
  try {
    work();
  } catch (error) {
    if (!(error instanceof CommandError)) throw error;
    console.error(error.message);
    process.exit(1);
  }
}
