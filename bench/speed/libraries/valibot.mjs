// `is` is the type guard, and stops at the first issue. Valibot generates no code.
import * as v from 'valibot';
import { EVENT_KINDS, readingShape, STATUSES, wideShape, ZIP } from '../inputs.mjs';
import { asserting } from '../verify.mjs';

const integer = (...more) => v.pipe(v.number(), v.integer(), ...more);

const order = () =>
  v.object({
    id: integer(),
    status: v.picklist(STATUSES),
    note: v.string(),
    gift: v.boolean(),
    customer: v.object({ name: v.string(), zip: v.pipe(v.string(), v.regex(ZIP)) }),
    lines: v.array(v.object({ sku: v.string(), quantity: integer(v.minValue(1)), price: v.number() })),
  });

const query = () =>
  v.object({
    page: v.pipe(v.string(), v.toNumber(), v.integer()),
    limit: v.pipe(v.string(), v.toNumber(), v.integer()),
    minPrice: v.pipe(v.string(), v.toNumber()),
    inStock: v.pipe(v.string(), v.parseBoolean()),
    search: v.string(),
  });

const event = () =>
  v.variant(
    'kind',
    EVENT_KINDS.map((kind) =>
      v.object({ kind: v.literal(kind), at: integer(), [`${kind}Data`]: v.string() }),
    ),
  );

const checking = (schema) => (value) => v.is(schema, value);
const parsing = (schema) => (value) => v.parse(schema, value);

const reading = (object) =>
  readingShape(object, { string: v.string(), number: v.number(), boolean: v.boolean() });
const format = (action) => v.pipe(v.string(), action());
const account = () =>
  v.object({
    id: format(v.uuid),
    email: format(v.email),
    joined: format(v.isoTimestamp),
    page: format(v.url),
  });

export const entries = {
  'parse-safe': { valibot: () => parsing(reading(v.object)) },
  'parse-strict': { valibot: () => parsing(reading(v.strictObject)) },
  'assert-loose': { valibot: () => asserting(checking(reading(v.object))) },
  'assert-strict': { valibot: () => asserting(checking(reading(v.strictObject))) },
  'check-formats': { valibot: () => checking(account()) },
  'check-order': { valibot: () => checking(order()) },
  'parse-query': { valibot: () => parsing(query()) },
  'list-issues': {
    valibot() {
      const Order = order();
      return (value) => v.safeParse(Order, value).issues.map((issue) => issue.message);
    },
  },
  'parse-order': { valibot: () => parsing(order()) },
  'check-union': { valibot: () => checking(event()) },
  'parse-union': { valibot: () => parsing(event()) },
  'check-wide': {
    valibot: () =>
      checking(v.object(wideShape({ string: v.string(), number: v.number(), boolean: v.boolean() }))),
  },
  'check-tree': {
    valibot() {
      const Tree = v.object({ value: v.number(), children: v.array(v.lazy(() => Tree)) });
      return checking(Tree);
    },
  },
  interpreted: { valibot: () => checking(order()) },
};
