// A type compiles itself. `allows` is the type guard, and `"+": "delete"` drops unknown keys.
import { scope, type } from 'arktype';
import { EVENT_KINDS, readingShape, STATUSES, wideShape, ZIP } from '../inputs.mjs';
import { asserting } from '../verify.mjs';

const STRIP = { '+': 'delete' };
const STRICT = { '+': 'reject' };

const order = (keys) =>
  type({
    ...keys,
    id: 'number.integer',
    status: type.enumerated(...STATUSES),
    note: 'string',
    gift: 'boolean',
    customer: { ...keys, name: 'string', zip: ZIP },
    lines: type({ ...keys, sku: 'string', quantity: 'number.integer > 0', price: 'number' }).array(),
  });

const query = () =>
  type({
    ...STRIP,
    page: 'string.integer.parse',
    limit: 'string.integer.parse',
    minPrice: 'string.numeric.parse',
    inStock: 'string.boolean.parse',
    search: 'string',
  });

const event = (keys) =>
  type.or(
    ...EVENT_KINDS.map((kind) => ({
      ...keys,
      kind: `'${kind}'`,
      at: 'number.integer',
      [`${kind}Data`]: 'string',
    })),
  );

const checking = (schema) => (value) => schema.allows(value);
const parsing = (schema) => (value) => schema.assert(value);

const reading = (keys) =>
  readingShape((shape) => type({ ...keys, ...shape }), {
    string: 'string',
    number: 'number',
    boolean: 'boolean',
  });

export const entries = {
  'parse-safe': { arktype: () => parsing(reading(STRIP)) },
  'parse-strict': { arktype: () => parsing(reading(STRICT)) },
  'assert-loose': { arktype: () => asserting(checking(reading())) },
  'assert-strict': { arktype: () => asserting(checking(reading(STRICT))) },
  'check-order': { arktype: () => checking(order()) },
  'parse-query': { arktype: () => parsing(query()) },
  'list-issues': {
    arktype() {
      const Order = order();
      return (value) => Order(value).issues.map((issue) => issue.message);
    },
  },
  'parse-order': { arktype: () => parsing(order(STRIP)) },
  'check-formats': {
    arktype: () =>
      checking(
        type({ id: 'string.uuid', email: 'string.email', joined: 'string.date.iso', page: 'string.url' }),
      ),
  },
  signature: {
    arktype() {
      const book = type.fn(
        'number.integer',
        'string',
        'boolean',
      )((count, label, urgent) => (urgent ? count : label.length));
      return (args) => book(args[0], args[1], args[2]);
    },
  },
  'check-union': { arktype: () => checking(event()) },
  'parse-union': { arktype: () => parsing(event(STRIP)) },
  'check-wide': {
    arktype: () => checking(type(wideShape({ string: 'string', number: 'number', boolean: 'boolean' }))),
  },
  'check-tree': {
    arktype: () => checking(scope({ tree: { value: 'number', children: 'tree[]' } }).export().tree),
  },
};
