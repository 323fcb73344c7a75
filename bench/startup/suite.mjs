import { table, times } from '../harness/figures.mjs';
import { interleave, withSpread } from '../harness/method.mjs';
import { measureIn, writeScratch } from '../harness/processes.mjs';
import { hollow, projectSource } from '../harness/projects.mjs';
import { median } from '../harness/time.mjs';
import { transpile } from '../harness/typescript.mjs';

const MODELS = 'tt: load, declare 100 models, use one';
const ZOD = 'zod: load';
const FORMATS = { import: ['mjs', 'ES2022'], require: ['cjs', 'CommonJS'] };

const PROGRAMS = {
  'tt: load core and decorators': ["import '@tt/core'; import '@tt/decorators';"],
  [MODELS]: [projectSource('models', 100, 1)],
  'tt: the same, with legacy decorators': [projectSource('models', 100, 1), 'legacy'],
  'no library: 100 classes, empty decorators': [hollow(projectSource('models', 100, 1))],
  [ZOD]: ["import 'zod';"],
  'zod: load, declare 100 objects, use one': [projectSource('zod', 100, 1)],
  'class-validator, class-transformer: load': [
    "import 'reflect-metadata'; import 'class-validator'; import 'class-transformer';",
  ],
};

export const cellsOf = () =>
  Object.entries(PROGRAMS).flatMap(([entry, [source, dialect = 'standard']], index) =>
    Object.entries(FORMATS).map(([job, [extension, module]]) => {
      const file = writeScratch(`startup/${index}.${extension}`, transpile(source, dialect, { module }));
      return { job, entry, command: ['startup/worker.mjs', [file]] };
    }),
  );

export function run({ passes }) {
  const cells = interleave(cellsOf(), passes, ({ command }) => measureIn(...command));
  const samplesOf = (name, format) =>
    cells.find(({ entry, job }) => entry === name && job === format).samples;
  const formats = Object.keys(FORMATS);
  const rows = Object.keys(PROGRAMS).map((name) => [
    name,
    ...formats.map((format) => withSpread(samplesOf(name, format))),
  ]);
  const targets = formats.map((format) => {
    const ratio = median(samplesOf(MODELS, format)) / median(samplesOf(ZOD, format));
    const measured = `${times(ratio)} the time`;
    return {
      job: `start with 100 models, by ${format}`,
      goal: 'less than loading zod',
      measured,
      met: ratio < 1,
    };
  });
  return {
    sections: { startup: table(['ms', ...formats.map((format) => `by \`${format}\``)], rows) },
    targets,
  };
}
