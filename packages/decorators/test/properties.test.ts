import { configure, ValidationError } from '@tt/core';
import { settings } from '@tt/core/internal';
import { isSet, revalidate } from '@tt/decorators';
import fc from 'fast-check';
import { scenario } from './random-models/arbitraries';
import { convert, UNLUCKY } from './random-models/callbacks';
import { declareModel, Real } from './random-models/real';
import { Reference, Refusal } from './random-models/reference';

// Random input often gives an attribute's name in place of its key, which draws a warning.
beforeAll(() => void jest.spyOn(console, 'warn').mockImplementation());

/** Builds an instance and acts on it. For each step it gives the outcome, the user's code that ran, and the state. */
function play(subject, calls, { via, input, actions }) {
  const steps: any[] = [];
  for (const action of [['construct', input, via], ...actions]) {
    const [name, ...args] = action;
    const step: any = { action };
    try {
      step.result = subject[name](...args);
    } catch (error: any) {
      if (error instanceof ValidationError || error instanceof Refusal) step.issues = error.issues;
      else Object.assign(step, { error: error.name, message: error.message });
    }
    steps.push(Object.assign(step, { calls: calls.splice(0) }));
    if (name === 'construct' && (step.issues || step.error)) break;
    step.state = subject.state();
  }
  return steps;
}

function playReal(compile, { model, uses }) {
  const before = settings.compile;
  configure({ compile });
  try {
    const calls = [];
    const Class = declareModel(model, calls);
    return uses.map((use) => play(new Real(Class, model), calls, use));
  } finally {
    configure({ compile: before });
  }
}

function playReference({ model, uses }) {
  const calls = [];
  return uses.map((use) => play(new Reference(model, calls), calls, use));
}

/** An issue as the reference writes it. A value that is not shown is described by its sort alone. */
function brief({ path: [key = ''], code, received }) {
  const sort = ['missing', 'unknown_key', 'custom'].includes(code) ? code : 'invalid';
  return `${key} ${sort}${/^(an? |null$|undefined$|nothing$)/.test(received) ? '' : ', shown'}`;
}

/** Leaves out what the reference does not know: wording, and where a key goes that is added after construction. */
function outline(plays, describeIssue) {
  return plays.map((steps) =>
    steps.map((step, index) => ({
      ...step,
      message: undefined,
      issues: step.issues?.map(describeIssue),
      state: index === 0 ? step.state : { ...step.state, keys: [...step.state.keys].sort() },
    })),
  );
}

test('a model does what the manual says, and the same whether generated or interpreted', () => {
  fc.assert(
    fc.property(scenario, (given) => {
      const generated = playReal(true, given);
      expect(playReal(false, given)).toEqual(generated);
      expect(outline(generated, brief)).toEqual(outline(playReference(given), String));
    }),
    { seed: 20, numRuns: Number(process.env.RUNS ?? 300) },
  );
});

test("a draft takes any valid instance's values one at a time, and is then valid too", () => {
  const succeeds = (action) => {
    try {
      return action();
    } catch {
      return undefined;
    }
  };
  fc.assert(
    fc.property(scenario, fc.boolean(), ({ model, uses }, isReversed) => {
      const options = { ...model.options, frozen: false, drafts: true };
      const Class = declareModel({ ...model, options }, []);
      // A random default may be invalid, and then there is no draft.
      const [whole, draft] = [succeeds(() => Class.parse(uses[0].input)), succeeds(() => new Class())];
      const valuesOf = (instance) => model.attributes.map(({ key }) => [key, instance[key]]);
      const values = whole && succeeds(() => valuesOf(whole));
      fc.pre(!!draft && !!values && !values.some(([, value]) => value === UNLUCKY));
      // A write runs the attribute's `coerce` function again, which may change a value that it gave before.
      const converted = model.attributes.filter(({ options }) => options.coerce === 'function');
      fc.pre(converted.every(({ key }) => Object.is(convert(whole[key]), whole[key])));
      for (const [key, value] of isReversed ? [...values].reverse() : values)
        if (isSet(whole, key)) draft[key] = value;
      expect([revalidate(draft), valuesOf(draft)]).toEqual([[], values]);
    }),
    { seed: 21, numRuns: Number(process.env.RUNS ?? 300) / 3 },
  );
});
