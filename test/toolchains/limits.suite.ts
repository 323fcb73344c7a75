// What the manual says goes wrong, and what happens where a runtime lacks something.
import { makeBabel, vite } from './builds.js';
import { Project } from './project.js';
import { inBareRealm, runParts } from './runs.js';
import { makeNode, thisNode } from './runtimes.js';

const programOnly = (legacy: boolean) => new Project(legacy, ['program']);

test("without the recipe, Vite's build of standard decorators succeeds and does not load", async () => {
  const project = programOnly(false);
  await vite(project, 'export default {};');
  await expect(runParts(project, thisNode, 'out')).rejects.toThrow('SyntaxError');
});

test("without the plugin, React Native's preset refuses decorators", async () => {
  const project = programOnly(true);
  await makeBabel(() => ({ presets: ['module:@react-native/babel-preset'] }))(project);
  expect(project.read('out/program.js')).toContain(
    "experimental syntax 'decorators' isn't currently enabled",
  );
});

test.each([22, 24])("Node %d's type stripping runs types and signatures, and no decorator", async (major) => {
  const project = programOnly(false);
  project.write(
    'plain.ts',
    `import { Dict, type Infer, Int } from '@tt/core';
    import { signature } from '@tt/decorators';
    const Row = Dict({ n: Int });
    const row: Infer<typeof Row> = Row.parse({ n: '1' });
    console.log(signature([Row], ({ n }) => n + 1)(row));`,
  );
  expect(await makeNode(major)(project, 'plain.ts')).toBe('2\n');
  await expect(makeNode(major)(project, 'src/program.ts')).rejects.toThrow('SyntaxError');
});

describe('with ES2022 alone', () => {
  const IMPORTS = `
    import * as core from '@tt/core';
    import { has, model } from '@tt/decorators';
    import * as coerce from '@tt/coerce';
    import * as capabilities from '@tt/capabilities';`;
  const run = (code: string, globals = {}) =>
    inBareRealm(programOnly(true), `${IMPORTS}${code}`, globals).result;

  test('every package loads whole, given the atob that Html needs', () => {
    const code =
      'export const result = [core, coerce, capabilities].every((each) => Object.keys(each).length > 5);';
    expect(run(code, { atob })).toBe(true);
  });

  test('weakRef is refused where it is declared', () => {
    const code = "class Foal {} has(core.Obj, { weakRef: true })(Foal.prototype, 'dam'); model(Foal);";
    expect(() => run(code)).toThrow('Foal.dam needs WeakRef, which this runtime lacks');
  });

  test('a class that would get a warning still loads', () => {
    const code = 'export const result = model(class Foal { copy() { return new Foal(); } }).name;';
    expect(run(code)).toMatch(/Foal/);
  });

  test('what needs URL or TextDecoder says so', () => {
    expect(() => run("coerce.Uri.parse('https://example.com')")).toThrow('URL is not defined');
    expect(() => run("capabilities.lines('a.txt', { encoding: 'utf-8' })")).toThrow(
      'TextDecoder is not defined',
    );
  });

  test('a long queue is emptied without a timer', () => {
    const code = `
      const list = Array.from({ length: 10_100 }, (_, index) => index);
      const queue = capabilities.Dequeueable.parse(list);
      for (let count = 0; count < 20; count++) queue.dequeue();
      export const result = list[0] + ' ' + list.length;`;
    expect(run(code)).toBe('20 10080');
  });
});
