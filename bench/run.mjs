// The benchmark. docs/performance.md has the method, and `--help` the usage.
import { parseArgs } from 'node:util';
import { compareWith } from './against/compare.mjs';
import { DEFAULT_SEED } from './app/classes.mjs';
import * as app from './app/suite.mjs';
import * as compiledSizes from './compiled/sizes.mjs';
import * as compiled from './compiled/suite.mjs';
import * as encoding from './encoding/suite.mjs';
import { targetsTable } from './harness/figures.mjs';
import { PASSES } from './harness/method.mjs';
import { machine, writePages } from './harness/page.mjs';
import { standalone } from './harness/standalone.mjs';
import * as load from './load/suite.mjs';
import * as match from './match/suite.mjs';
import * as sizes from './sizes/suite.mjs';
import { GROUPS, jobs } from './speed/jobs.mjs';
import * as speed from './speed/suite.mjs';
import * as startup from './startup/suite.mjs';
import * as strings from './strings/suite.mjs';
import * as types from './types/suite.mjs';

const suites = {
  app,
  speed,
  startup,
  sizes,
  'compiled-sizes': compiledSizes,
  compiled,
  types,
  strings,
  load,
  encoding,
  match,
  capabilities: standalone('capabilities'),
  nest: standalone('nest'),
};

/** The suites and groups of jobs whose tables are in docs/performance.md. */
const PUBLISHED = ['app', 'moltar', 'data', 'interpreted', 'startup', 'sizes', 'compiled-sizes'];
const keys = (object) => Object.keys(object).join(', ');

const USAGE = `Usage: npm run bench -- [all | suite… | group… | job…] [options]

  suites           ${keys(suites)}
  groups of speed  ${keys(GROUPS)}
  jobs of speed    ${keys(jobs)}
  by default       ${PUBLISHED.join(', ')}

  --quick             one short pass: it shows that a suite works, and its figures are rough
  --passes <count>    how many processes time each figure, in place of ${PASSES}
  --only <pattern>    of app and speed, only the entries that match, such as "bare|zod, compiled"
  --seed <integer>    another app than the usual one, whose seed is ${DEFAULT_SEED}
  --against <folder>  tt's times here as ratios of those of another built checkout; fails if one is over 10% slower
  --write             run the default, and rewrite the figures of docs/performance.md and README.md`;

function refuse(message) {
  console.error(`${message}\n\n${USAGE}`);
  process.exit(2);
}

function readArguments() {
  const [flag, text] = [{ type: 'boolean' }, { type: 'string' }];
  const options = {
    quick: flag,
    write: flag,
    help: flag,
    passes: text,
    only: text,
    seed: text,
    against: text,
  };
  try {
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    return { flags: values, positionals, only: new RegExp(values.only ?? '') };
  } catch (error) {
    return refuse(error.message);
  }
}

const { flags, positionals, only } = readArguments();

function positiveInteger(name, otherwise) {
  if (flags[name] === undefined) return otherwise;
  return /^[1-9]\d{0,14}$/.test(flags[name])
    ? Number(flags[name])
    : refuse(`--${name} takes a positive integer.`);
}

if (flags.help) {
  console.log(USAGE);
  process.exit();
}
const unknown = positionals.find(
  (name) => !Object.hasOwn({ all: true, ...suites, ...GROUPS, ...jobs }, name),
);
if (unknown !== undefined) refuse(`There is no suite, group or job named "${unknown}".`);
if (flags.write && process.argv.slice(2).some((argument) => !['--write', '--quick'].includes(argument)))
  refuse('The pages hold one whole run, so --write goes with no argument but --quick.');

const byDefault =
  flags.against === undefined ? PUBLISHED : ['speed', 'compiled', 'startup', 'types', 'strings'];
const names = positionals.includes('all')
  ? Object.keys(suites)
  : positionals.length > 0
    ? positionals
    : byDefault;
const namedJobs = names.flatMap((name) => (name === 'speed' ? Object.keys(jobs) : (GROUPS[name] ?? name)));
const options = {
  quick: flags.quick,
  passes: positiveInteger('passes', flags.quick ? 1 : PASSES),
  rounds: flags.quick ? 5 : 13,
  seed: positiveInteger('seed', DEFAULT_SEED),
  only,
  jobs: Object.keys(jobs).filter((job) => namedJobs.includes(job)),
};
const chosen = Object.keys(suites).filter((name) =>
  name === 'speed' ? options.jobs.length > 0 : names.includes(name),
);

async function runSuite(name) {
  const start = performance.now();
  console.log(`\n## ${name}`);
  const result = await suites[name].run(options);
  for (const text of Object.values(result.sections)) console.log(`\n${text}`);
  console.log(`\n${name} took ${Math.round((performance.now() - start) / 1000)} s`);
  return result;
}

console.log(machine());
if (flags.against === undefined) {
  const results = [];
  for (const name of chosen) results.push(await runSuite(name));
  const targets = results.flatMap((result) => result.targets ?? []);
  if (targets.length > 0) console.log(`\n## targets\n\n${targetsTable(targets)}`);
  if (flags.write) await writePages(results, options);
} else if (!compareWith(flags.against, chosen, options, refuse)) process.exitCode = 1;
console.log(`\nThe run took ${Math.round(process.uptime())} s`);
