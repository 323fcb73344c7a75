import fc from 'fast-check';
import { configure, Lazy } from '@tt/core';
import { settings } from '@tt/core/internal';
import { anyValue, cases, recipes, seeded } from './arbitraries';

const forAll = (law) =>
  fc.assert(
    fc.property(cases(), ({ make, values }) => {
      const type = make();
      for (const value of values) law(type, value);
    }),
    seeded(300),
  );

function deepFreeze(value) {
  if (typeof value === 'object' && value !== null) Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

test('the compiled and interpreted modes give the same verdicts, values and issues', () => {
  const { compile } = settings;
  const outcomes = (make, values, mode) => {
    configure({ compile: mode });
    // A catalogue type is shared and keeps the mode of its first use, so each is reached through a new one.
    const type = Lazy(make);
    return values.map((value) => {
      const parsed = type.safeParse(value);
      return [
        type.check(value),
        type.validate(value),
        parsed,
        fc.stringify(parsed),
        parsed.ok && parsed.value === value,
      ];
    });
  };
  try {
    fc.assert(
      fc.property(cases(), ({ make, values }) => {
        expect(outcomes(make, values, true)).toEqual(outcomes(make, values, false));
      }),
      seeded(300),
    );
  } finally {
    configure({ compile });
  }
});

test('check is true exactly when validate is empty', () => {
  const verdicts = { true: 0, false: 0 };
  forAll((type, value) => {
    verdicts[`${type.check(value)}`]++;
    expect(type.validate(value).length === 0).toBe(type.check(value));
  });
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(500);
});

test('what parse returns passes check, and a refusal has issues that are plain JSON', () => {
  let coerced = 0;
  forAll((type, value) => {
    const result = type.safeParse(value);
    if (result.ok) {
      if (!Object.is(result.value, value)) coerced++;
      expect(type.validate(result.value)).toEqual([]);
    } else {
      expect(result.issues.length).toBeGreaterThan(0);
      expect(JSON.parse(JSON.stringify(result.issues))).toEqual(result.issues);
    }
  });
  expect(coerced).toBeGreaterThan(50);
});

test('input is never changed', () => {
  forAll((type, value) => {
    const before = fc.stringify(value);
    type.safeParse(value);
    expect(fc.stringify(value)).toBe(before);
    type.safeParse(deepFreeze(value));
  });
});

test('a value that passes is left alone', () => {
  fc.assert(
    fc.property(cases({ sayable: true }), ({ make, values }) => {
      const type = make();
      for (const value of values.filter(type.check)) expect(type.parse(value)).toBe(value);
    }),
    seeded(300),
  );
});

test('a subtype accepts nothing that its supertype refuses', () => {
  let related = 0;
  fc.assert(
    fc.property(recipes({}, 1), recipes({}, 1), fc.integer(), (a, b, seed) => {
      const [narrow, wide] = [a.make(), b.make()];
      if (!narrow.isSubtypeOf(wide)) return;
      related++;
      const values = fc.sample(fc.oneof(a.near, anyValue()), { seed, numRuns: 40 });
      expect([
        narrow.name,
        wide.name,
        values.filter((value) => narrow.check(value) && !wide.check(value)),
      ]).toEqual([narrow.name, wide.name, []]);
    }),
    seeded(3000),
  );
  expect(related).toBeGreaterThan(50);
});

test('a type equals another that was declared in the same way', () => {
  fc.assert(
    fc.property(cases(), ({ make }) => {
      expect([make().name, make().equals(make())]).toEqual([make().name, true]);
    }),
    seeded(300),
  );
});
