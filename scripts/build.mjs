// Builds what is missing or stale, and prints nothing when nothing is.
//   --install    first install what the lockfile lists, if any of it is missing
//   --for PATH   also install the dependency sets that this folder uses
//   --tests      also install the dependency sets that Jest's tests use
//   --packages   leave out the examples
//   --force      build everything
import { parseArgs } from 'node:util';
import { buildExamples, buildPackages } from './workspace/build.mjs';
import { exitOnFailure } from './workspace/commands.mjs';
import { installMissing } from './workspace/install.mjs';
import { examples, packages, testFolders } from './workspace/layout.mjs';
import { installSetsFor } from './workspace/sets.mjs';

const flag = { type: 'boolean' };
const list = { type: 'string', multiple: true, default: [] };
const { values } = parseArgs({
  options: { install: flag, for: list, tests: flag, packages: flag, force: flag },
});

exitOnFailure(() => {
  if (values.install) installMissing();
  installSetsFor([...values.for, ...(values.tests ? testFolders() : [])]);
  buildPackages(packages(), values);
  if (!values.packages) buildExamples(examples(), values);
});
