import path from 'node:path';
import { compile, COMPILERS, node, scratch, sourcesIn } from './compilers.js';

const newProject = scratch();
const WORKS = { status: 0, stdout: '[true,true,["favourite","owner","name"]]\n', stderr: '' };

describe.each(COMPILERS.filter(({ metadata, name }) => metadata || name === 'tsc, standard'))(
  'ES modules of models that import each other, under $name',
  (compiler) => {
    let project: string;
    beforeAll(() => compile(compiler, sourcesIn('compilers/circular'), (project = newProject())));
    const use = (folder: string, first: string) =>
      node(path.join(__dirname, 'circular/use.mjs'), path.join(project, 'compilers/circular', folder), first);

    test.each(['horse', 'owner'])('work with Related when %s is loaded first', (first) => {
      expect(use('related', first)).toEqual(WORKS);
    });

    if (compiler.metadata && compiler.tool !== 'esbuild') {
      test('fail at load without it', () => {
        const { status, stderr } = use('direct', 'horse');
        expect(stderr).toContain("Cannot access 'Horse' before initialization");
        expect(status).toBe(1);
      });
    } else {
      test('work without it', () => {
        expect(use('direct', 'horse')).toEqual(WORKS);
      });
    }
  },
);
