import path from 'node:path';
import { buildSync } from 'esbuild';

const RULES = ['describeRule', 'linkRule', 'passesRules', 'makeAsyncRulesStep', 'warnOfMessage'];
const MODIFIERS = ['describeModifier', 'installModifiers', 'addBefore', 'addAround'];
const VERIFY = ['makeVerifyCaller'];

/** Which of those functions are in the bundle of a program that imports one more name than a model needs. */
function bundledWith(name: string) {
  const { outputFiles } = buildSync({
    stdin: {
      contents: `export { has, model, Model, ${name} } from '@tt/decorators';`,
      resolveDir: path.join(__dirname, '../../..'),
    },
    // An empty tsconfig keeps the workspace's paths from leading to the sources.
    tsconfigRaw: '{}',
    bundle: true,
    format: 'esm',
    write: false,
  });
  const [{ text }] = outputFiles;
  return [...RULES, ...MODIFIERS, ...VERIFY].filter((each) =>
    new RegExp(`function ${each}\\d*\\(`).test(text),
  );
}

test.each([
  ['computed', []],
  ['withRoles', []],
  ['rule', RULES],
  ['verify', [...RULES, ...VERIFY]],
  ['before', MODIFIERS],
])('of the code for rules and modifiers, a bundle with %s has only what that needs', (name, expected) => {
  expect(bundledWith(name)).toEqual(expected);
});
