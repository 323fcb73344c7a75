import path from 'node:path';
import { readSources } from './files.js';
import { problems, report } from './report.js';
import { survey } from './survey.js';

const USAGE = `Usage: npm start [-- <file or folder>…]

Builds a Manifest from each file, and from every package.json in each folder.
With no path, it reads the packages that this project has installed.`;

const INSTALLED = path.join(__dirname, '..', '..', '..', 'node_modules');

function main(given: readonly string[]): void {
  if (given.includes('--help') || given.includes('-h')) return console.log(USAGE);
  const isTour = given.length === 0;
  const sources = (isTour ? [INSTALLED] : given).flatMap((each) => readSources(path.resolve(each)));

  const started = performance.now();
  const found = survey(sources);
  const text = report(found, performance.now() - started, isTour);

  if (text !== '') console.log(text);
  for (const line of problems(found)) console.error(line);
  // A refusal is a failure only among the user's own files.
  if (!isTour && found.refused.length + found.unreadable.length > 0) process.exitCode = 1;
}

main(process.argv.slice(2));
