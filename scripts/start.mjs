// Runs examples/manifests, after installing and building whatever it lacks.
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildExamples, buildPackages } from './workspace/build.mjs';
import { exitOnFailure } from './workspace/commands.mjs';
import { installMissing } from './workspace/install.mjs';
import { examples, packagesBehind } from './workspace/layout.mjs';

const example = examples().find(({ name }) => name === 'examples/manifests');

exitOnFailure(() => {
  installMissing();
  buildPackages(packagesBehind(example));
  buildExamples([example]);
});

// npm runs a script in the root, but the user's relative paths start from where they typed the command.
process.chdir(process.env.INIT_CWD ?? '.');
await import(pathToFileURL(path.join(example.folder, 'dist', 'main.js')).href);
