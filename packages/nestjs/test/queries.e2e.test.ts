import { compile } from './support/compile';
import { project, remove, serve } from './support/servers';

const MANY = Array.from({ length: 25 }, (_, index) => index);

describe.each([
  [12, 'simple'],
  [11, 'extended'],
  [12, 'fastify'],
])('Nest %i with the %s query parser', (major, parser) => {
  let folder, server;
  beforeAll(async () => {
    folder = project(major);
    server = await serve(compile(folder, 'esm', 'queries'), [parser]);
  });
  afterAll(async () => {
    await server?.stop();
    remove(folder);
  });
  const answer = async (url) => (await server.send(`GET ${url}`)).body;

  test.each([
    ['ids[]=1&ids[]=2', { ids: [1, 2] }],
    ['ids[0]=1&ids[30]=2', { ids: [1, 2] }],
    [MANY.map((id) => `ids=${id}`).join('&'), { ids: MANY }],
    ['owner[id]=3', { owner: { id: 3 } }],
    ['owner.id=3&owner[tags][]=a', { owner: { id: 3, tags: ['a'] } }],
    ['news=0&news=1&page=', { news: true }],
  ])('a model reads %s', async (query, fields) => {
    expect(await answer(`/model?${query}`)).toEqual({ page: 1, ...fields });
  });

  test('a Dict reads a list of models, and keys that are deeper than the parser goes', async () => {
    expect(await answer('/dict?owners[0][id]=1&deep[a][b][c][d][e][f][g][]=2')).toEqual({
      owners: [{ id: 1 }],
      deep: { a: { b: { c: { d: { e: { f: { g: [2] } } } } } } },
    });
  });

  test('one key reads many repeats, and is missing when blank', async () => {
    expect(await answer(`/keys?${MANY.map((id) => `ids=${id}`).join('&')}`)).toEqual(MANY);
    expect((await answer('/keys?ids=')).message).toEqual(['ids is required']);
  });

  test.each(['/model?page=1&page[a]=2', '/model?owner=1&owner[id]=2', '/model?ids[a]=1'])(
    '%s is refused',
    async (url) => {
      expect((await answer(url)).statusCode).toBe(400);
    },
  );

  test.each(['/model?ids=1,2', '/path/1,2'])('%s names the commas', async (url) => {
    expect((await answer(url)).issues).toMatchObject([{ path: ['ids'], params: { reason: 'comma-list' } }]);
  });
});
