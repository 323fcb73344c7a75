import assert from 'node:assert/strict';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { kilobytes, table } from '../harness/figures.mjs';
import { benchFolder, writeScratch } from '../harness/processes.mjs';
import { sizeTarget } from '../harness/targets.mjs';
import { transpile } from '../harness/typescript.mjs';
import { apps } from './apps.mjs';

const LIMITS = { 'tt, `Dict`': 20.1, 'tt, `@model`': 49.3 };

/** Bundles an app for a browser, and sees that the bundle works. */
async function bundle(name, source, index) {
  const contents = transpile(source, name.startsWith('class-validator') ? 'legacy' : 'standard');
  const { outputFiles, metafile } = buildSync({
    stdin: { contents, resolveDir: benchFolder },
    // Without this, the repository's own tsconfig.json would lead from `@tt/*` to the sources.
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    write: false,
    metafile: true,
  });
  const [{ text }] = outputFiles;
  const { parse } = await import(pathToFileURL(writeScratch(`sizes/${index}.mjs`, text)).href);
  const user = { name: 'Ada', age: 36, admin: true };
  assert.deepEqual({ ...parse(user) }, user);
  assert.throws(() => parse({ ...user, age: 1.5 }));
  const { inputs } = Object.values(metafile.outputs)[0];
  return { name, inputs, minified: Buffer.byteLength(text), gzipped: gzipSync(text, { level: 9 }).length };
}

/** The first pattern that a file's path matches says what it is for. */
const PARTS = {
  'decorators, models and roles': /decorators\/dist/,
  'the type language': /\/language\//,
  'JSON Schema': /\/schema\//,
  'the catalogue of types': /\/catalogue\//,
  'scalars, unions, lazy and foreign types': /\/base-kinds\//,
  'issues, coercion, limits, async': /\/runtime\//,
  '`Type`, the linker and the generator': /core\/dist/,
  'the app': /./,
};

function partsTable(bundles) {
  const partOf = (file) => Object.keys(PARTS).find((part) => PARTS[part].test(file));
  const bytesOf = (part, { inputs }) =>
    Object.entries(inputs).reduce(
      (sum, [file, { bytesInOutput }]) => sum + (partOf(file) === part ? bytesInOutput : 0),
      0,
    );
  const rows = Object.keys(PARTS).map((part) => [
    part,
    ...bundles.map((each) => kilobytes(bytesOf(part, each))),
  ]);
  return table(['KB minified', ...bundles.map(({ name }) => name)], rows);
}

export async function run() {
  const bundles = await Promise.all(
    Object.entries(apps).map(([name, source], index) => bundle(name, source, index)),
  );
  const rows = bundles.map(({ name, minified, gzipped }) => [name, kilobytes(minified), kilobytes(gzipped)]);
  const ours = bundles.filter(({ name }) => name in LIMITS);
  const targets = ours.map(({ name, gzipped }) =>
    sizeTarget(name.slice('tt, '.length), gzipped, LIMITS[name]),
  );
  return {
    sections: { sizes: table(['KB', 'minified', 'and gzipped'], rows), parts: partsTable(ours) },
    targets,
  };
}
