import fs from 'node:fs';
import { Folder } from './support/command.js';

const type = (most) =>
  `import { IntRange } from '@tt/core';\nexport const Small = IntRange(0, ${most}); // é\n`;

describe('arguments', () => {
  const folder = new Folder({ 'src/a.ts': type(1), 'src/a.d.ts': '', 'notes.txt': '' });

  test('--help and --version print and succeed', () => {
    expect(folder.tt('--help')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('Usage: tt compile'),
    });
    expect(folder.tt('compile', '-h').status).toBe(0);
    const { version } = jest.requireActual('../package.json');
    expect(folder.tt('--version')).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' });
  });

  test.each([
    ['', 2, 'name a command'],
    ['build', 2, 'there is no command "build"'],
    ['compile --out out', 2, 'name at least one file'],
    ['compile src/a.ts', 2, '--out'],
    ['compile src/a.ts --out out --format umd', 2, '--format is esm or cjs'],
    ['compile src/a.ts --out out --watch', 2, "Unknown option '--watch'"],
    ['compile src/b.ts --out out', 1, 'src/b.ts: there is no such file'],
    ['compile src --out out', 1, 'src is not a file'],
    ['compile src/a.d.ts --out out', 1, 'is not a TypeScript module'],
    ['compile src/a.ts --out notes.txt', 1, 'is not a folder'],
    ['compile src/a.ts --out src', 1, 'holds the source src/a.ts'],
  ])('tt %s exits with %d', (args, code, message) => {
    const before = folder.snapshot('.');
    const { status, stdout, stderr } = folder.tt(...args.split(' ').filter(Boolean));
    expect([status, stdout, stderr]).toEqual([code, '', expect.stringContaining(message)]);
    expect(stderr).not.toMatch(/^\s+at /m);
    expect(folder.snapshot('.')).toEqual(before);
  });
});

describe('an output folder over time', () => {
  const folder = new Folder({ 'a.ts': "export * from './b.js';", 'b.ts': type(1), 'out/mine.txt': 'mine' });
  const check = () => folder.tt('compile', 'a.ts', '--out', 'out', '--check');
  let first;
  beforeAll(() => {
    folder.compile('a.ts');
    first = folder.snapshot('out');
  });

  test('is up to date however the source is saved', () => {
    folder.write({ 'b.ts': Buffer.from(`\uFEFF${type(1).replaceAll('\n', '\r\n')}`, 'utf16le') });
    expect(check()).toEqual({ status: 0, stdout: 'out is up to date\n', stderr: '' });
  });

  test('is stale once a source changes, and --check leaves it so', () => {
    folder.write({ 'b.ts': type(2) });
    expect(check()).toMatchObject({ status: 1, stderr: expect.stringContaining('out/a.support.js') });
    expect(folder.snapshot('out')).toEqual(first);
  });

  test.each([
    [
      'a source that is not UTF-8',
      { 'b.ts': Buffer.from(type(2), 'latin1') },
      'a.ts',
      'b.ts:2: the file is not UTF-8',
    ],
    [
      'a run that would break it',
      { 'b.ts': type(2), 'c.ts': "export * from './b.js';" },
      'c.ts',
      'compile all the entries together',
    ],
  ])('stays whole after %s', (_, files, entry, message) => {
    folder.write(files);
    expect(folder.tt('compile', entry, '--out', 'out')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(message),
    });
    expect(folder.snapshot('out')).toEqual(first);
  });

  test("stays whole where a file is the user's own, or cannot be written", () => {
    folder.write({
      'a.ts': "export * from './b.js'; import './z/y.js';",
      'z/y.ts': '',
      'out/z/y.js': 'mine',
    });
    expect(folder.tt('compile', 'a.ts', '--out', 'out').stderr).toContain(
      'out/z/y.js was not written by tt compile',
    );
    fs.rmSync(folder.path('out/z'), { recursive: true });
    folder.write({ 'out/z': 'a file, where a folder has to go' });
    expect(folder.tt('compile', 'a.ts', '--out', 'out').stderr).toContain('cannot write to out');
    fs.rmSync(folder.path('out/z'));
    expect(folder.snapshot('out')).toEqual(first);
  });

  test('is not written where a bundler would be free to break it', () => {
    folder.write({ 'own/package.json': '{ "type": "module", "sideEffects": false }' });
    expect(folder.tt('compile', 'b.ts', '--out', 'own').stderr).toContain(
      '"sideEffects": false in own/package.json',
    );
  });

  test('loses the files of a module that is gone, and can change its format', () => {
    folder.write({ 'a.ts': type(3) });
    folder.compile('a.ts', '--format', 'cjs');
    expect(Object.keys(folder.snapshot('out')).filter((name) => !name.startsWith('a.'))).toEqual([
      'mine.txt',
      'package.json',
    ]);
    expect(folder.run('-p', "require('./out/a.js').Small.check(3)")).toBe('true');
  });
});
