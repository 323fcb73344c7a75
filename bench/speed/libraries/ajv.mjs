// Ajv stops at the first error unless `allErrors` is set. It coerces in place, so a query is copied first.
import Ajv from 'ajv';
import { EVENT_KINDS, readingShape, STATUSES, wideShape, ZIP } from '../inputs.mjs';
import { asserting } from '../verify.mjs';

const [string, number, integer, boolean] = ['string', 'number', 'integer', 'boolean'].map((type) => ({
  type,
}));
const object = (properties) => ({ type: 'object', properties, required: Object.keys(properties) });

const order = object({
  id: integer,
  status: { enum: STATUSES },
  note: string,
  gift: boolean,
  customer: object({ name: string, zip: { ...string, pattern: ZIP.source } }),
  lines: {
    type: 'array',
    items: object({ sku: string, quantity: { ...integer, minimum: 1 }, price: number }),
  },
});

const query = {
  ...object({ page: integer, limit: integer, minPrice: number, inStock: boolean, search: string }),
  additionalProperties: false,
};

const event = {
  type: 'object',
  discriminator: { propertyName: 'kind' },
  required: ['kind'],
  oneOf: EVENT_KINDS.map((kind) => object({ kind: { const: kind }, at: integer, [`${kind}Data`]: string })),
};

function checking(schema, options) {
  return {
    ajv() {
      const validate = new Ajv(options).compile(schema);
      return (value) => validate(value);
    },
  };
}

function assertingReading(keywords) {
  const schema = readingShape((properties) => ({ ...object(properties), ...keywords }), {
    string,
    number,
    boolean,
  });
  return { ajv: () => asserting(new Ajv().compile(schema)) };
}

export const entries = {
  'assert-loose': assertingReading({}),
  'assert-strict': assertingReading({ additionalProperties: false }),
  'check-order': checking(order),
  'parse-query': {
    ajv() {
      const validate = new Ajv({ coerceTypes: true, removeAdditional: true }).compile(query);
      return (value) => {
        const copy = { ...value };
        if (!validate(copy)) throw new Ajv.ValidationError(validate.errors);
        return copy;
      };
    },
  },
  'list-issues': {
    ajv() {
      const validate = new Ajv({ allErrors: true }).compile(order);
      return (value) => (validate(value) ? [] : validate.errors.map((issue) => issue.message));
    },
  },
  'check-union': checking(event, { discriminator: true }),
  'check-wide': checking(object(wideShape({ string, number, boolean }))),
  'check-tree': checking(object({ value: number, children: { type: 'array', items: { $ref: '#' } } })),
};
