import fs from 'node:fs';
import path from 'node:path';
import { benchFolder, node, writeScratch } from '../harness/processes.mjs';

/** Runs `tt compile` once over some modules, given by name and text, and gives the output's folder. */
export function compile(name, sources) {
  const out = path.join(benchFolder, '.tmp/compiled', name);
  fs.rmSync(out, { recursive: true, force: true });
  writeScratch('compiled/src/tsconfig.json', '{}');
  const files = Object.entries(sources).map(([module, text]) =>
    writeScratch(`compiled/src/${module}.ts`, text),
  );
  node([path.join(benchFolder, '../packages/compiler/bin/tt.cjs'), 'compile', ...files, '--out', out]);
  return out;
}
