// The benchmark. docs/performance.md has the method, and `--help` the usage.
import { parseArgs } from 'node:util';
import { targetsTable } from './harness/figures.mjs';
import { machine, writeChart, writeSections } from './harness/page.mjs';
import { standalone } from './harness/standalone.mjs';
import * as encoding from './encoding/suite.mjs';
import * as load from './load/suite.mjs';
import * as sizes from './sizes/suite.mjs';
import { jobs } from './speed/jobs.mjs';
import * as speed from './speed/suite.mjs';
import * as startup from './startup/suite.mjs';
import * as strings from './strings/suite.mjs';
import * as types from './types/suite.mjs';

const main = { speed, startup, sizes, types, strings, load, encoding };
const others = Object.fromEntries(
  ['capabilities', 'compiled', 'nest'].map((name) => [name, standalone(name)]),
);
const suites = { ...main, ...others };
const keys = (object) => Object.keys(object).join(', ');

const USAGE = `Usage: npm run bench -- [all | suite… | job…] [--quick] [--write]

  main suites, run by default   ${keys(main)}
  other suites                  ${keys(others)}
  jobs of speed                 ${keys(jobs)}

  --quick   fewer rounds: it shows that a suite works, and its figures are rough
  --write   rewrite the figures of docs/performance.md: of the main suites together, and of each other one`;

function refuse(message) {
  console.error(`${message}\n\n${USAGE}`);
  process.exit(2);
}

function readArguments() {
  const flag = { type: 'boolean' };
  try {
    return parseArgs({ options: { quick: flag, write: flag, help: flag }, allowPositionals: true });
  } catch (error) {
    return refuse(error.message);
  }
}

const { values: flags, positionals } = readArguments();
if (flags.help) {
  console.log(USAGE);
  process.exit();
}
const isAll = positionals.includes('all');
const names = isAll ? Object.keys(suites) : positionals.length > 0 ? positionals : Object.keys(main);
const unknown = positionals.find((name) => name !== 'all' && !Object.hasOwn({ ...suites, ...jobs }, name));
if (unknown !== undefined) refuse(`There is no suite or job named "${unknown}".`);
const chosenMain = Object.keys(main).filter((name) => names.includes(name));
const chosenJobs = Object.keys(jobs).filter((job) => names.includes('speed') || names.includes(job));
const isWhole = chosenMain.length === Object.keys(main).length;
if (flags.write && (flags.quick || (!isWhole && chosenMain.length + chosenJobs.length > 0)))
  refuse('The page holds one full run of the main suites: write all of them or none, and without --quick.');

async function runSuite(name) {
  const start = performance.now();
  console.log(`\n## ${name}`);
  const result = await suites[name].run({ quick: flags.quick, thorough: flags.write, jobs: chosenJobs });
  for (const text of Object.values(result.sections)) console.log(`\n${text}`);
  console.log(`\n${name} took ${Math.round((performance.now() - start) / 1000)} s`);
  return result;
}

console.log(machine());
const results = [];
for (const name of Object.keys(main)) {
  if (name === 'speed' ? chosenJobs.length > 0 : chosenMain.includes(name))
    results.push(await runSuite(name));
}

const targets = results.flatMap((result) => result.targets);
if (targets.length > 0) console.log(`\n## targets\n\n${targetsTable(targets)}`);
if (flags.write && isWhole) {
  const sections = results.map((result) => result.sections);
  await writeSections(Object.assign({ machine: machine(), targets: targetsTable(targets) }, ...sections));
  writeChart(results.find((result) => result.chart).chart);
}

for (const name of Object.keys(others).filter((each) => names.includes(each))) {
  const { sections } = await runSuite(name);
  if (flags.write) await writeSections(sections);
}
