// tt's own times in this checkout, as ratios of those in another. Both run this checkout's benchmark.
import fs from 'node:fs';
import path from 'node:path';
import { attempt, printFailures } from '../harness/attempt.mjs';
import { table, times } from '../harness/figures.mjs';
import { interleave, withSpread } from '../harness/method.mjs';
import { benchFolder, measureIn } from '../harness/processes.mjs';
import { median } from '../harness/time.mjs';
import { COMPARED } from './suites.mjs';

const LIMIT = 1.1;
/** How many processes time each side of a row, and how many more do if the row is then over the limit. */
export const [FIRST_PASSES, FURTHER_PASSES] = [3, 2];
const isSlower = ({ ratio }) => ratio > LIMIT;
const root = path.resolve(benchFolder, '..');

/** Copies the benchmark to where its imports lead to a checkout's packages and their dependencies. Gives the copy's folder. */
function mirror(name, checkout) {
  const folder = path.join(root, '.tmp/against', name);
  fs.rmSync(folder, { recursive: true, force: true });
  const filter = (file) => !['node_modules', '.tmp'].includes(path.relative(benchFolder, file));
  fs.cpSync(benchFolder, path.join(folder, 'bench'), { recursive: true, filter });
  for (const link of ['packages', 'node_modules', 'bench/node_modules'])
    fs.symlinkSync(path.join(checkout, link), path.join(folder, link), 'junction');
  return path.join(folder, 'bench');
}

/** A row of the table for each figure that a process gives: most give one, and some give several by name. */
function rowsOf([there, here]) {
  const title = `${here.job}: ${here.entry}`;
  const row = (name, pick) => {
    const [theirs, ours] = [there, here].map(({ samples }) => samples.map(pick));
    return { title: name, there: theirs, here: ours, ratio: median(ours) / median(theirs) };
  };
  if (typeof here.samples[0] === 'number') return [row(title, (sample) => sample)];
  const shared = Object.keys(here.samples[0]).filter((name) => name in there.samples[0]);
  return shared.map((name) => row(`${title}, ${name}`, (sample) => sample[name]));
}

/** The cells that both checkouts have, as pairs. */
function pairsOf(name, folders, options) {
  const settings = JSON.stringify({ ...options, only: options.only.source });
  const [there, here] = folders.map((folder) =>
    measureIn(path.join(folder, 'against/prepare.mjs'), [name, settings]).map((cell) => ({
      ...cell,
      folder,
    })),
  );
  return here.flatMap((cell) => {
    const other = there.find(({ job, entry }) => job === cell.job && entry === cell.entry);
    return other ? [[other, cell]] : [];
  });
}

/** Prints a suite's table, and gives the rows that were judged. */
function compareSuite(name, folders, options) {
  const { unit, floor = 0, read = (result) => result } = COMPARED[name];
  const isJudged = ({ there, here }) => Math.max(median(there), median(here)) >= floor;
  const measure = ({ folder, command: [script, ...rest] }) =>
    read(measureIn(path.join(folder, script), ...rest));
  // The two sides of a row run one straight after the other. No sample is ever dropped.
  const sample = (pairs, passes) => {
    const cells = pairs.flat();
    for (const [index, { samples }] of interleave(cells, passes, measure).entries())
      (cells[index].samples ??= []).push(...samples);
  };

  const pairs = pairsOf(name, folders, options);
  sample(pairs, options.passes);
  const doubtful = pairs.filter((pair) => rowsOf(pair).filter(isJudged).some(isSlower));
  sample(doubtful, options.quick ? 0 : FURTHER_PASSES);

  const all = pairs.flatMap(rowsOf);
  const rows = all.filter(isJudged);
  console.log(`\n${tableOf(unit, rows)}`);
  if (rows.length < all.length)
    console.log(
      `\n${all.length - rows.length} more rows are under ${floor} on both sides, and too short to judge.`,
    );
  return rows.map((row) => ({ ...row, title: `${name}: ${row.title}` }));
}

function tableOf(unit, rows) {
  const lines = rows.map((row) => [
    row.title,
    withSpread(row.there),
    withSpread(row.here),
    `${row.here.length}`,
    times(row.ratio),
    isSlower(row) ? '**slower**' : '',
  ]);
  return table([unit, 'there', 'here', 'passes', 'ratio', ''], lines);
}

/** Prints a table for each suite and then the slower rows, and says whether every row is within the limit. */
export async function compareWith(folder, names, options, refuse) {
  // npm runs a script in the root, wherever it was asked to.
  const checkout = path.resolve(process.env.INIT_CWD ?? '', folder);
  if (!['packages/core/dist', 'node_modules/@tt'].every((part) => fs.existsSync(path.join(checkout, part))))
    refuse(`${checkout} is not a built checkout of tt. Run "npm run bench -- --help" there first.`);
  if (!names.every((name) => Object.hasOwn(COMPARED, name)))
    refuse(`--against compares only ${Object.keys(COMPARED).join(', ')}.`);

  const folders = [mirror('there', checkout), mirror('here', root)];
  const results = {};
  for (const name of names) results[name] = await attempt(name, () => compareSuite(name, folders, options));
  for (const each of folders) fs.rmSync(path.dirname(each), { recursive: true });

  const all = Object.values(results).flatMap((rows) => rows ?? []);
  const slower = all.filter(isSlower);
  console.log(`\n${slower.length} of ${all.length} rows are over 10% slower than in ${checkout}.`);
  if (slower.length > 0) console.log(`\n${tableOf('row', slower)}`);
  printFailures(results);
  return all.length > 0 && slower.length === 0;
}
