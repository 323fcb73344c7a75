// `Compile` gives the fast validator. `Convert` and `Clean` may write to their argument, so they get a copy.
import Type from 'typebox';
import { Compile } from 'typebox/compile';
import Value from 'typebox/value';
import { EVENT_KINDS, readingShape, STATUSES, wideShape, ZIP } from '../inputs.mjs';
import { asserting } from '../verify.mjs';

const order = () =>
  Type.Object({
    id: Type.Integer(),
    status: Type.Enum(STATUSES),
    note: Type.String(),
    gift: Type.Boolean(),
    customer: Type.Object({ name: Type.String(), zip: Type.String({ pattern: ZIP.source }) }),
    lines: Type.Array(
      Type.Object({ sku: Type.String(), quantity: Type.Integer({ minimum: 1 }), price: Type.Number() }),
    ),
  });

const query = () =>
  Type.Object({
    page: Type.Integer(),
    limit: Type.Integer(),
    minPrice: Type.Number(),
    inStock: Type.Boolean(),
    search: Type.String(),
  });

const event = () =>
  Type.Union(
    EVENT_KINDS.map((kind) =>
      Type.Object({ kind: Type.Literal(kind), at: Type.Integer(), [`${kind}Data`]: Type.String() }),
    ),
  );

const wide = () =>
  Type.Object(wideShape({ string: Type.String(), number: Type.Number(), boolean: Type.Boolean() }));

const tree = () =>
  Type.Cyclic(
    { Tree: Type.Object({ value: Type.Number(), children: Type.Array(Type.Ref('Tree')) }) },
    'Tree',
  );

const checking = (schema) => ({
  typebox() {
    const validator = Compile(schema());
    return (value) => validator.Check(value);
  },
});

function assertingReading(options) {
  const scalars = { string: Type.String(), number: Type.Number(), boolean: Type.Boolean() };
  const { typebox } = checking(() => readingShape((shape) => Type.Object(shape, options), scalars));
  return { typebox: () => asserting(typebox()) };
}

export const entries = {
  'assert-loose': assertingReading({}),
  'assert-strict': assertingReading({ additionalProperties: false }),
  'check-order': checking(order),
  'parse-query': {
    typebox() {
      const Query = Compile(query());
      return (value) => Query.Parse(Query.Clean(Query.Convert({ ...value })));
    },
  },
  'list-issues': {
    typebox() {
      const Order = Compile(order());
      return (value) => Order.Errors(value).map((issue) => issue.message);
    },
  },
  'check-union': checking(event),
  'check-wide': checking(wide),
  'check-tree': checking(tree),
  interpreted: {
    'typebox, Value.Check'() {
      const Order = order();
      return (value) => Value.Check(Order, value);
    },
  },
};
