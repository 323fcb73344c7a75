import {
  DefinitionError,
  LocalDateTime,
  LocalTime,
  MultipleOf,
  PublicEmail,
  t,
  toJSONSchema,
  type Type,
  WebUrl,
} from '@tt/core';
import Ajv from 'ajv/dist/2020';
import fc from 'fast-check';

test.each<[Type, string[], string[]]>([
  [
    PublicEmail,
    [
      'ada@example.com',
      "o'neil+tag@mail.example.co.uk",
      'jörg@müller.example',
      '用户@例子.广告',
      'a@b.xn--p1ai',
    ],
    [
      'ada@localhost',
      'ada@example.c',
      'a@1.2.3.4',
      'a@[1.2.3.4]',
      '"a b"@example.com',
      'a..b@example.com',
      '@example.com',
      'a@b@example.com',
      'a@example..com',
      'a@-x.com',
      'a@example.com.',
      'a@example.com\n',
      'a\u202e@example.com',
      `${'a'.repeat(65)}@example.com`,
    ],
  ],
  [
    WebUrl,
    [
      'https://example.com',
      'HTTP://localhost:3000/?ids[]=1|2#{a}^',
      'https://müller.example/straße',
      'http://[::1]/',
      'https://example.com/100%',
    ],
    [
      'example.com',
      'ftp://example.com',
      'javascript:alert(1)',
      'https://',
      'https:example.com',
      'https:///example.com',
      'https://a.example\\@b.example',
      ' https://example.com',
      'https://exa\nmple.com',
      'https://example.com/a b',
      'https://example.com:99999',
      'https://a^b.example',
    ],
  ],
  [
    LocalTime,
    ['14:30', '00:00:59', '23:59:59.999'],
    ['24:00', '9:30', '14:30Z', '14:30:60', '14:30.5', '14', '14:30\n'],
  ],
  [
    LocalDateTime,
    ['2024-02-29T14:30', '2024-02-29T14:30:15.5'],
    ['2023-02-29T14:30', '2024-02-29', '2024-02-29T14:30Z', '2024-02-29T14:30+01:00', '2024-02-29 14:30'],
  ],
])('%s takes what a form sends, as its schema does', (type, good, bad) => {
  const conforms = new Ajv().compile(toJSONSchema(type));
  expect(good.filter((text) => !type.check(text) || !conforms(text))).toEqual([]);
  expect(bad.filter((text) => type.check(text))).toEqual([]);
  expect(conforms('nonsense')).toBe(false);
  expect(t(type.name)).toBe(type);
});

test('WebUrl takes whatever URL writes', () => {
  fc.assert(
    fc.property(fc.webUrl(), fc.string({ unit: 'grapheme' }), (base, rest) =>
      WebUrl.check(new URL(`${base}/${rest}`).href),
    ),
    { seed: 14 },
  );
});

test.each([
  [0.01, [23.9, 0.07, -1.1, 0, 1e21, 19.99], [0.001, 0.1 + 0.2, 1e-9, NaN]],
  [0.25, [0.75, 3], [0.3]],
  [5, [-10, 1e25], [7, 2.5]],
  [1e-8, [3e-8, 1.00000001], [1.5e-8]],
])('MultipleOf(%p) is exact', (step, good, bad) => {
  expect([...good, ...bad].filter(MultipleOf(step).check)).toEqual(good);
});

test('MultipleOf agrees with arithmetic on whole numbers of its last place', () => {
  fc.assert(
    fc.property(fc.integer(), fc.integer({ min: 1, max: 20 }), fc.nat(12), (units, step, places) => {
      const scaled = (digits: number) => Number(`${digits}e-${places}`);
      return MultipleOf(scaled(step)).check(scaled(units)) === (units % step === 0);
    }),
    { seed: 14, numRuns: 500 },
  );
});

test('MultipleOf coerces, has a name that parses back, a schema and subtypes', () => {
  const Cents = MultipleOf(0.01);
  expect(Cents.parse('23.90')).toBe(23.9);
  expect(Cents.validate(0.001)).toMatchObject([{ code: 'not_multiple', params: { multipleOf: 0.01 } }]);
  expect(t(Cents.name).equals(Cents)).toBe(true);
  expect(toJSONSchema(Cents)).toMatchObject({ type: 'number', multipleOf: 0.01 });
  expect([MultipleOf(0.05).isSubtypeOf(Cents), Cents.isSubtypeOf(MultipleOf(0.05))]).toEqual([true, false]);
  for (const step of [0, -1, NaN, Infinity, '1'])
    expect(() => MultipleOf(step as any)).toThrow(DefinitionError);
});
