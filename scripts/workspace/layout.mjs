// What the workspace holds. Like all of this folder, it needs only Node, since it runs before anything is installed.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

export function readJson(...parts) {
  return JSON.parse(fs.readFileSync(path.resolve(root, ...parts), 'utf8'));
}

/** The files in a folder and below it, in a fixed order. A missing folder has none. */
export function filesUnder(folder, skipped = []) {
  if (!fs.existsSync(folder)) return [];
  return fs
    .readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !skipped.includes(name))
    .flatMap((entry) => {
      const file = path.join(folder, entry.name);
      return entry.isDirectory() ? filesUnder(file, skipped) : [file];
    })
    .sort();
}

/** The folders directly below `parent` that hold a file of this name. */
export function foldersWith(parent, file) {
  return fs
    .readdirSync(path.join(root, parent))
    .map((name) => path.join(root, parent, name))
    .filter((folder) => fs.existsSync(path.join(folder, file)));
}

function sourcesOf(folder) {
  return filesUnder(folder, ['dist', 'node_modules', 'test', '.tmp', 'README.md', 'LICENSE']);
}

/** Each package, with the files that it is built from and the names of what it uses. */
export function packages() {
  return foldersWith('packages', 'package.json').map((folder) => {
    const { name, version, dependencies = {} } = readJson(folder, 'package.json');
    return { name, version, folder, sources: sourcesOf(folder), uses: Object.keys(dependencies) };
  });
}

/** A tarball's name as npm spells it. `npm run pack` leaves out the version, so that an update replaces the file. */
export function tarballName(name) {
  return `${name.replace('@', '').replace('/', '-')}.tgz`;
}

/** Each public entry point of the packages, such as `@tt/core` or `@tt/core/locales`, with its source file. */
export function entryPoints() {
  return packages().flatMap(({ name, folder }) =>
    Object.keys(readJson(folder, 'package.json').exports)
      .filter((key) => !['./internal', './package.json'].includes(key))
      .map((key) => ({
        specifier: name + key.slice(1),
        source: path.join(folder, 'src', `${key.slice(2) || 'index'}.ts`),
      })),
  );
}

/** The same as `packages` for each example that has something to build. */
export function examples() {
  return foldersWith('examples', 'tsconfig.json').map((folder) => {
    const sources = sourcesOf(folder);
    const uses = sources.flatMap((file) => fs.readFileSync(file, 'utf8').match(/@tt\/[a-z]+/g) ?? []);
    return { name: `examples/${path.basename(folder)}`, folder, sources, uses };
  });
}

/** The folder of each file that Jest runs. */
export function testFolders() {
  return ['packages', 'examples', 'test', 'bench', 'scripts']
    .flatMap((folder) => filesUnder(path.join(root, folder), ['dist', 'node_modules', '.tmp']))
    .filter((file) => file.endsWith('.test.ts'))
    .map((file) => path.dirname(file));
}

/** The packages that a package or an example needs, directly or not. */
export function packagesBehind(project) {
  const all = packages();
  const names = new Set(project.uses);
  for (const name of names) all.find((each) => each.name === name)?.uses.forEach((used) => names.add(used));
  return all.filter(({ name }) => names.has(name));
}
