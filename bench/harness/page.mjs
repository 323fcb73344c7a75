// Writes a run's figures into docs/performance.md, between `<!-- bench:name -->` and `<!-- /bench -->`.
import fs from 'node:fs';
import os from 'node:os';
import { fileURLToPath } from 'node:url';
import prettier from 'prettier';

const inRoot = (name) => fileURLToPath(new URL(`../../${name}`, import.meta.url));
const PEERS = [
  'zod',
  'arktype',
  'valibot',
  'typebox',
  'ajv',
  'sury',
  'class-validator',
  'class-transformer',
  'typescript',
];

/** The installed version of a package, from the benchmark's dependency sets or else from the root. */
function versionOf(name) {
  const files = ['bench', '.'].map((folder) => inRoot(`${folder}/node_modules/${name}/package.json`));
  return JSON.parse(fs.readFileSync(files.find((file) => fs.existsSync(file)) ?? files[0])).version;
}

export function machine() {
  const versions = PEERS.map((name) => `${name} ${versionOf(name)}`).join(', ');
  const hardware = `${os.cpus()[0]?.model.trim()}, ${os.availableParallelism()} cores, ${os.type()} ${os.arch()}`;
  return `Measured on ${hardware}, with Node ${process.versions.node}, ${versions}.`;
}

export async function writeSections(sections) {
  const file = inRoot('docs/performance.md');
  let page = fs.readFileSync(file, 'utf8');
  for (const [name, text] of Object.entries(sections)) {
    const marked = new RegExp(`(<!-- bench:${name} -->)[^]*?(<!-- /bench -->)`);
    if (!marked.test(page)) throw new Error(`${file} has no place for ${name}`);
    page = page.replace(marked, (_, open, close) => `${open}\n\n${text}\n\n${close}`);
  }
  fs.writeFileSync(
    file,
    await prettier.format(page, { ...(await prettier.resolveConfig(file)), filepath: file }),
  );
}

export function writeChart(chart) {
  fs.writeFileSync(inRoot('docs/performance.svg'), chart);
}
