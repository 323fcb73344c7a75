import { StrMatch } from '@tt/core';
import fc from 'fast-check';

const piece = fc.constantFrom(
  ...['\\d', '\\w', '\\.', '\\-', '\\/', '[a-c]', '[A-Z0-9_]', '[\\d.+-]', '[-a]', 'a', '7', '-', ' ', '#'],
  ...['.', '[^a]', '\\s', '\\D', 'é', '|', '$', '^', '(?:a)', '\\b', '\\\\', '\\$'],
);
const count = fc.constantFrom('', '', '', '{0}', '{1}', '{2}', '?', '{1,2}', '{2}?', '{');
const text = fc.string({ unit: fc.constantFrom(...'aabcZ007_.+-/ #$\\{é\n\u0130😀'), maxLength: 3 });

function tryRegExp(source, flags) {
  try {
    return new RegExp(source, flags);
  } catch {
    return undefined;
  }
}

test('StrMatch gives the verdict of the regular expression, whatever the pattern', () => {
  const source = fc.array(fc.tuple(piece, count), { maxLength: 3 }).map((pieces) => pieces.flat().join(''));
  const flags = fc.constantFrom('', '', '', 'u', 'i', 'm');
  let matches = 0;
  fc.assert(
    fc.property(source, flags, fc.array(text, { minLength: 40, maxLength: 40 }), (source, flags, texts) => {
      const pattern = tryRegExp(`^${source}$`, flags);
      fc.pre(pattern !== undefined);
      const expected = texts.filter((each) => pattern.test(each));
      matches += expected.length;
      expect(texts.filter(StrMatch(pattern).check)).toEqual(expected);
    }),
    { seed: 6, numRuns: 600 },
  );
  expect(matches).toBeGreaterThan(500);
});

test('a code of fixed width is refused for any one wrong, missing or surplus character', () => {
  const Sku = StrMatch(/^[A-Z]{2}-\d{3}$/);
  expect(['AZ-090', 'ZA-909'].every(Sku.check)).toBe(true);
  const near = [
    '@Z-090',
    'A[-090',
    'AZ.090',
    'AZ-/90',
    'AZ-09:',
    'AZ-09',
    'AZ-0900',
    'AZ-090\n',
    'AZ-09\u0130',
  ];
  expect(near.filter(Sku.check)).toEqual([]);
});
