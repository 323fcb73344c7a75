import { ArrayRef, Bool, configure, Int, Maybe, NonEmptyStr, Optional } from '@tt/core';
import { settings } from '@tt/core/internal';
import { has, model, Model, revalidate, toPlain } from '@tt/decorators';
import fc from 'fast-check';

const types = fc.constantFrom(Int, NonEmptyStr, Optional(Int), Maybe(Bool), ArrayRef(Int));
const values = fc.constantFrom(undefined, null, 1, '2', '', 'no', true, [3], ['4'], {});
const attribute = fc.record(
  {
    isa: types,
    is: fc.constantFrom('ro', 'bare'),
    coerce: fc.boolean(),
    hidden: fc.boolean(),
    required: fc.constant(false),
    default: fc.constantFrom(
      5,
      () => 'x',
      (self) => self.a,
    ),
  },
  { requiredKeys: ['isa'] },
);
const options = fc.record(
  { strict: fc.boolean(), frozen: fc.boolean(), is: fc.constant('bare') },
  { requiredKeys: [] },
);
const input = fc.record({ a: values, b: values, c: values, other: values }, { requiredKeys: [] });

function outcomes(compile, [a, b, c], modelOptions, inputs) {
  @model(modelOptions)
  class Random extends Model {
    @has(a) a;
    @has(b) b = 6;
    @has(c) c;
  }
  const before = settings.compile;
  configure({ compile });
  try {
    return inputs.map((each) => {
      const result = Random.safeParse(Object.freeze(each));
      if (!result.ok) return result.issues;
      expect(revalidate(result.value)).toEqual([]);
      return [Object.entries(result.value), toPlain(result.value), result.value.a, result.value.c];
    });
  } finally {
    configure({ compile: before });
  }
}

test('generated and interpreted constructors agree, and what they build is valid', () => {
  const attributes = fc.tuple(attribute, attribute, attribute);
  fc.assert(
    fc.property(attributes, options, fc.array(input, { minLength: 10, maxLength: 10 }), (...given) => {
      expect(outcomes(true, ...given)).toEqual(outcomes(false, ...given));
    }),
    { seed: 20, numRuns: 200 },
  );
});
