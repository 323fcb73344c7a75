// `validate` is zod's type guard, which builds no output. `z.compile` is for "hot validation paths".
import * as z from 'zod';
import { EVENT_KINDS, readingShape, STATUSES, wideShape, ZIP } from '../inputs.mjs';
import { asserting } from '../verify.mjs';

const order = () =>
  z.object({
    id: z.int(),
    status: z.enum(STATUSES),
    note: z.string(),
    gift: z.boolean(),
    customer: z.object({ name: z.string(), zip: z.string().regex(ZIP) }),
    lines: z.array(z.object({ sku: z.string(), quantity: z.int().positive(), price: z.number() })),
  });

const query = () =>
  z.object({
    page: z.coerce.number().int(),
    limit: z.coerce.number().int(),
    minPrice: z.coerce.number(),
    inStock: z.stringbool(),
    search: z.string(),
  });

const event = () =>
  z.discriminatedUnion(
    'kind',
    EVENT_KINDS.map((kind) => z.object({ kind: z.literal(kind), at: z.int(), [`${kind}Data`]: z.string() })),
  );

const wide = () => z.object(wideShape({ string: z.string(), number: z.number(), boolean: z.boolean() }));

function tree() {
  const Tree = z.object({
    value: z.number(),
    get children() {
      return z.array(Tree);
    },
  });
  return Tree;
}

const checking = (schema) => (value) => schema.validate(value);
const parsing = (schema) => (value) => schema.parse(value);
// `safeParse` would also build a ZodError, whose stack trace costs more than the issues do.
const listing = (schema) => (value) =>
  schema['~standard'].validate(value).issues.map((issue) => issue.message);
const both = (use, schema) => ({ zod: () => use(schema()), 'zod, compiled': () => use(z.compile(schema())) });

const parameters = () => z.tuple([z.int(), z.string(), z.boolean()]);

function calling(input) {
  const book = z.function({ input }).implement((count, label, urgent) => (urgent ? count : label.length));
  return (args) => book(args[0], args[1], args[2]);
}

const reading = (object) => () =>
  readingShape(object, { string: z.string(), number: z.number(), boolean: z.boolean() });
const assertingOf = (schema) => asserting(checking(schema));

export const entries = {
  'parse-safe': both(parsing, reading(z.object)),
  'parse-strict': both(parsing, reading(z.strictObject)),
  'assert-loose': both(assertingOf, reading(z.object)),
  'assert-strict': both(assertingOf, reading(z.strictObject)),
  'check-order': both(checking, order),
  'parse-query': both(parsing, query),
  'list-issues': both(listing, order),
  'parse-order': both(parsing, order),
  'encode-order': both((schema) => (value) => z.encode(schema, value), order),
  'check-formats': both(checking, () =>
    z.object({ id: z.uuid(), email: z.email(), joined: z.iso.datetime(), page: z.httpUrl() }),
  ),
  'check-union': both(checking, event),
  'parse-union': both(parsing, event),
  'check-wide': both(checking, wide),
  'check-tree': both(checking, tree),
  signature: {
    zod: () => calling(parameters()),
    'zod, compiled': () => calling(z.compile(parameters())),
  },
  interpreted: {
    zod: () => checking(order()),
    'zod, jitless'() {
      z.config({ jitless: true });
      return checking(order());
    },
  },
};
