import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const benchFolder = fileURLToPath(new URL('..', import.meta.url));

/** Writes a file that a suite makes for itself, where the installed packages can be imported. Gives its path. */
export function writeScratch(name, text) {
  const file = path.join(benchFolder, '.tmp', name);
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, text);
  return file;
}

/** Runs Node, and gives what it printed. A failure or a hang is an error. */
export function node(args, { timeout = 300_000 } = {}) {
  const { status, signal, error, stdout, stderr } = spawnSync(process.execPath, args, {
    encoding: 'utf8',
    timeout,
  });
  if (status === 0) return stdout;
  const reason = error?.message ?? signal ?? `status ${status}`;
  throw new Error(`node ${args.join(' ')} failed (${reason})\n${stdout}${stderr}`);
}

/** Runs a script that prints its result as JSON. */
export function measureIn(script, args = [], flags = []) {
  return JSON.parse(node([...flags, path.resolve(benchFolder, script), ...args]));
}
