// Builds what is missing or stale, and prints nothing when nothing is.
//   --install    first install what the lockfile lists, if any of it is missing
//   --packages   leave out the examples
//   --force      build everything
import { parseArgs } from 'node:util';
import { buildExamples, buildPackages } from './workspace/build.mjs';
import { exitOnFailure } from './workspace/commands.mjs';
import { installMissing } from './workspace/install.mjs';
import { examples, packages } from './workspace/layout.mjs';

const flag = { type: 'boolean' };
const { values } = parseArgs({ options: { install: flag, packages: flag, force: flag } });

exitOnFailure(() => {
  if (values.install) installMissing();
  buildPackages(packages(), values);
  if (!values.packages) buildExamples(examples(), values);
});
