import fc from 'fast-check';
import * as tt from '@tt/core';
import { seeded } from './arbitraries';
import { refusals } from './outcomes';

const { ArrayRef, BigInteger, Bool, DateRef, Dict, Enum, Int, Num, Optional, PositiveInt, Str } = tt;
const utc = (text) => new Date(text);

describe('built-in coercions', () => {
  test.each<[tt.Type, unknown, unknown]>([
    [Int, '42', 42],
    [Int, ' +7 ', 7],
    [Int, '1e3', 1000],
    [Int, '42.0', 42],
    [Int, '-0', 0],
    [Int, '9007199254740991', 2 ** 53 - 1],
    [Num, '.5', 0.5],
    [Num, '19.99', 19.99],
    [Num, '0.10000000000000001', 0.1],
    [Num, '-1.5E-3', -0.0015],
    [BigInteger, '9007199254740993', 9007199254740993n],
    [BigInteger, '-1.5e3', -1500n],
    [BigInteger, 7, 7n],
    [BigInteger, '0.0', 0n],
    [Bool, 'false', false],
    [Bool, ' YES ', true],
    [Bool, 'Off', false],
    [Bool, '1', true],
    [Bool, 0, false],
    [DateRef, '2024-02-29', utc('2024-02-29T00:00Z')],
    [DateRef, '2024/02/29', utc('2024-02-29T00:00Z')],
    [DateRef, '2024-02-29 10:30:00.5+01:00', utc('2024-02-29T09:30:00.500Z')],
    [DateRef, '2024-02-29T22:30-05:00', utc('2024-03-01T03:30Z')],
    [DateRef, '2024-02-29T10:30-0330', utc('2024-02-29T14:00Z')],
    [DateRef, '2024-02-29T10:30-00:30', utc('2024-02-29T11:00Z')],
    [DateRef, '2024-03-01T02:00+05:45', utc('2024-02-29T20:15Z')],
    [DateRef, '0099-01-01T00:00z', utc('0099-01-01T00:00Z')],
    [Enum('red', 'green'), ' RED', 'red'],
    [Enum(1, 2), '2', 2],
    [tt.Literal(true), 'true', true],
    [Enum('a', 'A'), ' A', 'A'],
    [ArrayRef(Int), ['8', '15'], [8, 15]],
    [ArrayRef(Int), '8', [8]],
    [tt.SetRef(Int), ['1', 1], new Set([1])],
    [tt.SetRef(Int), '1', new Set([1])],
    [Optional(Int), ' ', undefined],
    [tt.Nullable(Int), '', null],
    [Optional(Str), '', ''],
    [Optional(ArrayRef(Int)), '', undefined],
    [Optional(ArrayRef(Str)), '', undefined],
    [Optional(tt.TrimmedStr), ' ', undefined],
    [Optional(tt.NonEmptyStr.preprocess((text) => `${text}`.trim())), ' ', undefined],
    [tt.TrimmedStr, ' a ', 'a'],
    [tt.UpperCaseStr, 'é', 'É'],
    [tt.NumericCode, '12-34', '1234'],
    [PositiveInt.where((n) => n % 2 === 0), '6', 6],
    [tt.IntRange(1, 9).named('Digit'), '6', 6],
  ])('%s reads %p', (type, given, expected) => {
    expect(type.parse(given)).toStrictEqual(expected);
    expect(Dict({ key: type }).parse({ key: given }).key).toStrictEqual(expected);
  });

  test.each<[tt.Type, unknown[]]>([
    [
      Int,
      [
        '',
        ' ',
        'abc',
        '0x10',
        '12px',
        '1.5',
        '1_000',
        '9007199254740993',
        '1.0000000000000000001',
        '.',
        '1..',
        '١',
        null,
        true,
        [1],
      ],
    ],
    [Num, ['', 'NaN', 'Infinity', '1e999', '1e-999', '9007199254740993', '0b1', '1 2', '-', 1n]],
    [BigInteger, ['', '0x10', '1.5', '1e999999999', 1.5, 2 ** 53]],
    [Bool, ['', 'ye', 'nope', 2, null]],
    [DateRef, [null, 0, '2021-02-30', '2022', '2024-13-01', '2024-02/29', '2024-02-29T24:00Z', 'March 3']],
    [Enum('ab', 'AB'), ['Ab']],
    [Str, [1, null, undefined, true]],
    [ArrayRef(Int), [8, null, {}]],
    [Optional(Str), [null]],
    [Dict({}), [[]]],
  ])('%s never casts', (type, values) => {
    expect(values.filter((value) => type.safeParse(value).ok)).toEqual([]);
  });

  test.each<[tt.Type, string, RegExp]>([
    [Num, '1,234', /separator is ambiguous/],
    [Int, '9007199254740993', /more digits/],
    [DateRef, '03/04/2024', /ambiguous.*day.*month/],
    [DateRef, '2024-02-29T10:30', /ambiguous without a time zone/],
    [DateRef, '2021-02-30', /calendar/],
  ])('%s says what is wrong with %p', (type, given, why) => {
    expect(() => Dict({ a: Optional(type) }).parse({ a: given })).toThrow(why);
  });

  test('any finite number is read back from its own text', () => {
    const numbers = fc.oneof(
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.integer().map((cents) => cents / 100),
    );
    fc.assert(
      fc.property(numbers, (number) => Num.parse(`${number}`) === number),
      seeded(2000),
    );
  });

  test('a Dict reads a query or a form, where a repeated key is a list and a blank is missing', () => {
    const Query = Dict({ ids: ArrayRef(Int), tags: ArrayRef(Str), page: Optional(Int) });
    const query = new URLSearchParams('ids=1&ids=2&tags=a&page=');
    const form = new FormData();
    query.forEach((value, key) => form.append(key, value));
    expect(Query.parse(query)).toStrictEqual({ ids: [1, 2], tags: ['a'] });
    expect(Query.parse(form)).toStrictEqual({ ids: [1, 2], tags: ['a'] });
  });
});

