import { execFileSync, spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { Readable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { Async, Dequeueable, Eachable, Greppable, lines } from '@tt/capabilities';
import { DefinitionError } from '@tt/core';
import fc from 'fast-check';
import { scratchFolder } from './scratch.js';

const { folder, write } = scratchFolder();
const CHUNK = 65_536;
const BOM = '\uFEFF';
const encode = {
  'utf-8': (text) => Buffer.from(text),
  'utf-16le': (text) => Buffer.from(text, 'utf16le'),
  'utf-16be': (text) => Buffer.from(text, 'utf16le').swap16(),
};
const everything = () => true;
const posixTest = process.platform === 'win32' ? test.skip : test;

describe.each([
  ['synchronously', (type) => type],
  ['asynchronously', Async],
])('read %s', (_how, form) => {
  const read = async (source) => form(Greppable).parse(source).grep(everything);
  const readSaved = (content, options) => read(lines(write(content), options));

  const clean = ['naïve', '', '  😀 €5', '', 'end'];
  const text = `${clean.join('\n')}\n`;
  test.each([
    ['a clean file', text],
    ['a byte-order mark', BOM + text],
    ['UTF-16LE', encode['utf-16le'](BOM + text)],
    ['UTF-16BE', encode['utf-16be'](BOM + text)],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['mixed line ends', text.replace('\n', '\r\n')],
    ['CR alone', text.replaceAll('\n', '\r')],
    ['UTF-16 with CRLF', encode['utf-16le'](BOM + text.replaceAll('\n', '\r\n'))],
    ['no final newline', text.slice(0, -1)],
  ])('%s gives the same lines', async (_name, content) => {
    expect(await readSaved(content)).toEqual(clean);
  });

  test.each([
    ['', []],
    [BOM, []],
    [encode['utf-16le'](BOM), []],
    ['\n', ['']],
    ['a', ['a']],
    ['a\n\n', ['a', '']],
    ['a\rb\n', ['a\rb']],
    [`a\n${BOM}b`, ['a', `${BOM}b`]],
  ])('%j has the lines %j', async (content, expected) => {
    expect(await readSaved(content)).toEqual(expected);
  });

  test.each(Object.keys(encode))(
    'in %s, a character or a separator may straddle two chunks',
    async (name) => {
      const width = name === 'utf-8' ? 1 : 2;
      for (let short = 1; short <= 12; short++) {
        const first = `${'x'.repeat(CHUNK / width - short)}😀`;
        for (const separator of [undefined, '<=>']) {
          const content = encode[name](`${BOM}${first}${separator ?? '\r\n'}é`);
          expect(await readSaved(content, { separator })).toEqual([first, 'é']);
        }
      }
    },
  );

  test('a line may be longer than many chunks', async () => {
    const long = 'é'.repeat(CHUNK * 3);
    expect(await readSaved(`a\n${long}\r\nb`)).toEqual(['a', long, 'b']);
  });

  test('separator and chomp say where a line ends and whether it keeps its end', async () => {
    expect(await readSaved('a\0b\r\n\0', { separator: '\0' })).toEqual(['a', 'b\r\n']);
    expect(await readSaved('a\r\nb\nc', { chomp: false })).toEqual(['a\r\n', 'b\n', 'c']);
    expect(await readSaved('a--b--', { separator: '--', chomp: false })).toEqual(['a--', 'b--']);
  });

  describe('encodings', () => {
    const windows = Buffer.from('plain\n\x93caf\xe9\x94 \x805\n', 'latin1');

    test('Windows-1252 reads with the encoding option', async () => {
      expect(await readSaved(windows, { encoding: 'windows-1252' })).toEqual(['plain', '“café” €5']);
    });

    test('without it, the error names the line and the option, after the lines before it', async () => {
      const seen = [];
      const file = write(Buffer.concat([Buffer.from('é\n'.repeat(30_000)), windows]));
      const reading = async () =>
        form(Eachable)
          .parse(lines(file))
          .each((line) => seen.push(line));
      await expect(reading()).rejects.toThrow(/line 30002 is not valid UTF-8: set the encoding option/);
      expect(seen).toHaveLength(30_001);
    });

    test('the line is exact in other encodings too', async () => {
      const content = encode['utf-16le'](`${BOM}${'😀\n'.repeat(20_000)}\udc00\n`);
      await expect(readSaved(content)).rejects.toThrow('line 20001 is not valid UTF-16LE');
    });

    test('a file that ends within a character is an error', async () => {
      await expect(readSaved(Buffer.from('a\n€').subarray(0, -1))).rejects.toThrow(
        'line 2 is not valid UTF-8',
      );
      await expect(readSaved(encode['utf-16le'](`${BOM}a\nb`).subarray(0, -1))).rejects.toThrow('line 2');
    });

    test('UTF-16 with no mark is not misread', async () => {
      for (const encoding of ['utf-16le', 'utf-16be']) {
        const content = encode[encoding]('ab\nc');
        await expect(readSaved(content)).rejects.toThrow('set the encoding option');
        expect(await readSaved(content, { encoding: encoding.replace('-', '') })).toEqual(['ab', 'c']);
      }
      expect(await readSaved('a\0b', { encoding: 'utf8' })).toEqual(['a\0b']);
    });

    test('a mark wins over the option, and UTF-32 is refused', async () => {
      expect(await readSaved(`${BOM}é`, { encoding: 'windows-1252' })).toEqual(['é']);
      await expect(readSaved(Buffer.from([255, 254, 0, 0, 97, 0, 0, 0]))).rejects.toThrow('UTF-32');
    });
  });

  test('an archive is named as one, whatever the encoding', async () => {
    for (const options of [{}, { encoding: 'windows-1252' }]) {
      await expect(readSaved(gzipSync('a\n'), options)).rejects.toThrow('gzip archive');
      await expect(readSaved('PK\x03\x04\x14\0', options)).rejects.toThrow('ZIP archive');
    }
    expect(await readSaved('PK\n')).toEqual(['PK']);
  });

  test('an address given as text is not just a missing file', async () => {
    await expect(read(lines(pathToFileURL(write('a')).href))).rejects.toThrow('new URL(…)');
  });

  test('a missing file and a folder are clear errors', async () => {
    const missing = path.join(folder, 'missing.txt');
    await expect(read(lines(missing))).rejects.toMatchObject({
      message: `Cannot read "${missing}": there is no such file`,
      code: 'ENOENT',
    });
    await expect(read(pathToFileURL(folder))).rejects.toThrow('it is a folder, not a file');
  });

  test('each call reads the file as it is then, from its start', async () => {
    const file = write('a\n');
    const handle = await fs.promises.open(file);
    await handle.read(Buffer.alloc(1));
    const wrappers = [lines(file), pathToFileURL(file), handle, lines(handle.fd)].map(form(Greppable).parse);
    for (const it of wrappers) expect(await it.grep(everything)).toEqual(['a']);
    fs.appendFileSync(file, 'b\n');
    for (const it of wrappers) expect(await it.grep(everything)).toEqual(['a', 'b']);
    await handle.close();
    await expect(read(handle)).rejects.toThrow('it is closed');
  });

  test('rewind: false goes on from where the descriptor is', async () => {
    const descriptor = fs.openSync(write('head\nbody\n'), 'r');
    fs.readSync(descriptor, Buffer.alloc(5));
    const source = lines(descriptor, { rewind: false });
    expect([await read(source), await read(source)]).toEqual([['body'], []]);
    fs.closeSync(descriptor);
  });

  posixTest('a pipe is read once, and then is an error', async () => {
    const pipe = `${write('')}.pipe`;
    execFileSync('mkfifo', [pipe]);
    spawn('sh', ['-c', 'cat "$0" > "$1"', write(encode['utf-16le'](BOM + text)), pipe], { stdio: 'ignore' });
    const source = lines(pipe);
    expect(await read(source)).toEqual(clean);
    await expect(read(source)).rejects.toThrow('has been read already');
  });

  describe('when a callback throws', () => {
    const failure = Object.assign(new Error('mine'), { code: 'ENOENT' });
    const fail = async (source) =>
      form(Eachable)
        .parse(source)
        .each(() => {
          throw failure;
        });

    posixTest('a descriptor that was opened for it is closed', async () => {
      const file = write('a\n');
      // The system hands out the lowest free number, so a leak would change it.
      const lowestFree = () => {
        const descriptor = fs.openSync(file, 'r');
        fs.closeSync(descriptor);
        return descriptor;
      };
      const before = lowestFree();
      await expect(fail(lines(file))).rejects.toBe(failure);
      await expect(readSaved(Buffer.from([0xe9, 10]))).rejects.toThrow('line 1');
      await read(lines(file));
      expect(lowestFree()).toBe(before);
    });

    test("the caller's descriptor or handle is left open", async () => {
      const handle = await fs.promises.open(write('a\n'));
      await expect(fail(handle)).rejects.toBe(failure);
      await expect(fail(lines(handle.fd))).rejects.toBe(failure);
      expect(await handle.readFile('utf8')).toBe('a\n');
      await handle.close();
    });
  });
});

test('the lines do not depend on how the bytes are cut into chunks', async () => {
  const property = fc.asyncProperty(
    fc.string({ unit: fc.constantFrom('a', 'b', 'é', '€', '😀', '\n', '\r\n'), maxLength: 30 }),
    fc.constantFrom(undefined, 'a', 'aa', 'aba', '😀'),
    fc.constantFrom(...Object.keys(encode)),
    fc.integer({ min: 1, max: 7 }),
    async (text, separator, encoding, size) => {
      const bytes = encode[encoding](BOM + text);
      const chunks = [];
      for (let at = 0; at < bytes.length; at += size) chunks.push(bytes.subarray(at, at + size));
      const expected = text.split(separator ?? /\r?\n/);
      if (expected.at(-1) === '') expected.pop();
      const source = lines(Readable.from(chunks), { separator });
      expect(await Async(Greppable).parse(source).grep(everything)).toEqual(expected);
    },
  );
  await fc.assert(property, { seed: 5, numRuns: 300 });
});

test('a stream may give text, and nothing else but bytes', async () => {
  const read = (chunks) =>
    Async(Greppable)
      .parse(lines(Readable.from(chunks)))
      .grep(everything);
  expect(await read([`${BOM}a\r`, '\nb'])).toEqual(['a', 'b']);
  await expect(read([{}])).rejects.toThrow('neither bytes nor text');
});

test('a file that cannot be copied into a queue is an issue', () => {
  expect(Dequeueable.safeParse(lines(folder)).issues[0].message).toContain('it is a folder');
});

test.each([
  [[''], 'needs a path'],
  [[-1], 'needs a path'],
  [[new URL('https://example.org/')], 'needs a path'],
  [['a', { encodng: 'utf-8' }], 'did you mean "encoding"?'],
  [['a', { encoding: 'klingon' }], 'a known encoding'],
  [['a', { separator: '' }], 'a separator'],
  [['a', { separator: /\n/ }], 'a separator'],
  [['a', { chomp: 'no' }], 'chomp'],
  [['a', { rewind: 0 }], 'rewind'],
])('lines refuses %j', (args, message) => {
  expect(() => lines(...args)).toThrow(DefinitionError);
  expect(() => lines(...args)).toThrow(message);
});
