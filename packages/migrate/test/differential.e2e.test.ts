import path from 'node:path';
import { randomModule } from './differential/random-classes.js';
import { App, OPTIONS } from './support/app.js';

/** `SEED=9 FAMILIES=200` searches elsewhere, and further. */
const SEED = Number(process.env.SEED ?? 1);
const FAMILIES = Number(process.env.FAMILIES ?? 30);

const PIPES = {
  'the default options': { transform: true },
  whitelist: { transform: true, whitelist: true },
  forbidNonWhitelisted: { transform: true, whitelist: true, forbidNonWhitelisted: true },
  enableImplicitConversion: { transform: true, transformOptions: { enableImplicitConversion: true } },
};

const app = new App({});
let report;

beforeAll(() => {
  for (const [index, [name, options]] of Object.entries(PIPES).entries()) {
    const seed = SEED * 4 + index;
    const { source, shapes } = randomModule(seed, FAMILIES);
    app.write({
      [`${name}/case.json`]: JSON.stringify({ seed, shapes, options }),
      [`${name}/src/tsconfig.json`]: JSON.stringify({
        compilerOptions: { ...OPTIONS, lib: ['ES2022'], types: [] },
      }),
      [`${name}/src/classes.ts`]: source,
      [`${name}/src/main.ts`]: `import { ValidationPipe } from '@nestjs/common';\nnew ValidationPipe(${JSON.stringify(options)});`,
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
    );
    const declarationIn = (text, each) =>
      new RegExp(`(@model.*\\n)?export class ${each.name} [^]*?\\n}`).exec(text)?.[0];
    const source = app.read(`${name}/src/classes.ts`);
    expect(disagreements.map((each) => ({ ...each, model: declarationIn(source, each) }))).toEqual([]);
    // The comparison means something only if most classes are converted, and both verdicts are common.
    expect(models / source.match(/export class/g)!.length).toBeGreaterThan(0.8);
    expect(Math.min(passed, refused) / (passed + refused)).toBeGreaterThan(0.2);
  },
);

test('every random class that is left alone has a reason other than a type error', () => {
  expect(report.split('\n').filter((line) => line.includes('would not type-check'))).toEqual([]);
});
