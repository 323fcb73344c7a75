import { figure, table, times } from '../harness/figures.mjs';
import { measureIn, writeScratch } from '../harness/processes.mjs';
import { projectSource } from '../harness/projects.mjs';
import { median } from '../harness/time.mjs';

const STYLES = { models: 'tt, `@model` classes', dicts: 'tt, `Dict`', zod: 'zod' };

export function run({ quick }) {
  const projects = Object.entries(STYLES).map(([style, name]) => {
    return { name, file: writeScratch(`types/${style}.mts`, projectSource(style, 200)), runs: [] };
  });
  for (let pass = 0; pass < (quick ? 1 : 3); pass++) {
    for (const { file, runs } of projects) runs.push(measureIn('types/worker.mjs', [file]));
  }

  const timeOf = ({ runs }) => median(runs.map(({ ms }) => ms));
  const rows = projects.map((each) => [each.name, figure(timeOf(each)), figure(each.runs[0].instantiations)]);
  const ratio = timeOf(projects[0]) / timeOf(projects.at(-1));
  return {
    sections: { types: table(['200 models', 'ms', 'type instantiations'], rows) },
    targets: [
      {
        job: 'type-check 200 models',
        goal: 'no slower than zod',
        measured: `${times(ratio)} the time`,
        met: ratio <= 1,
      },
    ],
  };
}
