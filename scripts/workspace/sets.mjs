// A dependency set is a folder of dependency-sets/ with a package.json and a lockfile. Its `usedBy` lists the folders
// that may import from it. Each of those gets a node_modules of links, so every tool finds the packages in its usual way.
import fs from 'node:fs';
import path from 'node:path';
import { CommandError } from './commands.mjs';
import { installMissing } from './install.mjs';
import { foldersWith, readJson, root } from './layout.mjs';

/** Each set, with the folders that use it and the names of the packages that it gives them. */
export function sets() {
  return foldersWith('dependency-sets', 'package.json').map((folder) => {
    const {
      usedBy = [],
      dependencies,
      devDependencies,
      optionalDependencies,
    } = readJson(folder, 'package.json');
    const name = path.basename(folder);
    const users = usedBy.map((user) => path.resolve(root, user));
    if (users.length === 0 || users.includes(path.resolve(root))) {
      throw new CommandError(`The set ${name} needs a "usedBy" that lists folders below the root.`);
    }
    const missing = users.find((user) => !fs.existsSync(user));
    if (missing) throw new CommandError(`The set ${name} is used by ${missing}, which does not exist.`);
    return {
      name,
      folder,
      users,
      gives: Object.keys({ ...dependencies, ...devDependencies, ...optionalDependencies }),
    };
  });
}

/** The links that a folder should have: for each package's name, where it is installed. */
function linksOf(user) {
  const links = new Map();
  for (const { folder, gives } of sets().filter(({ users }) => users.includes(user))) {
    for (const name of gives) {
      const target = path.join(folder, 'node_modules', name);
      if (links.has(name)) {
        throw new CommandError(`${user} would get ${name} from two sets:\n${links.get(name)}\n${target}`);
      }
      links.set(name, target);
    }
  }
  return links;
}

function link(user) {
  const modules = path.join(user, 'node_modules');
  const wanted = linksOf(user);
  const namesIn = (folder) => (fs.existsSync(folder) ? fs.readdirSync(folder) : []);
  const present = namesIn(modules).flatMap((name) =>
    name.startsWith('@') ? namesIn(path.join(modules, name)).map((each) => `${name}/${each}`) : [name],
  );
  // A link that is right is left alone, since a test may be running.
  for (const name of present) {
    const file = path.join(modules, name);
    if (!fs.lstatSync(file).isSymbolicLink()) continue;
    if (path.resolve(path.dirname(file), fs.readlinkSync(file)) === wanted.get(name)) wanted.delete(name);
    else fs.unlinkSync(file);
  }
  for (const [name, target] of wanted) {
    const file = path.join(modules, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.symlinkSync(path.relative(path.dirname(file), target), file, 'junction');
  }
}

/** Installs what is missing of the sets, and links them into the folders that use them. */
export function installSets(chosen) {
  for (const { folder } of chosen) installMissing(folder);
  for (const user of new Set(chosen.flatMap(({ users }) => users))) link(user);
}

/** Installs the sets that are used by these files or folders, by a folder around one, or by a folder inside one. */
export function installSetsFor(paths) {
  const places = paths.map((each) => path.resolve(root, each));
  const isWithin = (inner, outer) => (inner + path.sep).startsWith(outer + path.sep);
  const isNeeded = (user) => places.some((place) => isWithin(place, user) || isWithin(user, place));
  installSets(sets().filter(({ users }) => users.some(isNeeded)));
}
