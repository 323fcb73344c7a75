// The output of `tt compile` beside the same modules run live, and its size: node run.mjs [--quick]
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { figure, table, times } from '../harness/figures.mjs';
import { benchFolder, measureIn, node, writeScratch } from '../harness/processes.mjs';
import { quantile } from '../harness/time.mjs';
import { transpile } from '../harness/typescript.mjs';
import { apps } from '../sizes/apps.mjs';
import { ROWS } from './entries.mjs';

const isQuick = process.argv.includes('--quick');
const read = (name) => fs.readFileSync(path.join(benchFolder, name), 'utf8');

/** Compiles some modules in one run, and gives the output's folder. */
function compile(name, sources) {
  const files = Object.entries(sources).map(([module, text]) =>
    writeScratch(`compiled/src/${module}.ts`, text),
  );
  const out = path.join(benchFolder, '.tmp/compiled', name);
  node([path.join(benchFolder, '../packages/compiler/bin/tt.cjs'), 'compile', ...files, '--out', out]);
  return out;
}

function speed() {
  const order = read('speed/classes/order.ts');
  const sources = {
    types: read('compiled/types.ts'),
    guarded: order,
    bare: order.replaceAll('@model', "@model({ is: 'bare' })"),
    desk: read('speed/classes/desk.ts'),
  };
  compile('compiled', sources);
  writeScratch('compiled/live/package.json', '{ "type": "module" }');
  for (const [name, text] of Object.entries(sources))
    writeScratch(`compiled/live/${name}.js`, transpile(text, 'standard'));

  const rows = Object.keys(ROWS).map((row) => {
    const sides = ['live', 'compiled'];
    const measure = (side, rounds) => measureIn('compiled/worker.mjs', [row, side, rounds]);
    sides.forEach((side) => measure(side, '0'));
    const passes = Array.from({ length: isQuick ? 1 : 5 }, () => sides.map((side) => measure(side, '16')));
    const [live, compiled] = sides.map((_, side) =>
      quantile(
        passes.map((pass) => pass[side]),
        0.25,
      ),
    );
    return [row, figure(live), figure(compiled), times(compiled / live)];
  });
  return table(['ns a call', 'live', 'compiled', 'ratio'], rows);
}

async function size(title, source, index) {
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
  return [
    title,
    ...[Buffer.byteLength(text), gzipSync(text, { level: 9 }).length].map((bytes) =>
      (bytes / 1024).toFixed(1),
    ),
  ];
}

fs.rmSync(path.join(benchFolder, '.tmp/compiled'), { recursive: true, force: true });
writeScratch('compiled/src/tsconfig.json', '{}');
const model = apps['tt, `@model`'];
const sizes = [
  await size('`Dict`', apps['tt, `Dict`'], 0),
  await size('`@model`', model, 1),
  await size("`@model({ is: 'bare' })`", model.replace('@model', "@model({ is: 'bare' })"), 2),
];
console.log(`${speed()}\n\n${table(['three fields, KB', 'minified', 'and gzipped'], sizes)}`);
