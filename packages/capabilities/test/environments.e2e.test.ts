import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import vm from 'node:vm';
import { buildSync } from 'esbuild';
import { scratchFolder } from './scratch.js';

const root = path.join(__dirname, '../../..');
const { folder, write } = scratchFolder();
const file = JSON.stringify(write('a\nb\n'));
const NAMES = '{ Async, Countable, Joinable, lines }';

function bundle(contents, options) {
  // An empty tsconfig keeps the workspace's paths from leading to the sources.
  const settings = { bundle: true, write: false, tsconfigRaw: '{}', logLevel: 'silent', ...options };
  const { outputFiles, warnings } = buildSync({ stdin: { contents, resolveDir: root }, ...settings });
  expect(warnings).toEqual([]);
  return outputFiles[0].text;
}

/** Runs a script as Node did before 20.16, which had no `process.getBuiltinModule`. */
function runOnOldNode(script, type) {
  const preload = write('delete process.getBuiltinModule;');
  const args = ['--require', preload, `--input-type=${type}`];
  return execFileSync(process.execPath, args, { cwd: root, input: script, encoding: 'utf8' }).trim();
}

describe('files are read without process.getBuiltinModule', () => {
  const use = `Async(Joinable).parse(lines(${file})).join().then((text) => console.log(Countable.parse(lines(${file})).count() + text));`;
  const imported = `import ${NAMES} from '@tt/capabilities'; ${use}`;

  test('under import', () => {
    expect(runOnOldNode(imported, 'module')).toBe('2a,b');
  });

  test('under require', () => {
    expect(runOnOldNode(`const ${NAMES} = require('@tt/capabilities'); ${use}`, 'commonjs')).toBe('2a,b');
  });

  test('in a bundle for Node', () => {
    expect(runOnOldNode(bundle(imported, { platform: 'node', format: 'esm', minify: true }), 'module')).toBe(
      '2a,b',
    );
  });
});

test('a bundle that has no import of node:fs still reads files on Node', () => {
  const script = `import ${NAMES} from '@tt/capabilities'; console.log(Joinable.parse(lines(${file})).join());`;
  const code = bundle(script, { platform: 'browser', format: 'cjs' });
  const bundled = write(code);
  const preload = write('delete process.getBuiltinModule;');
  for (const flags of [[], ['--require', preload]])
    expect(execFileSync(process.execPath, [...flags, bundled], { encoding: 'utf8' })).toBe('a,b\n');
});

test('in a browser, everything works but files', async () => {
  const script = `import ${NAMES} from '@tt/capabilities';
    globalThis.joined = Joinable.parse(new Set([1, 2])).join();
    globalThis.streamed = Async(Joinable).parse(lines(new Blob(['a\\r\\nb']).stream())).join();
    globalThis.read = () => Countable.parse(lines('notes.txt')).count();`;
  const page = vm.createContext({ Blob, TextDecoder, URL });
  vm.runInContext(bundle(script, { platform: 'browser' }), page);
  expect([page.joined, await page.streamed]).toEqual(['1,2', 'a,b']);
  expect(page.read).toThrow('there is no file system here');
});

test('a wrapper and a used iterator from one copy of the package are known to the other', () => {
  const script = `import { createRequire } from 'node:module';
    import * as first from '@tt/capabilities';
    const second = createRequire(process.cwd() + '/')('@tt/capabilities');
    const iterator = [1].values();
    const both = first.Countable.and(second.Joinable).parse(iterator);
    console.log(both.count(), second.Countable.check(first.Async(second.Countable).parse([])));
    try { second.Countable.parse(iterator).count(); } catch (error) { console.log(error.message); }`;
  expect(runOnOldNode(script, 'module')).toMatch(/^1 false\nThe iterator has been read already/);
});

test("a user's declarations can name whatever is inferred, without Node's types", () => {
  for (const name of ['core', 'capabilities']) {
    for (const part of ['dist', 'package.json']) {
      const copy = path.join(folder, 'node_modules/@tt', name, part);
      fs.cpSync(path.join(root, 'packages', name, part), copy, { recursive: true });
    }
  }
  const source = `import { Async, Capabilities, Countable, Greppable, lines } from '@tt/capabilities';
    import { Dict, Intersection, Str } from '@tt/core';
    export const Later = Async(Greppable(Str).and(Countable));
    export const all = [Later.parse([]), Dict({ later: Later }), Intersection(Greppable, Countable)] as const;
    export const more = [Greppable.or(Str), lines('a'), Capabilities.exports.toCountable] as const;`;
  fs.writeFileSync(path.join(folder, 'user.ts'), source);
  const tsc = require.resolve('typescript/bin/tsc');
  const args = [tsc, 'user.ts', '--declaration', '--strict', '--module', 'nodenext'];
  const { status, stdout } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
});
