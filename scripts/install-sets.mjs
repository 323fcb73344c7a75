// Installs the dependency sets that are named, or all of them, as in `npm run install:sets -- nest`.
import { CommandError, exitOnFailure } from './workspace/commands.mjs';
import { installMissing } from './workspace/install.mjs';
import { installSets, sets } from './workspace/sets.mjs';

exitOnFailure(() => {
  const all = sets().map(({ name }) => name);
  const names = process.argv.length > 2 ? process.argv.slice(2) : all;
  const unknown = names.find((name) => !all.includes(name));
  if (unknown !== undefined) throw new CommandError(`${unknown} is not one of ${all.join(', ')}`);
  installMissing();
  installSets(sets().filter(({ name }) => names.includes(name)));
});
