// The root package, `tt`, bundles the others. `exports` cannot point into node_modules, so small files forward to them.
import fs from 'node:fs';
import path from 'node:path';
import { entryPoints, root } from './layout.mjs';

const COMMAND = `#!/usr/bin/env node
require(require.resolve('@tt/compiler/package.json').replace(/package\\.json$/, 'bin/tt.cjs'));
`;

function write(name, text, mode) {
  const file = path.join(root, 'dist', name);
  if (!fs.existsSync(file) || fs.readFileSync(file, 'utf8') !== text) fs.writeFileSync(file, text, { mode });
}

export function buildUmbrella() {
  fs.mkdirSync(path.join(root, 'dist'), { recursive: true });
  for (const { specifier: name } of entryPoints()) {
    // The command is the only way into this package.
    if (name === '@tt/migrate') continue;
    const entry = name.slice('@tt/'.length).replace('/', '-');
    const forward = `export * from '${name}';\n`;
    // A user's own declarations can name a type of core only if tt/core is part of their program.
    const core = (extension) => (entry === 'core' ? '' : `import type {} from './core.${extension}';\n`);
    write(`${entry}.mjs`, forward);
    write(`${entry}.d.mts`, core('mjs') + forward);
    write(`${entry}.cjs`, `module.exports = require('${name}');\n`);
    write(`${entry}.d.cts`, core('cjs') + forward);
  }
  write('tt.cjs', COMMAND, 0o755);
}
