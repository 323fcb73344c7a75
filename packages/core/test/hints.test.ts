import { BigInteger, Bool, DateRef, Dict, Enum, Int, Num, Optional, PositiveInt, type Type } from '@tt/core';
import fc from 'fast-check';

test.each<[Type, string, unknown]>([
  [Num, '3.3333333333333333', 10 / 3],
  [Num, '-0.66666666666666666667', -2 / 3],
  [Num, `0.${'3'.repeat(200)}`, 1 / 3],
  [Num, '9007199254740990.25', 9007199254740990],
  [DateRef, '2024-01-02 03:04:05 UTC', new Date('2024-01-02T03:04:05Z')],
  [DateRef, '2024-01-02T03:04 gmt', new Date('2024-01-02T03:04:00Z')],
  [Bool, 't', true],
  [Bool, 'F', false],
  [Bool, 'Y', true],
  [Bool, 'n', false],
])('%s reads %p', (type, text, expected) => {
  expect(Dict({ key: type }).parse({ key: text }).key).toEqual(expected);
});

test('Num reads the nearest number to any decimal whose whole digits it can hold', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 2 ** 52 }), fc.stringMatching(/^\d{1,40}$/), (whole, fraction) => {
      return Num.parse(`${whole}.${fraction}`) === Number(`${whole}.${fraction}`);
    }),
    { seed: 14 },
  );
});

test.each<[Type, string]>([
  [Num, '12345678901234567.5'],
  [Num, '1e-400'],
  [Int, '1.00000000000000000001'],
  [Enum(1, 2), '1.00000000000000000001'],
])('%s does not round %p', (type, text) => {
  expect(type.safeParse(text).ok).toBe(false);
});

test.each<[Type, unknown, string, string | undefined]>([
  [Num, '1,234', 'ambiguous-comma', 'NumFrom({ locale })'],
  [Num, '-1,5', 'decimal-comma', 'NumFrom({ locale })'],
  [Num, '1,234.50', 'grouping', 'NumFrom({ locale })'],
  [Int, '1.234.567', 'grouping', 'NumFrom({ locale })'],
  [Num, '1 234,5', 'grouping', 'NumFrom({ locale })'],
  [Num, '1e999', 'digits', undefined],
  [Int, 2 ** 53, 'unsafe-integer', 'BigInteger'],
  [PositiveInt, `${2 ** 53}`, 'unsafe-integer', 'BigInteger'],
  [BigInteger, -(2 ** 53), 'rounded-integer', undefined],
  [DateRef, '03/04/2024', 'ambiguous-order', 'DateFrom({ order })'],
  [DateRef, '3/14/2024', 'year-last', "DateFrom({ order: 'mdy' })"],
  [DateRef, '14.3.2024 10:00', 'year-last', "DateFrom({ order: 'dmy' })"],
  [DateRef, '2024-02-29T10:30', 'no-zone', 'DateFrom({ zone })'],
  [DateRef, '1700000000', 'epoch', 'DateFrom({ epoch })'],
  [DateRef, '2021-02-30', 'no-such-day', undefined],
  [DateRef, new URLSearchParams('since=2024-01-02T03:04:05+05:30').get('since'), 'lost-plus', undefined],
])('%s gives the cause for %p, and the type that would read it', (type, given, reason, readBy) => {
  const Outer = Dict({ key: Optional(type) });
  const result = Outer.safeParse({ key: given });
  const [issue] = result.ok ? [] : result.issues;
  expect([issue!.code, issue!.params!.reason, issue!.params!.readBy]).toEqual(['type', reason, readBy]);
  expect(() => Outer.parse({ key: given })).toThrow(
    readBy ? `key: ${issue!.message} (${readBy} would read it)` : `key: ${issue!.message}`,
  );
});
