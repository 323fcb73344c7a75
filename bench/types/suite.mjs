import { figure, table, times } from '../harness/figures.mjs';
import { interleave, withSpread } from '../harness/method.mjs';
import { measureIn, writeScratch } from '../harness/processes.mjs';
import { projectSource, untyped } from '../harness/projects.mjs';
import { median } from '../harness/time.mjs';

const SOURCES = {
  'tt, `@model` classes': projectSource('models', 200),
  'the same, if `@has` checked nothing': untyped(projectSource('models', 200)),
  'tt, `Dict`': projectSource('dicts', 200),
  zod: projectSource('zod', 200),
};

export const cellsOf = () =>
  Object.entries(SOURCES).map(([entry, source], index) => ({
    job: '200 models',
    entry,
    command: ['types/worker.mjs', [writeScratch(`types/${index}.mts`, source)]],
  }));

export function run({ passes }) {
  const projects = interleave(cellsOf(), passes, ({ command }) => measureIn(...command));
  const timesOf = ({ samples }) => samples.map(({ ms }) => ms);
  const rows = projects.map((each) => [
    each.entry,
    withSpread(timesOf(each)),
    figure(each.samples[0].instantiations),
  ]);
  const targets = [projects[0], projects[2]].map((project) => {
    const ratio = median(timesOf(project)) / median(timesOf(projects.at(-1)));
    return {
      job: `type-check 200 models, ${project.entry.slice('tt, '.length)}`,
      goal: 'no slower than zod',
      measured: `${times(ratio)} the time`,
      met: ratio <= 1,
    };
  });
  return { sections: { types: table(['200 models', 'ms', 'type instantiations'], rows) }, targets };
}
