import fs from 'node:fs';
import path from 'node:path';
import { lerna, tool } from './commands.mjs';
import { beginStamp, isStale } from './stamps.mjs';
import { buildUmbrella } from './umbrella.mjs';

function chosen(projects, force) {
  const stale = projects.filter((project) => force || isStale(project));
  if (stale.length > 0) console.error(`Building ${stale.map(({ name }) => name).join(', ')}…`);
  return stale;
}

/** Builds those of the packages that are stale. Lerna puts them in order, and each stamps itself. */
export function buildPackages(packages, { force = false } = {}) {
  const scopes = chosen(packages, force).map(({ name }) => `--scope=${name}`);
  if (scopes.length > 0) lerna(['run', 'build', ...scopes]);
  buildUmbrella();
}

/** Compiles those of the examples that are stale, against the built packages. */
export function buildExamples(examples, { force = false } = {}) {
  for (const example of chosen(examples, force)) {
    const stamp = beginStamp(example);
    const dist = path.join(example.folder, 'dist');
    fs.rmSync(dist, { recursive: true, force: true });
    tool('typescript', 'tsc', ['--project', example.folder, '--outDir', dist]);
    stamp();
  }
}
