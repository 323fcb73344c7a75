// Node loads a few files several times sooner than a hundred, so it gets a package's modules joined together.
// Bundlers and `tt compile` go on reading dist/esm, from which they can take less.
import path from 'node:path';
import { transformSync } from 'esbuild';
import { rollup } from 'rollup';
import { withLatePatterns } from './late-patterns.mjs';

const ENTRIES = ['index', 'internal'];

/**
 * A module whose function gives the exports of the others, by their paths. `tt compile` learns from it where a value
 * was declared. No other program calls the function, so none spends time on the table.
 */
function tableOf(modules, exportsByFile) {
  const files = [...exportsByFile.keys()].sort();
  const pathOf = (file) => path.relative(modules, file).replaceAll(path.sep, '/');
  const imports = files.map((file, index) => `import * as module${index} from './${pathOf(file)}';`);
  const rows = files.map((file, index) => {
    const members = exportsByFile.get(file).map((name) => `${name}: module${index}.${name}`);
    return `'${pathOf(file)}': { ${members.join(', ')} },`;
  });
  return [...imports, 'export const moduleTable = () => ({', ...rows, '});'].join('\n');
}

/** Comments go, and other characters than ASCII are escaped, since one of them doubles the memory that a file takes. */
function compact(code) {
  return transformSync(code, { charset: 'ascii' }).code;
}

/** Gives the joined files, and the names that each module in them exports. */
async function join(modules, texts, entries, format, extension) {
  const exportsByFile = new Map();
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
        moduleParsed: ({ id, exports, isEntry }) => void (isEntry || exportsByFile.set(id, exports)),
      },
    ],
  });
  const { output } = await build.generate({
    format,
    entryFileNames: `[name].${extension}`,
    chunkFileNames: `shared.${extension}`,
    manualChunks: (file) => (exportsByFile.has(file) ? 'shared' : undefined),
    minifyInternalExports: false,
    generatedCode: 'es2015',
  });
  const files = output.map(({ fileName, code }) => [
    path.resolve(modules, '../node', fileName),
    compact(code),
  ]);
  return { files, exportsByFile };
}

/** The files of a package's dist/node, from the texts of a build by their paths. */
export async function nodeFiles(folder, built) {
  const modules = path.join(folder, 'dist', 'esm');
  const texts = new Map(
    [...built]
      .filter(([file]) => file.startsWith(modules) && file.endsWith('.js'))
      .map(([file, text]) => [file, withLatePatterns(file, text)]),
  );
  const forImport = await join(modules, texts, ENTRIES, 'es', 'mjs');
  texts.set(path.join(modules, 'module-table.js'), tableOf(modules, forImport.exportsByFile));
  texts.set(path.join(modules, 'modules.js'), "export { moduleTable } from './module-table.js';");
  const forRequire = await join(modules, texts, [...ENTRIES, 'modules'], 'cjs', 'cjs');
  return [...forImport.files, ...forRequire.files];
}
