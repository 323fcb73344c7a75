import { Html, StrSR, StrToArray, StrToHash } from '@tt/coerce';
import { Bool, Dict, Int, Optional, PositiveInt, TrimmedStr } from '@tt/core';
import fc from 'fast-check';
import { refusal } from './refusal.js';

describe('StrToArray', () => {
  test.each([
    [StrToArray, ' oat\tbarley\r\n rye ', ['oat', 'barley', 'rye']],
    [StrToArray, '  ', []],
    [StrToArray, ['left alone'], ['left alone']],
    [StrToArray.by(','), 'a,,b c,', ['a', '', 'b c', '']],
    [StrToArray.by(','), '', []],
    [StrToArray.by('.'), '1.2', ['1', '2']],
    [StrToArray.by(''), 'a🐴', ['a', '🐴']],
    [StrToArray.by(/\s*[,;]\s*/), 'a , b;c', ['a', 'b', 'c']],
    [StrToArray.by(/(,)|(;)/gy), 'a,b;c', ['a', 'b', 'c']],
    [StrToArray.by(',', Int), '3, 9', [3, 9]],
    [StrToArray.by(',', Int), ['3', 9], [3, 9]],
    [StrToArray.by(',', Number), '1.5', [1.5]],
    [StrToArray.by(',', TrimmedStr), 'a, b', ['a', 'b']],
    [StrToArray.by(';', StrToArray.by(',', Int)), '1,2;3', [[1, 2], [3]]],
  ])('%s turns %j into %j', (type, input, output) => {
    expect(type.parse(input)).toEqual(output);
  });

  test('reports each bad piece at its own path', () => {
    const Query = Dict({ ids: StrToArray.by(',', PositiveInt) });
    expect(Query.safeParse({ ids: '1,x,0' })).toMatchObject({
      issues: [
        { path: ['ids', 1], code: 'type', received: '"x"' },
        { path: ['ids', 2], code: 'too_small' },
      ],
    });
  });

  test('does not split under check, and takes nothing but text or a list', () => {
    expect(StrToArray.check('a b')).toBe(false);
    expect(refusal(StrToArray, 7)).toBe('must be a list');
  });
});

describe('StrToHash', () => {
  test.each([
    [StrToHash, ' a 1\nb 2 ', { a: '1', b: '2' }],
    [StrToHash, '', {}],
    [StrToHash, 'a 1 a 2', { a: '2' }],
    [StrToHash.by(/[=;]/), 'a=;b=x y', { a: '', b: 'x y' }],
    [StrToHash.by(/[=;]/, Bool), 'dark=on;wide=no', { dark: true, wide: false }],
  ])('%s turns %j into %j', (type, input, output) => {
    expect(type.parse(input)).toEqual(output);
  });

  test.each(['key=YQ==;n=1', 'a=1;', 'a=1;;;b=2'])('refuses the empty key in %s', (text) => {
    expect(refusal(StrToHash.by(/[=;]/), text)).toContain('has an empty key in pair 2');
  });

  test('says that a key has no value, and which value is bad', () => {
    expect(refusal(StrToHash, 'a 1 b')).toBe(
      'must have an even number of items to pair as keys and values, but has 3',
    );
    expect(refusal(StrToHash.by(' ', Int), 'a 1 b x')).toBe('b: must be a whole number');
  });
});

describe('StrSR', () => {
  test.each([
    [['*', '/'], 'a*b*c', 'a/b/c'],
    [['USD', '$$&'], '5 USD', '5 $$&'],
    [[/(\d)-(\d)/, '$2-$1'], '1-2 3-4', '2-1 4-3'],
    [[/A/gi, ''], 'banana', 'bnn'],
    [[/_(\w)/, (_, letter) => letter.toUpperCase()], 'first_given_name', 'firstGivenName'],
    [['a', 'aa'], 'a', 'aa'],
  ])('by %p turns %j into %j, at every call', (rule, input, output) => {
    const type = StrSR.by(rule as never);
    expect([type.parse(input), type.parse(input)]).toEqual([output, output]);
  });

  test('leaves text alone by default, and refuses what is not text', () => {
    expect(StrSR.parse('a_b')).toBe('a_b');
    expect(refusal(StrSR.by(['1', '2']), 1)).toBe('must be text');
  });

  test('calls the function once for each match', () => {
    const replace = jest.fn(() => '-');
    Dict({ slug: Optional(StrSR.by([' ', replace])) }).parse({ slug: 'a b c' });
    expect(replace).toHaveBeenCalledTimes(2);
  });

  test('makes an issue of a function that throws or gives nothing', () => {
    const fail = () => {
      throw new Error('has an unknown placeholder');
    };
    expect(refusal(StrSR.by([/%\w/, fail]), '%x')).toBe('has an unknown placeholder');
    expect(refusal(StrSR.by([/%\w/, () => undefined!]), '%x')).toBe(
      'has no replacement for "%x": got undefined',
    );
  });
});

describe('Html', () => {
  test.each([Html, Html.by('encode_entity')])(
    '%s encodes markup and both quotes, and keeps letters',
    (type) => {
      expect(type.parse(`<a b="c" d='é'>&amp;`)).toBe('&lt;a b=&quot;c&quot; d=&apos;é&apos;&gt;&amp;amp;');
    },
  );

  test('decodes named and numbered entities, one level deep', () => {
    expect(Html.by('decode_entity').parse('&eacute;&#233;&#x1F434;&amp;lt;&nosuch;')).toBe(
      'éé🐴&lt;&nosuch;',
    );
  });

  test('refuses raw markup where nothing converts', () => {
    expect(['<b>', 'a"', "a'", '&lt;b&gt;'].map(Html.check)).toEqual([false, false, false, true]);
    expect(refusal(Html.noCoercions(), '<b>')).toBe(`must have < > " and ' as entities`);
  });

  test('gives any text a form with no markup, which decodes to the same text', () => {
    const unit = fc.oneof(fc.constantFrom(...`<>&"';#`, '&lt;'), fc.string({ unit: 'binary', maxLength: 2 }));
    const decoded = Html.by('decode_entity');
    fc.assert(
      fc.property(fc.string({ unit }), (text) => {
        expect(Html.parse(text)).not.toMatch(/[<>"']|&(?!(?:lt|gt|amp|quot|apos);)/);
        expect(decoded.parse(Html.parse(text))).toBe(text);
      }),
      { seed: 1 },
    );
  });
});
