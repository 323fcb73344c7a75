// Times one entry: node worker.mjs <library> <job> <entry> <rounds>
import { jobs } from './jobs.mjs';
import { timeJob } from './time-job.mjs';

const [library, name, entry, rounds] = process.argv.slice(2);
const job = jobs[name];
const { entries } = await import(`./libraries/${library}.mjs`);

console.log(timeJob(job, await entries[job.entries ?? name][entry](), Number(rounds)));
