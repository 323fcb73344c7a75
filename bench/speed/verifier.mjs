// Verifies a library's entries for some jobs, and lists them: node verifier.mjs <library> <job>…
// It is a process of its own, so that the bad values leave no trace in the type feedback of the timed code.
import { inputsOf } from './inputs.mjs';
import { jobs } from './jobs.mjs';

const [library, ...names] = process.argv.slice(2);
const { entries } = await import(`./libraries/${library}.mjs`);
const verified = [];

// An entry for `interpreted` changes a library's settings, so that job stays last in `jobs`.
for (const [job, { shape, verify, entries: key = job }] of Object.entries(jobs)) {
  if (!names.includes(job)) continue;
  for (const [entry, prepare] of Object.entries(entries[key] ?? {})) {
    try {
      verify(await prepare(), inputsOf(shape), shape);
    } catch (cause) {
      throw new Error(`${entry} gets ${job} wrong`, { cause });
    }
    verified.push({ library, job, entry });
  }
}
console.log(JSON.stringify(verified));
