import * as tt from '@tt/core';
import { Codec, decode, DefinitionError, encode, toJSONSchema } from '@tt/core';
import { issuesOf, roundTrip } from './round-trip';

class Money {
  constructor(readonly cents: number) {}
}

const Amount = tt.StrMatch(/^\d+\.\d\d$/);
const Price = Codec(Money, Amount, {
  decode: (text) => new Money(Number(text.replace('.', ''))),
  encode: ({ cents }) => (cents / 100).toFixed(2),
});
const Epoch = Codec(tt.DateRef, tt.Int, {
  decode: (time) => new Date(time),
  encode: (date) => date.getTime(),
});

describe('a Codec', () => {
  test('checks as its first type does, and coerces from its second', () => {
    const price = new Money(1250);
    expect([Price.check(price), Price.check('12.50')]).toEqual([true, false]);
    expect(Price.parse(price)).toBe(price);
    expect(Price.parse('12.50')).toStrictEqual(price);
    expect(Price.isSubtypeOf(Money)).toBe(true);
    expect(Price.noCoercions().safeParse('12.50').ok).toBe(false);
    expect(Price.minusCoercions(Amount).safeParse('12.50').ok).toBe(false);
  });

  test('says what is wrong with input in terms of the wire type', () => {
    expect(() => Price.parse('12,5')).toThrow('StrMatch');
  });

  test("reads text with the wire type's coercions, and keeps the first type's", () => {
    expect(Epoch.parse('1000')).toEqual(new Date(1000));
    expect(Epoch.parse('1970-01-02')).toEqual(new Date(86_400_000));
  });

  test('is encoded and decoded wherever it stands, and under the methods of a type', () => {
    const type = tt.Dict({
      all: tt.MapRef(Price, tt.SetRef(Epoch)),
      best: tt.Optional(Price.where(Boolean).named('Best')),
    });
    const value = { all: new Map([[new Money(5), new Set([new Date(7)])]]), best: new Money(100) };
    expect(encode(type, value)).toEqual({ all: [['0.05', [7]]], best: '1.00' });
    expect(roundTrip(type, value)).toStrictEqual(value);
  });

  test("writes its wire value in that type's form", () => {
    const type = Codec(Money, tt.BigInteger, {
      decode: (n) => new Money(Number(n)),
      encode: ({ cents }) => BigInt(cents),
    });
    expect(encode(type, new Money(5))).toBe('5');
    expect(roundTrip(type, new Money(5))).toStrictEqual(new Money(5));
  });

  test('always converts when decoding, even data that would pass as it is', () => {
    const Hex = Codec(tt.Str, tt.Str, {
      decode: (hex) => Buffer.from(hex, 'hex').toString(),
      encode: (text) => Buffer.from(text).toString('hex'),
    });
    const type = tt.Dict({ one: Hex, list: tt.ArrayRef(Hex), keys: tt.MapRef(Hex, tt.Int) });
    const value = { one: 'a', list: ['b'], keys: new Map([['c', 1]]) };
    expect(encode(type, value)).toEqual({ one: '61', list: ['62'], keys: [['63', 1]] });
    expect(roundTrip(type, value)).toEqual(value);
  });

  test('checks what its functions take and give, and reports what they throw', () => {
    expect(issuesOf(() => encode(Price, '12.50' as never))).toEqual([[[], 'type']]);
    expect(issuesOf(() => encode(Price, new Money(-1)))).toEqual([[[], 'format']]);
    expect(issuesOf(() => decode(Epoch, 9e15))).toEqual([[[], 'type']]);
    const Pattern = Codec(tt.RegexpRef, tt.Str, {
      decode: (text) => new RegExp(text),
      encode: ({ source }) => source,
    });
    expect(issuesOf(() => decode(tt.ArrayRef(Pattern), ['a', '(']))).toEqual([[[1], 'coercion']]);
  });

  test.each(['input', 'output', 'encoded'] as const)("has its wire type's %s schema", (io) => {
    expect(toJSONSchema(Price, { io } as never)).toEqual(toJSONSchema(Amount, { io } as never));
    expect(toJSONSchema(Epoch, { io } as never)).toEqual(toJSONSchema(tt.Int, { io } as never));
  });

  test.each([[undefined], [{ decode: String }], [{ decode: String, encode: String, other: 1 }]])(
    'needs both functions and nothing else, not %p',
    (conversions: any) => {
      expect(() => Codec(tt.Int, tt.Str, conversions)).toThrow(DefinitionError);
    },
  );
});

test('Unchecked is Any, and must be called', () => {
  expect(tt.Unchecked<string>()).toBe(tt.Any);
  expect(() => tt.ArrayRef(tt.Unchecked)).toThrow('call it');
});

describe('text that both types of a Codec could read', () => {
  const ways = { decode: (euros) => BigInt(euros) * 100n, encode: (cents) => Number(cents / 100n) };
  const Cents = Codec(tt.BigInteger, tt.IntRange(0, 50), ways);

  test('is decoded, as the same number from JSON is', () => {
    expect([5, '5', 5n].map(Cents.parse)).toEqual([500n, 500n, 5n]);
    expect(tt.Dict({ price: Cents }).parse(new URLSearchParams('price=5'))).toEqual({ price: 500n });
  });

  test("is held to the wire type's limits", () => {
    expect(Cents.safeParse('51')).toMatchObject({ issues: [{ code: 'too_big' }] });
  });

  test('is decoded inside an object too', () => {
    const Priced = Codec(tt.Dict({ price: tt.BigInteger }), tt.Dict({ price: tt.Int }), {
      decode: ({ price }) => ({ price: ways.decode(price) }),
      encode: ({ price }) => ({ price: ways.encode(price) }),
    });
    expect(Priced.parse(new URLSearchParams('price=5'))).toEqual({ price: 500n });
    const { parse } = tt.parserFor(Priced, { text: true });
    expect([{ price: '5' }, { price: 5 }].map(parse)).toEqual([{ price: 500n }, { price: 500n }]);
  });

  test('is left to the outer type if the wire type cannot read it', () => {
    expect(Epoch.parse('1970-01-02').getTime()).toBe(86_400_000);
  });
});
