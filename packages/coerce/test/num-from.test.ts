import { NumFrom } from '@tt/coerce';
import {
  BigInteger,
  DefinitionError,
  Dict,
  Int,
  MultipleOf,
  Num,
  Optional,
  PositiveInt,
  Str,
} from '@tt/core';
import fc from 'fast-check';

const LOCALES =
  `en en-IN en-ZA de de-CH de-AT fr fr-CH fr-CA es es-MX it pt pt-PT nl sv nb da fi pl cs hu ro bg ru uk tr el
  he ar ar-EG ar-MA fa ur hi bn mr ne my th vi id ja ko zh et lt sl zh-u-nu-hanidec ff-Adlm`.split(/\s+/);

test.each(LOCALES)('it reads back what Intl.NumberFormat writes in %s', (locale) => {
  const [type, big] = [NumFrom({ locale }), NumFrom({ locale }, BigInteger)];
  const formats = [true, false].map(
    (useGrouping) => new Intl.NumberFormat(locale, { useGrouping, maximumFractionDigits: 4 }),
  );
  const digits = fc.oneof(fc.integer({ min: -1e14, max: 1e14 }), fc.integer({ min: -1e5, max: 1e5 }));
  fc.assert(
    fc.property(
      digits,
      fc.nat(4),
      fc.bigInt(),
      fc.constantFrom(...formats),
      (whole, places, huge, format) => {
        const number = whole / 10 ** places;
        return type.parse(format.format(number)) === number && big.parse(format.format(huge)) === huge;
      },
    ),
    { seed: 14, numRuns: 40 },
  );
});

test.each<[string, string, number]>([
  ['de', '1.234,5', 1234.5],
  ['de', '1.234', 1234],
  ['de', ' -,5 ', -0.5],
  ['de', '1,5E3', 1500],
  ['en', '1,234.50', 1234.5],
  ['es', '1.234', 1234],
  ['fr', '1 234,5', 1234.5],
  ['de-CH', "1'234.5", 1234.5],
  ['en-IN', '12,34,567', 1234567],
  ['sv', '-5', -5],
  ['ar-EG', '42', 42],
])('in %s it reads %p as people type it', (locale, text, expected) => {
  expect(NumFrom({ locale }).parse(text)).toBe(expected);
});

test.each([
  ['de', '1.5'],
  ['de', '0.123'],
  ['de', '1,234.5'],
  ['de', '1.23.456'],
  ['de', '1234.567'],
  ['de', '1,2,3'],
  ['de', '.123'],
  ['de', '1 234'],
  ['fr', '1.5'],
  ['en', '1,5'],
  ['en', '1,234,'],
  ['en-IN', '1,234,567'],
])('in %s it says that %p has a separator out of place, at any depth', (locale, text) => {
  for (const type of [Num, Num.and(MultipleOf(0.001)), Int.or(Num)]) {
    expect(Dict({ n: Optional(NumFrom({ locale }, type)) }).safeParse({ n: text })).toMatchObject({
      issues: [{ path: ['n'], params: { reason: 'misplaced-separator', locale } }],
    });
  }
});

test.each(['', '-', ',', '12 €', '5%', '(5)', '1-', 'e5', '1e', '1٢', 'NaN'])('it refuses %p', (text) => {
  expect([
    NumFrom({ locale: 'de' }).safeParse(text).ok,
    NumFrom({ locale: 'ar-EG' }).safeParse(text).ok,
  ]).toEqual([false, false]);
});

test('the given type checks the number, and no whole digit is lost', () => {
  const Count = NumFrom({ locale: 'de' }, PositiveInt);
  expect([Count.parse('1.000'), Count.parse(7), Count.parse('2,0')]).toEqual([1000, 7, 2]);
  expect(() => Count.parse('0')).toThrow('expected NumFrom("de",PositiveInt), got 0');
  expect(Count.safeParse('1,00000000000000000001').ok).toBe(false);
  expect(() => Count.parse('9.007.199.254.740.993')).toThrow('more digits');
  expect(() => NumFrom({ locale: 'de' }).parse('9.007.199.254.740.993')).toThrow('more digits');
  expect(NumFrom({ locale: 'de' }, BigInteger).parse(5)).toBe(5n);
});

test('any text gives a number or one issue', () => {
  const types = ['de', 'fr', 'en-IN', 'fa'].map((locale) => NumFrom({ locale }));
  const piece = fc.constantFrom(...'0 1 12 123 , . - + e − ۱ ٫ ٬'.split(' '), ' ', '\u200e');
  const text = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: piece }));
  fc.assert(
    fc.property(fc.constantFrom(...types), text, (type, given) => {
      const result = type.safeParse(given);
      return result.ok ? Num.check(result.value) : result.issues.length === 1;
    }),
    { seed: 14, numRuns: 5000 },
  );
  expect(['1', '1.', ' 1', 'e'].map((unit) => types[0]!.safeParse(unit.repeat(1e6)).ok)).not.toContain(true);
});

test.each<[unknown[]]>([
  [[]],
  [[{}]],
  [[{ locale: 'xx' }]],
  [[{ locale: 'de_DE' }]],
  [[{ locale: 'de' }, Str]],
  [[{ locale: 'de' }, Optional(Int)]],
  [[{ locale: 'de' }, undefined]],
  [[{ locale: 'de' }, Int, Int]],
])('the arguments %p are a mistake', (given) => {
  expect(() => (NumFrom as any)(...given)).toThrow(DefinitionError);
});
