import { compile } from './support/compile';
import { project, remove, serve } from './support/servers';

// Each major is loaded both by `require` and by `import`.
describe.each([
  [11, 'express', 'cjs'],
  [11, 'fastify', 'esm'],
  [12, 'express', 'esm'],
  [12, 'fastify', 'cjs'],
])('Nest %i on %s, as %s', (major, platform, format) => {
  let folder, server;
  beforeAll(async () => {
    folder = project(major);
    server = await serve(compile(folder, format, 'everything'), [platform]);
  });
  afterAll(async () => {
    await server?.stop();
    remove(folder);
  });
  const answer = async (line, body?) => (await server.send(line, body)).body;
  const messages = async (line, body?) => (await answer(line, body)).message;

  test('a body arrives as an instance, with its defaults and without unknown keys', async () => {
    expect(await answer('POST /item', { name: 'pen', admin: true })).toEqual({
      class: 'Item',
      value: { name: 'pen', count: 1 },
    });
  });

  test("a refusal has Nest's usual fields, and the issues", async () => {
    const { status, body } = await server.send('POST /item', { count: '2' });
    expect(status).toBe(400);
    expect(body).toEqual({
      statusCode: 400,
      error: 'Bad Request',
      message: ['name is required', 'count must be a whole number'],
      issues: [
        {
          path: ['name'],
          code: 'missing',
          expected: 'NonEmptyStr',
          received: 'nothing',
          message: 'is required',
        },
        expect.objectContaining({ path: ['count'], code: 'type', received: '"2"' }),
      ],
    });
    expect(await messages('POST /item')).toEqual(['body must be an object']);
  });

  test('async rules run, and an exception in one is a 500', async () => {
    expect(await answer('POST /booking', { room: 'red' })).toMatchObject({ class: 'Booking' });
    expect(await messages('POST /booking', { room: 'blue' })).toEqual(['room is booked']);
    expect((await server.send('POST /booking', { room: 'outage' })).status).toBe(500);
  });

  test('the path of a keyed parameter starts with its key', async () => {
    expect(await answer('POST /keys', { item: { name: 'pen' }, rank: 2 })).toMatchObject({
      class: 'Item',
      rank: 2,
    });
    expect(await messages('POST /keys', { item: { name: 5 } })).toEqual(['item.name must be text']);
    for (const body of [undefined, {}, []])
      expect(await messages('POST /keys', body)).toEqual(['item is required']);
    expect(await messages('GET /page')).toEqual(['size is required']);
  });

  test('typePipe builds arrays and unions of models', async () => {
    expect(await answer('POST /items', [{ name: 'pen' }])).toMatchObject([{ class: 'Item' }]);
    expect(await messages('POST /items', [{ name: 'pen' }, {}])).toEqual(['1.name is required']);
    expect(await answer('POST /pet', { kind: 'dog' })).toMatchObject({ class: 'Dog' });
    expect(await messages('POST /pet', { kind: 'cat' })).toEqual(['lives is required']);
  });

  test('typePipe takes an optional body, an async foreign schema, and Any', async () => {
    expect(await answer('POST /optional')).toEqual({});
    expect(await answer('POST /optional', { name: 'pen' })).toMatchObject({ class: 'Item' });
    expect(await answer('POST /zod', ['a'])).toEqual(['a']);
    expect((await server.send('POST /zod', [])).status).toBe(400);
    expect(await answer('POST /anything', [1])).toEqual({ class: 'Array', value: [1] });
  });

  test('a custom decorator is checked only with typePipe, and text is left alone', async () => {
    expect(await answer('POST /custom', {})).toEqual({ class: 'Object', value: {} });
    expect(await answer('POST /custom-typed', { name: 'pen' })).toMatchObject({ class: 'Item' });
    expect(await messages('POST /custom-typed', [])).toEqual(['value must be an object']);
    expect(await answer('GET /text/5')).toEqual({ class: 'String', value: '5' });
  });

  test.each([
    ['/filter?ids=8', { class: 'Filter', value: { ids: [8] } }],
    ['/filter?ids=8&ids=15&since=', { class: 'Filter', value: { ids: [8, 15] } }],
    ['/filter?since=2024-02-29', { class: 'Filter', value: { ids: [], since: '2024-02-29T00:00:00.000Z' } }],
    [
      '/filter?ids[]=8&item[name]=pen&__proto__=x',
      { class: 'Filter', value: { ids: [8], item: { name: 'pen', count: 1 } } },
    ],
    ['/counts?a=1&constructor=2', { a: 1, constructor: 2 }],
    ['/places/7/12', { class: 'Place', value: { row: 7, seat: '12' } }],
    ['/page?size=5', { size: 5, page: 1 }],
  ])('%s is read from text', async (url, expected) => {
    expect(await answer(`GET ${url}`)).toEqual(expected);
  });

  test.each([
    ['/filter?ids=8&ids=0x10', 'ids.1'],
    ['/filter?since=2021-02-30', 'since'],
    ['/filter?item=pen', 'item'],
    ['/page?size=1&size=2', 'size'],
    ['/page?size=', 'size'],
    ['/places/0/a', 'row'],
  ])('%s is refused at %s', async (url, path) => {
    expect((await answer(`GET ${url}`)).issues.map((issue) => issue.path.join('.'))).toEqual([path]);
  });

  test('status picks the exception that filters catch, and exceptionFactory replaces it', async () => {
    expect(await answer('POST /status', {})).toMatchObject({
      caught: { statusCode: 422, error: 'Unprocessable Entity', message: ['name is required'] },
    });
    expect(await server.send('POST /factory', {})).toMatchObject({
      status: 409,
      body: { type: 'body', codes: ['missing'] },
    });
  });

  if (major === 12) {
    test("Nest's own StandardSchemaValidationPipe takes types and models", async () => {
      expect(await answer('POST /standard/tree', { children: [] })).toMatchObject({ class: 'Tree' });
      expect(await messages('POST /standard/tree', { children: [{}] })).toEqual([
        'children.0.children: is required',
      ]);
      expect(await messages('POST /standard/booking', { room: 'blue' })).toEqual(['room: is booked']);
      expect(await answer('POST /standard/item', { name: 'pen' })).toMatchObject({ class: 'Item' });
      expect(await answer('GET /standard/page?size=5')).toEqual({ size: 5 });
    });
  }

  test('an app that passed checkRoutes logs no warning', () => {
    expect(server.output()).not.toContain('[ModelPipe]');
  });
});
