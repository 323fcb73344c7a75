// Gives random payloads to each class before and after, and prints where class-validator and the model disagree.
// Arguments: the folder with before/, after/ and case.json, and then the keys that get no blank text in a query.
require('reflect-metadata');
const path = require('node:path');
const { isDeepStrictEqual } = require('node:util');
const { isModel } = require('@tt/decorators');
const { ModelPipe } = require('@tt/nestjs');
const { plainToInstance } = require('class-transformer');
const { validateSync } = require('class-validator');
const fc = require('fast-check');

const folder = path.resolve(process.argv[2]);
const { seed, shapes, from, options } = require(`${folder}/case.json`);
const neverBlank = process.argv.slice(3);
const [before, after] = ['before', 'after'].map((name) => require(`${folder}/${name}/classes.js`));

const VALUES = {
  string: [
    '',
    ' ',
    'a',
    'b',
    'ab',
    ' ab ',
    'Abcde',
    'red',
    'RED',
    '😀😀',
    '12:30',
    'a@b.org',
    'a@b',
    'http://a',
    '9b1deb4d-3b7d-4bad-9bdd-2b0d7b3dcb6d',
  ],
  number: [0, 1, 2, -2, 0.5, 1.25, 8, 100, 200, '2', '0x10', 'Low'],
  boolean: [true, false, 'true', 'false', 0],
  Date: ['2024-02-29', '2021-02-30', '2019-01-01T10:00', 'March 3, 2024', 0],
  object: [{}, { a: 1 }, [], [[]]],
  format: [
    'QUJD',
    '#fff',
    '12',
    '1.5',
    '1.2.3',
    '{}',
    'en',
    'US',
    'USA',
    'USD',
    '840',
    '12345',
    '10.0.0.1',
    'a.org',
    'ＡＢ',
    '1,2',
    'text/html',
  ],
};
const ANY = [undefined, undefined, null, null, ...Object.values(VALUES).flat()];
const PAYLOADS = 60;

const numbers = fc.sample(fc.noBias(fc.nat(9999)), { seed, numRuns: 50021 });
let drawn = 0;
const below = (limit) => numbers[drawn++ % numbers.length] % limit;
const pick = (list) => list[below(list.length)];

/** For each class, the last payload that passed. Payloads are varied from it, since few random ones pass. */
const passing = {};

/** It leaves out what the report lists as differences: a list for a nested object, `null` in a PartialType, and an object in a list under implicit conversion. */
function valueFor(field) {
  const { nested, isList, type = 'boolean', isPartial } = field;
  const stray = () => pick(nested ? [undefined, null, 'a', 1, {}] : ANY);
  const item = () =>
    below(5) === 0 ? stray() : nested ? payloadFor(nested, 4) : pick(type === 'format' ? ANY : VALUES[type]);
  const value = isList && below(5) > 0 ? Array.from({ length: below(4) }, () => item() ?? null) : item();
  const isEmptied = options.transformOptions && isList && !nested && JSON.stringify([value]).includes('{');
  return isEmptied || (value === null && isPartial) ? undefined : value;
}

function payloadFor(name, rarity) {
  const payload = { ...passing[name] };
  const keys = Object.keys(shapes[name]);
  if (below(rarity) === 0) {
    const key = pick(keys);
    payload[key] = valueFor(shapes[name][key]);
  }
  if (below(12) === 0) payload.undeclared = 1;
  else delete payload.undeclared;
  return payload;
}

/** The payload as a query parser gives it: all text, and with no `null` or empty list or object. It leaves out blank text where the report lists a difference. */
function asQuery(value, name, skipsBlank) {
  if (value === null || value === undefined) return undefined;
  if (typeof value !== 'object') return skipsBlank && String(value).trim() === '' ? undefined : String(value);
  if (Array.isArray(value)) {
    const items = value.map((item) => asQuery(item, name, skipsBlank)).filter((item) => item !== undefined);
    return items.length > 0 ? items : undefined;
  }
  const entries = Object.entries(value).map(([key, held]) => {
    const { nested, isPartial } = shapes[name]?.[key] ?? {};
    return [key, asQuery(held, nested, isPartial || neverBlank.includes(key))];
  });
  return entries.some(([, held]) => held !== undefined) ? Object.fromEntries(entries) : undefined;
}

const pipe = new ModelPipe({ exceptionFactory: (issues) => ({ issues }) });

async function parse(metatype, data) {
  try {
    return { ok: true, value: await pipe.transform(data, { type: from, metatype }) };
  } catch (error) {
    if (!error.issues) throw error;
    return error;
  }
}

/** Plain data with the names of its classes, and without the keys that are unset or undeclared. */
function view(value) {
  if (Array.isArray(value)) return value.map(view);
  if (value instanceof Date) return `Date ${value.getTime()}`;
  if (typeof value !== 'object' || value === null) return value;
  const entries = Object.entries(value).filter(([key, held]) => held !== undefined && key !== 'undeclared');
  return {
    class: value.constructor.name,
    ...Object.fromEntries(entries.map(([key, held]) => [key, view(held)])),
  };
}

const result = { models: 0, passed: 0, refused: 0, disagreements: [] };

async function judge(name) {
  result.models++;
  const isPartial = Object.values(shapes[name]).some((field) => field.isPartial);
  let payload = {};
  for (let count = 0; count < PAYLOADS; count++) {
    const entries = Object.entries(payload).filter(([, value]) => value !== null || !isPartial);
    const given = Object.fromEntries(entries);
    const text = JSON.stringify(from === 'query' ? (asQuery(given, name) ?? {}) : given);
    const instance = plainToInstance(before[name], JSON.parse(text), options.transformOptions);
    const errors = validateSync(instance, { forbidUnknownValues: false, ...options });
    const parsed = await parse(after[name], JSON.parse(text));
    const [expected, found] = [errors.length === 0 && view(instance), !!parsed.ok && view(parsed.value)];
    result[errors.length === 0 ? 'passed' : 'refused']++;
    if (!isDeepStrictEqual(expected, found)) {
      result.disagreements.push({
        name,
        text,
        expected,
        found,
        issues: parsed.issues,
        errors: errors.join(''),
      });
      break;
    }
    if (errors.length === 0) passing[name] = JSON.parse(text);
    payload = passing[name] ? payloadFor(name, 1) : JSON.parse(text);
    for (const { property } of passing[name] ? [] : errors)
      payload[property] = shapes[name][property] && valueFor(shapes[name][property]);
  }
}

(async () => {
  for (const name of Object.keys(shapes)) if (isModel(after[name])) await judge(name);
  console.log(JSON.stringify(result));
})();
