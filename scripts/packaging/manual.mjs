// Runs the commands that docs/install.md prints, as they stand there.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { run } from '../workspace/commands.mjs';
import { entryPoints, packages, packagesBehind, readJson, root } from '../workspace/layout.mjs';
import { Project } from './project.mjs';

/** Runs the first shell block under a heading in a project, with real paths for those that the page shows. */
function follow(heading, project, clone = root) {
  const page = fs.readFileSync(path.join(root, 'docs', 'install.md'), 'utf8');
  const section = page.split(/^#+ /m).find((text) => text.startsWith(`${heading}\n`));
  const commands = /^```sh\n([^]*?)^```$/m.exec(section ?? '')?.[1];
  assert.ok(commands, `docs/install.md needs commands under "${heading}"`);
  const script = commands
    .replaceAll('file:///path/to/tt', '"$CLONE_URL"')
    .replaceAll('/path/to/tt', '"$CLONE"')
    .replaceAll('/path/to/app', '"$APP"');
  const quiet = { npm_config_prefer_offline: 'true', npm_config_audit: 'false', npm_config_fund: 'false' };
  const env = { ...quiet, APP: project.folder, CLONE: clone, CLONE_URL: pathToFileURL(clone).href };
  run('sh', ['-ec', script], { cwd: project.folder, env });
}

/** One copy of each package and of what it depends on, and none of a peer such as Nest. */
function requireOnly(project, chosen) {
  const expected = new Set(chosen.flatMap(({ name, uses }) => [name, ...uses]));
  assert.deepEqual(project.installed().sort(), [...expected].sort());
}

/** Installs every package from tarballs, and gives the folder that holds them. */
export function tryTarballs(scratch) {
  const project = new Project(path.join(scratch, 'my app'), '@tt/');
  follow('From a clone', project);
  requireOnly(project, packages());

  // The app must need nothing outside its folder, so it is installed again somewhere else.
  const { packages: locked } = readJson(project.folder, 'package-lock.json');
  for (const { name } of packages()) assert.match(locked[`node_modules/${name}`].resolved, /^file:vendor\//);
  project.moveTo(path.join(scratch, 'moved'));
  project.run('npm', ['ci', '--prefer-offline', '--no-audit', '--no-fund']);
  const found = entryPoints().map(({ specifier }) => `require.resolve('${specifier}');`);
  project.run(process.execPath, ['--eval', found.join('')]);

  // The `tt` command cannot use TypeScript 7, but that must not keep an app from installing it beside the packages.
  project.install(['--package-lock-only', 'typescript@7']);
  return path.join(project.folder, 'vendor');
}

export function trySomeTarballs(scratch) {
  const project = new Project(path.join(scratch, 'some'), '@tt/');
  follow('Only some packages', project);
  requireOnly(project, packagesBehind({ uses: ['@tt/decorators'] }));
}

export function installFromGit(project, repository) {
  follow('From a git URL', project, repository);
}
