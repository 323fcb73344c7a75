// Installs tt outside the checkout, in each way that docs/install.md shows, and then each package alone.
// Arguments limit it to some packages, as in `npm run check:packages -- @tt/coerce tt`.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { requireListing, requireStandaloneReadme } from './packaging/contents.mjs';
import { installFromGit, trySomeTarballs, tryTarballs } from './packaging/manual.mjs';
import { Project } from './packaging/project.mjs';
import { TABLE } from './packaging/table.mjs';
import { exitOnFailure, lerna, run, tool } from './workspace/commands.mjs';
import { packages, packagesBehind, readJson, root, tarballName } from './workspace/layout.mjs';
import { installSetsFor } from './workspace/sets.mjs';

const PACKAGING = 'scripts/packaging';

const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'tt-packages-')));
process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }));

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

/** A release is cut with lerna, which must find every package, at the version that they all share. */
function requireOneVersion() {
  const { version } = readJson('lerna.json');
  const listed = JSON.parse(lerna(['list', '--json'])).map((each) => `${each.name}@${each.version}`);
  assert.deepEqual(
    listed.sort(),
    packages()
      .map(({ name }) => `${name}@${version}`)
      .sort(),
  );
  assert.equal(readJson('package.json').version, version, 'tt must have the version of its packages');
}

function checkPackage(each, vendor) {
  const tarballOf = ({ name }) => path.join(vendor, tarballName(name));
  requireOptionalPeers(each);
  lint(tarballOf(each));
  const project = new Project(path.join(scratch, path.basename(each.folder)), '@tt/');
  project.install([each, ...packagesBehind(each)].map(tarballOf));
  requireListing(project.folderOf(each.name));
  requireStandaloneReadme(project.folderOf(each.name));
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
  installFromGit(project, snapshot());
  requireListing(project.folderOf('tt'));
  const { version, bundleDependencies: bundled } = readJson('package.json');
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
  lint(path.join(scratch, `tt-${version}.tgz`));

  // Rows without peers go first, so that a peer cannot hide their need of it.
  for (const row of Object.values(TABLE).sort((a, b) => (a.peers?.length ?? 0) - (b.peers?.length ?? 0))) {
    project.installPeers(row.peers);
    project.try(row);
  }
}

const checks = new Map([
  ...packages().map((each) => [each.name, (vendor) => checkPackage(each, vendor)]),
  ['tt', checkUmbrella],
]);
const names = process.argv.length > 2 ? process.argv.slice(2) : [...checks.keys()];
for (const name of names)
  assert.ok(checks.has(name), `${name} is not one of ${[...checks.keys()].join(', ')}`);
for (const { name } of packages())
  assert.ok(TABLE[name], `${name} needs a row in scripts/packaging/table.mjs`);

exitOnFailure(() => {
  installSetsFor([PACKAGING]);
  requireOneVersion();
  const vendor = tryTarballs(scratch);
  trySomeTarballs(scratch);
  console.log('The tarballs install as docs/install.md says.');
  for (const name of names) {
    checks.get(name)(vendor);
    console.log(`${name} installs, and works by import and by require, with types.`);
  }
});
