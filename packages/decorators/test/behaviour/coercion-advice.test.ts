import { ArrayRef, DateRef, Dict, Int, Num, Optional, PositiveInt, Slurpy, Undef } from '@tt/core';
import { assign, copyWith, has, model, Model, rule, signatureFor } from '@tt/decorators';

const ADVICE = ' (coerce: true would convert it)';
const calls = [];

const Rounded = Int.plusCoercions(Num, (n) => (calls.push('round'), Math.round(n)));
const Even = Int.where((n) => (calls.push('even'), n % 2 === 0));

@model
class Part extends Model<Part> {
  @has(Optional(Int)) size;
  @has(Optional(Int.noCoercions())) exact;
}

@model({ keys: 'snake_case' })
class Job extends Model<Job> {
  @has(PositiveInt) runCount = 1;
  @has(Optional(DateRef)) due;
  @has(Int.or(Undef)) either = 0;
  @has(ArrayRef(Int), { handles: ['push'] }) marks = [];
  @has(Optional(Dict({ depth: Int, part: Optional(Part) }))) plan;
  @has(Optional(ArrayRef(Rounded))) weights;
  @has(Optional(Even)) pairs;
  @has(Optional(Int), { coerce: true }) loose;
  @has(Optional(Int), { coerce: false }) strict;
  @has(Optional(Int), { hidden: true }) pin;
}

@model({ coerce: false })
class Kit extends Model<Kit> {
  @has(Optional(Part)) main;
  @has(Optional(ArrayRef(Part))) spares;
  @has(Optional(Part), { hidden: true }) secret;
}

@model
class Timer extends Model<Timer> {
  @has(Int, { default: '5' }) delay;
  @has(Int, { lazy: true, default: () => '6' }) pause;

  @rule() isSane() {
    return true;
  }
}

class Pager {
  @signatureFor([Int, Slurpy(ArrayRef(Num))]) page(...given) {
    return given;
  }
  @signatureFor({ named: { size: { isa: Rounded, coerce: false } } }) resize(given) {
    return given;
  }
}

function messageOf(act) {
  try {
    act();
  } catch (error) {
    return error.message;
  }
}

test('the line of each value that coerce: true would convert says so, and no other does', () => {
  const input = {
    run_count: '2',
    due: '2030-01-02',
    either: '3',
    marks: ['x', '4'],
    plan: { depth: '5', part: { size: '6', exact: '7' } },
    loose: 'x',
    strict: '8',
  };
  const lines = messageOf(() => Job.parse(input)).split('\n');
  expect(lines.map((line) => [line.split(':')[0], line.endsWith(ADVICE)])).toEqual([
    ['Job.run_count', true],
    ['Job.due', true],
    ['Job.either', true],
    ['Job.marks[0]', false],
    ['Job.marks[1]', true],
    ['Job.plan.depth', true],
    ['Job.plan.part.size', true],
    ['Job.plan.part.exact', false],
    ['Job.loose', false],
    ['Job.strict', true],
  ]);
});

test('there is no advice for a value that would be refused all the same, or for a secret', () => {
  expect(messageOf(() => new Job({ runCount: '-2' } as any))).toBe(
    'Job.run_count: expected PositiveInt, got "-2"',
  );
  expect(messageOf(() => new Job({ pin: '4711' }))).not.toContain('coerce');
});

test('a plain object for a model has the advice under coerce: false', () => {
  expect(messageOf(() => Kit.parse({ main: {}, spares: [{ size: 1 }, 5], secret: {} })).split('\n')).toEqual([
    `Kit.main: expected Part, got an object${ADVICE}`,
    `Kit.spares[0]: expected Part, got an object${ADVICE}`,
    'Kit.spares[1]: expected Part, got 5',
    'Kit.secret: expected Part, got an object',
  ]);
});

test("finding out runs none of the user's code", () => {
  calls.length = 0;
  expect(messageOf(() => new Job({ weights: [1.5] }))).toContain(`got 1.5${ADVICE}`);
  expect(messageOf(() => new Job({ weights: [true] }))).not.toContain(ADVICE);
  expect(messageOf(() => new Job({ pairs: '2' }))).toContain(ADVICE);
  expect(messageOf(() => new Job({ pairs: 'two' }))).not.toContain(ADVICE);
  expect(calls).toEqual([]);
});

test('an issue has no advice, since it is for whoever supplied the value', () => {
  expect(JSON.stringify(Job.safeParse({ run_count: '2' }))).toMatch(/^(?!.*coerce).*"type"/);
});

test.each<[string, () => unknown]>([
  ['a default', () => new Timer({})],
  ['a lazy default', () => new Timer({ delay: 1 }).pause],
  ['a write', () => (new Job({}).runCount = '2' as any)],
  ['assign', () => assign(new Job({}), { runCount: '2' as any })],
  ['copyWith', () => copyWith(new Job({}), { runCount: '2' as any })],
  ['a delegated change', () => (new Job({}) as any).push('2')],
  ['an argument', () => new Pager().page('2')],
  ['a slurpy argument', () => new Pager().page(1, 2, '3')],
  ['a named argument', () => new Pager().resize({ size: 1.5 })],
])('the error for %s has the advice', (_, act) => {
  expect(messageOf(act)).toContain(ADVICE);
});
