import { Json } from '@tt/coerce';
import { ArrayRef, DateRef, Dict, Enum, Int, Nullable, Str, Union } from '@tt/core';
import { refusal } from './refusal.js';

describe('decoding', () => {
  test.each([
    ['{"a":[1,null]}', { a: [1, null] }],
    ['\uFEFF [1] ', [1]],
    ['"\\"once\\""', '"once"'],
    ['null', null],
    [{ a: '1' }, { a: '1' }],
  ])('%j gives %j', (input, output) => {
    expect([Json.parse(input), Json.by('decode').parse(input)]).toEqual([output, output]);
  });

  test('says what is wrong with bad JSON', () => {
    expect(refusal(Json, '{"a":1,\n }')).toMatch(/^is not valid JSON: .*position 9 \(line 2 column 2\)$/);
    expect(refusal(Json, ' ')).toBe('is not valid JSON: it is empty');
  });

  test('does not take bytes for decoded data', () => {
    for (const bytes of [Buffer.from('{}'), new ArrayBuffer(2)])
      expect(refusal(Json, bytes)).toBe('must be JSON as text, not as bytes');
  });

  test('does not quote bad JSON that is sensitive', () => {
    expect(JSON.stringify(Json.sensitive().safeParse('hunter2'))).not.toContain('hunter2');
  });
});

describe('decoding into a type', () => {
  const Visit = Dict({ on: DateRef, guests: ArrayRef(Int) });

  test.each([
    [Visit, '{"on":"2024-02-29","guests":["1"]}', { on: new Date('2024-02-29'), guests: [1] }],
    [Visit, { on: '2024-02-29', guests: [] }, { on: new Date('2024-02-29'), guests: [] }],
    [DateRef, '"2024-02-29"', new Date('2024-02-29')],
    [ArrayRef(Str), '["a"]', ['a']],
    [Str, '"a"', 'a'],
    [Enum('1', 'a'), '"a"', 'a'],
    [Union(Str, Int), '7', 7],
    [Nullable(Str), 'null', null],
  ])('%s turns %j into %j', (type, input, output) => {
    expect(Json.by('decode', type).parse(input)).toEqual(output);
  });

  test('reports issues at their paths inside the text', () => {
    const Form = Dict({ visit: Json.by('decode', Visit) });
    expect(refusal(Form, { visit: '{"on":"2024-02-29","guests":[1,1.5]}' })).toBe(
      'visit.guests.1: must be a whole number',
    );
  });

  test('takes a type that is declared later', () => {
    const Nested = Json.by('decode', () => Tree);
    const Tree = ArrayRef(Union(Int, () => Tree));
    expect(Nested.parse('[1,["2"]]')).toEqual([1, [2]]);
    expect(Nested.check([1, ['2']])).toBe(false);
  });

  test('runs the async rules of the type', async () => {
    const Even = Json.by(
      'decode',
      Int.whereAsync(async (count) => count % 2 === 0),
    );
    expect(await Even.safeParseAsync('2')).toEqual({ ok: true, value: 2 });
    expect(await Even.safeParseAsync('3')).toMatchObject({ issues: [{ code: 'custom' }] });
  });
});

describe('encoding', () => {
  const Encoded = Json.by('encode');
  const cyclic: Record<string, unknown> = {};
  cyclic.self = cyclic;

  test('writes any JSON value, text too', () => {
    expect([{ a: new Date(0), b: undefined }, 'a', null].map(Encoded.parse)).toEqual([
      '{"a":"1970-01-01T00:00:00.000Z"}',
      '"a"',
      'null',
    ]);
    expect(Json.by('encode', { pretty: true }).parse({ a: 1 })).toBe('{\n  "a": 1\n}');
  });

  test('passes only JSON text under check', () => {
    expect(['[1]', '[1', [1]].map(Encoded.check)).toEqual([true, false, false]);
  });

  test.each([
    [undefined, 'it is undefined'],
    [NaN, 'it is NaN'],
    [{ id: 1n }, 'it holds, under "id", 1n'],
    [{ tags: new Set('a') }, 'it holds, under "tags", an instance of Set'],
    [cyclic, 'Converting circular structure to JSON'],
  ])('refuses %p, which JSON cannot hold', (input, reason) => {
    expect(refusal(Encoded, input)).toBe(`cannot be written as JSON: ${reason}`);
  });
});
