// Checks the packages' sources and type tests, and then each example with its own compiler options.
import { buildPackages } from './workspace/build.mjs';
import { exitOnFailure, tool } from './workspace/commands.mjs';
import { examples, packages, root } from './workspace/layout.mjs';

const check = (folder) => tool('typescript', 'tsc', ['--project', folder, '--noEmit']);

exitOnFailure(() => {
  check(root);
  // Examples see the packages as users do: built.
  buildPackages(packages());
  for (const { folder } of examples()) check(folder);
});
