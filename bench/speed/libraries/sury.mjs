// Given a schema alone, an operation is compiled beforehand. Sury stops at the first issue, so it lists none.
import * as S from 'sury';
import { EVENT_KINDS, readingShape, STATUSES, wideShape, ZIP } from '../inputs.mjs';
import { asserting } from '../verify.mjs';

const order = () =>
  S.schema({
    id: S.integer,
    status: S.union(STATUSES),
    note: S.string,
    gift: S.boolean,
    customer: { name: S.string, zip: S.string.with(S.pattern, ZIP) },
    lines: S.array(S.schema({ sku: S.string, quantity: S.integer.with(S.gt, 0), price: S.number })),
  });

const query = () =>
  S.schema({
    page: S.string.with(S.to, S.integer),
    limit: S.string.with(S.to, S.integer),
    minPrice: S.string.with(S.to, S.number),
    inStock: S.string.with(S.to, S.boolean),
    search: S.string,
  });

const event = () => S.union(EVENT_KINDS.map((kind) => ({ kind, at: S.integer, [`${kind}Data`]: S.string })));
const wide = () => S.schema(wideShape({ string: S.string, number: S.number, boolean: S.boolean }));
const tree = () => S.recursive('Tree', (Tree) => S.schema({ value: S.number, children: S.array(Tree) }));

const compiled = (operation, schema) => ({
  sury() {
    const run = operation(schema());
    return (value) => run(value);
  },
});

const reading = () => readingShape(S.schema, S);
const exactReading = () => S.deepStrict(reading());
const account = () => S.schema({ id: S.uuid, email: S.email, joined: S.isoDateTime, page: S.httpUrl });

export const entries = {
  'parse-safe': compiled(S.parseOrThrow, reading),
  'parse-strict': compiled(S.parseOrThrow, exactReading),
  'assert-loose': { sury: () => asserting(S.isInput(reading())) },
  'assert-strict': { sury: () => asserting(S.isInput(exactReading())) },
  'check-formats': compiled(S.isInput, account),
  'check-order': compiled(S.isInput, order),
  'parse-query': compiled(S.parseOrThrow, query),
  'parse-order': compiled(S.parseOrThrow, order),
  'check-union': compiled(S.isInput, event),
  'parse-union': compiled(S.parseOrThrow, event),
  'check-wide': compiled(S.isInput, wide),
  'check-tree': compiled(S.isInput, tree),
};
