#!/usr/bin/env node
// Lerna needs as many packages as all the rest of the root, so it has a dependency set, and `npx lerna` leads here.
import { spawnSync } from 'node:child_process';
import { exitOnFailure, scriptOf } from '../workspace/commands.mjs';
import { installSets, sets } from '../workspace/sets.mjs';

exitOnFailure(() => installSets(sets().filter(({ name }) => name === 'release')));

const script = scriptOf('lerna', 'lerna', 'scripts/packaging');
const { status, error } = spawnSync(process.execPath, [script, ...process.argv.slice(2)], {
  stdio: 'inherit',
});
if (error) throw error;
process.exitCode = status ?? 1;
