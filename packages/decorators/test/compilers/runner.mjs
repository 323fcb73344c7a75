// Runs compiled test files, and writes what happened to a file as JSON.
//   node runner.mjs <report.json> <test.js>…
import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { loadTests } from './harness.mjs';

const [reportFile, ...files] = process.argv.slice(2);
const run = await loadTests(
  Object.fromEntries(files.map((file) => [file, () => import(pathToFileURL(file))])),
);
fs.writeFileSync(reportFile, JSON.stringify(await run()));
