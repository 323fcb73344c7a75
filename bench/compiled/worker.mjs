// Verifies or times one row on one side: node worker.mjs <row> <live|compiled> <rounds, or 0 to verify>
import { inputsOf } from '../speed/inputs.mjs';
import { jobs } from '../speed/jobs.mjs';
import { timeJob } from '../speed/time-job.mjs';
import { ROWS } from './entries.mjs';

const [row, side, rounds] = process.argv.slice(2);
const [job, module, prepare] = ROWS[row];
const { shape, verify } = jobs[job];
const work = prepare(await import(`../.tmp/compiled/${side}/${module}.js`));

if (rounds === '0') verify(work, inputsOf(shape), shape);
console.log(rounds === '0' ? 0 : timeJob(jobs[job], work, Number(rounds)));
