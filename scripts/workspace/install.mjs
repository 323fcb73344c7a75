import fs from 'node:fs';
import path from 'node:path';
import { npm } from './commands.mjs';
import { readJson, root } from './layout.mjs';

// npm writes this last, so an install that was interrupted has none.
const RECORD = path.join('node_modules', '.package-lock.json');

function matchesLockfile(project) {
  const installed = readJson(project, RECORD).packages;
  return Object.entries(readJson(project, 'package-lock.json').packages).every(([folder, wanted]) => {
    if (!folder.includes('node_modules/')) return true;
    if (!installed[folder]) return wanted.optional || wanted.devOptional;
    return installed[folder].version === wanted.version && fs.existsSync(path.join(project, folder));
  });
}

/** Installs what the lockfile of the root or of a dependency set lists, unless it is all there. */
export function installMissing(project = root) {
  const isFirst = !fs.existsSync(path.join(project, RECORD));
  if (!isFirst && matchesLockfile(project)) return;
  console.error(`Installing ${path.relative(root, project) || 'dependencies'}…`);
  // `ci` would empty node_modules to change one package.
  const command = isFirst ? ['ci'] : ['install', '--no-save'];
  // No dependency of the root needs its install script. A set's own .npmrc decides for it.
  const scripts = project === root ? ['--ignore-scripts'] : [];
  // The lockfile fixes each version and its content, so what is in npm's cache cannot be out of date.
  npm([...command, ...scripts, '--include=dev', '--prefer-offline', '--no-audit', '--no-fund'], {
    cwd: project,
  });
}
