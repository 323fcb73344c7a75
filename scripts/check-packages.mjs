// Installs tt as users do, outside the checkout: each package from its tarball, and the umbrella from a git URL.
// Arguments limit it to some of them, as in `npm run check:packages -- @tt/coerce tt`.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { Project } from './packaging/project.mjs';
import { TABLE } from './packaging/table.mjs';
import { buildPackages } from './workspace/build.mjs';
import { exitOnFailure, lerna, run, tool } from './workspace/commands.mjs';
import { packages, packagesBehind, readJson, root } from './workspace/layout.mjs';
import { installSetsFor } from './workspace/sets.mjs';

const PACKAGING = 'scripts/packaging';

const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'tt-packages-')));
process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }));

function tarballOf({ name, folder }) {
  const { version } = readJson(folder, 'package.json');
  return path.join(scratch, `${name.replace('@', '').replace('/', '-')}-${version}.tgz`);
}

function lint(tarball) {
  tool('publint', 'publint', ['run', tarball, '--strict'], { from: PACKAGING });
  tool('@arethetypeswrong/cli', 'attw', [tarball], { from: PACKAGING });
}

/** The umbrella bundles every package, so a required peer would break `npm ci` for all who lack it. */
function requireOptionalPeers({ name, folder }) {
  const { peerDependencies = {}, peerDependenciesMeta = {} } = readJson(folder, 'package.json');
  for (const peer of Object.keys(peerDependencies)) {
    assert.ok(peerDependenciesMeta[peer]?.optional, `${name} must mark its peer ${peer} as optional`);
  }
}

function checkPackage(each) {
  requireOptionalPeers(each);
  lint(tarballOf(each));
  const project = new Project(path.join(scratch, path.basename(each.folder)), '@tt/');
  project.install([each, ...packagesBehind(each)].map(tarballOf));
  project.installPeers(TABLE[each.name].peers);
  project.try(TABLE[each.name]);
}

/** A repository of the files as they are now, since the checkout may have uncommitted changes or no branch. */
function snapshot() {
  const cwd = path.join(scratch, 'repository');
  const files = run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard']).split('\0');
  for (const file of files.filter((name) => name !== '' && fs.existsSync(path.join(root, name)))) {
    fs.cpSync(path.join(root, file), path.join(cwd, file));
  }
  const settings = ['user.name=tt', 'user.email=tt@localhost', 'commit.gpgsign=false'];
  for (const command of [['init'], ['add', '.'], ['commit', '--no-verify', '--message', 'Snapshot']]) {
    run('git', [...settings.flatMap((setting) => ['-c', setting]), ...command], { cwd });
  }
  return cwd;
}

function checkUmbrella() {
  const project = new Project(path.join(scratch, 'umbrella'), 'tt/');
  project.install([`git+${pathToFileURL(snapshot())}`]);
  const bundled = readJson('package.json').bundleDependencies;
  assert.deepEqual(
    project.installed().sort(),
    ['tt', ...bundled].sort(),
    'tt must install only what it bundles',
  );
  project.run('npm', ['ls', '--all']);
  assert.ok(
    fs.existsSync(path.join(project.folder, 'node_modules', '.bin', 'tt')),
    'tt must link its command',
  );

  project.run('npm', ['pack', './node_modules/tt', '--ignore-scripts', '--pack-destination', scratch]);
  lint(tarballOf({ name: 'tt', folder: root }));

  // Rows without peers go first, so that a peer cannot hide their need of it.
  for (const row of Object.values(TABLE).sort((a, b) => (a.peers?.length ?? 0) - (b.peers?.length ?? 0))) {
    project.installPeers(row.peers);
    project.try(row);
  }
}

const checks = new Map([
  ...packages().map((each) => [each.name, () => checkPackage(each)]),
  ['tt', checkUmbrella],
]);
const names = process.argv.length > 2 ? process.argv.slice(2) : [...checks.keys()];
for (const name of names)
  assert.ok(checks.has(name), `${name} is not one of ${[...checks.keys()].join(', ')}`);
for (const { name } of packages())
  assert.ok(TABLE[name], `${name} needs a row in scripts/packaging/table.mjs`);

exitOnFailure(() => {
  installSetsFor([PACKAGING]);
  buildPackages(packages());
  lerna(['exec', '--', 'npm', 'pack', '--pack-destination', JSON.stringify(scratch)]);
  for (const name of names) {
    checks.get(name)();
    console.log(`${name} installs, and works by import and by require, with types.`);
  }
});
