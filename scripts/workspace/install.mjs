import fs from 'node:fs';
import path from 'node:path';
import { npm } from './commands.mjs';
import { readJson, root } from './layout.mjs';

// npm writes this last, so an install that was interrupted has none.
const RECORD = path.join(root, 'node_modules', '.package-lock.json');

function matchesLockfile() {
  const installed = readJson(RECORD).packages;
  return Object.entries(readJson('package-lock.json').packages).every(([folder, wanted]) => {
    if (!folder.includes('node_modules/')) return true;
    if (!installed[folder]) return wanted.optional || wanted.devOptional;
    return installed[folder].version === wanted.version && fs.existsSync(path.join(root, folder));
  });
}

/** Installs what the lockfile lists, unless it is all there. */
export function installMissing() {
  const isFirst = !fs.existsSync(RECORD);
  if (!isFirst && matchesLockfile()) return;
  console.error('Installing dependencies…');
  // `ci` would empty node_modules to change one package. No dependency needs its install script.
  const command = isFirst ? ['ci'] : ['install', '--no-save'];
  npm([...command, '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund']);
}
