// Forty request classes in one process, in each library.
import { table, times } from '../harness/figures.mjs';
import { interleave, withSpread } from '../harness/method.mjs';
import { measureIn } from '../harness/processes.mjs';
import { asFastAs, judged, slowest, within } from '../harness/targets.mjs';
import { median } from '../harness/time.mjs';
import { drawChart } from './chart.mjs';
import { appOf } from './classes.mjs';
import { buildProgram, PROGRAMS } from './programs.mjs';

const ZOD = 'zod, compiled';
const VALIDATOR = 'class-validator';

// Where each class has code of its own, V8 has optimised it all only after some 10,000 requests to each.
// class-validator runs the same code for every class, so it gets there in far fewer.
const warmUpOf = (entry) => (entry === VALIDATOR ? 40_000 : 400_000);

const TARGETS = [
  ['app, `Dict`', 'within 1.1× of compiled zod', within(1.1, [ZOD], 'tt, `Dict`')],
  ['app, bare', 'within 1.75× of compiled zod', within(1.75, [ZOD], 'tt, bare')],
  ['app, frozen', 'within 2× of compiled zod', within(2, [ZOD], 'tt, frozen')],
  ['app, default', '7× as fast as class-validator', asFastAs(7, [VALIDATOR], 'tt, default')],
];

/** tt's forms, as the pages name them, with what each gives. */
const FORMS = {
  'tt, `Dict`': ['tt, `Dict`', 'plain data'],
  'tt, bare': ["tt, `is: 'bare'`", 'instances'],
  'tt, frozen': ['tt, `frozen`', 'frozen instances'],
  'tt, default': ['tt, the default', 'instances that check writes'],
};

/** A row for each peer and each form of tt, fastest first. A form is shown by its slower dialect. */
function rowsOf(cells) {
  const ours = Object.entries(FORMS).flatMap(([form, [entry, result]]) => {
    const cell = slowest(cells, form);
    return cell ? [{ ...cell, library: 'tt', entry, result }] : [];
  });
  const peers = cells
    .filter(({ entry }) => !entry.startsWith('tt'))
    .map((cell) => ({ ...cell, result: cell.hasClasses ? 'instances' : 'plain data' }));
  return [...ours, ...peers].sort((a, b) => median(a.samples) - median(b.samples));
}

function appTable(rows) {
  const zod = rows.find(({ entry }) => entry === ZOD);
  const lines = rows.map(({ library, entry, result, samples }) => [
    library === 'tt' ? `**${entry}**` : entry,
    result,
    withSpread(samples),
    zod ? times(median(samples) / median(zod.samples)) : '–',
  ]);
  return table(['library', 'gives', 'ns a request', 'time against compiled zod'], lines, 2);
}

function dialectsTable(cells) {
  const text = (name) =>
    cells.filter(({ entry }) => entry === name).map(({ samples }) => withSpread(samples))[0] ?? '–';
  const forms = Object.keys(FORMS).slice(1);
  const rows = forms.map((form) => [form, text(form), text(`${form}, legacy decorators`)]);
  return table(['ns a request', 'standard decorators', 'legacy decorators'], rows);
}

function nearMissesTable(cells) {
  const rows = Object.keys(cells[0].nearMisses).map((text) => {
    const takers = cells.filter(({ nearMisses }) => nearMisses[text]).map(({ entry }) => entry.split(',')[0]);
    return [text, [...new Set(takers)].join(', ') || 'none'];
  });
  return table(['invalid text', 'is accepted by'], rows, 2);
}

/** Builds and verifies the programs whose names match. Gives a cell for each, with the process that times it. */
export function cellsOf({ only, seed, rounds }) {
  const { classes } = appOf(seed);
  return PROGRAMS.filter(({ entry }) => only.test(entry)).map((program) => {
    const { entry, hasClasses } = program;
    const file = buildProgram(program, classes);
    const nearMisses = measureIn('app/verifier.mjs', [file, seed, ...(hasClasses ? ['classes'] : [])]);
    return {
      job: 'app',
      entry,
      hasClasses,
      nearMisses,
      command: ['app/worker.mjs', [file, seed, warmUpOf(entry), 3 * rounds]],
    };
  });
}

export function run(options) {
  const cells = interleave(cellsOf(options), options.passes, ({ command }) => measureIn(...command));
  if (cells.length === 0) return { sections: {}, targets: [] };
  const rows = rowsOf(cells);
  return {
    sections: { app: appTable(rows), dialects: dialectsTable(cells), nearMisses: nearMissesTable(cells) },
    targets: TARGETS.flatMap(([job, goal, judge]) => judged(job, goal, judge(cells))),
    chart: drawChart(rows),
  };
}
