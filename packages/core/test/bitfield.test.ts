import Ajv from 'ajv/dist/2020.js';
import {
  Bitfield,
  DefinitionError,
  Dict,
  defineType,
  Int,
  library,
  PositiveOrZeroInt,
  t,
  toJSONSchema,
  ValidationError,
} from '@tt/core';

const LedSet = Bitfield({ GREEN: 2, RED: 1, DEEP_BLUE: 8 }, { name: 'LedSet' });

test('it accepts each combination of its flags and nothing else', () => {
  const numbers = Array.from({ length: 40 }, (_, index) => index - 20);
  expect(numbers.filter(LedSet.check)).toEqual([0, 1, 2, 3, 8, 9, 10, 11]);
  expect([1.5, NaN, 2 ** 32, 2 ** 32 + 1, '1', 1n, true, null, Symbol()].filter(LedSet.check)).toEqual([]);
  expect(Bitfield({ TOP: 2 ** 30 }).check(2 ** 30)).toBe(true);
  expect(LedSet.getMessage(4)).toBe('must be a combination of RED, GREEN, DEEP_BLUE');
});

test('it offers its flags, from the lowest', () => {
  expect(LedSet.RED | LedSet.DEEP_BLUE).toBe(9);
  expect(LedSet.flags).toEqual({ RED: 1, GREEN: 2, DEEP_BLUE: 8 });
  expect(LedSet.constants).toEqual({ LEDSET_RED: 1, LEDSET_GREEN: 2, LEDSET_DEEP_BLUE: 8 });
  expect(LedSet.constantNames).toEqual(['LEDSET_RED', 'LEDSET_GREEN', 'LEDSET_DEEP_BLUE']);
  expect(Bitfield({ ON: 1 }).constants).toEqual({ ON: 1 });
  expect([LedSet.flags, LedSet.constants, LedSet.constantNames].every(Object.isFrozen)).toBe(true);
});

test.each([
  ['RED', 1],
  ['red|Green', 3],
  [' ledset_red + deep_blue ', 9],
  ['RED RED\tGREEN', 3],
  ['10', 10],
  ['', 0],
])('it reads %j', (text, bits) => {
  expect([LedSet.parse(text), LedSet.fromString(text)]).toEqual([bits, bits]);
});

test.each(['PINK', 'RED,GREEN', '4', '4294967297', '-1', '0x1', 'constructor', 'OTHER_RED'])(
  'it does not read %j',
  (text) => {
    expect(() => LedSet.fromString(text)).toThrow(ValidationError);
  },
);

test('an issue names the unknown flag, unless the value is secret', () => {
  const message = 'has an unknown flag "gren"; did you mean "GREEN"?';
  expect(Dict({ leds: LedSet }).safeParse({ leds: 'red|gren' })).toMatchObject({
    issues: [{ path: ['leds'], expected: 'LedSet', message }],
  });
  expect(JSON.stringify(LedSet.sensitive().safeParse('red|gren'))).not.toContain('gren');
});

test('format writes what fromString reads', () => {
  expect([0, 3, 11].map(LedSet.format)).toEqual(['', 'RED|GREEN', 'RED|GREEN|DEEP_BLUE']);
  expect([0, 3, 11].map(LedSet.format).map(LedSet.fromString)).toEqual([0, 3, 11]);
  expect(() => LedSet.format(4)).toThrow(ValidationError);
});

test('a subtype keeps the flags and the coercion', () => {
  const Lit = LedSet.where((bits) => bits > 0);
  expect(Lit.fromString('red')).toBe(Lit.RED);
  expect(() => Lit.fromString('')).toThrow(ValidationError);
});

