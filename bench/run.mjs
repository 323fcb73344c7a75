// The benchmark. docs/performance.md has the method, and `--help` the usage.
import { parseArgs } from 'node:util';
import { compareWith, FIRST_PASSES } from './against/compare.mjs';
import { COMPARED } from './against/suites.mjs';
import { DEFAULT_SEED } from './app/classes.mjs';
import * as app from './app/suite.mjs';
import * as capabilities from './capabilities/suite.mjs';
import * as compiledSizes from './compiled/sizes.mjs';
import * as compiled from './compiled/suite.mjs';
import * as encoding from './encoding/suite.mjs';
import { attempt, printFailures } from './harness/attempt.mjs';
import { targetsTable } from './harness/figures.mjs';
import { PASSES } from './harness/method.mjs';
import { machine, writePages } from './harness/page.mjs';
import * as load from './load/suite.mjs';
import * as match from './match/suite.mjs';
import * as nest from './nest/suite.mjs';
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
  capabilities,
  nest,
};

/** These run only when they are named, or with `all`. No page shows their figures, and together they take long. */
const ON_REQUEST = [
  ...['shapes', 'classes', 'encode', 'signature'],
  ...['compiled', 'types', 'strings', 'load', 'encoding', 'capabilities', 'nest'],
];
const PARTS = Object.keys(suites).flatMap((name) => (name === 'speed' ? Object.keys(GROUPS) : name));
const USUAL = PARTS.filter((name) => !ON_REQUEST.includes(name));
const keys = (object) => Object.keys(object).join(', ');

/** The timed parts that the last release had. */
const RELEASED = [
  ...['data', 'shapes', 'classes', 'signature', 'interpreted'],
  ...['startup', 'compiled', 'types', 'strings', 'load', 'capabilities', 'nest'],
];

const USAGE = `Usage: npm run bench -- [all | suite… | group… | job…] [options]

  suites           ${keys(suites)}
  groups of speed  ${keys(GROUPS)}
  jobs of speed    ${keys(jobs)}
  by default       ${USUAL.join(', ')}
  with --against   ${RELEASED.join(', ')}

  --quick             one short pass: it shows that a suite works, and its figures are rough
  --passes <count>    how many processes time each figure, in place of ${PASSES}, or of ${FIRST_PASSES} with --against
  --only <pattern>    of app and speed, only the entries that match, such as "bare|zod, compiled"
  --seed <integer>    another app than the usual one, whose seed is ${DEFAULT_SEED}
  --against <folder>  tt's times here as ratios of those of another built checkout; fails if one is over 10% slower
  --write             as each suite ends, rewrite its figures in docs/performance.md and README.md`;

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

function integerFlag(name, least, otherwise) {
  if (flags[name] === undefined) return otherwise;
  return /^\d{1,15}$/.test(flags[name]) && Number(flags[name]) >= least
    ? Number(flags[name])
    : refuse(`--${name} takes an integer from ${least} up, of at most 15 digits.`);
}

if (flags.help) {
  console.log(USAGE);
  process.exit();
}
const unknown = positionals.find(
  (name) => !Object.hasOwn({ all: true, ...suites, ...GROUPS, ...jobs }, name),
);
if (unknown !== undefined) refuse(`There is no suite, group or job named "${unknown}".`);
const changesMethod = ['passes', 'only', 'seed', 'against'].some((name) => name in flags);
if (flags.write && (changesMethod || positionals.some((name) => !['all', 'speed', ...PARTS].includes(name))))
  refuse(
    'The pages hold whole tables by the usual method, so --write takes only suites, groups and --quick.',
  );

const isComparison = flags.against !== undefined;
const [everything, byDefault] = isComparison ? [Object.keys(COMPARED), RELEASED] : [PARTS, USUAL];
const names = positionals.includes('all') ? everything : positionals.length > 0 ? positionals : byDefault;
const namedJobs = names.flatMap((name) => (name === 'speed' ? Object.keys(jobs) : (GROUPS[name] ?? name)));
const options = {
  quick: flags.quick,
  passes: integerFlag('passes', 1, flags.quick ? 1 : isComparison ? FIRST_PASSES : PASSES),
  rounds: flags.quick ? 5 : 13,
  seed: integerFlag('seed', 0, DEFAULT_SEED),
  only,
  jobs: Object.keys(jobs).filter((job) => namedJobs.includes(job)),
};
const jobsOf = (group) => GROUPS[group].filter((job) => options.jobs.includes(job));

/** Runs a suite or one group of speed, and prints and writes its figures at once, so that no later failure loses them. */
async function runPart(name) {
  const result = await (name in GROUPS
    ? speed.run({ ...options, jobs: jobsOf(name) })
    : suites[name].run(options));
  for (const text of Object.values(result.sections)) console.log(`\n${text}`);
  if (result.targets?.length > 0) console.log(`\n${targetsTable(result.targets)}`);
  if (flags.write) await writePages(result, options);
  return result;
}

async function measure() {
  const chosen = PARTS.filter((name) => (name in GROUPS ? jobsOf(name).length > 0 : names.includes(name)));
  const results = {};
  // The parts that the pages show come first.
  for (const name of new Set([...USUAL.filter((each) => chosen.includes(each)), ...chosen]))
    results[name] = await attempt(name, () => runPart(name));
  const targets = Object.values(results).flatMap((result) => result?.targets ?? []);
  if (chosen.length > 1 && targets.length > 0) console.log(`\n## all targets\n\n${targetsTable(targets)}`);
  printFailures(results);
}

async function compare() {
  const chosen = Object.keys(suites).filter((name) =>
    name === 'speed' ? options.jobs.length > 0 : names.includes(name),
  );
  if (!(await compareWith(flags.against, chosen, options, refuse))) process.exitCode = 1;
}

console.log(machine());
await (isComparison ? compare() : measure());
console.log(`\nThe run took ${Math.round(process.uptime())} s`);
