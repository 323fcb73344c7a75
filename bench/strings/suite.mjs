import { table } from '../harness/figures.mjs';
import { measureIn } from '../harness/processes.mjs';

const LIMIT = 100;
const milliseconds = (ms) => (ms < 0.1 ? '< 0.1' : ms.toFixed(1));

export function run() {
  const results = measureIn('strings/worker.mjs', [], ['--max-old-space-size=256']);
  const rows = results.map(({ name, check, small, parse }) => [
    `\`${name}\``,
    ...[check, parse, small].map(milliseconds),
  ]);
  const [slowest] = results.toSorted((a, b) => b.parse - a.parse);
  return {
    sections: { strings: table(['ms', '`check`, 1 MB', '`safeParse`, 1 MB', '`safeParse`, 100 KB'], rows) },
    targets: [
      {
        job: 'a 1 MB near miss of any string type',
        goal: `under ${LIMIT} ms`,
        measured: `at worst ${milliseconds(slowest.parse)} ms (\`${slowest.name}\`)`,
        met: slowest.parse < LIMIT,
      },
    ],
  };
}
