import fc from 'fast-check';
import { DefinitionError, Dict, Enum, HasMethods, Int, Literal, NumRange, Standard, t } from '@tt/core';
import { anyValue, cases, recipes, seeded } from '../arbitraries.js';

function typeOrRefusal(text: string, value: unknown): 'type' | 'refusal' {
  let type;
  try {
    type = t(text);
  } catch (error) {
    if (error instanceof DefinitionError) return 'refusal';
    throw error;
  }
  expect(type.check(value)).toBe(type.validate(value).length === 0);
  expect(t(type.name as string).equals(type)).toBe(true);
  return 'type';
}

const name = fc.constantFrom(...Standard.typeNames, 'Map', 'toString', '__proto__', 'Horse::');
const literal = fc.constantFrom(
  ...`0 1 2 -1 .5 1e999 3n null true undef "a" 'b' "" /(a)/g A=>1 a=>Int qw()`.split(' '),
);
const piece = fc.oneof(name, literal, fc.constantFrom(...'[](),|&~"\'/\\ ', '=>', '::', 'slurpy '));

test.each<[string, fc.Arbitrary<string>]>([
  [
    'pieces of the language',
    fc
      .array(fc.oneof(piece, fc.string({ unit: 'binary', maxLength: 2 })), { maxLength: 6 })
      .map((all) => all.join('')),
  ],
  [
    'names with any parameters',
    fc
      .tuple(name, fc.array(fc.oneof(name, literal, literal), { maxLength: 4 }))
      .map(([head, all]) => `${head}[${all}]`),
  ],
  [
    'good text with one edit',
    fc
      .tuple(recipes({ sayable: true }, 2), fc.nat(), fc.nat(3), piece)
      .map(([{ make }, place, cut, insert]) => {
        const text = make().name;
        return text.slice(0, place % text.length) + insert + text.slice((place % text.length) + cut);
      }),
  ],
])('any text gives a type or a DefinitionError: %s', (_, texts) => {
  const outcomes = new Set();
  fc.assert(
    fc.property(texts, anyValue(), (text, value) => void outcomes.add(typeOrRefusal(text, value))),
    seeded(600),
  );
  expect(outcomes).toEqual(new Set(['type', 'refusal']));
});

test('no key, member or name runs as code', () => {
  const trap = jest.fn();
  Object.assign(globalThis, { trap });
  const breaks = fc.constantFrom(
    ...'"\'`\\\n\u2028\ud800]);}+',
    '*/',
    '//',
    '${trap()}',
    'trap()',
    '__proto__',
  );
  const hostile = fc.array(breaks, { minLength: 1, maxLength: 6 }).map((parts) => parts.join(''));
  fc.assert(
    fc.property(hostile, (text) => {
      const quoted = JSON.stringify(text);
      const type = t(`Dict[${quoted}=>Enum[${quoted},1]|HasMethods[${quoted}]]`).named(text);
      expect(type.parse({ [text]: text })).toEqual({ [text]: text });
      expect(type.check({ [text]: { [text]: () => 0 } })).toBe(true);
      expect(type.validate({ [text]: 2 })).toMatchObject([{ path: [text] }]);
      typeOrRefusal(text, text);
    }),
    seeded(300),
  );
  expect(trap).not.toHaveBeenCalled();
  Reflect.deleteProperty(globalThis, 'trap');
});

test("a type's name parses back to an equal type", () => {
  fc.assert(
    fc.property(cases({ sayable: true }), ({ make, values }) => {
      const type = make();
      const again = t(type.name as string);
      expect(again.name).toBe(type.name);
      expect(again.equals(type)).toBe(true);
      expect(values.map(again.check)).toEqual(values.map(type.check));
    }),
    seeded(400),
  );
});

test('any text or number in a name parses back', () => {
  const [text, number] = [
    fc.string({ unit: 'binary', minLength: 1 }),
    fc.double({ noNaN: true, noDefaultInfinity: true }),
  ];
  fc.assert(
    fc.property(text, number, fc.bigInt(), (key, size, big) => {
      const type = Dict({
        [key]: Enum(key, size, big)
          .or(NumRange(size + 0))
          .or(HasMethods(key))
          .or(Literal(big)),
      }).or(Int);
      expect(t(type.name).equals(type)).toBe(true);
    }),
    seeded(300),
  );
});

test('every type of the catalogue has a name that parses back', () => {
  const types = Standard.typeNames.map((each) => Standard.getType(each)!).filter((each) => 'check' in each);
  expect(types.length).toBeGreaterThan(60);
  expect(types.filter((type) => !t(type.name).equals(type))).toEqual([]);
});
