// Files, queues and arrays through @tt/capabilities, beside `node:readline` and the array's own methods.
import fs from 'node:fs';
import { figure, table, times } from '../harness/figures.mjs';
import { interleave, withSpread } from '../harness/method.mjs';
import { measureIn, writeScratch } from '../harness/processes.mjs';
import { median } from '../harness/time.mjs';
import { digest } from './digest.mjs';
import { writeLog, writeOneLine } from './inputs.mjs';
import { arrayMethods, arrayResult } from './jobs.mjs';

const FULL = { log: [100, 1000], line: [20, 200], queue: [1e5, 1e6], rounds: 200 };
const QUICK = { log: [5, 20], line: [4, 16], queue: [2e4, 2e5], rounds: 40 };
const COMPARED = { log: [30], line: [20], queue: [1e6], rounds: 40 };
const ARRAY_SIZE = 1e5;
const isBaseline = ({ entry }) => ['readline', 'shift', 'native'].includes(entry);

const cell = (row, settings, expected) => ({
  ...row,
  command: ['capabilities/worker.mjs', [JSON.stringify({ ...settings, expected: digest(expected) })]],
});

function fileCells(title, write, size) {
  const path = writeScratch(`capabilities/${write.name}.txt`, '');
  return Object.entries(write(path, size * 1e6)).flatMap(([method, expected]) =>
    ['tt', 'async', 'readline'].map((entry) =>
      cell(
        { job: `${title}: ${method}`, entry, size, unit: 'MB', path },
        { job: 'file', path, method, reader: entry },
        expected,
      ),
    ),
  );
}

// `shift` takes quadratic time on a long array, so it gets only the first size.
const queueCells = (sizes) =>
  ['tt', 'awaiting', 'shift'].flatMap((entry) =>
    sizes
      .slice(0, entry === 'shift' ? 1 : undefined)
      .map((size) =>
        cell(
          { job: 'queue: drain', entry, size, unit: 'items' },
          { job: 'queue', size, way: entry },
          `${size} taken, 0 left`,
        ),
      ),
  );

const arrayCells = (usualRounds) =>
  arrayMethods.flatMap((method) => {
    const rounds = ['sort', 'join'].includes(method) ? usualRounds / 20 : usualRounds;
    return ['tt', 'native'].map((entry) =>
      cell(
        { job: `array: ${method}`, entry, size: ARRAY_SIZE, unit: 'items' },
        { job: 'array', size: ARRAY_SIZE, rounds, method, wrapped: entry === 'tt' },
        arrayResult(method, ARRAY_SIZE),
      ),
    );
  });

/** Gives the cells in batches. A file is written only when its batch is asked for, since some are large. */
function* batches({ log, line, queue, rounds }) {
  for (const size of log) yield fileCells('log file', writeLog, size);
  for (const size of line) yield fileCells('one line', writeOneLine, size);
  yield [...queueCells(queue), ...arrayCells(rounds)];
}

/** tt's cells at one size each, for a comparison with another checkout. */
export const cellsOf = () => [...batches(COMPARED)].flat().filter((each) => !isBaseline(each));

const samplesOf = ({ samples }, key) => samples.map((sample) => sample[key]);
const cpuTimeOf = (row) => median(samplesOf(row, 'cpuMs'));

/** A row also has its CPU time against its baseline's, and its time per unit against that at the smaller size. */
function lineOf(row, rows) {
  const peers = rows.filter((other) => other.job === row.job && other !== row);
  const baseline = peers.find((other) => isBaseline(other) && other.size === row.size);
  const smaller = peers.find((other) => other.entry === row.entry && other.size < row.size);
  return [
    row.job,
    `${row.size.toLocaleString('en')} ${row.unit}`,
    row.entry,
    ...['wallMs', 'cpuMs'].map((key) => withSpread(samplesOf(row, key))),
    figure(Math.max(...samplesOf(row, 'peakMb'))),
    baseline ? times(cpuTimeOf(row) / cpuTimeOf(baseline)) : '',
    smaller ? times(cpuTimeOf(row) / row.size / (cpuTimeOf(smaller) / smaller.size)) : '',
  ];
}

export function run({ quick, passes }) {
  const rows = [];
  for (const cells of batches(quick ? QUICK : FULL)) {
    try {
      rows.push(...interleave(cells, passes, ({ command }) => measureIn(...command)));
    } finally {
      if (cells[0].path) fs.rmSync(cells[0].path);
    }
  }
  const head = ['job', 'size', 'by', 'wall ms', 'CPU ms', 'peak MB', 'CPU / baseline', 'growth per unit'];
  const lines = rows.map((row) => lineOf(row, rows));
  return { sections: { capabilities: table(head, lines, 3) } };
}
