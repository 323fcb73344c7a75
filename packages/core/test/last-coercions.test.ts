import { Bytes, HashRef, Int, MapRef, Nullable, Str, Union } from '@tt/core';

test('a union reads base64 or makes a Map only when no other member takes the value', () => {
  expect(Union(Bytes, Int).parse('1234')).toBe(1234);
  expect(Union(Nullable(Bytes), Int).parse('1234')).toBe(1234);
  expect(Union(Bytes, Int).parse('AQID')).toEqual(new Uint8Array([1, 2, 3]));
  const Table = Union(MapRef(Str, Int), HashRef(Int));
  expect(Table.parse({ a: '1' })).toStrictEqual({ a: 1 });
  expect(Table.parse([['a', '1']])).toEqual(new Map([['a', 1]]));
});

test("a user's fallback coercion comes before base64, and before an object is read as a Map", () => {
  const Hex = Bytes.plusFallbackCoercions(Str, (text) => Uint8Array.from(Buffer.from(text, 'hex')));
  expect(Hex.parse('abcd')).toEqual(new Uint8Array([0xab, 0xcd]));
  expect(Union(Hex, Int).parse('1234')).toEqual(new Uint8Array([0x12, 0x34]));
  const Sizes = MapRef(Str, Int).plusFallbackCoercions(
    HashRef,
    (given) => new Map([['keys', Object.keys(given).length]]),
  );
  expect(Sizes.parse({ a: 7 })).toEqual(new Map([['keys', 1]]));
});

test("a Map's members still coerce before a fallback from other Maps", () => {
  const Counts = MapRef(Str, Int).plusFallbackCoercions(MapRef, () => new Map());
  expect(Counts.parse(new Map([['a', '1']]))).toEqual(new Map([['a', 1]]));
  expect(Counts.parse(new Map([['a', 'x']]))).toEqual(new Map());
});
