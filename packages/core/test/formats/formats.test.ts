import net from 'node:net';
import url from 'node:url';
import fc from 'fast-check';
import * as tt from '@tt/core';
import { seeded } from '../arbitraries.js';

const words = (text) => text.trim().split(/\s+/);
const host = (length) => `${'a'.repeat(63)}.`.repeat(3) + 'a'.repeat(length - 192);

const FORMATS: [name: string, format: string, pass: string[], fail: string[]][] = [
  [
    'Email',
    'email',
    [
      ...words(
        `ann+tag@mail.example o'neil@localhost "a\\"@b"@x.org ""@x.org a@[192.0.2.001] a@[ipv6:2001:db8::1]`,
      ),
      `${'a'.repeat(64)}@x.org`,
      `a@${host(252)}`,
    ],
    [
      ...words(
        `ann a@b@c.org a..b@x.org a.@x.org "a"b"@x.org a@x..org a@x.org. a@-x.org é@x.org a@[::1] a@[1.2.3] a@[1.2.3.0004] a@[IPv6:1.2.3.4] a(b)@x.org`,
      ),
      `${'a'.repeat(65)}@x.org`,
      `a@${host(253)}`,
    ],
  ],
  [
    'Uuid',
    'uuid',
    words('0192f3a4-5b6c-7d8e-9fA0-b1c2d3e4f506 ffffffff-ffff-ffff-ffff-ffffffffffff'),
    words(
      '0192f3a45b6c7d8e9fa0b1c2d3e4f506 {0192f3a4-5b6c-7d8e-9fa0-b1c2d3e4f506} 0192f3a4-5b6c-7d8e-9fa0-b1c2d3e4f50g',
    ),
  ],
  [
    'UriStr',
    'uri',
    words(
      'a: file:///etc/hosts x://u:p@h:/p?q/?#f/? git+ssh://[::1]:22 x://[v1.a:b] data:,a%2Cb x:a//b@c@d x://',
    ),
    words(
      'x.org/a x://a@b@c x://h:1a x://[::1 x://[::1]a x://[1.2.3.4] x://[v.a] x://[v1.%41] x:a#b#c x:?a[]=1 x:%4 x:é',
    ),
  ],
  [
    'HttpUrl',
    'uri',
    words(
      'https://example.com HTTP://localhost:65535/a?b#c http://[::1]/ http://192.0.2.1 https://u:p@example.com./ http://my_app:80',
    ),
    words(
      'ftp://example.com javascript:alert(1) http:example.com http:// http:///a http://:80 http://a:65536 http://999.1.1.1 http://0x7f.1 http://a..b http://[v1.a] http://%41 https://a.org\\@b.org',
    ),
  ],
  [
    'Hostname',
    'hostname',
    [...words('a 3com.example ab--cd.org XN--MNCHEN-3YA.de'), host(253)],
    [
      ...words('a_b a..b -a.org a-.org münchen.de xn--a xn--abc- xn---3ya xn--99999999999a'),
      host(254),
      'a'.repeat(64),
    ],
  ],
  [
    'IpV4',
    'ipv4',
    words('192.0.2.1 255.249.199.0'),
    words('1.2.3 1.2.3.4. 1.2.3.4.5 01.2.3.4 1.2.3.256 1.2.3.4/8'),
  ],
  [
    'IpV6',
    'ipv6',
    words('2001:DB8::1 1:2:3:4:5:6:7:: ::2:3:4:5:6:7:8 ::192.0.2.1 1:2:3:4:5:6:192.0.2.1'),
    words('::: 1::2::3 :1::2 1::2: 12345:: 1:2:3:4::5:6:7:8 192.0.2.1 192.0.2.1:: ::1%lo ::1/64'),
  ],
  [
    'IsoDate',
    'date',
    words('2024-02-29 2000-02-29 0000-02-29 9999-12-31'),
    words('2023-02-29 1900-02-29 2024-09-31 2024-13-01 2024-01-00 2024/01/01'),
  ],
  [
    'IsoTime',
    'time',
    words('00:00:00Z 14:30:00.123456789012-23:59 23:59:60.5z 05:29:60+05:30 18:59:60-05:00'),
    words('14:30:00 14:30Z 24:00:00Z 14:30:60Z 23:59:60+05:30 14:30:00.Z 14:30:00+0530 14:30:00+05'),
  ],
  [
    'IsoDateTime',
    'date-time',
    words('2024-02-29T14:30:00Z 2024-02-29t14:30:00.5+01:00'),
    [...words('2024-02-29 2024-02-29T14:30:00 2023-02-29T14:30:00Z'), '2024-02-29 14:30:00Z'],
  ],
  [
    'IsoDuration',
    'duration',
    words('P3W P2Y6M P5DT8M PT90M30S P1YT1S'),
    words('P PT P3DT P1W2D P2Y6D PT2H6S PT1.5H P5H 3D'),
  ],
];

