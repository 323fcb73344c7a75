import { compile } from './support/compile';
import { project, remove, serve } from './support/servers';

let folder, server;
beforeAll(async () => {
  folder = project(12);
  server = await serve(compile(folder, 'esm', 'refusals'), ['express']);
});
afterAll(async () => {
  await server?.stop();
  remove(folder);
});

test('ModelPipe waits for a model that holds an async zod schema', async () => {
  expect((await server.send('POST /guests', { name: 'Ada' })).body).toEqual({
    class: 'SignUp',
    value: { name: 'Ada' },
  });
  expect(await server.send('POST /guests', { name: 'taken' })).toMatchObject({
    status: 400,
    body: { message: ['name is taken'] },
  });
});

test('neither a refusal nor the document shows a secret', async () => {
  const body = { name: 'Ada', password: 'hunter2!', invitation: 'guess', limits: { hunter2: 'x' } };
  const refusal = await server.send('POST /guests', body);
  expect(refusal.body.message).toEqual([
    'password must have at least 12 characters',
    'invitation is not an allowed value',
    'limits.* must be a whole number',
  ]);
  const document = await server.send('GET /document');
  expect(document.text).toContain('invitation');
  expect(refusal.text + document.text).not.toContain('hunter2');
});

test('a refusal stays under 100 KB', async () => {
  const zeros = new Array(100).fill(0);
  const many = await server.send('POST /zones', zeros);
  const long = await server.send('POST /counts', { ['語'.repeat(3000)]: zeros });
  expect([many.status, many.body.issues.length, long.status]).toEqual([400, 100, 400]);
  for (const { text } of [many, long]) expect(Buffer.byteLength(text)).toBeLessThan(100_000);
});

test('the class that a codec gives is no component', async () => {
  const { components } = (await server.send('GET /document')).body;
  expect(Object.keys(components.schemas)).toEqual(['SignUp']);
});
