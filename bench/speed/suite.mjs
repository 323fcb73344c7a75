// One schema in each process.
import { table } from '../harness/figures.mjs';
import { interleave, withSpread } from '../harness/method.mjs';
import { measureIn } from '../harness/processes.mjs';
import { median } from '../harness/time.mjs';
import { buildWithTypia } from '../harness/typia.mjs';
import { buildClasses } from './classes/build.mjs';
import { GROUPS, jobs } from './jobs.mjs';
import { targetsOf } from './targets.mjs';
import { typiaSource } from './typia-source.mjs';

const LIBRARIES = [
  'tt',
  'zod',
  'arktype',
  'typia',
  'valibot',
  'sury',
  'typebox',
  'ajv',
  'class-validator',
  'hand-written',
];

/** A row for each entry, a column for each job, and the fastest library of each in bold. */
function tableOf(names, cells) {
  const shown = cells.filter(({ job }) => names.includes(job));
  const text = (entry, job) => {
    const column = shown.filter((cell) => cell.job === job);
    const cell = column.find((each) => each.entry === entry);
    if (!cell) return '–';
    const libraries = column.filter(({ library }) => library !== 'hand-written');
    const isFastest = median(cell.samples) === Math.min(...libraries.map(({ samples }) => median(samples)));
    return isFastest ? `**${withSpread(cell.samples)}**` : withSpread(cell.samples);
  };
  const byLibrary = LIBRARIES.flatMap((library) => shown.filter((cell) => cell.library === library));
  const entries = [...new Set(byLibrary.map(({ entry }) => entry))];
  const rows = entries.map((entry) => [entry, ...names.map((job) => text(entry, job))]);
  return table(['ns a call', ...names.map((job) => jobs[job].title)], rows);
}

/** Builds and verifies the entries whose names match. Gives a cell for each, job by job, with the process that times it. */
export function cellsOf({ only, rounds, jobs: names }, libraries = LIBRARIES) {
  buildClasses();
  if (only.test('typia')) buildWithTypia('speed/typia', typiaSource);
  const verified = libraries.flatMap((library) =>
    measureIn('speed/verifier.mjs', [library, only.source, ...names]),
  );
  return names
    .flatMap((name) => verified.filter(({ job }) => job === name))
    .map((cell) => ({
      ...cell,
      command: ['speed/worker.mjs', [cell.library, cell.job, cell.entry, rounds]],
    }));
}

export function run(options) {
  const timed = interleave(cellsOf(options), options.passes, ({ command }) => measureIn(...command));
  const sections = Object.entries(GROUPS)
    .map(([section, columns]) => [section, columns.filter((job) => options.jobs.includes(job))])
    .filter(([, columns]) => columns.length > 0)
    .map(([section, columns]) => [section, tableOf(columns, timed)]);
  return { sections: Object.fromEntries(sections), targets: targetsOf(timed) };
}
