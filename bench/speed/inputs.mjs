// Each shape has a maker of valid values, and one way to break each of its constraints.
import { seeded } from '../harness/random.mjs';

export const STATUSES = ['new', 'paid', 'shipped', 'cancelled'];
export const ZIP = /^\d{5}$/;
export const EVENT_KINDS = Array.from({ length: 20 }, (_, index) => `event${index}`);

/** The keys of the wide object, each with the sort of its value. */
export const WIDE_KEYS = Array.from({ length: 100 }, (_, index) => [
  `field${index}`,
  ['string', 'number', 'boolean'][index % 3],
]);

/** The wide object's shape in a library's own terms. */
export const wideShape = (types) => Object.fromEntries(WIDE_KEYS.map(([key, sort]) => [key, types[sort]]));

const { below, word, uuid } = seeded(1);
const scalars = { string: word, number: () => below(10_000) / 100, boolean: () => below(2) === 0 };

export const account = {
  make: () => ({
    id: uuid(),
    email: `${word()}@${word()}.org`,
    joined: new Date(below(1e9) * 1000).toISOString(),
    page: `https://${word()}.org/${word()}`,
  }),
  faults: ['id', 'email', 'joined', 'page'].map((key) => (value) => (value[key] = 'not so')),
};

export const order = {
  make: () => ({
    id: 1 + below(1e6),
    status: STATUSES[below(4)],
    note: `${word()} ${word()} ${word()}`,
    gift: scalars.boolean(),
    customer: { name: `${word()} ${word()}`, zip: `${below(1e5)}`.padStart(5, '0') },
    lines: [0, 1, 2].map(() => ({ sku: word(), quantity: 1 + below(9), price: scalars.number() })),
  }),
  faults: [
    (value) => (value.id = 1.5),
    (value) => (value.status = 'lost'),
    (value) => delete value.note,
    (value) => (value.gift = 'perhaps'),
    (value) => (value.customer = null),
    (value) => (value.customer.name = 7),
    (value) => (value.customer.zip = '1234x'),
    (value) => (value.customer.zip = '123456'),
    (value) => (value.lines = 7),
    (value) => (value.lines[0].sku = null),
    (value) => (value.lines[1].quantity = 0),
    (value) => (value.lines[1].quantity = 1.5),
    (value) => (value.lines[2].price = 'free'),
  ],
};

/** An order with two issues, in different places. */
export const badOrder = {
  make() {
    const value = order.make();
    value.customer.zip = `${below(1e4)}`;
    value.lines[below(3)].quantity = -below(9) - 1;
    return value;
  },
  faults: order.faults,
};

/** The same data, with each object's keys in an order of their own. */
function shuffled(value) {
  if (Array.isArray(value)) return value.map(shuffled);
  if (typeof value !== 'object') return value;
  const entries = [];
  for (const [key, item] of Object.entries(value))
    entries.splice(below(entries.length + 1), 0, [key, shuffled(item)]);
  return Object.fromEntries(entries);
}

/** Orders from many clients, so that V8 cannot specialise on one layout. */
export const mixedOrder = { make: () => shuffled(order.make()), faults: order.faults };

export const query = {
  make: () => ({
    page: `${1 + below(500)}`,
    limit: `${10 * (1 + below(10))}`,
    minPrice: `${scalars.number()}`,
    inStock: `${scalars.boolean()}`,
    search: word(),
  }),
  faults: [
    (value) => (value.page = 'first'),
    (value) => (value.limit = 'all'),
    (value) => (value.minPrice = 'cheap'),
    (value) => (value.inStock = 'perhaps'),
    (value) => delete value.search,
  ],
};

/** Every kind has a key of its own, so that the 20 members really differ. */
export const event = {
  make() {
    const kind = EVENT_KINDS[below(20)];
    return { kind, at: below(1e9), [`${kind}Data`]: word() };
  },
  faults: [
    (value) => (value.kind = 'other'),
    (value) => (value.at = 'noon'),
    (value) => delete value[`${value.kind}Data`],
  ],
};

export const wide = {
  make: () => Object.fromEntries(WIDE_KEYS.map(([key, sort]) => [key, scalars[sort]()])),
  faults: WIDE_KEYS.map(
    ([key]) =>
      (value) =>
        (value[key] = null),
  ),
};

const branch = (depth) => ({
  value: scalars.number(),
  children: depth === 0 ? [] : [0, 1, 2].map(() => branch(depth - 1)),
});

/** 40 nodes on four levels. */
export const tree = {
  make: () => branch(3),
  faults: [
    (value) => (value.children[2].children[2].children[2].value = 'leaf'),
    (value) => delete value.children[1].children[0].children,
  ],
};

/** The shape of moltar/typescript-runtime-type-benchmarks: six scalars, one of them a long text, and three more nested. */
export const reading = {
  make: () => ({
    count: below(1e6),
    offset: -1 - below(1e6),
    peak: Number.MAX_VALUE / (1 + below(1000)),
    label: word(),
    remarks: Array.from({ length: 160 }, word).join(' '),
    isFinal: scalars.boolean(),
    sensor: { name: word(), channel: below(100), isOnline: scalars.boolean() },
  }),
  faults: [
    (value) => delete value.count,
    ...['count', 'offset', 'peak', 'isFinal'].map((key) => (value) => (value[key] = 'other')),
    ...['label', 'remarks', 'sensor'].map((key) => (value) => (value[key] = 7)),
    (value) => (value.sensor.name = 7),
    (value) => (value.sensor.channel = 'other'),
    (value) => (value.sensor.isOnline = 'other'),
  ],
};

/** The same, where an unknown key at either level is a fault. */
export const exactReading = {
  ...reading,
  faults: [...reading.faults, (value) => (value.unknown = 1), (value) => (value.sensor.unknown = 1)],
};

/** The reading's shape in a library's own terms. */
export const readingShape = (object, { string, number, boolean }) =>
  object({
    count: number,
    offset: number,
    peak: number,
    label: string,
    remarks: string,
    isFinal: boolean,
    sensor: object({ name: string, channel: number, isOnline: boolean }),
  });

export const call = {
  make: () => [below(1000), word(), scalars.boolean()],
  faults: [(value) => (value[0] = 1.5), (value) => (value[1] = 7), (value) => (value[2] = 'perhaps')],
};

/** Distinct values, laid out in memory as `JSON.parse` lays out a request's body. */
export function inputsOf(shape, count = 256) {
  const texts = new Set();
  while (texts.size < count) texts.add(JSON.stringify(shape.make()));
  return Array.from(texts, (text) => JSON.parse(text));
}

export const copy = (value) => JSON.parse(JSON.stringify(value));

/** Copies of a valid value, each with one of the shape's faults. */
export function spoilt(shape, input) {
  return shape.faults.map((fault) => {
    const value = copy(input);
    fault(value);
    return copy(value);
  });
}

/** An order with an unknown key in each of its objects. */
export const paddedOrder = {
  ...order,
  make() {
    const made = order.make();
    for (const each of [made, made.customer, ...made.lines]) each.extra = below(100);
    return made;
  },
};
