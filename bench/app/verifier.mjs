// Verifies one program of the app, and lists the near misses that it takes: node verifier.mjs <file> <seed> [classes]
import assert from 'node:assert/strict';
import { appOf } from './classes.mjs';

/** Text that is close to a format, and that its RFC refuses. A program may take these: they show where it does less. */
const NEAR_MISSES = [
  ['dateTime', '2023-02-30T12:00:00Z'],
  ['dateTime', '2023-02-03T12:00:00'],
  ['dateTime', '2023-02-03'],
  ['email', 'ada..l@example.org'],
  ['email', 'ada@example-.org'],
  ['email', `${'a'.repeat(65)}@example.org`, 'an email address with 65 characters before the `@`'],
];

const [file, seed, hasClasses] = process.argv.slice(2);
const { parsers } = await import(`../.tmp/app/${file}`);
const { classes, requests, expected, badRequests } = appOf(Number(seed));
const copy = (value) => JSON.parse(JSON.stringify(value));

for (const [index, { route, body }] of requests.entries()) {
  const before = copy(body);
  const result = parsers[route](body);
  assert.deepEqual(copy(result), expected[index]);
  assert.deepEqual(body, before);

  const { name, fields } = classes[route];
  const { key, nested } = fields.at(-1);
  if (hasClasses) assert.equal(result.constructor.name, name);
  if (!nested) continue;
  if (hasClasses) assert.equal(result[key].constructor.name, nested.name);
  assert.deepEqual(copy(parsers[route]({ ...body, [key]: { ...body[key], stray: 1 } })), expected[index]);
}

function takes({ route, body }) {
  try {
    parsers[route](body);
    return true;
  } catch {
    return false;
  }
}

for (const request of badRequests) assert.ok(!takes(request), `took ${JSON.stringify(request.body)}`);

const taken = NEAR_MISSES.map(([kind, text, title = `\`${text}\``]) => {
  const isOfKind = (field) => field.kind === kind;
  const route = classes.findIndex(({ fields }) => fields.some(isOfKind));
  const { key } = classes[route].fields.find(isOfKind);
  return [title, takes({ route, body: { ...expected[route], [key]: text } })];
});
console.log(JSON.stringify(Object.fromEntries(taken)));
