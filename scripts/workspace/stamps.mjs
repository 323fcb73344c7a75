// A stamp records what a build read and what it wrote. It goes by content, since git does not keep times.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { filesUnder, packagesBehind, root } from './layout.mjs';

const READ_BY_EVERY_BUILD = [
  'tsconfig.base.json',
  'scripts/build-package.mjs',
  'scripts/workspace/bundle.mjs',
  'scripts/workspace/late-patterns.mjs',
  'node_modules/typescript/package.json',
].map((file) => path.join(root, file));

function digest(files) {
  const hash = createHash('sha256');
  for (const file of files) hash.update(`\0${path.relative(root, file)}\0`).update(fs.readFileSync(file));
  return hash.digest('hex');
}

function inputsOf(project) {
  return digest([
    ...READ_BY_EVERY_BUILD,
    ...[project, ...packagesBehind(project)].flatMap((each) => each.sources),
  ]);
}

function outputsOf({ folder }) {
  return digest(filesUnder(path.join(folder, 'dist')));
}

function stampFile({ folder }) {
  return path.join(root, 'node_modules', '.cache', 'tt', path.relative(root, folder));
}

export function isStale(project) {
  const file = stampFile(project);
  return !fs.existsSync(file) || fs.readFileSync(file, 'utf8') !== inputsOf(project) + outputsOf(project);
}

/** Call it before a build, so that an edit made meanwhile counts as unbuilt, and call its result afterwards. */
export function beginStamp(project) {
  const inputs = inputsOf(project);
  return () => {
    fs.mkdirSync(path.dirname(stampFile(project)), { recursive: true });
    fs.writeFileSync(stampFile(project), inputs + outputsOf(project));
  };
}
