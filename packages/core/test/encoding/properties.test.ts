import fc from 'fast-check';
import * as tt from '@tt/core';
import { anyValue, cases, seeded } from '../arbitraries';
import { encodableCases } from './arbitraries';
import { expectLaws } from './laws';

const outcomeOf = (code) => {
  try {
    return { value: code() };
  } catch (error) {
    if (error instanceof tt.ValidationError) return { issues: error.issues };
    throw error;
  }
};

test('a value of a type that JSON can hold comes back, unless a union makes its data ambiguous', () => {
  const counts = { returned: 0, ambiguous: 0 };
  fc.assert(
    fc.property(encodableCases(), ({ make, values }) => {
      const type = make();
      for (const value of values) {
        const issues = expectLaws(type, value);
        counts[issues.length > 0 ? 'ambiguous' : 'returned']++;
        for (const { params } of issues)
          expect([type.name.includes('|'), params?.reason]).toEqual([
            true,
            expect.stringMatching(/^(ambiguous|undefined)$/),
          ]);
      }
    }),
    seeded(100),
  );
  expect(counts.ambiguous).toBeGreaterThan(0);
  expect(counts.returned).toBeGreaterThan(10 * counts.ambiguous);
});

test('for any type, an invalid value is refused, and a valid one comes back or is refused as JSON cannot hold it', () => {
  let returned = 0;
  fc.assert(
    fc.property(cases(), ({ make, values }) => {
      const type = make();
      try {
        tt.toJSONSchema(type, { io: 'encoded' });
      } catch {
        return expect(() => tt.encode(type, values[0])).toThrow(/^JSON cannot hold/);
      }
      for (const value of [...values, ...values.map(type.coerce)]) {
        if (!type.check(value)) expect(() => tt.encode(type, value)).toThrow(tt.ValidationError);
        else if (expectLaws(type, value).length === 0) returned++;
      }
    }),
    seeded(100),
  );
  expect(returned).toBeGreaterThan(200);
});

/** Data with one part, which `dice` picks, replaced. */
function damaged(data, dice, junk) {
  const keys = Object.keys(Object(data) === data ? data : {});
  if (keys.length === 0 || dice % 4 === 0) return junk;
  const key = keys[(dice >> 2) % keys.length];
  const entries = Object.entries(data).map(([each, item]) => [
    each,
    each === key ? damaged(item, dice >> 4, junk) : item,
  ]);
  return Array.isArray(data) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}

test('decode gives a valid value or a ValidationError for any data, and changes none', () => {
  const counts = { value: 0, issues: 0 };
  fc.assert(
    fc.property(encodableCases(), fc.nat(), anyValue(), ({ make, values }, dice, junk) => {
      const type = make();
      for (const [index, value] of values.entries()) {
        const data = damaged(outcomeOf(() => tt.encode(type, value)).value, dice + index, junk);
        const before = fc.stringify(data);
        const outcome = outcomeOf(() => tt.decode(type, data));
        counts[Object.keys(outcome)[0]]++;
        expect(outcome.issues ? outcome.issues.length > 0 : type.check(outcome.value)).toBe(true);
        expect(fc.stringify(data)).toBe(before);
      }
    }),
    seeded(100),
  );
  expect(Math.min(counts.value, counts.issues)).toBeGreaterThan(30);
});
