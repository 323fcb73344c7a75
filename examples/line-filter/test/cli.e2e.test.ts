import { spawnSync } from 'node:child_process';
import path from 'node:path';

const folder = path.join(__dirname, '..');

function run(args, input?) {
  const options = { cwd: folder, input, encoding: 'utf8' } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, ['dist/cli.js', ...args], options);
  return { status, stdout, stderr };
}

test('prints the lines of a file that match', () => {
  expect(run(['-i', 'error', 'sample.txt'])).toEqual({
    status: 0,
    stdout: '08:30 ERROR card reader refused €4.50 from Zoë\n11:45 ERROR grinder jammed\n',
    stderr: '',
  });
});

test('reads a pipe, as Windows writes it', () => {
  expect(run(['é$'], Buffer.from('\uFEFFcafé\r\ntea\r\n', 'utf16le')).stdout).toBe('café\n');
});

test('asks for --encoding where the bytes are not UTF-8, and reads them with it', () => {
  const input = Buffer.from('tea\n\x805\n', 'latin1');
  expect(run(['5'], input)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/standard input: line 2 .*--encoding/),
  });
  expect(run(['--encoding', 'windows-1252', '5'], input).stdout).toBe('€5\n');
});

test('exits with 1 when nothing matches', () => {
  expect(run(['cocoa', 'sample.txt'])).toEqual({ status: 1, stdout: '', stderr: '' });
});

test.each([
  [['a', 'missing.txt'], 'there is no such file'],
  [['a', 'src'], 'it is a folder'],
  [['(', 'sample.txt'], 'Invalid regular expression'],
  [[], 'Usage:'],
])('%j exits with 2 and says why', (args, message) => {
  expect(run(args)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});
