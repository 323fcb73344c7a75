import fs from 'node:fs';
import path from 'node:path';
import {
  jsonSchemaOf,
  operationOf,
  schemasOf,
  validateDocument,
} from '../../../packages/nestjs/test/support/openapi';
import { COMBINATIONS, project, remove, serve } from '../../../packages/nestjs/test/support/servers';
import { variationsOf } from '../../../packages/nestjs/test/support/variations';

const category = { name: 'Pens', parent: { name: 'Office' } };
const pen = { name: 'Pen', price: 250, cost: 9173, inStock: true, tags: ['blue', 'sale'], category };
const card = { method: 'card', number: '4111111111111111', expires: '12/30' };
const order = { lines: [{ productId: 1, quantity: 2 }], payment: card };
const signUp = { name: 'Ada', email: 'ada@example.org', password: 'tr0ub4dor', again: 'tr0ub4dor' };

const BODIES = [
  ['POST /products', pen],
  ['POST /products/batch', [pen]],
  ['PATCH /products/{id}', pen],
  ['POST /orders', order],
  ['PUT /orders/{id}/payment', card],
  ['PUT /orders/{id}/payment', { method: 'invoice', days: 14 }],
  ['POST /customers', signUp],
] as const;

const first = (line) => line.replace('{id}', '1');

