import { ArrayRef, BigInteger, Bytes, Codec, Dict, MapRef, Optional, SetRef, Str } from '@tt/core';
import { has, model, Model } from '@tt/decorators';

function jsonOf(type, value) {
  @model
  class Holder extends Model {
    @has(type) value;
  }
  return JSON.parse(JSON.stringify(new Holder({ value }))).value;
}

const withToJson = (Base) =>
  new (class extends Base {
    toJSON() {
      return 'its own';
    }
  })();

test.each([
  ['Set', SetRef(Str), Set],
  ['Set of bytes', SetRef(Bytes), Set],
  ['Map', MapRef(Str, Str), Map],
  ['list', ArrayRef(BigInteger), Array],
  ['list of bytes', ArrayRef(Bytes), Array],
  ['object', Dict({ bytes: Optional(Bytes) }), class Row {}],
])('JSON.stringify leaves a %s to its own toJSON', (_, type, Base) => {
  expect(jsonOf(type, withToJson(Base))).toBe('its own');
  expect(jsonOf(ArrayRef(Optional(type)), [withToJson(Base)])).toEqual(['its own']);
});

test('a Buffer is written as Node writes it, and other bytes as base64', () => {
  expect(jsonOf(Bytes, Buffer.from('a'))).toEqual({ type: 'Buffer', data: [97] });
  expect(jsonOf(Bytes, Uint8Array.of(97))).toBe('YQ==');
});

test('a toJSON that the program gives to every bigint is used', () => {
  Object.assign(BigInt.prototype, { toJSON: () => 'its own' });
  try {
    expect(jsonOf(BigInteger, 1n)).toBe('its own');
    expect(jsonOf(MapRef(Str, BigInteger), new Map([['a', 1n]]))).toEqual({ a: 'its own' });
  } finally {
    Reflect.deleteProperty(BigInt.prototype, 'toJSON');
  }
});

test("a Codec wins over its value's toJSON", () => {
  const Hex = Codec(Bytes, Str, {
    decode: (text) => Buffer.from(text, 'hex'),
    encode: (bytes) => Buffer.from(bytes).toString('hex'),
  });
  expect(jsonOf(Optional(Hex), Buffer.from('a'))).toBe('61');
});
