// Compares `matcher` with a hand-written `switch`, on 1,000 values in a seeded random order, after some that have no
// branch. The target is set against the `switch` that makes the same checks. The ratio to one that trusts the tag, and
// so checks nothing, is shown beside it.
import fs from 'node:fs';
import { table, times } from '../harness/figures.mjs';
import { interleave, withSpread } from '../harness/method.mjs';
import { measureIn, writeScratch } from '../harness/processes.mjs';
import { median } from '../harness/time.mjs';
import { transpile } from '../harness/typescript.mjs';

const LIMIT = 2;
const ENTRIES = {
  trusting: '`switch`, unchecked',
  checking: '`switch`',
  matcher: '`matcher`',
  interpreted: '`matcher`, interpreted',
  match: '`match`',
};

export async function run({ passes, rounds }) {
  const models = fs.readFileSync(new URL('models.ts', import.meta.url), 'utf8');
  writeScratch('match-models.mjs', transpile(models, 'standard'));
  const { cases } = await import('./cases.mjs');
  const names = Object.keys(cases);
  const cells = names.flatMap((name) =>
    Object.keys(ENTRIES)
      .filter((entry) => entry !== 'trusting' || cases[name].trusting)
      .map((entry) => ({ name, entry })),
  );
  const sampled = interleave(cells, passes, ({ name, entry }) =>
    measureIn('match/worker.mjs', [name, entry, `${rounds}`]),
  );
  const samplesOf = (name, entry) =>
    sampled.find((cell) => cell.name === name && cell.entry === entry)?.samples;
  const ratio = (name, entry) => median(samplesOf(name, 'matcher')) / median(samplesOf(name, entry));
  const rows = names.map((name) => [
    name,
    ...Object.keys(ENTRIES).map((entry) =>
      samplesOf(name, entry) ? withSpread(samplesOf(name, entry)) : '–',
    ),
  ]);
  return {
    sections: { match: table(['ns a call', ...Object.values(ENTRIES)], rows) },
    targets: names.map((name) => ({
      job: `\`matcher\` on ${name}`,
      goal: `within ${LIMIT}× of a \`switch\` with the same checks`,
      measured:
        times(ratio(name, 'checking')) +
        (cases[name].trusting ? `; ${times(ratio(name, 'trusting'))} of an unchecked one` : ''),
      met: ratio(name, 'checking') <= LIMIT,
    })),
  };
}
