import { figure, table } from '../harness/figures.mjs';
import { measureIn } from '../harness/processes.mjs';
import { quantile } from '../harness/time.mjs';
import { drawChart } from './chart.mjs';
import { buildClasses } from './classes/build.mjs';
import { jobs } from './jobs.mjs';
import { hasTarget, targetsOf } from './targets.mjs';

const LIBRARIES = [
  'tt',
  'zod',
  'arktype',
  'valibot',
  'typebox',
  'ajv',
  'sury',
  'class-validator',
  'hand-written',
];

const TABLES = {
  data: ['check-order', 'parse-query', 'list-issues', 'parse-order', 'parse-extra'],
  shapes: ['check-mixed', 'check-union', 'parse-union', 'check-wide', 'check-tree', 'check-formats'],
  classes: ['build-order', 'read-order'],
  encode: ['encode-order'],
  signature: ['signature'],
  interpreted: ['interpreted'],
};

/** A row for each entry, a column for each job, and the fastest library of each in bold. */
function tableOf(names, cells) {
  const shown = cells.filter(({ job }) => names.includes(job));
  const text = (entry, job) => {
    const column = shown.filter((cell) => cell.job === job);
    const cell = column.find((each) => each.entry === entry);
    if (!cell) return '–';
    const fastest = Math.min(
      ...column.filter(({ library }) => library !== 'hand-written').map(({ ns }) => ns),
    );
    return cell.ns === fastest ? `**${figure(cell.ns)}**` : figure(cell.ns);
  };
  const entries = [...new Set(shown.map(({ entry }) => entry))];
  const rows = entries.map((entry) => [entry, ...names.map((job) => text(entry, job))]);
  return table(['ns a call', ...names.map((job) => jobs[job].title)], rows);
}

export function run({ quick, thorough, jobs: names }) {
  buildClasses();
  const cells = LIBRARIES.flatMap((library) => measureIn('speed/verifier.mjs', [library, ...names]));

  // V8 does not optimise alike in every process, and a shared host can slow one down throughout, so the second
  // fastest counts. The passes are interleaved, so that noise falls on all alike.
  const samples = cells.map(() => []);
  for (let pass = 0; pass < (quick ? 1 : 5); pass++) {
    for (const name of names.filter((each) => pass === 0 || thorough || hasTarget(each))) {
      for (const [index, { library, job, entry }] of cells.entries()) {
        if (job === name)
          samples[index].push(measureIn('speed/worker.mjs', [library, job, entry, quick ? '4' : '12']));
      }
    }
  }
  const timed = cells.map((cell, index) => ({ ...cell, ns: quantile(samples[index], 0.25) }));

  const sections = Object.entries(TABLES)
    .map(([section, columns]) => [section, columns.filter((job) => names.includes(job))])
    .filter(([, columns]) => columns.length > 0)
    .map(([section, columns]) => [section, tableOf(columns, timed)]);
  return { sections: Object.fromEntries(sections), targets: targetsOf(timed), chart: drawChart(timed) };
}
