// The output of `tt compile` beside the same modules run live.
import fs from 'node:fs';
import path from 'node:path';
import { table, times } from '../harness/figures.mjs';
import { interleave, withSpread } from '../harness/method.mjs';
import { benchFolder, measureIn, writeScratch } from '../harness/processes.mjs';
import { median } from '../harness/time.mjs';
import { transpile } from '../harness/typescript.mjs';
import { compile } from './compile.mjs';
import { ROWS } from './entries.mjs';

const read = (name) => fs.readFileSync(path.join(benchFolder, name), 'utf8');

function build() {
  const order = read('speed/classes/order.ts');
  const sources = {
    types: read('compiled/types.ts'),
    guarded: order,
    bare: order.replaceAll('@model', "@model({ is: 'bare' })"),
    desk: read('speed/classes/desk.ts'),
  };
  compile('compiled', sources);
  writeScratch('compiled/live/package.json', '{ "type": "module" }');
  for (const [name, text] of Object.entries(sources))
    writeScratch(`compiled/live/${name}.js`, transpile(text, 'standard'));
}

/** Builds and verifies each row on each side. Gives a cell for each, with the process that times it. */
export function cellsOf({ rounds }, sides = ['live', 'compiled']) {
  build();
  return Object.keys(ROWS).flatMap((job) =>
    sides.map((entry) => {
      measureIn('compiled/worker.mjs', [job, entry, 0]);
      return { job, entry, command: ['compiled/worker.mjs', [job, entry, rounds]] };
    }),
  );
}

export function run(options) {
  const timed = interleave(cellsOf(options), options.passes, ({ command }) => measureIn(...command));
  const rows = Object.keys(ROWS).map((row) => {
    const [live, compiled] = timed.filter(({ job }) => job === row).map(({ samples }) => samples);
    return [row, withSpread(live), withSpread(compiled), times(median(compiled) / median(live))];
  });
  return { sections: { compiled: table(['ns a call', 'live', 'compiled', 'ratio'], rows) }, targets: [] };
}
