import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const root = path.join(__dirname, '..', '..', '..');
const cwd = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'manifests-')));
afterAll(() => fs.rmSync(cwd, { recursive: true }));

const json = '{\r\n  "name": "oats",\r\n  "version": "1.0.0",\r\n  "author": "Café Team"\r\n}';

function write(file, content) {
  fs.mkdirSync(path.dirname(path.join(cwd, file)), { recursive: true });
  fs.writeFileSync(path.join(cwd, file), content);
  return file;
}

function run(...args) {
  const main = path.join(root, 'examples', 'manifests', 'dist', 'main.js');
  return spawnSync(process.execPath, [main, ...args], { cwd, encoding: 'utf8' });
}

test('with no path, it builds hundreds of manifests from the installed tree', () => {
  const { status, stdout } = run();
  expect(status).toBe(0);
  expect(Number(/built ([\d,]+) manifests in [\d.]+ ms/.exec(stdout)?.[1].replace(',', ''))).toBeGreaterThan(
    300,
  );
  expect(stdout).toMatch(/license +MIT \([\d,]+\)/);
  expect(stdout).not.toContain('Refused');
  expect(stdout).toMatch(/version = 'next'\n +→ ValidationError: Manifest.version.*\n.*\n +→ '\d/);
  expect(stdout).toMatch(/\{"name":.*\n +→ a Manifest equal to the first, with a Person .* a URL /);
});

test('npm start takes a path from where it was typed', () => {
  const args = ['start', '--prefix', root, '--', write('typed/package.json', json)];
  const { status, stdout } = spawnSync('npm', args, { cwd, encoding: 'utf8' });
  expect([status, stdout]).toEqual([0, expect.stringContaining('"name": "Café Team"')]);
});

test.each([
  ['UTF-8 with a BOM', Buffer.from(`\uFEFF${json}`)],
  ['UTF-16LE with a BOM', Buffer.from(`\uFEFF${json}`, 'utf16le')],
  ['UTF-16BE with a BOM', Buffer.from(`\uFEFF${json}`, 'utf16le').swap16()],
  ['UTF-16LE', Buffer.from(json, 'utf16le')],
  ['UTF-16BE', Buffer.from(json, 'utf16le').swap16()],
])('it reads %s', (_, bytes) => {
  expect(run(write('saved.json', bytes))).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('"name": "Café Team"'),
  });
});

test.each([
  [
    'a legacy code page',
    Buffer.from(json, 'latin1'),
    /^bad.json has bytes on line 4 that are not UTF-8: save it as UTF-8\n$/,
  ],
  ['UTF-32', Buffer.from([0xff, 0xfe, 0, 0, 0x31, 0, 0, 0]), /^bad.json is not UTF-8 or UTF-16 text.*\n$/],
  ['broken JSON', json.replace(',', ''), /^bad.json is not valid JSON: .*line 3 column 3\)\n$/],
  ['an empty file', '', /^bad.json is not valid JSON: it is empty\n$/],
])('%s gets one clear line', (_, content, line) => {
  expect(run(write('bad.json', content))).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(line),
  });
});

test('a missing path or a folder with nothing to read gets one clear line', () => {
  write('bare/notes.txt', '');
  const stderr = 'nowhere cannot be read: no such file or directory\nbare holds no package.json\n';
  expect(run('nowhere', 'bare')).toMatchObject({ status: 1, stdout: '', stderr });
});

test('a value that npm would ignore is named, and is no failure', () => {
  const { status, stdout } = run(write('private.json', '{"private":true,"engines":{"node":20}}'));
  expect(status).toBe(0);
  expect(stdout).toContain('Left values out of 1:\n  private.json\n    engines.node must be text (got 20)');
});

test('in a folder it goes on past bad files, skips what is no manifest, and follows a link once', () => {
  write('app/package.json', json);
  write(
    'app/node_modules/@barn/rye/package.json',
    '{"name":"@barn/rye","version":"one","engines":{"node":20}}',
  );
  write('app/node_modules/@barn/rye/esm/package.json', '{"type":"module"}');
  write('app/node_modules/@barn/rye/node_modules/hay/package.json', '{"name":"hay bale"}');
  write('app/node_modules/list/package.json', '[]');
  write('app/node_modules/torn/package.json', '{');
  fs.symlinkSync(path.join(cwd, 'app'), path.join(cwd, 'app/node_modules/loop'), 'junction');

  const { status, stdout, stderr } = run('app');
  expect(status).toBe(1);
  expect(stdout).toMatch(/^Read 5 files, and built 1 manifest in .*\nSkipped 1 /);
  expect(stdout).toContain('Refused 3:');
  expect(stdout).toContain(
    'rye/package.json\n    version must be a version, such as 1.2.3 (got "one")\n    engines.node must be text (got 20)',
  );
  expect(stderr).toMatch(/^app\/node_modules\/torn\/package.json is not valid JSON/);
});
