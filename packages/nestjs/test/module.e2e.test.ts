import { once } from 'node:events';
import { io } from 'socket.io-client';
import WebSocket from 'ws';
import { compile } from './support/compile';
import { jsonSchemaOf, operationOf, schemasOf, validateDocument } from './support/openapi';
import { COMBINATIONS, project, remove, serve } from './support/servers';

const account = { owner_name: 'Ada', opened_at: '1970-01-01T00:00:00.000Z', initial: 'A' };
const png = (text = 'png') => new File([text], 'côte.png', { type: 'image/png' });
const shownPng = { name: 'côte.png', type: 'image/png', text: 'png' };
const pathsOf = ({ issues }) => issues.map(({ path, code }) => `${path.join('.')} ${code}`);

function formOf(...entries) {
  const form = new FormData();
  for (const [key, value] of entries) form.append(key, value);
  return form;
}

describe.each(COMBINATIONS)('ModelModule, with Nest %i on %s', (major, platform) => {
  let folder, server;
  beforeAll(async () => {
    folder = project(major);
    server = await serve(compile(folder, platform === 'express' ? 'cjs' : 'esm', 'module'), [platform]);
  });
  afterAll(async () => {
    await server?.stop();
    remove(folder);
  });

  /** Posts JSON, or a form as it is. */
  async function post(path, given, more = {}) {
    const isJson = !(
      given instanceof FormData ||
      given instanceof URLSearchParams ||
      typeof given === 'string'
    );
    const headers = { 'x-user': 'ada', ...(isJson && { 'content-type': 'application/json' }), ...more };
    const body = isJson ? JSON.stringify(given) : given;
    const response = await fetch(server.origin + path, { method: 'POST', headers, body });
    return { status: response.status, body: await response.json() };
  }

  async function logged(pattern) {
    while (!pattern.test(server.output())) await server.send('GET /own-status?n=1');
    return server.output();
  }

  describe('over HTTP', () => {
    test("a rule runs once, with the request, the app's context and providers of either scope", async () => {
      expect((await post('/notes', { owner: 'ada' }, { 'x-tenant': 'acme' })).body).toMatchObject({
        class: 'Note',
        value: { owner: 'ada', stars: 3 },
        seen: { user: 'ada', header: 'ada', tenant: 'acme', year: 2001, runs: 1 },
      });
    });

    test('a rule gets the same request-scoped provider as the controller, and as other rules', async () => {
      expect((await post('/scoped', { owner: 'ada' })).body).toEqual({ isShared: true });
      const [first, second] = (await post('/many', [{ owner: 'ada' }, { owner: 'ada' }])).body;
      expect([first.user, first.serial]).toEqual(['ada', second.serial]);
    });

    test.each(['/notes', '/paired'])(
      'concurrent requests to %s keep their own contexts and messages',
      async (path) => {
        const users = Array.from({ length: 20 }, (_, index) => `u${index}`);
        const answers = await Promise.all(
          users.map((owner) => post(path, { owner }, { 'x-user': owner, 'x-tenant': owner })),
        );
        const seen = answers.map(({ body }) => body.seen ?? body);
        expect(seen.map(({ user, header, tenant }) => [user, header, tenant])).toEqual(
          users.map((user) => [user, user, user]),
        );
        expect(new Set(seen.map(({ serial }) => serial)).size).toBe(users.length);
        const languages = users.map((_, index) => (index % 2 ? 'de' : 'en'));
        const refusals = await Promise.all(
          languages.map((each) => post(path, { owner: 'ada', stars: 9 }, { 'accept-language': each })),
        );
        expect(refusals.map(({ body }) => (/^must/.test(body.issues[0].message) ? 'en' : 'de'))).toEqual(
          languages,
        );
      },
    );

    test("a refusal has the module's status, unless its pipe has one", async () => {
      const refusal = await post('/many', [{ owner: 'bo' }]);
      expect([refusal.status, refusal.body.message]).toEqual([422, ['0.owner must be ada']]);
      expect((await server.send('GET /own-status?n=x')).status).toBe(409);
    });

    const fields = [
      ['age', '41'],
      ['agrees', 'on'],
      ['tags', 'a'],
      ['address[zip]', '1010'],
    ];

    test.each([
      ['URL-encoded', (entries) => new URLSearchParams(entries)],
      ['multipart', (entries) => formOf(...entries)],
    ])('a %s body is read as text', async (_, encode) => {
      const value = { age: 41, agrees: true, tags: ['a'], address: { zip: 1010 } };
      expect((await post('/surveys', encode(fields))).body).toEqual({ class: 'Survey', value });
      expect((await post('/ages', encode(fields))).body).toEqual({ age: 41 });
      expect(pathsOf((await post('/surveys', encode([['age', 'old']]))).body)).toEqual(['age type']);
      expect(pathsOf((await post('/surveys', encode([['agrees', 'on']]))).body)).toEqual(['age missing']);
    });

    test('a JSON body is not read as text', async () => {
      expect(pathsOf((await post('/surveys', { age: '41' })).body)).toEqual(['age type']);
    });

    test('an empty form, and a file input that was left empty, give nothing', async () => {
      const headers = { 'content-type': 'multipart/form-data; boundary=b' };
      const noFile =
        '--b\r\nContent-Disposition: form-data; name="cover"; filename=""\r\nContent-Type: application/octet-stream\r\n\r\n\r\n';
      for (const text of ['--b--\r\n', `${noFile}--b--\r\n`])
        expect(pathsOf((await post('/albums', text, headers)).body)).toEqual([
          'year missing',
          'cover missing',
        ]);
    });

    test('uploads arrive as files', async () => {
      const form = formOf(['year', '1999'], ['cover', png()], ['pages', png()], ['pages', png('2')]);
      const pages = [shownPng, { ...shownPng, text: '2' }];
      expect((await post('/albums', form)).body).toEqual({ year: 1999, cover: shownPng, pages });
    });

    test.each([
      ['too large', png('x'.repeat(11)), 'cover too_big'],
      ['of another type', new File(['x'], 'a.txt', { type: 'text/plain' }), 'cover format'],
      ['text', 'a.png', 'cover type'],
    ])('an upload that is %s is an issue', async (_, cover, issue) => {
      expect(pathsOf((await post('/albums', formOf(['year', '1'], ['cover', cover]))).body)).toEqual([issue]);
    });

    test('the size of a multipart body is limited by what its type can hold', async () => {
      const film = (size) => formOf(['film', new File([new Uint8Array(size)], 'a.mp4')]);
      expect((await post('/films', film(12e6))).body).toEqual({ size: 12e6 });
      expect((await post('/films', film(14e6))).status).toBe(413);
      expect((await post('/surveys', film(2e6))).status).toBe(413);
      const { body, headers } = new Response(film(2e6));
      const chunked = await fetch(`${server.origin}/surveys`, {
        method: 'POST',
        body,
        headers,
        duplex: 'half',
      });
      expect(chunked.status).toBe(413);
    });

    test.each([
      ['multipart/form-data', 'age=1'],
      ['multipart/form-data; boundary=b', '--b\r\nContent-Disposition: form-data; name="age"\r\n\r\n1'],
    ])('a damaged body of %s is a 400', async (type, text) => {
      expect(await post('/surveys', text, { 'content-type': type })).toMatchObject({
        status: 400,
        body: { message: 'The body is not valid multipart/form-data' },
      });
    });

    test('a multipart body is not read before the guards, nor for typePipe(Any)', async () => {
      expect((await post('/guarded', 'damaged', { 'content-type': 'multipart/form-data' })).status).toBe(403);
      expect((await post('/anything', formOf(['a', '1']))).body).toEqual({ isRead: false });
    });

    if (platform === 'express') {
      test("the files of Nest's FileInterceptor fill a FileRef", async () => {
        const cover = new File(['png'], 'a.png', { type: 'image/png' });
        const shown = { ...shownPng, name: 'a.png' };
        for (const path of ['/multer/memory', '/multer/disk'])
          expect((await post(path, formOf(['year', '1'], ['cover', cover]))).body).toEqual(shown);
        expect((await post('/multer/apart', formOf(['age', '4'], ['cover', cover]))).body).toEqual({
          age: 4,
          cover: shown,
        });
        const large = formOf(['age', '4'], ['cover', png('x'.repeat(11))]);
        expect(pathsOf((await post('/multer/apart', large)).body)).toEqual([' too_big']);
      });
    }
  });

  describe('@Returns', () => {
    const RESULTS = [
      ['GET /accounts/instance', 200, account],
      ['POST /accounts/rows', 201, [account]],
      ['POST /accounts/accepted', 202, account],
      ['POST /accounts/found', 200, account],
    ] as const;

    test.each([
      ...RESULTS,
      ['GET /accounts/wrapped', 200, { data: account }],
      ['POST /accounts/nothing', 204, undefined],
    ])('%s sends only what is declared', async (line, status, body) => {
      const answer = await server.send(line);
      expect([answer.status, answer.body]).toEqual([status, body]);
    });

    test("a server-sent event's data is what is written", async () => {
      const { text } = await server.send('GET /accounts/events');
      expect(JSON.parse(/^data: (.*)/m.exec(text)[1])).toEqual(account);
    });

    test('an invalid result is a 500, and neither it nor the log shows data', async () => {
      const { body } = await server.send('GET /accounts/invalid');
      expect(body).toEqual({ statusCode: 500, message: 'Internal Server Error' });
      expect(await logged(/Accounts.invalid gave no valid Account: opened_at must/)).not.toMatch(
        /classified|4711/,
      );
    });

    test('both ways of making a document describe the responses', async () => {
      const documents = (await server.send('GET /documents')).body;
      for (const document of documents) {
        for (const [line, status, body] of RESULTS) {
          const fits = schemasOf(document)(jsonSchemaOf(operationOf(document, line).responses[status]));
          expect([line, fits(body), fits([{}]), fits({ ownerName: 'Ada' })]).toEqual([
            line,
            true,
            false,
            false,
          ]);
        }
        expect(Object.keys(operationOf(document, 'POST /accounts/rows').responses)).toEqual(['201', '404']);
        expect(operationOf(document, 'POST /accounts/found').responses[200].description).toBe('Found');
        expect(operationOf(document, 'POST /accounts/nothing').responses).toEqual({
          204: { description: '' },
        });
      }
      const [, full] = documents;
      expect(validateDocument(full)).toEqual({ valid: true });
      expect(Object.keys(full.components.schemas.Account.properties)).toEqual(Object.keys(account));
      expect(Object.keys(operationOf(full, 'POST /albums').requestBody.content)).toEqual([
        'multipart/form-data',
      ]);
    });
  });

  describe('over TCP', () => {
    const send = async (pattern, data, isEvent?) => (await post('/send', { pattern, data, isEvent })).body;

    test.each(['add', { cmd: 'bare' }, 'scoped'])(
      'the handler of %j gets an instance, or its caller the issues',
      async (pattern) => {
        expect((await send(pattern, { owner: 'bo', from: 'bo' })).result).toMatchObject({
          class: 'Note',
          seen: { user: 'bo', tenant: 'rpc', runs: 1 },
        });
        const { error } = await send(pattern, { owner: 'bo', from: 'cy' });
        expect(error).toMatchObject({ status: 'error', statusCode: 422, message: ['owner must be cy'] });
        expect(pathsOf(error)).toEqual(['owner not_yours']);
      },
    );

    test('concurrent messages on one connection keep their own contexts', async () => {
      const users = Array.from({ length: 10 }, (_, index) => `u${index}`);
      const answers = await Promise.all(users.map((owner) => send('add', { owner, from: owner })));
      expect(answers.map(({ result }) => result.seen.user)).toEqual(users);
    });

    test('typePipe and @Returns work', async () => {
      expect(await send('sum', { terms: [1, 2] })).toEqual({ result: 3 });
      expect(pathsOf((await send('sum', { terms: [1, 'x'] })).error)).toEqual(['terms.1 type']);
      expect((await send('add', 5)).error.message).toEqual([expect.stringMatching(/^payload must/)]);
      expect(await send('account', {})).toEqual({ result: account });
      expect(await send('invalid', {})).toEqual({
        error: { status: 'error', message: 'Internal server error' },
      });
    });

    test('a refused event is logged, and not handled', async () => {
      await send('added', { owner: 'bo', from: 'cy' }, true);
      await send('added', { owner: 'cy', from: 'cy' }, true);
      await logged(/Messages.added refused an event: owner must be cy/);
      expect(await logged(/Handled an event of cy/)).not.toContain('Handled an event of bo');
    });
  });

  describe('over a WebSocket', () => {
    const headers = { 'x-user': 'ada', 'accept-language': 'de' };
    let socket;
    beforeAll(async () => {
      socket =
        platform === 'express'
          ? io(server.origin, { transports: ['websocket'], extraHeaders: headers, reconnection: false })
          : new WebSocket(server.origin.replace('http', 'ws'), { headers });
      await new Promise((resolve, reject) => {
        socket
          .on(platform === 'express' ? 'connect' : 'open', resolve)
          .on('connect_error', reject)
          .on('error', reject);
      });
    });
    afterAll(() => socket?.close());

    /** Sends a message, and gives the next event that comes. */
    async function exchange(event, data) {
      if (platform === 'fastify') {
        socket.send(JSON.stringify({ event, data }));
        const [text] = await once(socket, 'message');
        return JSON.parse(`${text}`);
      }
      socket.emit(event, data);
      return new Promise((resolve) => socket.offAny().onAny((event, data) => resolve({ event, data })));
    }

    test.each(['add', 'bare'])('the sender of a bad "%s" gets the issues', async (name) => {
      const { event, data } = await exchange(name, { owner: '', stars: 9 });
      expect([event, data.status, pathsOf(data)]).toEqual([
        'exception',
        'error',
        ['owner too_small', 'stars too_big'],
      ]);
    });

    test("@Returns writes an event's data", async () => {
      expect(await exchange('account', {})).toEqual({ event: 'done', data: account });
    });

    if (platform === 'express') {
      test.each(['add', 'bare'])(
        'the handler of "%s" gets an instance, whose rule sees the handshake',
        async (name) => {
          const seen = { user: 'ada', header: 'ada', tenant: 'ws', runs: 1 };
          expect((await exchange(name, { owner: 'ada' })).data).toMatchObject({ class: 'Note', seen });
        },
      );

      test('a caller that waits for an acknowledgement gets the issues there, in its language', async () => {
        expect(await socket.emitWithAck('double', 2)).toBe(4);
        expect((await socket.emitWithAck('double', 'x')).issues[0].message).toMatch(/^muss/);
      });
    }
  });

  describe('over GraphQL', () => {
    const query = async (query, headers?) => (await post('/graphql', { query }, headers)).body;

    test("the rules of a query and of a field resolver see the request's providers", async () => {
      expect(await query('{ shelf(name: "ada") { books(first: 2, of: "ada") } }')).toEqual({
        data: { shelf: { books: 2 } },
      });
    });

    test.each([
      ['{ shelf(name: "bo") { name } }', 'name must be ada', 'name custom'],
      ['{ shelf(name: "ada") { books(first: 1, of: "bo") } }', 'of must be ada', 'of custom'],
      [
        '{ shelf(name: "ada") { books(first: 0, of: "ada") } }',
        expect.stringMatching(/^first must/),
        'first too_small',
      ],
    ])('%s is BAD_USER_INPUT with the issues', async (text, message, issue) => {
      const [error, ...others] = (await query(text)).errors;
      expect([error.message, error.extensions.code, pathsOf(error.extensions), others]).toEqual([
        message,
        'BAD_USER_INPUT',
        [issue],
        [],
      ]);
    });
  });

  test('no refusal was logged as an error, and no parameter as unchecked', () => {
    const lines = server.output().match(/(?:ERROR|WARN) .*/g);
    // Nest 12 logs a refused event too.
    expect(lines.filter((line) => !/\[(?:Returns|ModelModule|RpcExceptionsHandler)\]/.test(line))).toEqual(
      [],
    );
  });
});
