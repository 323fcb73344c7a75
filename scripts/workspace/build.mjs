import fs from 'node:fs';
import path from 'node:path';
import { run, tool } from './commands.mjs';
import { root } from './layout.mjs';
import { installSetsFor } from './sets.mjs';
import { beginStamp, isStale } from './stamps.mjs';
import { buildUmbrella } from './umbrella.mjs';

function chosen(projects, force) {
  const stale = projects.filter((project) => force || isStale(project));
  if (stale.length > 0) console.error(`Building ${stale.map(({ name }) => name).join(', ')}…`);
  return stale;
}

/** Builds those of the packages that are stale. Each stamps itself. */
export function buildPackages(packages, { force = false } = {}) {
  const folders = chosen(packages, force).map(({ folder }) => folder);
  if (folders.length > 0)
    run(process.execPath, [path.join(root, 'scripts', 'build-package.mjs'), ...folders]);
  buildUmbrella();
}

/** Compiles those of the examples that are stale, against the built packages. */
export function buildExamples(examples, { force = false } = {}) {
  installSetsFor(examples.flatMap(({ sources }) => sources));
  for (const example of chosen(examples, force)) {
    const stamp = beginStamp(example);
    const dist = path.join(example.folder, 'dist');
    fs.rmSync(dist, { recursive: true, force: true });
    tool('typescript', 'tsc', ['--project', example.folder, '--outDir', dist, '--noCheck']);
    stamp();
  }
}
