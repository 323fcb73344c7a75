// `lerna version` runs this before it commits, since it gives the new version to the workspaces only.
import { exitOnFailure, npm, run } from './workspace/commands.mjs';
import { readJson } from './workspace/layout.mjs';

exitOnFailure(() => {
  const { version } = readJson('lerna.json');
  npm(['version', version, '--allow-same-version', '--no-git-tag-version', '--ignore-scripts']);
  run('git', ['add', 'package.json', 'package-lock.json']);
});
