import fs from 'node:fs';
import path from 'node:path';
import { scratch, tsc } from './compilers.js';

const newProject = scratch();

/** A copy and not a link, or TypeScript could name a type by a relative path that users do not have. */
function install(name: string, project: string) {
  for (const entry of ['package.json', 'dist']) {
    const from = path.resolve(__dirname, '../../..', name, entry);
    fs.cpSync(from, path.join(project, 'node_modules/@tt', name, entry), { recursive: true });
  }
}

let project: string;
beforeAll(() => {
  project = newProject();
  fs.cpSync(path.join(__dirname, 'project'), project, { recursive: true });
  for (const name of ['core', 'decorators']) install(name, project);
});

describe.each([
  ['5.9', 'typescript-5.9'],
  ['6', 'typescript'],
  ['7', 'typescript-7'],
])('under TypeScript %s', (version, typescript) => {
  test('that is the version that runs', () => {
    expect(tsc(typescript, '--version').stdout).toContain(`Version ${version}.`);
  });

  // Each dialect goes with one of the two builds, which have declarations of their own.
  test.each([
    ['standard', 'module', {}],
    ['legacy', 'commonjs', { experimentalDecorators: true, emitDecoratorMetadata: true }],
  ])(
    'a project in the %s dialect (%s) type-checks and writes its declarations',
    (dialect, type, settings) => {
      const outDir = path.join(project, `out-${version}-${dialect}`);
      const compilerOptions = {
        ...{ target: 'ES2022', lib: ['ES2022'], module: 'NodeNext', types: [], outDir },
        ...{ strict: true, skipLibCheck: false, skipDefaultLibCheck: true, declaration: true },
        ...settings,
      };
      fs.writeFileSync(path.join(project, 'package.json'), JSON.stringify({ type }));
      fs.writeFileSync(
        path.join(project, 'tsconfig.json'),
        JSON.stringify({ compilerOptions, files: ['use.ts'] }),
      );
      expect(tsc(typescript, '--project', project)).toEqual({ status: 0, stdout: '', stderr: '' });

      const declarations = fs.readFileSync(path.join(outDir, 'library.d.ts'), 'utf8');
      expect(declarations).toContain('export declare const repeat');
      expect(declarations).not.toMatch(/node_modules|\/dist\/|\/internal/);
    },
  );
});
