// Times one entry: node worker.mjs <library> <job> <entry> <rounds>
import { timePerCall } from '../harness/time.mjs';
import { inputsOf } from './inputs.mjs';
import { jobs } from './jobs.mjs';

const [library, name, entry, rounds] = process.argv.slice(2);
const job = jobs[name];
const { entries } = await import(`./libraries/${library}.mjs`);
const work = await entries[job.entries ?? name][entry]();
const inputs = inputsOf(job.shape);
const prepare = job.afterwards ? work : work.prepare;
const timed = prepare ? inputs.map((input) => prepare(input)) : inputs;

console.log(timePerCall(job.afterwards ?? work, timed, Number(rounds)));
