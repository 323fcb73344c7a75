import fc from 'fast-check';
import { cases, seeded } from '../../core/test/arbitraries.js';
import { Folder } from './support/command.js';
import { outcomesOf } from './support/outcomes.js';
import { tracing } from './support/tracing.js';

const options = seeded(120);
const live = fc.sample(cases(), options);
let compiled;

beforeAll(() => {
  const { core, source } = tracing();
  const folder = new Folder();
  jest.isolateModules(() => {
    jest.doMock('@tt/core', () => core);
    // The same seed gives the same types.
    const same = jest
      .requireActual('fast-check')
      .sample(jest.requireActual('../../core/test/arbitraries.js').cases(), options);
    folder.write({ 'types.ts': source(same.map(({ make }) => make())) });
  });
  folder.compile('types.ts', '--format', 'cjs');
  compiled = jest.requireActual(folder.path('out/types.js')).types;
});

test('a compiled type gives the same verdicts, values and issues as the live one', async () => {
  const verdicts = new Set();
  for (const [index, { make, values }] of live.entries()) {
    const type = make();
    expect(compiled[index].where).toBeUndefined();
    for (const value of values) {
      expect(await outcomesOf(compiled[index], value)).toEqual(await outcomesOf(type, value));
      verdicts.add(`${type.check(value)} ${type.safeParse(value).ok}`);
    }
  }
  expect([...verdicts]).toEqual(expect.arrayContaining(['true true', 'false true', 'false false']));
});

test('the union of two compiled types accepts and gives what the live union does', () => {
  const verdict = (type, value) => [
    type.check(value),
    type.validate(value).length > 0,
    type.coerce(value),
    type.safeParse(value).ok,
  ];
  for (let index = 1; index < live.length; index++) {
    const [left, right] = [live[index - 1], live[index]];
    const [expected, union] = [left.make().or(right.make()), compiled[index - 1].or(compiled[index])];
    for (const value of [...left.values, ...right.values])
      expect([expected.name, verdict(union, value)]).toEqual([expected.name, verdict(expected, value)]);
  }
});
