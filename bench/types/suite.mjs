import { figure, table, times } from '../harness/figures.mjs';
import { measureIn, writeScratch } from '../harness/processes.mjs';
import { projectSource, untyped } from '../harness/projects.mjs';

const SOURCES = {
  'tt, `@model` classes': projectSource('models', 200),
  'the same, if `@has` checked nothing': untyped(projectSource('models', 200)),
  'tt, `Dict`': projectSource('dicts', 200),
  zod: projectSource('zod', 200),
};

export function run({ quick }) {
  const projects = Object.entries(SOURCES).map(([name, source], index) => {
    return { name, file: writeScratch(`types/${index}.mts`, source), runs: [] };
  });
  for (let pass = 0; pass < (quick ? 1 : 3); pass++) {
    for (const { file, runs } of projects) runs.push(measureIn('types/worker.mjs', [file]));
  }

  const timeOf = ({ runs }) => Math.min(...runs.map(({ ms }) => ms));
  const rows = projects.map((each) => [each.name, figure(timeOf(each)), figure(each.runs[0].instantiations)]);
  const targets = [projects[0], projects[2]].map((project) => {
    const ratio = timeOf(project) / timeOf(projects.at(-1));
    return {
      job: `type-check 200 models, ${project.name.slice('tt, '.length)}`,
      goal: 'no slower than zod',
      measured: `${times(ratio)} the time`,
      met: ratio <= 1,
    };
  });
  return { sections: { types: table(['200 models', 'ms', 'type instantiations'], rows) }, targets };
}
