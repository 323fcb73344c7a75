// The formats take short cuts for their usual spellings. These tests hold each to a slower check of the same text.
import fc from 'fast-check';
import * as tt from '@tt/core';
import { seeded } from '../arbitraries.js';

const oneOf = (text) => fc.constantFrom(...text.split(' '));
const joined = (...parts) => fc.tuple(...parts).map((pieces) => pieces.join(''));
const just = fc.constant;
const stray = fc.constantFrom(...'.-_+@:/?#%[]\\" \n06agzGTZ`\u017f\u212aé৪', '', '--', '..');

/** The texts, half of them with one character put in, taken out or changed. */
const nearly = (texts) =>
  fc.oneof(
    texts,
    fc.tuple(texts, fc.nat(), fc.nat(1), stray).map(([text, place, removed, added]) => {
      const index = place % (text.length + 1);
      return text.slice(0, index) + added + text.slice(index + removed);
    }),
  );

/** The type agrees with the reference, on texts of which a fair share pass and a fair share fail. */
function agrees(type, reference, texts) {
  const samples = fc.sample(nearly(texts), seeded(4000));
  expect(samples.filter((text) => type.check(text) !== reference(text))).toEqual([]);
  const passing = samples.filter(type.check).length / samples.length;
  expect(Math.min(passing, 1 - passing)).toBeGreaterThan(0.05);
}

const word = fc.oneof(
  { weight: 8, arbitrary: oneOf('a ann org com example b2 3com 7 255 0x7f my_app a-b xn--a xn--mnchen-3ya') },
  { weight: 1, arbitrary: fc.integer({ min: 55, max: 66 }).map((length) => 'a'.repeat(length)) },
);
const dotted = fc.array(word, { minLength: 1, maxLength: 3 }).map((words) => words.join('.'));

// Case makes no difference to an address, and the short cuts take only a lower-case scheme or domain.
const shouted = (text) => text.replace(/[a-z]/g, (letter) => letter.toUpperCase());

test.each(['Email', 'PublicEmail'])('%s gives the same verdict in capitals', (name) => {
  agrees(tt[name], (text) => tt[name].check(shouted(text)), joined(dotted, just('@'), dotted));
});

test.each(['UriStr', 'HttpUrl', 'WebUrl'])('%s gives the same verdict in capitals', (name) => {
  const port = fc.constantFrom('', '', '', ':80', ':9999', ':65535', ':65536', ':');
  const rest = fc.constantFrom('', '/', '/a/b.c', '?a=1&b=/', '/a%20b', '/a#b', `/${'a/'.repeat(40)}`);
  const urls = joined(oneOf('http:// https://'), dotted, port, rest);
  agrees(tt[name], (text) => tt[name].check(shouted(text)), urls);
});

test('a Uuid is five groups of hex digits', () => {
  const group = (length) =>
    fc.string({ unit: fc.constantFrom(...'0159abfABF'), minLength: length, maxLength: length });
  const uuids = fc.tuple(...[8, 4, 4, 4, 12].map(group)).map((groups) => groups.join('-'));
  agrees(tt.Uuid, (text) => /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text), uuids);
});

describe('dates and times are judged as Date reads them', () => {
  function isDate(text) {
    const date = new Date(`${text}T00:00:00Z`);
    return /^\d{4}-\d\d-\d\d$/.test(text) && date.toJSON()?.slice(0, 10) === text;
  }
  function isTime(text) {
    const [, minute, second, zone] =
      /^((?:[01]\d|2[0-3]):[0-5]\d):([0-5]\d|60)(?:\.\d+)?(Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/i.exec(text) ??
      [];
    if (second !== '60') return second !== undefined;
    return new Date(`2000-01-01T${minute}:00${zone.toUpperCase()}`).toJSON().includes('T23:59');
  }
  const dates = joined(
    oneOf('0000- 0004- 1900- 1996- 2000- 2023- 2024- 2100-'),
    oneOf('00- 01- 02- 02- 02- 04- 07- 08- 09- 11- 12- 13-'),
    oneOf('00 01 10 28 29 29 30 31 32'),
  );
  const times = joined(
    oneOf('00:00 05:29 14:30 18:59 19:60 23:59 23:59 24:00'),
    oneOf(':00 :59 :60 :60 :61 :07.5 :60.123456'),
    oneOf('Z z +00:00 -00:00 +00:01 +05:30 -05:00 -23:59 +24:00'),
  );

  test('by IsoDate', () => agrees(tt.IsoDate, isDate, dates));
  test('by IsoTime', () => agrees(tt.IsoTime, isTime, times));
  test('by IsoDateTime', () =>
    agrees(
      tt.IsoDateTime,
      (text) => isDate(text.slice(0, 10)) && /t/i.test(text.charAt(10)) && isTime(text.slice(11)),
      joined(dates, oneOf('T t'), times),
    ));
});
