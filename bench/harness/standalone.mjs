import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { benchFolder } from './processes.mjs';

/** A suite with a `run.mjs` of its own. Its section of the page is the Markdown that it prints. */
export const standalone = (name) => ({
  run({ quick }) {
    const args = [path.join(benchFolder, name, 'run.mjs'), ...(quick ? ['--quick'] : [])];
    const { status, stdout } = spawnSync(process.execPath, args, {
      encoding: 'utf8',
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    if (status !== 0) throw new Error(`The ${name} suite failed\n${stdout}`);
    return { sections: { [name]: stdout.trim() } };
  },
});
