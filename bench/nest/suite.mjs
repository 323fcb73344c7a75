// Requests per second of one Nest app on loopback, with each pipe.
import fs from 'node:fs';
import { table, times } from '../harness/figures.mjs';
import { interleave, withSpread } from '../harness/method.mjs';
import { measureIn, writeScratch } from '../harness/processes.mjs';
import { median } from '../harness/time.mjs';
import { transpile } from '../harness/typescript.mjs';
import { TIMED } from './requests.mjs';

const PLATFORMS = ['Express', 'Fastify'];

/** Compiles the app with one library's models, and gives its entry. */
function compile(library) {
  const compiled = (name) =>
    transpile(fs.readFileSync(new URL(`${name}.ts`, import.meta.url), 'utf8'), 'legacy');
  writeScratch(`nest/${library}/package.json`, '{ "type": "module" }');
  writeScratch(`nest/${library}/models.js`, compiled(library));
  return writeScratch(`nest/${library}/app.js`, compiled('app'));
}

/** `counts` say how often each request is sent to warm a server up, and how often it is then timed. */
export const cellsOf = (counts, libraries = ['tt', 'class-validator']) =>
  PLATFORMS.flatMap((job) =>
    libraries.map((entry) => ({
      job,
      entry,
      command: ['nest/worker.mjs', [compile(entry), job, ...counts]],
    })),
  );

export function run({ quick, passes }) {
  const cells = cellsOf(quick ? [50, 100] : [4000, 3000]);
  const timed = interleave(cells, passes, ({ command }) => measureIn(...command));
  const rows = PLATFORMS.flatMap((platform) =>
    Object.keys(TIMED).map((title) => {
      const sides = timed.filter(({ job }) => job === platform);
      const [rates, cpus] = ['rate', 'cpu'].map((key) =>
        sides.map(({ samples }) => samples.map((sample) => sample[title][key])),
      );
      return [
        platform,
        title,
        ...rates.map((samples) => withSpread(samples)),
        times(median(rates[0]) / median(rates[1])),
        // On a busy machine the server's CPU time is steadier than its rate.
        cpus.map((samples) => withSpread(samples)).join(' / '),
      ];
    }),
  );
  const rateHeads = ['`ModelPipe`, requests/s', '`ValidationPipe`, requests/s'];
  return {
    sections: { nest: table(['server', 'request', ...rateHeads, 'ratio', 'CPU µs a request'], rows, 2) },
  };
}
