import fs from 'node:fs';
import path from 'node:path';
import { expectStatedOutcomes, statedFailures } from '../../packages/decorators/test/compilers/limits.js';
import { tableRows } from './manual.js';
import { asJs, packageFolder, Project, TEST_FILES } from './project.js';
import type { Report } from './runs.js';
import { TOOLCHAINS } from './toolchains.js';

const PROGRAM_OUTCOMES = {
  nesting: [{ age: 7, owner: { name: 'Ann' }, foals: [{ age: 1, foals: [] }] }, true, true],
  'bad nesting': ['owner.name:type', 'foals.0.age:type', 'foals.1.age:missing'],
  'a broken rule': [':custom'],
  'a write': ['8', 8],
  'a bad write': ['age:type'],
  'half a write': [['owner:type'], 8],
  'a method': 10,
  'a bad argument': ['0:type'],
  'another base': [true, ['status:type']],
  'a constructor': true,
  'a function': 'Ann',
  'classes with one name': ['b.item:type'],
  'their schemas': ['integer', 'string'],
  waiting: 'Bo',
};

function expectSuiteToPass({ ran, failed }: Report, stated: Record<string, unknown>) {
  expect(failed).toEqual(stated);
  const readable = TEST_FILES.map(asJs).filter((file) => !(path.basename(file) in stated));
  expect(readable.length).toBeGreaterThan(0);
  expect(readable.filter((file) => !(ran[file] > 0))).toEqual([]);
}

const runs = TOOLCHAINS.flatMap((toolchain) =>
  Object.entries(toolchain.dialects).map(([dialect, tool]) => ({ ...toolchain, dialect, tool })),
);

test.concurrent.each(runs)('$name runs the $dialect dialect', async ({ dialect, tool, parts, run }) => {
  const transpiler = { tool, legacy: dialect === 'legacy' };
  const { suite, attempts, program } = await run(new Project(transpiler.legacy, parts));
  if (parts.includes('suite')) expectSuiteToPass(suite!, statedFailures(transpiler));
  if (parts.includes('attempts')) expectStatedOutcomes(transpiler, attempts!);
  if (parts.includes('program')) expect(program).toEqual(PROGRAM_OUTCOMES);
});

test("the manual's table lists just what is run", () => {
  const listed = tableRows('toolchains.md', 'Bundlers and runtimes').map((cells) => cells.slice(0, 3));
  const run = TOOLCHAINS.map(({ name, dialects, parts }) => [
    name,
    Object.keys(dialects).length > 1 ? 'both' : Object.keys(dialects)[0],
    parts.includes('suite') ? 'suite' : 'program',
  ]);
  expect(listed.sort()).toEqual(run.sort());
});

test.each(TOOLCHAINS.filter(({ versionOf }) => versionOf))(
  '$name is the version that is installed',
  (toolchain) => {
    const manifest = fs.readFileSync(path.join(packageFolder(toolchain.versionOf!), 'package.json'), 'utf8');
    expect(toolchain.name.split(' ').at(-1)).toBe(JSON.parse(manifest).version.split('.')[0]);
  },
);
