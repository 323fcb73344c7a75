// Measures the built @tt/capabilities: node bench/capabilities/run.mjs [--quick] [--json <file>]
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs, promisify } from 'node:util';
import { figure, table, times } from '../harness/figures.mjs';
import { digest } from './digest.mjs';
import { writeLog, writeOneLine } from './inputs.mjs';
import { arrayMethods, arrayResult } from './jobs.mjs';

const { values: flags } = parseArgs({ options: { quick: { type: 'boolean' }, json: { type: 'string' } } });
const sizes = flags.quick
  ? { log: [5, 50], line: [4, 40], queue: [2e4, 2e5], shift: [2e4], array: 1e5, rounds: 100, repeats: 1 }
  : {
      log: [100, 1000],
      line: [20, 200],
      queue: [1e5, 1e6],
      shift: [1e5],
      array: 1e5,
      rounds: 200,
      repeats: 2,
    };

const worker = fileURLToPath(new URL('worker.mjs', import.meta.url));
const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'tt-bench-capabilities-'));
const stop = new AbortController();
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => stop.abort());
const rows = [];

/** Keeps the run that took the least CPU time, and the highest peak of any. */
async function measure(row, job, expected, repeats = sizes.repeats) {
  const runs = [];
  while (runs.length < repeats) {
    const { stdout } = await promisify(execFile)(process.execPath, [worker, JSON.stringify(job)], {
      signal: stop.signal,
    });
    const { result, ...figures } = JSON.parse(stdout);
    if (result !== digest(expected))
      throw new Error(`${JSON.stringify(row)} gave ${result}, and should give ${digest(expected)}`);
    runs.push(figures);
  }
  const [best] = runs.toSorted((a, b) => a.cpuMs - b.cpuMs);
  rows.push({ ...row, ...best, peakMb: Math.max(...runs.map((run) => run.peakMb)) });
}

async function measureFiles(group, write, megabytes) {
  const file = path.join(folder, 'input.txt');
  for (const size of megabytes) {
    console.error(`${group}, ${size} MB…`);
    for (const [method, expected] of Object.entries(write(file, size * 1e6))) {
      for (const reader of ['tt', 'async', 'readline']) {
        const row = { group, method, size, unit: 'MB', subject: reader };
        await measure(
          row,
          { job: 'file', path: file, method, reader },
          expected,
          size >= 1000 ? 1 : undefined,
        );
      }
    }
  }
}

async function measureQueues() {
  console.error('queues…');
  for (const way of ['tt', 'awaiting', 'shift']) {
    for (const size of way === 'shift' ? sizes.shift : sizes.queue) {
      const row = { group: 'queue', method: 'drain', size, unit: 'items', subject: way };
      await measure(
        row,
        { job: 'queue', size, way },
        `${size} taken, 0 left`,
        way === 'shift' ? 1 : undefined,
      );
    }
  }
}

async function measureArrays() {
  console.error('arrays…');
  for (const method of arrayMethods) {
    const size = sizes.array;
    const rounds = ['sort', 'join'].includes(method) ? sizes.rounds / 20 : sizes.rounds;
    for (const subject of ['tt', 'native']) {
      const job = { job: 'array', size, rounds, method, wrapped: subject === 'tt' };
      await measure({ group: 'array', method, size, unit: 'items', subject }, job, arrayResult(method, size));
    }
  }
}

/** Each row's CPU time against its baseline's, and its time per unit against that at the smaller size. */
function compared(row) {
  const peers = rows.filter((other) => other.group === row.group && other.method === row.method);
  const isBaseline = (other) => ['readline', 'shift', 'native'].includes(other.subject);
  const baseline = peers.find((other) => isBaseline(other) && other.size === row.size && other !== row);
  const smaller = peers.find((other) => other.subject === row.subject && other.size < row.size);
  return {
    ...row,
    versusBaseline: baseline && row.cpuMs / baseline.cpuMs,
    growthPerUnit: smaller && row.cpuMs / row.size / (smaller.cpuMs / smaller.size),
  };
}

function printTable(results) {
  const ratio = (value) => (value === undefined ? '' : times(value));
  const head = ['job', 'size', 'by', 'wall ms', 'CPU ms', 'peak MB', 'CPU / baseline', 'growth per unit'];
  const cells = results.map((row) => [
    `${row.group}: ${row.method}`,
    `${row.size.toLocaleString('en')} ${row.unit}`,
    row.subject,
    ...[row.wallMs, row.cpuMs, row.peakMb].map(figure),
    ratio(row.versusBaseline),
    ratio(row.growthPerUnit),
  ]);
  console.log(table(head, cells, 3));
}

try {
  await measureFiles('log file', writeLog, sizes.log);
  await measureFiles('one line', writeOneLine, sizes.line);
  await measureQueues();
  await measureArrays();
} finally {
  fs.rmSync(folder, { recursive: true, force: true });
}

const results = rows.map(compared);
printTable(results);
if (flags.json) {
  const machine = { node: process.version, cpu: os.cpus()[0]?.model, cores: os.availableParallelism() };
  fs.writeFileSync(flags.json, `${JSON.stringify({ machine, quick: !!flags.quick, results }, null, 2)}\n`);
}
