// The app, in no library's terms: its classes, and the requests that it gets. Both follow from a seed.
import { seeded } from '../harness/random.mjs';

export const DEFAULT_SEED = 1;
const CLASSES = 40;
// A multiple of seven, so that every class gets the same share of stray keys.
const REQUESTS_A_CLASS = 28;

const SUBJECTS = `account author basket branch buyer carrier contact device event group invoice member
  order owner parcel payment product project review sender session store team ticket`.split(/\s+/);
const STATES = ['draft', 'open', 'held', 'active', 'closed', 'archived', 'failed', 'expired'];

const words = (random, count) => Array.from({ length: count }, random.word);

function email(random) {
  const name = words(random, random.between(1, 2)).join(random.pick('._+-'));
  return `${name}@${words(random, random.between(1, 2)).join('.')}.${random.pick(['com', 'org', 'de', 'co.uk'])}`;
}

/** As `toISOString` writes it, or in whole seconds, or with an offset. */
function dateTime(random) {
  const text = new Date(1e12 + random.below(1e9) * 1000 + random.below(1000)).toISOString();
  return random.pick([
    text,
    text,
    `${text.slice(0, 19)}Z`,
    text.slice(0, 19) + random.pick(['+02:00', '-05:00']),
  ]);
}

/** For each kind of field: how its key ends, its limits if it has any, a valid value, and the values to refuse. */
const KINDS = {
  boundedText: {
    suffix: 'Name',
    limits: (random) => ({ min: random.between(2, 3), max: random.pick([30, 50, 80, 120, 200]) }),
    make: (random, { min }) => words(random, random.between(1, 4)).join(' ').padEnd(min, 'x'),
    bad: ({ min, max }) => [7, 'x'.repeat(min - 1), 'x'.repeat(max + 1)],
  },
  text: { suffix: 'Note', make: (random) => words(random, random.between(1, 12)).join(' '), bad: () => [7] },
  email: { suffix: 'Email', make: email, bad: () => ['ada.example.org'] },
  uuid: { suffix: 'Id', make: (random) => random.uuid(), bad: () => ['123e4567-e89b-42d3-a456'] },
  dateTime: { suffix: 'At', make: dateTime, bad: () => ['2024-13-01T12:00:00Z'] },
  integer: {
    suffix: 'Count',
    limits: (random) => ({ min: random.below(2), max: random.pick([10, 100, 1000, 100_000]) }),
    make: (random, { min, max }) => random.between(min, max),
    bad: ({ min, max }) => [min - 1, max + 1, min + 0.5],
  },
  boolean: { suffix: 'Enabled', make: (random) => random.below(2) === 0, bad: () => ['perhaps'] },
  enum: {
    suffix: 'State',
    limits: (random) => ({ values: STATES.slice(random.below(3), random.between(5, 8)) }),
    make: (random, { values }) => random.pick(values),
    bad: () => ['other'],
  },
  list: { suffix: 'Tags', make: (random) => words(random, random.below(5)), bad: () => [7, ['a', 7]] },
};

function drawFields(random) {
  const fields = new Map();
  for (const count = random.between(4, 9); fields.size < count;) {
    const kind = random.pick(Object.keys(KINDS));
    const { suffix, limits } = KINDS[kind];
    const key = random.pick(SUBJECTS) + suffix;
    fields.set(key, { key, kind, isOptional: random.below(3) === 0, ...limits?.(random) });
  }
  return [...fields.values()];
}

/** Every fourth class is flat, and each of the others nests one of the flat ones before it. */
function drawClasses(random) {
  const classes = [];
  for (let index = 0; index < CLASSES; index++) {
    const fields = drawFields(random);
    if (index % 4 !== 0) {
      const nested = random.pick(classes.filter((_, earlier) => earlier % 4 === 0));
      fields.push({ key: random.pick(SUBJECTS), kind: 'nested', isOptional: false, nested });
    }
    classes.push({ name: `Request${index}`, fields });
  }
  return classes;
}

function drawBody(random, { fields }) {
  const present = fields.filter(({ isOptional }) => !isOptional || random.below(2) === 0);
  const valueOf = (field) =>
    field.nested ? drawBody(random, field.nested) : KINDS[field.kind].make(random, field);
  return Object.fromEntries(present.map((field) => [field.key, valueOf(field)]));
}

/** Copies of a valid body, each of which breaks one constraint. */
function spoil(body, { fields }) {
  return fields.flatMap((field) => {
    const { key, kind, isOptional, nested } = field;
    const bad = nested ? [null, ...spoil(body[key], nested)] : KINDS[kind].bad(field);
    return [...bad, ...(isOptional ? [] : [undefined])].map((value) => ({ ...body, [key]: value }));
  });
}

/** A body is laid out in memory as `JSON.parse` lays it out. `route` is the index of its class. */
const request = (route, body) => ({ route, body: JSON.parse(JSON.stringify(body)) });

/** The classes; valid requests to each in turn, with the data `expected` of each; and requests to refuse. */
export function appOf(seed) {
  const random = seeded(seed);
  const classes = drawClasses(random);
  const expected = Array.from({ length: CLASSES * REQUESTS_A_CLASS }, (_, index) =>
    drawBody(random, classes[index % CLASSES]),
  );
  const requests = expected.map((body, index) => {
    const stray = index % 7 === 0 && { [random.pick(['csrf', 'source', 'version', 'debug'])]: random.word() };
    return request(index % CLASSES, { ...body, ...stray });
  });
  const badRequests = classes.flatMap((each, route) =>
    spoil(expected[route], each).map((body) => request(route, body)),
  );
  return { classes, requests, expected, badRequests };
}
