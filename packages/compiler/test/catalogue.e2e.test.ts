import fs from 'node:fs';
import path from 'node:path';
import { inspect } from 'node:util';
import { All } from './fixtures/catalogue.js';
import { Folder } from './support/command.js';
import { outcomesOf } from './support/outcomes.js';

const folder = new Folder({ 'catalogue.ts': fs.readFileSync(path.join(__dirname, 'fixtures/catalogue.ts')) });
let compiled;

beforeAll(() => {
  folder.compile('catalogue.ts', '--format', 'cjs');
  compiled = jest.requireActual(folder.path('out/catalogue.js')).All.exports;
});

const VALUES = [
  ...[undefined, null, true, 0, 3, 42, -1.5, 7n, new Date(0), /x/, new Map(), new Uint8Array(2)],
  ...['', 'a', 's', 'red|green', '1,2', '12.5', 'a=1&b=2', 'long text', '<b>&eacute;', '[1,2]', '{"n":1}'],
  ...['gren', 'lamp_red'],
  ...['ann@example.org', 'https://example.org/a?b=c', 'xn--bcher-kva.example', '::1', '10.0.0.1', 'P1D'],
  ...['2024-02-29', '12:00:00Z', '2024-02-29T12:00:00Z', '123e4567-e89b-12d3-a456-426614174000'],
  ...[[], [1, 2], ['a', 1], [{ a: 1 }, { b: 2 }], {}, { n: 1, id: 'a' }, { n: 0, id: 'b', more: { c: 1 } }],
];

// A wrapper's methods and a class of the fixture are other objects in each copy, so they are compared as text.
const shown = (value) => inspect(value, { depth: 9 });
const names = All.typeNames.filter((name) => 'check' in All.exports[name]);

test.each(names)('%s does the same compiled as live', async (name) => {
  for (const value of VALUES) {
    expect(shown(await outcomesOf(compiled[name], value))).toBe(
      shown(await outcomesOf(All.exports[name], value)),
    );
    if (name !== 'Waited') expect(compiled[`is${name}`](value)).toBe(All.exports[name].check(value));
  }
});

test('a compiled type keeps its plain data, and cannot be parameterised', () => {
  expect([compiled.Led.GREEN, compiled.Led.constants, compiled.Size.values]).toEqual([
    2,
    All.exports.Led.constants,
    ['s', 'l'],
  ]);
  expect(compiled.Lamp.constants).toEqual({ LAMP_RED: 1, LAMP_GREEN: 2 });
  expect([typeof compiled.ArrayRef, compiled.Enum]).toEqual(['object', undefined]);
});

test('the wrappers of capabilities work, and check their items', async () => {
  expect(compiled.toTexts(new Set(['a', 'b'])).grep((text) => text > 'a')).toEqual(['b']);
  expect(() => compiled.toTexts([1]).grep(Boolean)).toThrow('expected Str, got 1');
  await expect(compiled.toStream([1, 0]).grep(Boolean)).resolves.toEqual([1]);
});

test('or takes a Standard Schema, and refuses what it cannot use', () => {
  const either = compiled.Bool.or(All.exports.Int);
  expect([either.parse('7'), either.check(7), either.check('x')]).toEqual([7, true, false]);
  expect(compiled.Int.or(compiled.Str).validate(null)).toEqual(
    All.exports.Int.or(All.exports.Str).validate(null),
  );
  expect(() => compiled.Int.or(compiled.Waited).check('a')).toThrow('use parseAsync');
  expect(() => compiled.Int.or(String)).toThrow('needs a compiled type, a model or a Standard Schema');
});

test('the output needs no package, and credits the one that it takes code from', () => {
  expect(folder.run('-p', "require('./out/catalogue.js').All.exports.toDecoded('&eacute;')")).toBe('é');
  expect(folder.read('out/catalogue.support.js')).toMatch(/includes parts of entities[^]+Copyright/);
});

test('its declarations stand by themselves, and promise only what is there', () => {
  folder.write({
    'use.cts': `import { All } from './out/catalogue.js';
      const { Led, Shaped, toNumbers, toTexts } = All.exports;
      export const results: [2, number, number[], string[]] =
        [Led.GREEN, Shaped.parse({}).n, toNumbers(''), toTexts([]).grep((text) => text.length > 0)];
      // @ts-expect-error
      Led.where(Boolean);
      // @ts-expect-error
      Shaped.partial();
      // @ts-expect-error
      All.addType(Led);`,
  });
  expect(folder.typeCheck('typescript', 'use.cts')).toBe('');
});
