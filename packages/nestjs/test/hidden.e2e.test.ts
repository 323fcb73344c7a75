import { compile } from './support/compile';
import { project, remove, serve } from './support/servers';

test.each([
  [11, 'express', 'cjs'],
  [12, 'fastify', 'esm'],
])(
  "under Nest %i and %s, hidden: 'output' is stored, and in no response or log",
  async (major, platform, compiler) => {
    const folder = project(major);
    const server = await serve(compile(folder, compiler, 'hidden'), [platform]);
    try {
      const refused = await server.send('POST /users', { name: 'Ada', password: 'hunter' });
      expect([refused.status, refused.text.includes('hunter')]).toEqual([400, false]);
      expect((await server.send('POST /users', { name: 'Ada', password: 'hunter2' })).body).toEqual({
        name: 'Ada',
      });
      expect((await server.send('GET /stored')).body).toEqual({ length: 7 });
      for (const line of ['GET /plain', 'GET /serialized'])
        expect((await server.send(line)).body).toEqual({
          team: { members: [{ name: 'Ada' }, { name: 'Ada' }] },
        });
    } finally {
      await server.stop();
      remove(folder);
    }
    expect(server.output().match(/Ada/g)).toHaveLength(2);
    expect(server.output()).not.toContain('hunter');
  },
);
