// Verifies a library's entries for some jobs, and lists them: node verifier.mjs <library> <pattern of entries> <job>…
import { inputsOf } from './inputs.mjs';
import { jobs } from './jobs.mjs';

const [library, pattern, ...names] = process.argv.slice(2);
const { entries } = await import(`./libraries/${library}.mjs`);
const verified = [];

// An entry for `interpreted` changes a library's settings, so that job stays last in `jobs`.
for (const [job, { shape, verify, entries: key = job }] of Object.entries(jobs)) {
  if (!names.includes(job)) continue;
  for (const [entry, prepare] of Object.entries(entries[key] ?? {})) {
    if (!new RegExp(pattern).test(entry)) continue;
    try {
      verify(await prepare(), inputsOf(shape), shape);
    } catch (cause) {
      throw new Error(`${entry} gets ${job} wrong`, { cause });
    }
    verified.push({ library, job, entry });
  }
}
console.log(JSON.stringify(verified));
