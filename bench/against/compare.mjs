// tt's own times in this checkout, as ratios of those in another. Both run this checkout's benchmark.
import fs from 'node:fs';
import path from 'node:path';
import { table, times } from '../harness/figures.mjs';
import { interleave, withSpread } from '../harness/method.mjs';
import { benchFolder, measureIn } from '../harness/processes.mjs';
import { median } from '../harness/time.mjs';
import { COMPARED } from './suites.mjs';

const LIMIT = 1.1;
const root = path.resolve(benchFolder, '..');

/** Copies the benchmark to where `@tt/*` and `../packages` lead to a checkout's packages. Gives the copy's folder. */
function mirror(name, checkout) {
  const folder = path.join(root, '.tmp/against', name);
  fs.rmSync(folder, { recursive: true, force: true });
  const filter = (file) => !['node_modules', '.tmp'].includes(path.relative(benchFolder, file));
  fs.cpSync(benchFolder, path.join(folder, 'bench'), { recursive: true, filter });
  fs.mkdirSync(path.join(folder, 'node_modules'));
  for (const link of ['packages', 'node_modules/@tt'])
    fs.symlinkSync(path.join(checkout, 'packages'), path.join(folder, link), 'junction');
  return path.join(folder, 'bench');
}

/** A row of the table for each figure that a process gives: most give one, and some give several by name. */
function rowsOf(there, here) {
  const title = `${here.job}: ${here.entry}`;
  if (typeof here.samples[0] === 'number') return [{ title, there: there.samples, here: here.samples }];
  const named = ({ samples }, name) => samples.map((sample) => sample[name]);
  return Object.keys(here.samples[0]).map((name) => ({
    title: `${title} ${name}`,
    there: named(there, name),
    here: named(here, name),
  }));
}

function compareSuite(name, folders, options) {
  const settings = JSON.stringify({ ...options, only: options.only.source });
  const [there, here] = folders.map((folder) =>
    measureIn(path.join(folder, 'against/prepare.mjs'), [name, settings]).map((cell) => ({
      ...cell,
      folder,
    })),
  );
  // The two sides of a row run one straight after the other.
  const paired = here.flatMap((cell) => {
    const other = there.find(({ job, entry }) => job === cell.job && entry === cell.entry);
    return other ? [other, cell] : [];
  });
  const { read = (result) => result, mostPasses = Infinity } = COMPARED[name];
  const timed = interleave(
    paired,
    Math.min(options.passes, mostPasses),
    ({ folder, command: [script, ...rest] }) => read(measureIn(path.join(folder, script), ...rest)),
  );
  return timed.flatMap((cell, index) => (index % 2 === 0 ? rowsOf(cell, timed[index + 1]) : []));
}

/** Prints a table for each suite, and says whether every row is within the limit. */
export function compareWith(folder, names, options, refuse) {
  // npm runs a script in the root, wherever it was asked to.
  const checkout = path.resolve(process.env.INIT_CWD ?? '', folder);
  if (!fs.existsSync(path.join(checkout, 'packages/core/dist')))
    refuse(`${checkout} is not a built checkout of tt. Run "npm ci" there first.`);
  if (!names.every((name) => name in COMPARED))
    refuse(`--against compares only ${Object.keys(COMPARED).join(', ')}.`);

  const folders = [mirror('there', checkout), mirror('here', root)];
  const all = [];
  for (const name of names) {
    const { unit, floor = 0 } = COMPARED[name];
    const rows = compareSuite(name, folders, options)
      .filter(({ there, here }) => Math.max(median(there), median(here)) >= floor)
      .map((row) => ({ ...row, ratio: median(row.here) / median(row.there) }));
    const lines = rows.map(({ title, there, here, ratio }) => [
      title,
      withSpread(there),
      withSpread(here),
      times(ratio),
      ratio > LIMIT ? '**slower**' : '',
    ]);
    console.log(`\n## ${name}\n\n${table([unit, 'there', 'here', 'ratio', ''], lines)}`);
    all.push(...rows);
  }
  if (all.length === 0) refuse('No row was compared.');
  const slower = all.filter(({ ratio }) => ratio > LIMIT);
  console.log(`\n${slower.length} of ${all.length} rows are over 10% slower than in ${checkout}.`);
  return slower.length === 0;
}
