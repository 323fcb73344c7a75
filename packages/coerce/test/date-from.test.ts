import { DateFrom } from '@tt/coerce';
import { ArrayRef, DateRef, DefinitionError, Dict, Optional, toJSONSchema } from '@tt/core';
import fc from 'fast-check';

const berlin = { order: 'dmy', zone: 'Europe/Berlin' } as const;

test.each<[object, unknown, string]>([
  [{ order: 'dmy' }, '03/04/2024', '2024-04-03T00:00:00.000Z'],
  [{ order: 'mdy' }, '03/04/2024', '2024-03-04T00:00:00.000Z'],
  [{ order: 'dmy' }, ' 3.4.2024 ', '2024-04-03T00:00:00.000Z'],
  [{ order: 'dmy' }, '3-4-2024 9:05 +02:00', '2024-04-03T07:05:00.000Z'],
  [{ order: 'dmy' }, '2024-04-03', '2024-04-03T00:00:00.000Z'],
  [{}, '2024/4/3', '2024-04-03T00:00:00.000Z'],
  [{ order: 'mdy', zone: 'America/New_York' }, '3/14/2024, 2:30:05\u202fPM', '2024-03-14T18:30:05.000Z'],
  [{ order: 'mdy', zone: 'UTC' }, '3/14/2024 12:01 am', '2024-03-14T00:01:00.000Z'],
  [{ order: 'mdy', zone: 'UTC' }, '3/14/2024 12:01PM', '2024-03-14T12:01:00.000Z'],
  [berlin, '2024-07-01T12:00', '2024-07-01T10:00:00.000Z'],
  [berlin, '01.01.2024 12:00:00.25', '2024-01-01T11:00:00.250Z'],
  [berlin, '01.07.2024', '2024-06-30T22:00:00.000Z'],
  [berlin, '2024-07-01 12:00 UTC', '2024-07-01T12:00:00.000Z'],
  [berlin, '2024-10-27T02:30+01:00', '2024-10-27T01:30:00.000Z'],
  [berlin, '2024-03-31T03:00', '2024-03-31T01:00:00.000Z'],
  [{ zone: 'Asia/Kathmandu' }, '2024-01-01T00:00', '2023-12-31T18:15:00.000Z'],
  [{ zone: 'Pacific/Kiritimati' }, '2024-01-01T00:00', '2023-12-31T10:00:00.000Z'],
  // The clocks went from midnight straight to one o'clock.
  [{ zone: 'America/Sao_Paulo' }, '2018-11-04', '2018-11-04T03:00:00.000Z'],
  [{ zone: 'UTC' }, '0001-01-01T00:00', '0001-01-01T00:00:00.000Z'],
  [{ epoch: 'seconds' }, 1700000000, '2023-11-14T22:13:20.000Z'],
  [{ epoch: 'seconds' }, '1700000000.123', '2023-11-14T22:13:20.123Z'],
  [{ epoch: 'milliseconds' }, '-1', '1969-12-31T23:59:59.999Z'],
  [{ epoch: 'seconds' }, '2024-04-03', '2024-04-03T00:00:00.000Z'],
])('with %j it reads %p', (options, given, expected) => {
  expect(DateFrom(options).parse(given).toISOString()).toBe(expected);
  expect(
    Dict({ at: Optional(DateFrom(options)) })
      .parse({ at: given })
      .at!.toISOString(),
  ).toBe(expected);
});

