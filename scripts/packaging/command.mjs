import assert from 'node:assert/strict';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { run } from '../workspace/commands.mjs';
import { root } from '../workspace/layout.mjs';

const EXAMPLE = path.join(root, 'examples', 'standalone', 'src');

/** Compiles the standalone example with the installed `tt`, into a folder from which no package can be found. */
export function tryCommand(project) {
  for (const name of fs.readdirSync(EXAMPLE)) {
    project.write(`standalone/${name}`, fs.readFileSync(path.join(EXAMPLE, name), 'utf8'));
  }
  for (const format of ['esm', 'cjs']) {
    const out = fs.mkdtempSync(path.join(os.tmpdir(), 'tt-standalone-'));
    process.on('exit', () => fs.rmSync(out, { recursive: true }));
    project.run('npm', [
      'exec',
      '--no',
      '--',
      'tt',
      'compile',
      'standalone/index.ts',
      '--out',
      out,
      '--format',
      format,
    ]);
    const script =
      "import('./index.js').then(({ Line }) => console.log(new Line({ sku: 'tea-1', price: '7' }).total))";
    assert.equal(run(process.execPath, ['--eval', script], { cwd: out }).trim(), '7');
    assert.doesNotMatch(fs.readFileSync(path.join(out, 'order.d.ts'), 'utf8'), /tt\/|node_modules/);
  }
}
