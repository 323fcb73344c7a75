import { compile } from './support/compile';
import { project, remove, serve } from './support/servers';

function serverFor(major, argument) {
  const started = { server: undefined };
  let folder;
  beforeAll(async () => {
    folder = project(major);
    started.server = await serve(compile(folder, 'esm', 'nested-keys'), [argument]);
  });
  afterAll(async () => {
    await started.server?.stop();
    remove(folder);
  });
  return started;
}

describe.each([
  [12, 'simple'],
  [11, 'extended'],
  [12, 'fastify'],
])('one key under ModelModule, in Nest %i with the %s query parser', (major, parser) => {
  const app = serverFor(major, parser);
  const answer = async (url) => (await app.server.send(`GET ${url}`)).body;

  test.each([
    ['/optional', {}],
    ['/optional?ids[]=1&ids[]=2&owner[id]=3', { ids: [1, 2], owner: { id: 3 } }],
    ['/optional?ids[30]=2&ids[0]=1&owner.id=3&idsx[]=5', { ids: [1, 2], owner: { id: 3 } }],
    ['/optional?scores.0=4', { scores: { 0: 4 } }],
    ['/optional?page=1&page.size=2', { page: 1, size: 2 }],
    ['/model?owner[id]=3&owner.name=Ada', { owner: { id: 3, name: 'Ada' }, isBuilt: true }],
    ['/default', { ids: [9] }],
    ['/default?ids[]=1', { ids: [1] }],
    ['/chained?ids[]=1', { ids: [1, 1, 1, 1] }],
    ['/waiting?ids[]=1', { ids: [1] }],
  ])('%s is read', async (url, value) => {
    expect(await answer(url)).toEqual(value);
  });

  test.each([
    ['/optional?owner[id]=x', ['owner', 'id'], 'type'],
    ['/optional?page[]=1', ['page'], 'type'],
    ['/optional?owner=1&owner.id=2', ['owner'], 'key'],
    ['/waiting?ids.7=0', ['ids', 7], 'custom'],
  ])('%s is refused', async (url, path, code) => {
    expect(await answer(url)).toMatchObject({ statusCode: 400, issues: [{ path, code }] });
  });

  test('a form is read in the same way, and JSON is not', async () => {
    const form = await app.server.sendText('POST /form', 'owner.id=3', 'application/x-www-form-urlencoded');
    expect(form.body).toEqual({ owner: { id: 3 } });
    expect((await app.server.send('POST /form', { 'owner.id': 3 })).body).toEqual({});
  });

  test('nothing is warned of', () => {
    expect(app.server.output()).not.toContain('WARN');
  });
});

describe('without the module', () => {
  const app = serverFor(12, 'bare');

  test('checkRoutes warns of each list or object whose nested keys would pass as absent', () => {
    const warnings = [...app.server.output().matchAll(/Keys\.(\w+), .*keys such as (\S+) are dropped/g)];
    expect(warnings.map(([, handler, keys]) => `${handler} ${keys}`)).toEqual([
      'optional ids[]',
      'optional owner[…]',
      'optional scores[…]',
      'default ids[]',
    ]);
  });
});
