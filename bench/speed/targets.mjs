import { times } from '../harness/figures.mjs';

// Each judge gets a job's cells. Where tt has two dialects of decorators, it is judged by the slower.
const slowest = (cells, entry) =>
  Math.max(...cells.filter((cell) => cell.entry.startsWith(entry)).map(({ ns }) => ns));
const named = (cells, entry) => cells.find((cell) => cell.entry === entry);

function fastestPeer(cells, except) {
  const peers = cells.filter(({ library }) => !['tt', 'hand-written', except].includes(library));
  return peers.toSorted((a, b) => a.ns - b.ns)[0];
}

const within = (limit, rival) => (cells) => {
  const { entry, ns } = typeof rival === 'string' ? named(cells, rival) : rival(cells);
  const ratio = slowest(cells, 'tt') / ns;
  return { measured: `${times(ratio)} the time of ${entry}`, met: ratio <= limit };
};

const building = (form, least) => [
  'build-order',
  `build an order, ${form}`,
  `${least}× as fast as class-validator`,
  (cells) => {
    const ratio = named(cells, 'class-validator').ns / slowest(cells, `tt, ${form}`);
    return { measured: `${times(ratio)} as fast`, met: ratio >= least };
  },
];

const TARGETS = [
  ['check-order', 'check an order', 'no slower than the fastest peer', within(1, fastestPeer)],
  ['check-order', 'check an order', 'within 2× of hand-written code', within(2, 'hand-written')],
  ['parse-query', 'parse a query', 'within 1.25× of the fastest peer', within(1.25, fastestPeer)],
  building('bare', 100),
  building('frozen', 50),
  building('accessor', 50),
  building('guarded', 5),
  [
    'encode-order',
    'encode an order',
    '50× as fast as class-transformer',
    (cells) => {
      const ratio = named(cells, 'class-transformer').ns / slowest(cells, 'tt');
      return { measured: `${times(ratio)} as fast`, met: ratio >= 50 };
    },
  ],
  ['encode-order', 'encode an order', 'no slower than zod', within(1, fastestPeer)],
  ['list-issues', 'list two issues', 'within 3× of Ajv', within(3, 'ajv')],
  ['list-issues', 'list two issues', 'ahead of all others', within(1, (cells) => fastestPeer(cells, 'ajv'))],
  ['signature', 'call through a signature', 'within 2× of hand-written guards', within(2, 'hand-written')],
  ['interpreted', 'check an order, interpreted', 'no slower than plain zod', within(1, 'zod')],
];

export const hasTarget = (name) => TARGETS.some(([job]) => job === name);

export function targetsOf(timed) {
  return TARGETS.flatMap(([name, job, goal, judge]) => {
    const cells = timed.filter((cell) => cell.job === name);
    return cells.length > 0 ? [{ job, goal, ...judge(cells) }] : [];
  });
}