test.each<[object, unknown, string | undefined]>([
  [berlin, '2024-03-31T02:30', 'skipped-time'],
  [berlin, '27.10.2024 02:30', 'repeated-time'],
  [{ zone: 'Australia/Lord_Howe' }, '2024-04-07T01:45', 'repeated-time'],
  [{ zone: 'Pacific/Apia' }, '2011-12-30', 'skipped-time'],
  [berlin, '31/02/2024', 'no-such-day'],
  [berlin, '03/14/2024', 'day-first'],
  [{ order: 'mdy' }, '14/03/2024', 'month-first'],
  [berlin, '03/04/24', 'short-year'],
  [berlin, '03/04/2024 24:00', 'no-such-time'],
  [berlin, '03/04/2024 13:00 PM', 'no-such-time'],
  [berlin, '2024-04-03T10:00 05:30', 'lost-plus'],
  [berlin, '1700000000', 'epoch'],
  [{ order: 'dmy' }, '03/04/2024 10:00', 'no-zone'],
  [{ zone: 'UTC' }, '03/04/2024', 'ambiguous-order'],
  [berlin, 1700000000, undefined],
  [berlin, '03/04-2024', undefined],
  [{ epoch: 'seconds' }, 1e13, undefined],
  [{ epoch: 'seconds' }, 1700000000000, undefined],
  [{ epoch: 'seconds' }, '1700000000000', undefined],
  [{ epoch: 'milliseconds' }, 1700000000000000, undefined],
  [{ epoch: 'seconds' }, '', undefined],
])('with %j it refuses %p', (options, given, reason) => {
  const result = DateFrom(options).safeParse(given);
  expect(!result.ok && result.issues.map(({ params }) => params?.reason)).toEqual([reason]);
});

test('a local time as Intl writes it is read back, unless the clocks show it twice', () => {
  const zone = fc.constantFrom(...Intl.supportedValuesOf('timeZone'));
  const second = fc.integer({ min: -2e9, max: 2e9 });
  fc.assert(
    fc.property(zone, second, fc.constantFrom('en-GB', 'en-US', 'de'), (timeZone, seconds, locale) => {
      const date = new Date(seconds * 1000);
      const type = DateFrom({ order: locale === 'en-US' ? 'mdy' : 'dmy', zone: timeZone });
      const result = type.safeParse(date.toLocaleString(locale, { timeZone }));
      if (result.ok) expect(result.value).toEqual(date);
      else expect(result.issues[0]!.params!.reason).toBe('repeated-time');
    }),
    { seed: 14, numRuns: 300 },
  );
});

test('any text gives a valid date or one issue', () => {
  const type = DateFrom({ ...berlin, epoch: 'seconds' });
  const piece = fc.constantFrom(...'0 1 03 12 31 99 2024 0000 9999 / . - : T Z + pm UTC e ,'.split(' '), ' ');
  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.string({ unit: piece, maxLength: 14, size: 'max' }),
  );
  const holds = (given: string) => {
    const result = type.safeParse(given);
    return result.ok ? DateRef.check(result.value) : result.issues.length === 1;
  };
  fc.assert(fc.property(text, holds), { seed: 14, numRuns: 5000 });
  expect(
    ['1', '1/', ' ', '1:'].map((unit) => type.safeParse(`1/1/2024 ${unit.repeat(1e6)}x`).ok),
  ).not.toContain(true);
});

test('it is a DateRef, whose input schema takes text and, with epoch, numbers', () => {
  const type = DateFrom({ epoch: 'seconds' });
  expect([type.name, type.isSubtypeOf(DateRef), type.check('2024-04-03')]).toEqual([
    'DateFrom(epoch=>"seconds")',
    true,
    false,
  ]);
  expect(toJSONSchema(type)).toEqual(toJSONSchema(DateRef));
  expect(toJSONSchema(type, { io: 'input' }).anyOf).toEqual(
    expect.arrayContaining([{ type: 'string' }, { type: 'number' }]),
  );
});

test.each([
  [[]],
  [[{ order: 'ymd' }]],
  [[{ zone: 'Mars/Olympus' }]],
  [[{ epoch: 'days' }]],
  [[{ tz: 'UTC' }]],
  [[{}, 1]],
])('the arguments %j are a mistake', (given) =>
  expect(() => (DateFrom as any)(...given)).toThrow(DefinitionError),
);

test('it must be called before it is used as a type', () => {
  expect(() => ArrayRef(DateFrom as any)).toThrow('call it, as in DateFrom(…)');
});
