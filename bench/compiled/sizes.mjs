// The size of the three-field apps after `tt compile`.
import assert from 'node:assert/strict';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { kilobytes, table } from '../harness/figures.mjs';
import { writeScratch } from '../harness/processes.mjs';
import { sizeTarget } from '../harness/targets.mjs';
import { apps } from '../sizes/apps.mjs';
import { compile } from './compile.mjs';

const LIMIT = 6.4;

async function bundle(name, source, index) {
  const entry = path.join(compile(`size-${index}`, { app: source }), 'app.js');
  const [{ text }] = buildSync({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  }).outputFiles;
  const { parse } = await import(pathToFileURL(writeScratch(`compiled/size-${index}.mjs`, text)).href);
  assert.equal(parse({ name: 'Ada', age: 36, admin: true }).age, 36);
  assert.throws(() => parse({ name: 'Ada', age: 1.5, admin: true }));
  return { name, minified: Buffer.byteLength(text), gzipped: gzipSync(text, { level: 9 }).length };
}

export async function run() {
  const model = apps['tt, `@model`'];
  const bundles = [
    await bundle('`Dict`', apps['tt, `Dict`'], 0),
    await bundle('`@model`', model, 1),
    await bundle("`@model({ is: 'bare' })`", model.replace('@model', "@model({ is: 'bare' })"), 2),
  ];
  const rows = bundles.map(({ name, minified, gzipped }) => [name, kilobytes(minified), kilobytes(gzipped)]);
  return {
    sections: { compiledSizes: table(['KB, after `tt compile`', 'minified', 'and gzipped'], rows) },
    targets: [sizeTarget('`@model`, after `tt compile`', bundles[1].gzipped, LIMIT)],
  };
}
