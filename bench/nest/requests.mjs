import assert from 'node:assert/strict';

const customer = { name: 'Ada', email: 'ada@example.org', age: 36 };
const lines = Array.from({ length: 20 }, (_, at) => ({ sku: `PEN-${at}`, quantity: at + 1, price: 2.5 }));
const order = { id: '3f2b8c1e-5d4a-4e6f-9a7b-0c1d2e3f4a5b', customer, lines };

const get = (path) => ({ path, method: 'GET' });
const post = (path, body) => ({
  path,
  method: 'POST',
  headers: { 'content-type': 'application/json' },
  body: JSON.stringify(body),
});
const withLastLine = (change) =>
  post('/orders', { ...order, lines: lines.with(-1, { ...lines.at(-1), ...change }) });
const refusedAt = (field, request) => ({ request, status: 400, field });

/** The requests that are timed. */
export const TIMED = {
  'a body of 3 fields': {
    request: post('/sign-up', customer),
    status: 201,
    answer: { built: true, name: 'Ada', keys: 3 },
  },
  'a query of 3 fields': {
    request: get('/search?sort=price&inStock=false&limit=50'),
    status: 200,
    answer: { built: true, sort: 'price', inStock: false, limit: 50 },
  },
  'an order of 20 lines': {
    request: post('/orders', order),
    status: 201,
    answer: { built: true, total: 525 },
  },
  'the order, refused': refusedAt('lines.19.quantity', withLastLine({ quantity: 0 })),
};

/** These show that both servers check every field. */
const UNTIMED = [
  { ...TIMED['a body of 3 fields'], request: post('/sign-up', { ...customer, admin: true }) },
  ...Object.entries({ name: '', email: 'ada', age: 17 }).flatMap(([key, value]) => [
    refusedAt(key, post('/sign-up', { ...customer, [key]: value })),
    refusedAt(`customer.${key}`, post('/orders', { ...order, customer: { ...customer, [key]: value } })),
  ]),
  refusedAt('id', post('/orders', { ...order, id: '1' })),
  refusedAt('lines', post('/orders', { ...order, lines: [] })),
  refusedAt('lines.19.sku', withLastLine({ sku: 'pen' })),
  refusedAt('lines.19.price', withLastLine({ price: '2' })),
  refusedAt('sort', get('/search?sort=size&inStock=true')),
  refusedAt('inStock', get('/search?sort=name&inStock=maybe')),
  refusedAt('limit', get('/search?sort=name&inStock=true&limit=101')),
];

/** Throws unless a server gives the right answer to every request. */
export async function verify({ name, origin }) {
  for (const { request, status, answer, field } of [...Object.values(TIMED), ...UNTIMED]) {
    const response = await fetch(origin + request.path, request);
    const body = await response.json();
    const got = field ? [...new Set([body.message ?? []].flat().map((text) => text.split(' ')[0]))] : body;
    assert.deepEqual(
      { name, path: request.path, status: response.status, got },
      { name, path: request.path, status, got: field ? [field] : answer },
    );
  }
}
