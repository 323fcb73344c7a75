// Node loads a few files several times sooner than a hundred, so it gets a package's modules joined together.
// Bundlers and `tt compile` go on reading dist/esm, from which they can take less.
import path from 'node:path';
import { rollup } from 'rollup';
import { withLatePatterns } from './late-patterns.mjs';

/** Every module's exports, by its path. `tt compile` learns from it where a function was declared. */
const TABLE = 'modules.js';

function tableOf(modules, files) {
  const names = files.map((file) => path.relative(modules, file).replaceAll(path.sep, '/')).sort();
  return names.map((name) => `export * as '${name}' from './${name}';`).join('\n');
}

async function join(modules, texts, entries, format, extension) {
  const build = await rollup({
    input: entries.map((name) => path.join(modules, `${name}.js`)),
    external: (specifier) => !specifier.startsWith('.') && !path.isAbsolute(specifier),
    onwarn(warning) {
      throw new Error(warning.message);
    },
    plugins: [
      {
        resolveId: (specifier, importer = '') => path.resolve(path.dirname(importer), specifier),
        load: (file) => texts.get(file),
      },
    ],
  });
  const { output } = await build.generate({
    format,
    entryFileNames: `[name].${extension}`,
    chunkFileNames: `shared.${extension}`,
    minifyInternalExports: false,
    generatedCode: 'es2015',
  });
  return output.map(({ fileName, code }) => [path.resolve(modules, '../node', fileName), code]);
}

/** The files of a package's dist/node, from the texts of a build by their paths. */
export async function nodeFiles(folder, built) {
  const modules = path.join(folder, 'dist', 'esm');
  const texts = new Map(
    [...built]
      .filter(([file]) => file.startsWith(modules) && file.endsWith('.js'))
      .map(([file, text]) => [file, withLatePatterns(file, text)]),
  );
  texts.set(path.join(modules, TABLE), tableOf(modules, [...texts.keys()]));
  return [
    ...(await join(modules, texts, ['index', 'internal'], 'es', 'mjs')),
    ...(await join(modules, texts, ['index', 'internal', 'modules'], 'cjs', 'cjs')),
  ];
}
