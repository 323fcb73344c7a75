import { Async, Eachable, lines } from '@tt/capabilities';

const bytes = (text) => Buffer.from(text, 'latin1');

/** The lines in the chunks, with a `|` wherever the next chunk was asked for. */
async function read(chunks, options?) {
  const seen = [];
  async function* stream() {
    for (const chunk of chunks) {
      yield chunk;
      seen.push('|');
    }
  }
  await Async(Eachable)
    .parse(lines(stream(), options))
    .each((line) => seen.push(line));
  return seen;
}

test.each<[string, unknown[], string[], object?]>([
  ['a short line', [bytes('y\n'), bytes('n\n')], ['y', '|', 'n', '|']],
  ['an empty line', [bytes('\n')], ['', '|']],
  ['one that starts like an archive', [bytes('P'), bytes('\n')], ['|', 'P', '|']],
  ['another separator', [bytes('y\0')], ['y', '|'], { separator: '\0' }],
  ['another encoding', [bytes('\xe9\n')], ['é', '|'], { encoding: 'windows-1252' }],
  ['a mark in pieces', [bytes('\xef'), bytes('\xbb'), bytes('\xbfy\n')], ['|', '|', 'y', '|']],
])('a line is given as soon as it ends: %s', async (_, chunks, expected, options = {}) => {
  expect(await read(chunks, options)).toEqual(expected);
});

test.each<[unknown[], string]>([
  [[bytes('a'), 'b', bytes('c')], 'abc'],
  [[bytes('PK'), 'b'], 'PKb'],
  [[bytes('\xc3'), '', bytes('\xa9'), 'b'], 'éb'],
  [[bytes('a'), '\uFEFFb'], 'a\uFEFFb'],
  [[new DataView(new Uint8Array([0, 97, 98]).buffer, 1)], 'ab'],
])('bytes and text keep their order: %j', async (chunks, line) => {
  expect((await read(chunks)).filter((each) => each !== '|')).toEqual([line]);
});

test('text in the middle of a character is an error', async () => {
  await expect(read([bytes('a\n\xc3'), 'b\n', bytes('\xa9')])).rejects.toThrow('line 2 is not valid UTF-8');
});

test('UTF-16 with no mark is noticed, though it comes a byte at a time', async () => {
  await expect(read([...'y\0\n\0'].map(bytes))).rejects.toThrow('line 1 has a zero byte');
});
