import { asFastAs, judged, within } from '../harness/targets.mjs';
import { GROUPS, jobs } from './jobs.mjs';

const peers =
  (except) =>
  ({ library }) =>
    !['tt', 'hand-written', except].includes(library);

const building = (form, least) => [
  'build-order',
  `${least}× as fast as class-validator`,
  asFastAs(least, ['class-validator'], `tt, ${form}`),
  `build an order, ${form}`,
];

/** Each is a job, a goal and its judge, and a title where the job's own does not say enough. */
const TARGETS = [
  ...GROUPS.moltar.map((job) => [
    job,
    'within 1.15× of the better of sury and compiled zod',
    within(1.15, ['sury', 'zod, compiled']),
  ]),
  ['check-order', 'within 1.15× of arktype', within(1.15, ['arktype'])],
  ['check-order', 'within 2× of hand-written code', within(2, ['hand-written'])],
  ['parse-query', 'within 1.25× of the fastest peer', within(1.25, peers())],
  ['list-issues', 'within 3× of Ajv', within(3, ['ajv'])],
  ['list-issues', 'ahead of all others', within(1, peers('ajv'))],
  building('bare', 100),
  building('frozen', 50),
  building('accessor', 50),
  building('guarded', 5),
  ['encode-order', '50× as fast as class-transformer', asFastAs(50, ['class-transformer'])],
  ['encode-order', 'no slower than zod', within(1, peers())],
  ['signature', 'within 2× of hand-written guards', within(2, ['hand-written'])],
  ['interpreted', 'no slower than plain zod', within(1, ['zod']), 'check an order, interpreted'],
];

export const targetsOf = (timed) =>
  TARGETS.flatMap(([job, goal, judge, title = jobs[job].title]) =>
    judged(title, goal, judge(timed.filter((cell) => cell.job === job))),
  );
