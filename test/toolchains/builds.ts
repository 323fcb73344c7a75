// Each build turns a project's `src` into `out`, which has a module for each of its parts.
import fs from 'node:fs';
import path from 'node:path';
import { recipe } from './manual.js';
import { asJs, Project } from './project.js';

/** The folder of tsc's output for each dialect, which several toolchains start from. */
const tscOutputs = new Map<boolean, Promise<string>>();

/** The tests pass wrong values on purpose, so they are not type-checked. */
async function runTsc(project: Project) {
  const compilerOptions = { noCheck: true, noResolve: true, lib: ['ES2022'], rootDir: 'src', outDir: 'tsc' };
  project.write(
    'build.json',
    JSON.stringify({ extends: './tsconfig.json', compilerOptions, include: ['src'] }),
  );
  await project.tool('typescript', 'bin/tsc', '--project', 'build.json');
  return project.path('tsc');
}

export async function tsc(project: Project, outDir = 'out') {
  if (!tscOutputs.has(project.legacy)) tscOutputs.set(project.legacy, runTsc(new Project(project.legacy)));
  fs.cpSync(await tscOutputs.get(project.legacy)!, project.path(outDir), { recursive: true });
}

export const viteRecipe = ({ legacy }: Project) => recipe('install.md', 'Vite and Vitest', legacy ? 1 : 0);

/** A build for browsers. Only the suite, which reads names in errors, has the recipe's `keepNames`. */
export async function vite(project: Project, config = viteRecipe(project)) {
  project.write('vite.config.js', config);
  const configs = project.parts.map((part) => ({
    configFile: false,
    logLevel: 'error',
    build: {
      outDir: 'out',
      emptyOutDir: false,
      modulePreload: false,
      rolldownOptions: {
        input: { [part]: `src/${part}.ts` },
        preserveEntrySignatures: 'strict',
        output: { entryFileNames: '[name].js', ...(part !== 'suite' && { keepNames: false }) },
      },
    },
  }));
  project.write(
    'build.js',
    `import { build, mergeConfig } from 'vite';
    import recipe from './vite.config.js';
    const external = { build: { rolldownOptions: { external: [/^node:/] } } };
    for (const config of ${JSON.stringify(configs)}) await build([recipe, external, config].reduce((a, b) => mergeConfig(a, b)));`,
  );
  await project.execute(process.execPath, ['build.js']);
}

/** It bundles what tsc wrote, as it would with ts-loader. Only the suite, which reads names in errors, keeps them. */
export async function webpack(project: Project) {
  await tsc(project, 'js');
  project.write('webpack.config.js', recipe('toolchains.md', 'Minifiers'));
  project.write(
    'build.js',
    `import webpack from 'webpack';
    import recipe from './webpack.config.js';
    const configs = ${JSON.stringify(project.parts)}.map((name) => ({
      ...(name === 'suite' ? recipe : { mode: 'production' }),
      entry: { [name]: './js/' + name + '.js' },
      target: 'es2022',
      externals: /^node:/,
      experiments: { outputModule: true },
      output: {
        path: process.cwd() + '/out',
        filename: '[name].js',
        chunkFilename: name + '-[id].js',
        chunkFormat: 'module',
        library: { type: 'module' },
      },
    }));
    webpack(configs, (error, stats) => {
      if (error || stats.hasErrors()) throw error ?? new Error(stats.toString('errors-only'));
    });`,
  );
  await project.execute(process.execPath, ['build.js']);
}

/** With `packagesToo`, tt's own modules go through Babel as well, as they do in Metro. */
export function makeBabel(config: () => object, { packagesToo = false } = {}) {
  return async (project: Project) => {
    const jobs = project.sources.map((file) => [`src/${file}`, `out/${asJs(file)}`]);
    for (const name of packagesToo ? ['core', 'decorators'] : []) {
      const [from, to] = [`../node_modules/@tt/${name}/dist/esm`, `node_modules/@tt/${name}`];
      const files = fs.readdirSync(project.path(from), { recursive: true, encoding: 'utf8' });
      jobs.push(
        ...files
          .filter((file) => file.endsWith('.js'))
          .map((file) => [from, to].map((each) => path.join(each, file))),
      );
      const exports = { '.': './index.js', './internal': './internal.js' };
      project.write(`${to}/package.json`, JSON.stringify({ type: 'module', exports }));
    }
    project.write('babel.json', JSON.stringify({ config: config(), jobs }));
    await project.execute(process.execPath, [path.join(__dirname, 'babel.mjs'), 'babel.json']);
  };
}
