// Every case runs under a 256 MB heap. One that crashes, hangs or gives a wrong result fails the suite.
import fs from 'node:fs';
import { figure, table, times } from '../harness/figures.mjs';
import { interleave, medians, seriesWithSpread, withSpread } from '../harness/method.mjs';
import { measureIn, writeScratch } from '../harness/processes.mjs';
import { transpile } from '../harness/typescript.mjs';
import { COUNTS, DEPTHS, DROPPED } from './scales.mjs';

const MODES = ['compiled', 'interpreted'];
export const series = (figures) => figures.map(figure).join(' / ');
const perItem = (figures, scale) => figures.map((value, index) => (value * scale) / COUNTS[index]);
const steepest = (lists) =>
  Math.max(...lists.flatMap((list) => list.slice(1).map((value, index) => value / list[index])));

function containers(results) {
  const rows = results.map(({ name, compiled: { samples, bytes } }) => [
    name,
    seriesWithSpread(samples.map(({ valid }) => perItem(valid, 1e6))),
    seriesWithSpread(samples.map(({ invalid }) => invalid)),
    series(perItem(bytes, 1).map(Math.round)),
  ]);
  const all = results.flatMap((result) => MODES.flatMap((mode) => result[mode] ?? []));
  const growth = Math.max(
    ...all.flatMap(({ valid, invalid }) => [valid, invalid]).map((ms) => ms.at(-1) / ms[0]),
  );
  // The heap's own noise is a few bytes an item.
  const swelling = steepest(
    all.map(({ bytes }) =>
      perItem(bytes, 1)
        .slice(1)
        .map((each) => Math.max(each, 8)),
    ),
  );
  return [
    table(
      [`${series(COUNTS)} items`, 'valid, ns an item', 'all invalid, ms in all', 'result, bytes an item'],
      rows,
    ),
    // Linear work gives 100, and more once it outgrows a cache. Quadratic work gives 10,000.
    {
      job: 'a million items against 10,000',
      goal: 'linear: under 1,000× the time',
      measured: `at worst ${times(growth)}`,
      met: growth < 1000,
    },
    {
      job: 'a million items against 100,000',
      goal: 'linear: under 2× the memory an item',
      measured: `at worst ${times(swelling)}`,
      met: swelling < 2,
    },
  ];
}

function delegations(results) {
  const rows = results.map(({ name, compiled }) => [
    name,
    seriesWithSpread(compiled.samples.map(({ ms }) => perItem(ms, 1e6))),
  ]);
  const all = results.flatMap((result) => MODES.flatMap((mode) => result[mode] ?? []));
  const growth = Math.max(...all.map(({ ms }) => ms.at(-1) / ms[0]));
  return [
    table([`${series(COUNTS)} calls`, 'ns a call'], rows),
    {
      job: 'a million delegated calls against 10,000',
      goal: 'linear: under 1,000× the time',
      measured: `at worst ${times(growth)}`,
      met: growth < 1000,
    },
  ];
}

function unions(results) {
  const runs = results.flatMap((result) =>
    MODES.map((mode) => ({ name: `${result.name}, ${mode}`, ...result[mode] })),
  );
  const rows = runs.map(({ name, samples }) => [
    name,
    ...['valid', 'invalid'].map((key) => seriesWithSpread(samples.map((sample) => sample[key]))),
  ]);
  const growth = steepest(runs.flatMap(({ valid, invalid }) => [valid, invalid]));
  return [
    table([`${series(DEPTHS)} levels`, 'coerced at the bottom, ms', 'invalid at the bottom, ms'], rows),
    {
      job: 'unions nested twice as deep',
      goal: 'not exponential: under 10× the time',
      measured: `at worst ${times(growth)}`,
      met: growth < 10,
    },
  ];
}

function badInputs(results) {
  const rows = results.map(({ name, compiled, interpreted }) => [
    name,
    `\`${compiled.code}\``,
    `${compiled.issues}`,
    ...[compiled, interpreted].map(({ samples }) => withSpread(samples.map(({ ms }) => ms))),
  ]);
  const slowest = Math.max(...results.flatMap((result) => MODES.map((mode) => result[mode].ms)));
  return [
    table(['input, and type', 'last issue', 'issues', 'compiled, ms', 'interpreted, ms'], rows, 2),
    {
      job: 'bad input',
      goal: 'a bounded list in under a second',
      measured: `at worst ${figure(slowest)} ms`,
      met: slowest < 1000,
    },
  ];
}

function dropped(results) {
  const runs = results.flatMap((result) =>
    MODES.map((mode) => ({ name: `${result.name}, ${mode}`, ...result[mode] })),
  );
  const rows = runs.map(({ name, alive, bytes }) => [name, `${alive}`, figure(Math.round(bytes))]);
  const most = Math.max(...runs.map(({ alive }) => alive));
  return [
    table([`${figure(DROPPED)} made, used and dropped`, 'still alive', 'heap growth, bytes each'], rows),
    // V8's inline caches hold the last few that they saw.
    {
      job: 'dropped types and classes',
      goal: 'collected: under 1% alive',
      measured: `at worst ${most} of ${figure(DROPPED)}`,
      met: most < DROPPED / 100,
    },
  ];
}

/** Writes the module from which cases import their models. */
export function buildModels() {
  writeScratch(
    'load/models.mjs',
    transpile(fs.readFileSync(new URL('models.ts', import.meta.url), 'utf8'), 'standard'),
  );
}

const commandOf = (...args) => ['load/worker.mjs', args, ['--max-old-space-size=256', '--expose-gc']];

/** The cells to compare with another checkout: compiled types, and containers of the middle size. */
export async function cellsOf() {
  buildModels();
  const cases = await import('./cases.mjs');
  return ['containers', 'unions', 'badInputs'].flatMap((job) =>
    Object.keys(cases[job]).map((entry) => ({
      job,
      entry,
      command: commandOf(job, entry, 'compiled', COUNTS[1]),
    })),
  );
}

export async function run({ quick, passes }) {
  buildModels();
  const cases = await import('./cases.mjs');
  const sections = {};
  const targets = [];
  for (const [group, report] of Object.entries({ containers, delegations, unions, badInputs, dropped })) {
    const modes = ['containers', 'delegations'].includes(group) && quick ? ['compiled'] : MODES;
    const names = Object.keys(cases[group]);
    const timed = interleave(
      names.flatMap((name) => modes.map((mode) => ({ name, mode }))),
      passes,
      ({ name, mode }) => measureIn(...commandOf(group, name, mode)),
    );
    const results = names.map((name) => {
      const cells = timed.filter((cell) => cell.name === name);
      return {
        name,
        ...Object.fromEntries(cells.map(({ mode, samples }) => [mode, { ...medians(samples), samples }])),
      };
    });
    const [section, ...judged] = report(results);
    sections[group] = section;
    targets.push(...judged);
  }
  return { sections, targets };
}
