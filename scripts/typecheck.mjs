// Checks the packages' sources and type tests, and then each example with its own compiler options.
import { buildPackages } from './workspace/build.mjs';
import { exitOnFailure, tool } from './workspace/commands.mjs';
import { examples, packages, root, testFolders } from './workspace/layout.mjs';
import { installSetsFor } from './workspace/sets.mjs';

const check = (folder) => tool('typescript', 'tsc', ['--project', folder, '--noEmit']);

exitOnFailure(() => {
  // Type tests stand beside the other tests, and use the same dependency sets.
  installSetsFor([...testFolders(), ...examples().flatMap(({ sources }) => sources)]);
  check(root);
  // Examples see the packages as users do: built.
  buildPackages(packages());
  for (const { folder } of examples()) check(folder);
});
