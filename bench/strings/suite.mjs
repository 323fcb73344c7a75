import { table } from '../harness/figures.mjs';
import { interleave, withSpread } from '../harness/method.mjs';
import { measureIn } from '../harness/processes.mjs';
import { median } from '../harness/time.mjs';

const LIMIT = 100;
const milliseconds = (ms) => ms.toFixed(1);

export const cellsOf = () => [
  {
    job: 'a near miss',
    entry: 'tt',
    command: ['strings/worker.mjs', [], ['--max-old-space-size=256']],
  },
];

export function run({ passes }) {
  const [{ samples }] = interleave(cellsOf(), passes, ({ command }) => measureIn(...command));
  const results = samples[0].map(({ name }, index) => {
    const [check, small, parse] = ['check', 'small', 'parse'].map((key) =>
      samples.map((run) => run[index][key]),
    );
    return { name, check, small, parse };
  });
  const rows = results.map(({ name, check, small, parse }) => [
    `\`${name}\``,
    ...[check, parse, small].map((each) => (median(each) < 0.1 ? '< 0.1' : withSpread(each, milliseconds))),
  ]);
  const [slowest] = results.toSorted((a, b) => median(b.parse) - median(a.parse));
  return {
    sections: { strings: table(['ms', '`check`, 1 MB', '`safeParse`, 1 MB', '`safeParse`, 100 KB'], rows) },
    targets: [
      {
        job: 'a 1 MB near miss of any string type',
        goal: `under ${LIMIT} ms`,
        measured: `at worst ${milliseconds(median(slowest.parse))} ms (\`${slowest.name}\`)`,
        met: median(slowest.parse) < LIMIT,
      },
    ],
  };
}
