import {
  account,
  badOrder,
  call,
  event,
  exactReading,
  mixedOrder,
  order,
  paddedOrder,
  query,
  reading,
  tree,
  wide,
} from './inputs.mjs';
import {
  assertsLoosely,
  assertsStrictly,
  builds,
  checks,
  encodes,
  guardsCall,
  listsTwoMessages,
  parses,
  parsesSafely,
  parsesStrictly,
} from './verify.mjs';

const readQuery = ({ page, limit, minPrice, inStock, search }) => ({
  page: +page,
  limit: +limit,
  minPrice: +minPrice,
  inStock: inStock === 'true',
  search,
});

const unpadded = (value) =>
  JSON.parse(JSON.stringify(value, (key, each) => (key === 'extra' ? undefined : each)));

/** Reads each of an order's 17 fields once. */
function readOrder({ id, status, note, gift, customer, lines }) {
  let sum = id + status.length + note.length + (gift ? 1 : 0) + customer.name.length + customer.zip.length;
  for (const { sku, quantity, price } of lines) sum += sku.length + (price > 50 ? quantity : -quantity);
  return sum;
}

/**
 * The files in libraries/ give their entries for a job under its name, or under `entries` where it has that.
 * With `afterwards`, an entry only prepares the inputs, and `afterwards` is what is timed. An entry's function may have
 * a `prepare` of its own, which makes what it works on from each input and is not timed.
 */
export const jobs = {
  'check-order': { title: 'check an order', shape: order, verify: checks },
  'parse-query': { title: 'parse a query', shape: query, verify: parses(readQuery) },
  'list-issues': { title: 'list two issues', shape: badOrder, verify: listsTwoMessages },
  'parse-order': { title: 'parse an order', shape: order, verify: parses() },
  'parse-extra': {
    title: 'parse an order, dropping keys',
    shape: paddedOrder,
    verify: parses(unpadded),
    entries: 'parse-order',
  },
  'check-formats': { title: 'check four formats', shape: account, verify: checks },
  'check-mixed': { title: 'check mixed orders', shape: mixedOrder, verify: checks, entries: 'check-order' },
  'check-union': { title: 'check a union', shape: event, verify: checks },
  'parse-union': { title: 'parse a union', shape: event, verify: parses() },
  'check-wide': { title: 'check 100 keys', shape: wide, verify: checks },
  'check-tree': { title: 'check a tree', shape: tree, verify: checks },
  'parse-safe': { title: '`parseSafe`', shape: reading, verify: parsesSafely },
  'parse-strict': { title: '`parseStrict`', shape: exactReading, verify: parsesStrictly },
  'assert-loose': { title: '`assertLoose`', shape: reading, verify: assertsLoosely },
  'assert-strict': { title: '`assertStrict`', shape: exactReading, verify: assertsStrictly },
  'build-order': { title: 'build an order', shape: order, verify: builds },
  'read-order': {
    title: 'read its 17 fields',
    shape: order,
    verify: builds,
    entries: 'build-order',
    afterwards: readOrder,
  },
  'encode-order': { title: 'encode an order', shape: order, verify: encodes },
  signature: { title: 'call with three scalars', shape: call, verify: guardsCall },
  interpreted: { title: 'check an order', shape: order, verify: checks },
};

/** The jobs that share a table. */
export const GROUPS = {
  moltar: ['parse-safe', 'parse-strict', 'assert-loose', 'assert-strict'],
  data: ['check-order', 'parse-extra', 'parse-query', 'list-issues', 'check-formats'],
  shapes: ['parse-order', 'check-mixed', 'check-union', 'parse-union', 'check-wide', 'check-tree'],
  classes: ['build-order', 'read-order'],
  encode: ['encode-order'],
  signature: ['signature'],
  interpreted: ['interpreted'],
};
