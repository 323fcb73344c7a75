// Shows that `encode` and `decode` take linear time.
import { figure, table, times } from '../harness/figures.mjs';
import { interleave, medians, seriesWithSpread } from '../harness/method.mjs';
import { measureIn } from '../harness/processes.mjs';
import { COUNTS } from '../load/scales.mjs';
import { buildModels, series } from '../load/suite.mjs';

const perItem = (figures) => figures.map((ms, index) => (ms * 1e6) / COUNTS[index]);

export async function run({ passes }) {
  buildModels();
  const { cases } = await import('./cases.mjs');
  const timed = interleave(
    Object.keys(cases).map((name) => ({ name })),
    passes,
    ({ name }) => measureIn('encoding/worker.mjs', [name], ['--max-old-space-size=512']),
  );
  const rows = timed.map(({ name, samples }) => [
    name,
    ...['encode', 'decode'].map((way) => seriesWithSpread(samples.map((sample) => perItem(sample[way])))),
  ]);
  const results = timed.map(({ samples }) => medians(samples));
  const growth = Math.max(...results.map(({ encode }) => encode.at(-1) / encode[0]));
  return {
    sections: {
      encoding: table([`${series(COUNTS)} items`, 'encode, ns an item', 'decode, ns an item'], rows),
    },
    targets: [
      {
        job: `encode a million items against ${figure(COUNTS[0])}`,
        goal: 'linear: under 1,000× the time',
        measured: `at worst ${times(growth)}`,
        met: growth < 1000,
      },
    ],
  };
}
