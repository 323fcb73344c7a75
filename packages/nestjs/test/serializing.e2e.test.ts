import { compile } from './support/compile';
import { project, remove, serve } from './support/servers';

let folder, server;
beforeAll(async () => {
  folder = project(12);
  server = await serve(compile(folder, 'esm', 'serializing'), []);
});
afterAll(async () => {
  await server?.stop();
  remove(folder);
});

test('a response has the accessors, sets and bigints of a model', async () => {
  expect((await server.send('GET /both')).body).toEqual([{ age: 3, legs: 4 }, { seen: ['1'] }]);
});

test('checkRoutes warns of what ClassSerializerInterceptor leaves out, and the fixes that it names work', async () => {
  expect((await server.send('GET /horse')).body).toEqual({ legs: 4 });
  expect((await server.send('GET /encoded')).body).toEqual({ age: 3, legs: 4 });
  expect(server.output()).toContain(
    'leave Horse.age, Horse.legs out of what Serialized.horse, Serialized.encoded may return',
  );
});
