// Writes a run's figures into the pages, between `<!-- bench:name -->` and `<!-- /bench -->`.
import fs from 'node:fs';
import os from 'node:os';
import { fileURLToPath } from 'node:url';
import prettier from 'prettier';

const inRoot = (name) => fileURLToPath(new URL(`../../${name}`, import.meta.url));
const PEERS = [
  'zod',
  'arktype',
  'typia',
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

const PLACE = /(<!-- bench:(\w+) -->)([^]*?)(<!-- \/bench -->)/g;
const ROUGH = 'These times are rough: they come from a `--quick` run, with one process for each.';
const read = (name) => fs.readFileSync(inRoot(name), 'utf8');

async function fill(name, sections, keepsOthers) {
  const file = inRoot(name);
  const page = read(name).replace(PLACE, (_, open, section, old, close) => {
    const text = sections[section] ?? (keepsOthers ? old.trim() : 'This has not been measured yet.');
    return `${open}\n\n${text}\n\n${close}`;
  });
  fs.writeFileSync(
    file,
    await prettier.format(page, { ...(await prettier.resolveConfig(file)), filepath: file }),
  );
}

/**
 * Writes the result of one suite. A section that has no place on a page is left out. The other tables stay only if they
 * were measured on the same machine and as thoroughly, since one line of the page says that for all of them.
 */
export async function writePages({ sections, chart }, { quick }) {
  const conditions = quick ? `${machine()} ${ROUGH}` : machine();
  const keepsOthers = read('docs/performance.md').includes(`\n${conditions}\n`);
  await fill('docs/performance.md', { ...sections, machine: conditions }, keepsOthers);
  const headline = sections.app && quick ? `${sections.app}\n\n${ROUGH}` : sections.app;
  await fill('README.md', { app: headline }, keepsOthers);
  if (chart) fs.writeFileSync(inRoot('docs/performance.svg'), chart);
}
