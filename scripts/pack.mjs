// Builds the packages and writes their tarballs into a folder, from which an app installs them.
// Names after the folder, such as @tt/decorators, limit it to those packages and the ones that they need.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { buildPackages } from './workspace/build.mjs';
import { CommandError, exitOnFailure, npm } from './workspace/commands.mjs';
import { installMissing } from './workspace/install.mjs';
import { packages, packagesBehind, tarballName } from './workspace/layout.mjs';

const USAGE = 'Usage: npm run pack -- <folder> [<package>…]';

function packagesNamed(names) {
  const known = packages().map(({ name }) => name);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new CommandError(`${unknown} is not one of ${known.join(', ')}.\n${USAGE}`);
  return packagesBehind({ uses: names.length > 0 ? names : known });
}

function writing(folder, work) {
  try {
    work();
  } catch (error) {
    throw new CommandError(`Cannot write to ${folder}: ${error.message}`);
  }
}

/** All are packed before any is copied, so that a failed build leaves the app's tarballs as they were. */
function pack(chosen, folder) {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'tt-pack-'));
  process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }));
  const workspaces = chosen.map(({ name }) => `--workspace=${name}`);
  npm(['pack', ...workspaces, '--pack-destination', scratch]);
  writing(folder, () => {
    for (const { name, version } of chosen) {
      const packed = tarballName(`${name}-${version}`);
      fs.copyFileSync(path.join(scratch, packed), path.join(folder, tarballName(name)));
    }
  });
}

exitOnFailure(() => {
  const [target, ...names] = process.argv.slice(2);
  if (!target || /^(-|@tt\/)/.test(target)) throw new CommandError(USAGE);
  const chosen = packagesNamed(names);
  // npm runs a script in the root, but the user's relative paths start from where they typed the command.
  const folder = path.resolve(process.env.INIT_CWD ?? '.', target);
  writing(folder, () => fs.mkdirSync(folder, { recursive: true }));

  installMissing();
  buildPackages(chosen);
  pack(chosen, folder);

  const files = chosen.map(({ name }) => `./${path.basename(folder)}/${tarballName(name)}`);
  const words = files.map((file) => (/^[\w./-]+$/.test(file) ? file : `"${file}"`));
  console.log(`Packed into ${folder}. In ${path.dirname(folder)}, run:\n\nnpm install ${words.join(' ')}`);
});
