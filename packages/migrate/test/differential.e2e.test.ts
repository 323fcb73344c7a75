import path from 'node:path';
import { randomModule } from './differential/random-classes.js';
import { App, OPTIONS } from './support/app.js';

/** `SEED=9 FAMILIES=200` searches elsewhere, and further. */
const SEED = Number(process.env.SEED ?? 1);
const FAMILIES = Number(process.env.FAMILIES ?? 30);

const IMPLICIT = { transform: true, transformOptions: { enableImplicitConversion: true } };

/** Where the payloads arrive, and the options of the pipe. */
const PIPES = {
  'the default options': ['body', { transform: true }],
  whitelist: ['body', { transform: true, whitelist: true }],
  forbidNonWhitelisted: ['body', { transform: true, whitelist: true, forbidNonWhitelisted: true }],
  enableImplicitConversion: ['body', IMPLICIT],
  'whitelist, in a query': ['query', { transform: true, whitelist: true }],
  'enableImplicitConversion, in a query': ['query', IMPLICIT],
} as const;

function mainOf(source, options, names) {
  const handlers = names.map((name) => `get${name}(@Query() query: classes.${name}) {}`);
  return `import { Query, ValidationPipe } from '@nestjs/common';
import * as classes from './classes';
new ValidationPipe(${JSON.stringify(options)});
class Routes { ${source === 'query' ? handlers.join('\n') : ''} }`;
}

/** The keys for which the report says that blank text may count as not given. */
function listedAsBlank(name) {
  const places = /still blank once converted.*\n((?: {4}.*\n)*)/.exec(report)?.[1] ?? '';
  const lines = app.read(`${name}/src/classes.ts`).split('\n');
  return places
    .split('\n')
    .filter((place) => place.trim().startsWith(`${name}/`))
    .map((place) => /c\d+x\d_\d|flag/.exec(lines.slice(Number(place.split(':')[1]) - 1).join())![0]);
}

const app = new App({});
let report;

beforeAll(() => {
  for (const [index, [name, [from, options]]] of Object.entries(PIPES).entries()) {
    const seed = SEED * 8 + index;
    const { source, shapes } = randomModule(seed, FAMILIES);
    app.write({
      [`${name}/case.json`]: JSON.stringify({ seed, shapes, from, options }),
      [`${name}/src/tsconfig.json`]: JSON.stringify({
        compilerOptions: { ...OPTIONS, lib: ['ES2022'], types: [] },
      }),
      [`${name}/src/classes.ts`]: source,
      [`${name}/src/main.ts`]: mainOf(from, options, Object.keys(shapes)),
    });
    app.transpile(`${name}/src`, `${name}/before`);
  }
  report = app.migrate(...Object.keys(PIPES), '--write');
}, 600_000);

test.each(Object.keys(PIPES))(
  "random classes keep class-validator's verdicts and values under %s",
  (name) => {
    app.transpile(`${name}/src`, `${name}/after`);
    const { models, passed, refused, disagreements } = app.json(
      path.join(__dirname, 'differential/judge.cjs'),
      name,
      ...listedAsBlank(name),
    );
    const declarationIn = (text, each) =>
      new RegExp(`(@model.*\\n)?export class ${each.name} [^]*?\\n}`).exec(text)?.[0];
    const source = app.read(`${name}/src/classes.ts`);
    expect(disagreements.map((each) => ({ ...each, model: declarationIn(source, each) }))).toEqual([]);
    // The comparison means something only if most classes are converted, and both verdicts are common.
    expect(models / source.match(/export class/g)!.length).toBeGreaterThan(0.8);
    // Fewer queries pass, since a required number or boolean that nothing converts refuses all text.
    const least = PIPES[name][0] === 'query' ? 0.1 : 0.2;
    expect(Math.min(passed, refused) / (passed + refused)).toBeGreaterThan(least);
  },
);

test('every random class that is left alone has a reason other than a type error', () => {
  expect(report.split('\n').filter((line) => line.includes('would not type-check'))).toEqual([]);
});
