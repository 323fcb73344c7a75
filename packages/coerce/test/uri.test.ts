import { Uri } from '@tt/coerce';
import fc from 'fast-check';
import { refusal } from './refusal.js';

test.each([
  [' http://example.org/a b?c=é ', 'http://example.org/a%20b?c=%C3%A9'],
  ['example.org', 'https://example.org/'],
  ['example.org:8443/a?next=http://b', 'https://example.org:8443/a?next=http://b'],
  ['köln.example', 'https://xn--kln-sna.example/'],
  ['localhost:3000', 'https://localhost:3000/'],
  ['db:5432', 'https://db:5432/'],
  ['//intranet/a', 'https://intranet/a'],
  ['192.0.2.1', 'https://192.0.2.1/'],
  ['[2001:db8::1]:80', 'https://[2001:db8::1]:80/'],
  ['mailto:a@example.org', 'mailto:a@example.org'],
  ['tel:112', 'tel:112'],
  [['intranet/a', 'http'], 'http://intranet/a'],
  [['example.org', 'wss://'], 'wss://example.org/'],
  [['ftp://example.org', 'http'], 'ftp://example.org/'],
  [
    ['example.org?a=0&k=1#top', { a: [1, 2], b: 'x&y', k: undefined }],
    'https://example.org/?k=1&a=1&a=2&b=x%26y#top',
  ],
  [['example.org', new URLSearchParams('a=1&a=2')], 'https://example.org/?a=1&a=2'],
  [['example.org?a%20b', {}], 'https://example.org/?a%20b'],
])('%j becomes the URL %s', (input, href) => {
  const url = Uri.parse(input);
  expect(url).toBeInstanceOf(URL);
  expect(url.href).toBe(href);
});

test('a URL is kept as it is, and only a URL passes check', () => {
  const url = new URL('https://example.org');
  expect(Uri.parse(url)).toBe(url);
  expect([url, url.href, Object.create(URL.prototype)].map(Uri.check)).toEqual([true, false, false]);
});

test.each([
  ['', 'it is empty'],
  ['/about', 'it has no host'],
  ['../about', 'it has no host'],
  ['nonsense', 'must start with a scheme'],
  ['1.5', 'must start with a scheme'],
  ['someone@example.org', 'must start with a scheme'],
  ['http//example.org', 'must start with a scheme'],
  ['example.org,example.com', 'must start with a scheme'],
  ['file=a.txt', 'must start with a scheme'],
  ['C:\\Users\\a.txt', 'it is a Windows path'],
  ['d:/a.txt', 'it is a Windows path'],
  ['note: see below', 'white space after its scheme'],
  ['two words.org', 'host or port'],
  ['https://', 'host or port'],
  ['example.org:99999', 'host or port'],
  ['example.org:123456', 'host or port'],
  [['example.org', 'h t'], '"h t" is not a scheme'],
  [['example.org', { a: { b: 1 } }], '"a" in its query must be text, a number or a boolean, not an object'],
  [['example.org'], 'must be a URL'],
  [42, 'must be a URL'],
])('%j is refused: %s', (input, message) => {
  expect(refusal(Uri, input)).toContain(message);
});

test('a host has a limit on its length, and the rest of a URL has none', () => {
  const long = '馬'.repeat(2000);
  expect(refusal(Uri, `${long}.org`)).toBe('is not a valid URL: its host is too long');
  const others = [`https://${long}@example.org/${long}`, `data:,${long}`];
  expect(others.map((text) => Uri.parse(text).host)).toEqual(['example.org', '']);
});

describe('a part', () => {
  const address = 'HTTP://user@Example.org:8080/a/b?x=1&y=a+b&x=%32#top';
  const afterHost = [
    ['path', '/a/b'],
    ['query_string', '?x=1&y=a+b&x=%32'],
    ['query_form', { x: ['1', '2'], y: 'a b' }],
    ['fragment', '#top'],
  ];

  test.each([['scheme', 'http'], ['schema', 'http'], ['host', 'example.org:8080'], ...afterHost])(
    '%s is read from text, a URL or a pair',
    (mode, part) => {
      const { parse } = Uri.by(mode as never);
      expect([address, new URL(address), [address, 'ftp']].map(parse)).toEqual([part, part, part]);
    },
  );

  test.each(afterHost)('%s is read from the target of a request', (mode, part) => {
    expect(Uri.by(mode as never).parse('/a/b?x=1&y=a+b&x=%32#top')).toEqual(part);
  });

  test.each([
    ['price=1.5&n=2', { price: '1.5', n: '2' }],
    ['to=a@example.org&next=https://example.org/a', { to: 'a@example.org', next: 'https://example.org/a' }],
    ['file=a.txt', { file: 'a.txt' }],
    ['user.name=a+b', { 'user.name': 'a b' }],
  ])('is read from the bare query %s', (query, form) => {
    expect(Uri.by('query_form').parse(query)).toEqual(form);
    expect(Uri.by('query_string').parse(query)).toBe(`?${query}`);
    expect(refusal(Uri.by('path'), query)).toContain('is not a valid URL');
  });

  test('that is absent is empty', () => {
    const parts = afterHost.map(([mode]) => Uri.by(mode as never).parse('example.org'));
    expect(parts).toEqual(['/', '', {}, '']);
  });

  test('of what is not an address is an issue', () => {
    expect(refusal(Uri.by('host'), '/a')).toBe('is not a valid URL: it has no host');
    expect(refusal(Uri.by('path'), 7)).toBe('must be text');
  });
});

describe('escapes', () => {
  const [escape, unescape] = [Uri.by('escape'), Uri.by('unescape')];

  test('follow RFC 3986, where + is not a space', () => {
    expect(escape.parse("a-._~ !'()*/%é")).toBe('a-._~%20%21%27%28%29%2A%2F%25%C3%A9');
    expect(unescape.parse('a+b%20%2520')).toBe('a+b %20');
  });

  test('leave only unreserved characters, and lose nothing', () => {
    fc.assert(
      fc.property(fc.string({ unit: 'binary' }), fc.string(), (wide, ascii) => {
        const escaped = escape.parse(wide + ascii);
        expect(escaped).toMatch(/^(?:[\w.~-]|%[\dA-F]{2})*$/);
        expect(unescape.parse(escaped)).toBe(wide + ascii);
      }),
      { seed: 1 },
    );
  });

  test('that are bad are issues that say why', () => {
    expect(refusal(unescape, '50%, or so')).toBe(
      'has a bad escape at position 2: "%, " is not % and two hex digits',
    );
    expect(refusal(unescape, 'caf%E9')).toBe('has escapes that are not UTF-8');
    expect(refusal(escape, 'a\ud83d')).toBe('cannot be escaped: it has half of a character at position 1');
  });
});