describe('declared coercions', () => {
  const Rounded = Int.plusCoercions(Num, Math.round);

  test('leave a passing value alone, and never run in check or assert', () => {
    const convert = jest.fn(() => 1);
    const type = Int.plusCoercions(tt.Any, convert);
    expect([type.parse(5), type.check('x')]).toEqual([5, false]);
    expect(() => type.assert('x')).toThrow(tt.ValidationError);
    expect(convert).not.toHaveBeenCalled();
  });

  test('run once, and their result is checked without more coercion', () => {
    const convert = jest.fn(() => '5');
    expect(
      refusals(Dict({ a: ArrayRef(Int.plusCoercions(Bool, convert).or(tt.Null)) }), { a: [true] }),
    ).toEqual(['a.0 type']);
    expect(convert.mock.calls).toEqual([[true]]);
  });

  test('go first, and fallbacks last', () => {
    expect(Int.plusCoercions(Str, (text) => text.length).parse('42')).toBe(2);
    expect(['42', 'abc'].map(Int.plusFallbackCoercions(Str, (text) => text.length).parse)).toEqual([42, 3]);
    expect([['1'], ['x']].map(ArrayRef(Int).plusFallbackCoercions(ArrayRef, () => []).parse)).toEqual([
      [1],
      [],
    ]);
  });

  test('reach a value that only the subtype refuses', () => {
    expect(
      Int.plusCoercions(Int, Math.abs)
        .where((n) => n >= 0)
        .parse(-3),
    ).toBe(3);
  });

  test('turn what they throw into an issue', () => {
    const Decoded = tt.HashRef.plusCoercions(Str, (text) => JSON.parse(text));
    expect(Decoded.safeParse('{')).toMatchObject({
      issues: [{ code: 'coercion', message: expect.stringContaining('JSON') }],
    });
    const Nested = tt.HashRef.plusCoercions(Str, (a) => Dict({ a: Int }).parse({ a }));
    expect(refusals(Dict({ outer: Nested }), { outer: 'x' })).toEqual(['outer.a type']);
  });

  test('can be taken away', () => {
    expect([1.5, '2'].map(Rounded.minusCoercions(Num).coerce)).toEqual([1.5, 2]);
    const Sealed = ArrayRef(Rounded).noCoercions();
    expect([
      Sealed.hasCoercion,
      Sealed.or(tt.Null).hasCoercion,
      Str.hasCoercion,
      Rounded.hasCoercion,
    ]).toEqual([false, false, false, true]);
    expect(refusals(Sealed, [1.5])).toEqual(['0 type']);
    expect(Sealed.plusCoercions(Int, (n) => [n]).parse(1)).toEqual([1]);
  });

  test('defineType declares them with the type', () => {
    const Even = tt.defineType({
      name: 'Even',
      parent: Int,
      where: (n) => n % 2 === 0,
      message: 'must be even',
      coercions: [[Int, (n) => n + 1]],
    });
    expect([Even.name, Even.parent, Even.parse(3), Even.parse('4'), Even.getMessage(3)]).toEqual([
      'Even',
      Int,
      4,
      4,
      'must be even',
    ]);
  });
});

test('preprocess runs once, even on a value that passes, wherever the type stands', () => {
  const convert = jest.fn((value) => (typeof value === 'string' ? value.trim() : value));
  const Name = tt.NonEmptyStr.preprocess(convert);
  expect(
    Dict({ a: ArrayRef(Optional(Int.or(Name))) })
      .plusCoercions(Int, () => 0)
      .parse({ a: [' x '] }),
  ).toEqual({ a: ['x'] });
  expect(convert).toHaveBeenCalledTimes(1);
  expect([Name.check(' '), Name.safeParse(' ').ok]).toEqual([true, false]);
});

test('input is returned as it is when nothing changes, and is copied when something does', () => {
  const Order = Dict({ a: ArrayRef(Int), b: tt.HashRef(Int) });
  const given = Object.freeze({ a: Object.freeze([1, '2']), b: Object.freeze({ c: 1 }) });
  const parsed = Order.parse(given);
  expect(parsed).toEqual({ a: [1, 2], b: { c: 1 } });
  expect(parsed.b).toBe(given.b);
  expect(Order.parse(parsed)).toBe(parsed);
});