describe.each(COMBINATIONS)('the shop, with Nest %i on %s', (major, platform) => {
  let folder, shop, document;
  beforeAll(async () => {
    folder = project(major);
    fs.cpSync(path.join(__dirname, '../dist'), folder, { recursive: true });
    shop = await serve(path.join(folder, 'main.js'), [
      '--port=0',
      ...(platform === 'fastify' ? ['--fastify'] : []),
    ]);
    document = (await shop.send('GET /docs-json')).body;
    await shop.send('POST /products/batch', [
      pen,
      { name: 'Ink', price: 900, inStock: false, tags: ['blue'] },
    ]);
    await shop.send('POST /orders', order);
  });
  afterAll(async () => {
    await shop?.stop();
    remove(folder);
  });
  const answer = async (line, body?) => (await shop.send(line, body)).body;

  test.each([
    ['', ['Ink', 'Pen']],
    ['sort=PRICE&limit=1', ['Pen']],
    ['inStock=false', ['Ink']],
    ['max_price=250&inStock=', ['Pen']],
    ['tag=blue', ['Ink', 'Pen']],
    ['tag=blue&tag=sale', ['Pen']],
  ])('the list for ?%s comes from the methods of a ProductQuery', async (query, names) => {
    expect((await answer(`GET /products?${query}`)).map((each) => each.name)).toEqual(names);
  });

  test('a new product gets its defaults, and PATCH changes only what it names', async () => {
    const created = await answer('POST /products', { name: 'Pad', price: 5, inStock: false });
    expect(created).toEqual({ id: 3, name: 'Pad', price: 5, inStock: false, tags: [], category: null });
    expect(await answer('PATCH /products/3', { price: 6 })).toEqual({ ...created, price: 6 });
    expect((await shop.send('PATCH /products/3', { name: 'Pod', price: 0 })).status).toBe(400);
    expect(await answer('GET /products/3')).toEqual({ ...created, price: 6 });
  });

  test('a misspelt key is refused with the nearest one', async () => {
    expect((await answer('PATCH /products/1', { nmae: 'Ink' })).message).toEqual([
      'nmae: unknown key "nmae"; did you mean "name"?',
    ]);
  });

  test('a payment gets the defaults and the issues of the member that its method names', async () => {
    const pay = (payment) => answer('PUT /orders/1/payment', payment);
    expect((await pay({ method: 'invoice' })).payment).toEqual({ method: 'invoice', days: 30 });
    expect((await pay({ ...card, expires: '13/30' })).message).toEqual(['expires must be MM/YY']);
    expect((await pay({ method: 'cash' })).message).toEqual(['method must be one of "card", "invoice"']);
  });

  test('an address can sign up only once', async () => {
    expect(await answer('POST /customers', signUp)).toEqual({ id: 1, name: 'Ada', email: signUp.email });
    expect((await answer('POST /customers', { ...signUp, again: 'other' })).message).toEqual([
      'again must be the same as the password',
      'email is already registered',
    ]);
  });

  async function review(fields, headers) {
    const body = new FormData();
    for (const [key, value] of Object.entries(fields)) body.set(key, value);
    return (
      await fetch(`${shop.origin}/reviews`, {
        method: 'POST',
        headers: { ...headers, connection: 'close' },
        body,
      })
    ).json();
  }

  test('each visitor can review a product once, with a photo that the answer does not hold', async () => {
    const given = { productId: 1, stars: 5, photo: new File(['png'], 'pen.png', { type: 'image/png' }) };
    for (const author of ['ada', 'bo'])
      expect(await review(given, { 'x-visitor': author })).toEqual({
        productId: 1,
        stars: 5,
        author,
        photoBytes: 3,
      });
    const again = await review({ ...given, photo: new File(['text'], 'pen.txt') }, { 'x-visitor': 'ada' });
    expect(again.message).toEqual([
      'photo must be a file of type image/*',
      'productId has a review of yours already',
    ]);
  });

  test.each([
    ['de-AT', /^darf/],
    ['nl, de;q=0.5, fr;q=0.8', /^doit/],
    ['en, de;q=0.9', /^must/],
    ['de;q=0, *', /^must/],
  ])('the issues for Accept-Language: %s match %s', async (language, wording) => {
    const { issues } = await review({ productId: 1, stars: 9 }, { 'accept-language': language });
    expect(issues[0].message).toMatch(wording);
  });

  test.each(BODIES)(
    '%s answers 400 to a body that is absent, malformed or of the wrong shape',
    async (line, good) => {
      const json = JSON.stringify(good);
      const texts = [
        ...[undefined, '', 'null', '5', '"text"', '[]', `[${json}]`, json.slice(0, -1)],
        `{"__proto__":${json}}`,
        json.replace('{', '{"__proto__":{"admin":true},'),
        json.replace('{', '{"constructor":{"prototype":{"admin":true}},'),
        '['.repeat(5000) + ']'.repeat(5000),
      ];
      // Express reads an empty JSON body as {}, which is a PATCH that changes nothing.
      for (const text of texts.filter((each) => each !== '' || !line.startsWith('PATCH'))) {
        const { status } = await shop.sendText(first(line), text);
        expect([text?.slice(0, 60), status]).toEqual([text?.slice(0, 60), 400]);
      }
      expect((await shop.sendText(first(line), json, 'text/plain')).status).toBe(400);
    },
  );

  test('a category nested 4,000 deep is one issue', async () => {
    const deep = `${'{"name":"a","parent":'.repeat(4000)}{"name":"a"}${'}'.repeat(4000)}`;
    const { status, body } = await shop.sendText(
      'POST /products',
      `{"name":"a","price":1,"category":${deep}}`,
    );
    expect([status, body.issues.map((issue) => issue.code)]).toEqual([400, ['too_deep']]);
  });

  test('no response shows a hidden or sensitive value', async () => {
    const responses = [
      await shop.send('POST /products', pen),
      await shop.send('GET /products'),
      await shop.send('POST /orders', order),
      await shop.send('POST /customers', { ...signUp, email: 'bo@example.org' }),
      await shop.send('PATCH /products/1', { cost: -9173 }),
      await shop.send('PUT /orders/1/payment', { ...card, number: '4111 1111' }),
      await shop.send('PUT /orders/1/payment', { ...card, number: 41111111 }),
      await shop.send('POST /customers', { ...signUp, password: 'tr0ub' }),
      await shop.send('POST /customers', { ...signUp, pasword: 'tr0ub4dor' }),
      await shop.sendText('POST /customers', '{"password":tr0ub4dor}'),
    ];
    expect(responses.map(({ status }) => status)).toEqual([201, 200, 201, 201, 400, 400, 400, 400, 400, 400]);
    for (const { text } of responses) expect(text).not.toMatch(/9173|4111|tr0ub|passwordHash/);
  });

  test('the Swagger page is served, and its document is valid OpenAPI', async () => {
    expect((await shop.send('GET /docs')).text).toContain('swagger-ui');
    expect((await shop.send('GET /docs/swagger-ui-bundle.js')).status).toBe(200);
    expect(validateDocument(document)).toEqual({ valid: true });
  });

  test.each(BODIES)('the schemas of %s agree with what it accepts and answers', async (line, good) => {
    const { requestBody, responses } = operationOf(document, line);
    const [takes, gives] = [requestBody, Object.values(responses)[0]]
      .map(jsonSchemaOf)
      .map(schemasOf(document));
    const verdicts = new Set();
    for (const given of variationsOf(good)) {
      const { status, body } = await shop.send(first(line), given);
      // JSON Schema cannot say that an address is taken, that two passwords differ, or that a product exists.
      const fits =
        status !== 400 || !!body.issues?.every(({ code }) => code === 'taken' || code === 'custom');
      expect([given, takes(given)]).toEqual([given, fits]);
      if (status < 300) expect([body, gives(body)]).toEqual([body, true]);
      else expect([400, 404]).toContain(status);
      verdicts.add(fits);
    }
    expect(verdicts.size).toBe(2);
  });

  test("the list's parameters agree with what it accepts", async () => {
    const { parameters } = operationOf(document, 'GET /products');
    expect(parameters.map((each) => each.name)).toEqual([
      'search',
      'inStock',
      'max_price',
      'tag',
      'sort',
      'limit',
    ]);
    const compile = schemasOf(document, { coerceTypes: 'array' });
    for (const { name, schema } of parameters) {
      const takes = compile({ properties: { value: schema } });
      for (const value of ['true', 'price', '-1', '2', '2.5', '100', '101', 'x'.repeat(21)]) {
        const { status } = await shop.send(`GET /products?${name}=${value}`);
        expect([name, value, status]).toEqual([name, value, takes({ value }) ? 200 : 400]);
      }
    }
  });

  test('nothing was logged as an error or a warning', () => {
    expect(shop.output()).not.toMatch(/ERROR|WARN/);
  });
});
