// Finds each string type's slowest near miss, and prints its times.
import assert from 'node:assert/strict';
import * as tt from '@tt/core';
import { fastestOf } from '../harness/time.mjs';

/** A valid value of each type, and a last character that spoils it. */
const SAMPLES = {
  Email: ['a.b@c-d.org', ' '],
  PublicEmail: ['é.b@c-d.org', ' '],
  Uuid: ['123e4567-e89b-42d3-a456-426614174000', 'g'],
  UriStr: ['a+b://u:p@h.i:80/p/%20?q=1#f', ' '],
  HttpUrl: ['http://u:p@h.i:80/p/%20?q=1#f', ' '],
  WebUrl: ['http://h.i:80/é/%20?q[]=1#f', ' '],
  Hostname: ['a-b.xn--bcher-kva.org', '_'],
  IpV4: ['10.0.0.1', '.'],
  IpV6: ['1:a::b:1.2.3.4', 'g'],
  IsoDate: ['2024-02-29', 'x'],
  IsoTime: ['12:30:45.5+01:00', 'x'],
  IsoDateTime: ['2024-02-29T12:30:45.5Z', 'x'],
  LocalTime: ['12:30:45.5', 'x'],
  LocalDateTime: ['2024-02-29T12:30:45.5', 'x'],
  IsoDuration: ['P1Y2M3DT4H5M6S', 'x'],
  TrimmedStr: ['a  b', ' '],
  SimpleStr: ['a😀', '\n'],
  NonEmptySimpleStr: ['a😀', '\n'],
  LowerCaseStr: ['aé😀', 'A'],
  UpperCaseStr: ['AÉ😀', 'a'],
  LowerCaseSimpleStr: ['aé😀', 'A'],
  UpperCaseSimpleStr: ['AÉ😀', 'a'],
  NumericCode: ['12', 'x'],
  Password: ['ab😀d', '\n'],
  StrongPassword: ['abcdefg1', '\n'],
  StrLength: ['a😀', 'a', (size) => tt.StrLength(1, size / 2)],
  StrMatch: ['ab-cd', '!', () => tt.StrMatch(/^[a-z]+(?:-[a-z]+)*$/)],
  DelimitedStr: ['1,23', 'x', () => tt.DelimitedStr(',', tt.Int)],
};

// These two refuse no long string.
const untried = Object.keys(tt).filter((name) => tt[name].isSubtypeOf?.(tt.Str) && !(name in SAMPLES));
assert.deepEqual(untried.filter((name) => name !== 'Never').sort(), ['NonEmptyStr', 'Str']);

/** The valid value with one or two of its characters repeated up to the size, and then the spoiler. */
function nearMiss([sample, spoiler], [at, width], size) {
  const characters = [...sample];
  const part = characters.slice(at, at + width).join('');
  // Joining gives a flat string, as a parsed body has.
  return [...characters.slice(0, at), part.repeat(size / part.length), ...characters.slice(at), spoiler].join(
    '',
  );
}

// A checkout that is compared with this one may lack the newer types.
const present = Object.entries(SAMPLES).filter(([name]) => name in tt);
const results = present.map(([name, sample]) => {
  const [valid, , typeFor = () => tt[name]] = sample;
  const types = new Map([1e5, 1e6].map((size) => [size, typeFor(size)]));
  assert.ok(types.get(1e5).check(valid), `${name} refuses its sample`);
  const time = (place, size, method, tries) => {
    const [type, text] = [types.get(size), nearMiss(sample, place, size)];
    return type.check(text) ? -1 : fastestOf(tries, () => type[method](text));
  };
  const places = [...valid].flatMap((_, at) => [1, 2].map((width) => [at, width]));
  const [[worst]] = places
    .map((place) => [place, time(place, 1e5, 'safeParse', 2)])
    .sort((a, b) => b[1] - a[1]);
  const [small, check, parse] = [
    time(worst, 1e5, 'safeParse', 5),
    time(worst, 1e6, 'check', 3),
    time(worst, 1e6, 'safeParse', 3),
  ];
  assert.ok(check >= 0, `${name} takes its near miss`);
  return { name, small, check, parse };
});
console.log(JSON.stringify(results));
