import querystring from 'node:querystring';
import fc from 'fast-check';
import qs from 'qs';
import { parserFor } from '@tt/core';
import { isModel, toPlain } from '@tt/decorators';
import { objectShapes, type Style } from './shapes';

const STYLES = (['indices', 'brackets', 'repeat', 'comma'] as const).flatMap((arrayFormat) =>
  [false, true].map((allowDots): Style => ({ arrayFormat, allowDots })),
);

/** Data as `qs` can write it and Jest can compare it: sets are lists, and instances are objects. */
function plain(value) {
  if (typeof value !== 'object' || value instanceof Date) return value;
  if (value instanceof Set || Array.isArray(value)) return [...value].map(plain);
  const fields = isModel(Object.getPrototypeOf(value)?.constructor) ? toPlain(value) : value;
  return Object.fromEntries(Object.entries(fields).map(([key, each]) => [key, plain(each)]));
}

const countValues = (value) =>
  typeof value !== 'object' || value instanceof Date
    ? 1
    : Object.values(value).reduce((sum: number, each) => sum + countValues(each), 0);

function formDataOf(text) {
  const form = new FormData();
  for (const [key, value] of new URLSearchParams(text)) form.append(key, value);
  return form;
}

test('data that qs has written is read back wherever the style can say it, and otherwise loses no value in silence', () => {
  const readBack = new Map(STYLES.map((style) => [style, 0]));
  const cases = objectShapes(3).chain((shape) => fc.record({ shape: fc.constant(shape), given: shape.data }));
  fc.assert(
    fc.property(cases, ({ shape, given }) => {
      const data = plain(given);
      for (const style of STYLES) {
        // The comma style writes an object in a list as "[object Object]".
        if (style.arrayFormat === 'comma' && !shape.fits(style)) continue;
        const type = shape.make(style);
        const text = qs.stringify(data, style);
        const fromText = parserFor(type, { text: true });
        const results = [
          type.safeParse(new URLSearchParams(text)),
          type.safeParse(formDataOf(text)),
          fromText.safeParse(querystring.parse(text, '&', '=', { maxKeys: 0 })),
        ];
        // Express's options, under which `qs` loses what follows a dot after a bracket.
        if (shape.fits({ ...style, isExtended: true }) && !/%5D\./.test(text))
          results.push(fromText.safeParse(qs.parse(text, { allowPrototypes: true })));
        for (const result of results) {
          if (shape.fits(style))
            expect([text, result.ok ? plain(result.value) : result.issues]).toEqual([text, data]);
          else if (result.ok)
            expect([text, countValues(plain(result.value))]).toEqual([text, countValues(data)]);
        }
        readBack.set(style, readBack.get(style)! + Number(shape.fits(style)));
      }
    }),
    { seed: 14, numRuns: Number(process.env.RUNS ?? 80), endOnFailure: true },
  );
  expect(Math.min(...readBack.values())).toBeGreaterThan(10);
});