describe('a later name', () => {
  const Leds = Bitfield({ RED: 1, GREEN: 2 });

  test.each<[string, any]>([
    ['named', Leds.named('Lamp')],
    ['a library', library('Lamps', { Lamp: Leds }).exports.Lamp],
    ['addType', library('Lamps').addType('Lamp', Leds)],
    ['defineType', defineType({ name: 'Lamp', parent: Leds })],
  ])('from %s is the prefix', (_, Lamp) => {
    expect([Lamp.parse('lamp_red green'), Lamp.fromString('LAMP_GREEN')]).toEqual([3, 2]);
    expect(Lamp.constants).toEqual({ LAMP_RED: 1, LAMP_GREEN: 2 });
    expect([Lamp.constantNames, Lamp.constants.RED]).toEqual([['LAMP_RED', 'LAMP_GREEN'], 1]);
    expect(Leds.safeParse('lamp_red').ok).toBe(false);
  });

  test('is read beside a declared one, which the constants keep', () => {
    const Lamp = LedSet.named('Lamp');
    expect([Lamp.parse('lamp_red ledset_green'), Lamp.constants]).toEqual([3, LedSet.constants]);
  });

  test('is no prefix unless it is one word', () => {
    expect(Leds.named('Two words').constants).toEqual({ RED: 1, GREEN: 2 });
  });
});

test('fromString reads names after noCoercions, though parse does not', () => {
  const Strict = LedSet.where((bits) => bits > 0).noCoercions();
  expect([Strict.fromString('ledset_red green'), Strict.named('Lamp').fromString('lamp_red')]).toEqual([
    3, 1,
  ]);
  expect([Strict.safeParse('red').ok, Strict.named('Lamp').safeParse('red').ok]).toEqual([false, false]);
  expect(() => Strict.fromString('')).toThrow(ValidationError);
});

test('plus joins two sets of flags', () => {
  const Panel = LedSet.plus(Bitfield({ BLINK: 4 }), { name: 'Panel' });
  expect([Panel.parse('panel_red blink'), LedSet.plus({ BLINK: 4 }).BLINK, LedSet.check(4)]).toEqual([
    5,
    4,
    false,
  ]);
  expect([LedSet.isSubtypeOf(Panel), Panel.isSubtypeOf(LedSet)]).toEqual([true, false]);
  expect(Panel.isSubtypeOf(PositiveOrZeroInt)).toBe(true);
});

test('without a name, its name parses back', () => {
  const { name } = Bitfield({ B: 4, A: 1 });
  expect(name).toBe('Bitfield[A=>1,B=>4]');
  expect(t(name).parse('a b')).toBe(5);
});

test('its JSON Schema is exact for few flags or no gaps, and never stricter', () => {
  const numbers = Array.from({ length: 600 }, (_, index) => index - 10);
  const ofBits = (...bits) => Bitfield(Object.fromEntries(bits.map((bit) => [`F${bit}`, bit])));
  const judge = (type) => new Ajv().compile(toJSONSchema(type));
  for (const type of [LedSet, ofBits(1, 2, 4, 8, 16, 32, 64)]) {
    const validate = judge(type);
    expect(numbers.filter((each) => validate(each))).toEqual(numbers.filter(type.check));
  }
  const sparse = ofBits(1, 4, 8, 16, 32, 64, 128);
  const validate = judge(sparse);
  expect(numbers.filter((each) => sparse.check(each) && !validate(each))).toEqual([]);
});

test.each<[string, () => unknown]>([
  ['at least one flag', () => Bitfield({})],
  ['an object of flags', () => Bitfield([1] as any)],
  ['UPPER_SNAKE', () => Bitfield({ red: 1 })],
  ...[0, 3, -2, 0.5, 2 ** 31, 2 ** 32, NaN, '1'].map((bit): any => [
    'a power of two',
    () => Bitfield({ RED: bit as any }),
  ]),
  ['clash: A = 1 and B = 1', () => Bitfield({ A: 1, B: 1 })],
  ['clash: RED = 1 and RED = 4', () => LedSet.plus({ RED: 4 })],
  ['clash: GREEN = 2 and LIME = 2', () => LedSet.plus(Bitfield({ LIME: 2 }))],
  ['plus needs', () => LedSet.plus(Int as any)],
  ['would lose a where test', () => LedSet.where(Boolean).plus({ BLINK: 4 })],
  ['did you mean "name"', () => Bitfield({ A: 1 }, { nmae: 'X' } as any)],
])('a bad declaration says: %s', (message, declare) => {
  expect(declare).toThrow(DefinitionError);
  expect(declare).toThrow(message);
});

test('flags joined by commas are told the separators', () => {
  const { issues } = Bitfield({ READ: 1, WRITE: 2 }).safeParse('read,write');
  expect(issues[0].message).toBe('has an unknown flag "read,write"; join flags with spaces, + or |');
});
