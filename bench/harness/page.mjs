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

async function fill(name, sections) {
  const file = inRoot(name);
  const marked = /(<!-- bench:(\w+) -->)[^]*?(<!-- \/bench -->)/g;
  const page = fs.readFileSync(file, 'utf8').replace(marked, (_, open, section, close) => {
    if (!(section in sections))
      throw new Error(`${name} has a place for ${section}, which this run did not give`);
    return `${open}\n\n${sections[section]}\n\n${close}`;
  });
  fs.writeFileSync(
    file,
    await prettier.format(page, { ...(await prettier.resolveConfig(file)), filepath: file }),
  );
}

/** Takes the results of the suites. A section that has no place on a page is only printed. */
export async function writePages(results, { quick }) {
  const caveat = quick
    ? ' These times are rough: they come from a `--quick` run, with one process for each.'
    : '';
  const sections = Object.assign(
    { machine: machine() + caveat },
    ...results.map((result) => result.sections),
  );
  for (const name of ['docs/performance.md', 'README.md']) await fill(name, sections);
  fs.writeFileSync(inRoot('docs/performance.svg'), results.find((result) => result.chart).chart);
}
