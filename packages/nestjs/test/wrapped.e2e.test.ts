import { compile } from './support/compile';
import { project, remove, serve } from './support/servers';

const numbered = (name, count) => Array.from({ length: count }, (_, index) => `${name}-${index}`);

/** Each controller that has a wrapper, and the one without that it should equal. */
const VARIANTS = [
  ...[...numbered('method', 7), ...numbered('class', 5), 'neighbours'].map((name) => [
    `plain-${name}`,
    'plain',
  ]),
  ...['before', 'after', 'around', 'signature', 'role'].map((name) => [`child-${name}`, 'child']),
];

describe.each([
  [11, 'cjs'],
  [12, 'swc'],
])('Nest %i, compiled by %s', (major, compiler) => {
  let folder, server, documents;
  beforeAll(async () => {
    folder = project(major);
    server = await serve(compile(folder, compiler, 'wrapped'), []);
    documents = (await server.send('GET /documents')).body;
  });
  afterAll(async () => {
    await server?.stop();
    remove(folder);
  });

  test.each(['plain', 'child', ...VARIANTS.map(([path]) => path)])(
    '/%s has its guard, interceptors, status, pipe and order of routes',
    async (path) => {
      const post = (rest) => server.send(`POST /${path}/${rest}`);
      expect((await post('7')).status).toBe(403);
      expect(await post('7?key=right')).toMatchObject({ status: 202, body: { data: { data: { id: 7 } } } });
      expect((await post('x?key=right')).status).toBe(400);
      expect(await post('latest')).toMatchObject({ status: 201, body: { data: { latest: 3 } } });
    },
  );

  test.each(VARIANTS)('/%s is described as /%s is', (path, usual) => {
    for (const { paths } of documents) {
      expect(paths[`/${usual}/{id}`].post.summary).toBe('Orders one');
      for (const route of ['{id}', 'latest'])
        expect(paths[`/${path}/${route}`]).toEqual(paths[`/${usual}/${route}`]);
    }
  });
});