describe.each(FORMATS)('%s', (name, format, pass, fail) => {
  const type = tt[name];

  test('takes what its standard allows, and nothing else', () => {
    expect(pass.filter((text) => !type.check(text))).toEqual([]);
    expect([...fail, '', 1, null, [pass[0]]].filter(type.check)).toEqual([]);
  });

  test('refuses white space at either end, and does not coerce', () => {
    const padded = pass.flatMap((text) => [` ${text}`, `${text} `, `${text}\n`]);
    expect(padded.filter((text) => type.safeParse(text).ok)).toEqual([]);
  });

  test('reports one issue, which says what is wanted', () => {
    expect(type.validate(fail[0])).toMatchObject([
      { code: 'format', expected: name, message: expect.stringMatching(/^must be an? /) },
    ]);
  });

  test('is its format in JSON Schema, but its complement is left open', () => {
    expect(tt.toJSONSchema(type)).toMatchObject({ type: 'string', format });
    expect(tt.toJSONSchema(type.not())).not.toHaveProperty('not');
  });
});

test('an HttpUrl is a UriStr', () => {
  expect([tt.HttpUrl.isSubtypeOf(tt.UriStr), tt.UriStr.isSubtypeOf(tt.HttpUrl)]).toEqual([true, false]);
});

describe('an international label', () => {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const { toASCII } = require('node:punycode');
  const passes = (name) => tt.Hostname.check(toASCII(name));

  test.each(words('straße.de 日本語.jp ελληνικά col·lecció ア・イ www.שלום.com مصر١ می\u200cخواهم ශ්\u200dරී'))(
    '%s is taken',
    (name) => {
      expect(passes(name)).toBe(true);
    },
  );

  test.each([
    ['a symbol', 'i❤u'],
    ['a capital', 'Éa'],
    ['a decomposed letter', 'e\u0301'],
    ['a compatibility form', 'ﬁn'],
    ['a leading mark', '\u0301a'],
    ['a hyphen at its end', 'é-'],
    ['a middle dot out of place', 'co·lo'],
    ['a katakana dot among Latin letters', 'x・y'],
    ['a joiner with no virama', 'é\u200dé'],
    ['a non-joiner after a letter that does not join', 'د\u200cم'],
    ['two directions', 'abcשלום'],
    ['two sorts of digit', 'م1١'],
    ['a neighbour that starts with a digit', '1a.שלום'],
  ])('is refused for %s', (_, name) => {
    expect(passes(name)).toBe(false);
  });

  test("is read as Node's URL parser writes it", () => {
    const label = fc.string({ unit: fc.constantFrom(...'abz09éüñжяλ日本한𠀀'), minLength: 1, maxLength: 10 });
    fc.assert(
      fc.property(label, (text) => tt.Hostname.check(url.domainToASCII(`${text}.org`))),
      seeded(300),
    );
  });
});

test('addresses are judged as Node judges them', () => {
  const part = fc.constantFrom(
    '0',
    '1',
    '1',
    '25',
    '255',
    '255',
    '256',
    '01',
    'ab',
    'FFFF',
    '12345',
    '',
    '1.2.3.4',
  );
  const address = fc.tuple(fc.array(part, { minLength: 3, maxLength: 9 }), fc.constantFrom('.', ':'));
  fc.assert(
    fc.property(address, ([parts, separator]) => {
      const text = parts.join(separator);
      expect([tt.IpV4.check(text), tt.IpV6.check(text)]).toEqual([net.isIPv4(text), net.isIPv6(text)]);
    }),
    seeded(2000),
  );
});

test('very long text gets its verdict, and exhausts no stack', () => {
  const digits = '1'.repeat(20_000_000);
  const long = {
    IsoDuration: `P${digits}D`,
    IsoTime: `00:00:00.${digits}Z`,
    UriStr: `x://${digits}`,
    HttpUrl: `http://a/${'%20/'.repeat(5_000_000)}`,
  };
  for (const [name, text] of Object.entries(long)) {
    expect(tt[name].check(text)).toBe(true);
    const miss = `${text}%`;
    expect(FORMATS.filter(([each]) => tt[each].check(miss)).map(([each]) => each)).toEqual([]);
  }
});
