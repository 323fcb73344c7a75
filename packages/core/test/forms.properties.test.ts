import fc from 'fast-check';
import { Any, ArrayRef, Dict, HashRef, Optional, Str, Tuple, Union } from '@tt/core';
import { seeded } from './arbitraries';

const NAMES = [
  'a',
  'b',
  '0',
  '1',
  '4294967294',
  '999999999999999',
  'length',
  '__proto__',
  'constructor',
  'prototype',
];
const name = fc.constantFrom(...NAMES);
const piece = fc.oneof(
  { weight: 6, arbitrary: name.map((each) => `[${each}]`) },
  { weight: 4, arbitrary: name.map((each) => `.${each}`) },
  fc.constantFrom('[]', '[', ']', '.', '[a.b]', '\n', '\ud800'),
  fc.string({ maxLength: 2 }),
);
const key = fc
  .tuple(fc.constantFrom('a', 'a', 'b', '__proto__', 'constructor'), fc.array(piece, { maxLength: 3 }))
  .map(([first, pieces]) => first + pieces.join(''));

/** Each value is different, so that a lost one shows. */
const forms = fc
  .array(key, { minLength: 1, maxLength: 4 })
  .map((keys) => new URLSearchParams(keys.map((each, index): [string, string] => [each, `value ${index}`])));

const Tree = Union(
  Str,
  ArrayRef(() => Tree),
  HashRef(() => Tree),
);
const Node = Dict({
  a: Optional(Str.or(() => Node)),
  'a.b': Optional(Any),
  b: Optional(Tuple(Any, Optional(Any))),
});

function* everything(value) {
  yield value;
  if (typeof value === 'object') for (const member of Object.values(value)) yield* everything(member);
}

const builtIns = () => [Object, Object.prototype, Array.prototype, String.prototype].map(Reflect.ownKeys);

test.each([
  [
    'any value',
    Dict({ a: Optional(Any), b: Optional(Any), ['__proto__']: Optional(Any), constructor: Optional(Any) }),
  ],
  ['a recursive hash', HashRef(Tree)],
  ['a recursive Dict', Node],
])(
  'for %s, any keys give an issue, or plain data that has every value and no list longer than the form',
  (_, type) => {
    const before = builtIns();
    const outcomes = new Set();
    fc.assert(
      fc.property(forms, (form) => {
        const result = type.safeParse(form);
        outcomes.add(result.ok);
        if (!result.ok) return expect(result.issues.length).toBeGreaterThan(0);
        const all = [...everything(result.value)];
        expect(all.filter((each) => typeof each === 'string').sort()).toEqual([...form.values()]);
        for (const each of all.filter((member) => typeof member === 'object')) {
          expect(Object.getPrototypeOf(each)).toBe(Array.isArray(each) ? Array.prototype : Object.prototype);
          if (Array.isArray(each)) expect(each.length).toBeLessThanOrEqual(form.size);
        }
      }),
      seeded(1000),
    );
    expect(outcomes.size).toBe(2);
    expect(builtIns()).toEqual(before);
  },
);

test.each(['[', ']', '.', '[]', '[0]', '.a', '[a', '[1', '].'])(
  'a key of 200,000 times %s gives an issue',
  (part) => {
    const form = new URLSearchParams([[`a[b]${part.repeat(200_000)}[`, 'x']]);
    expect(HashRef(Tree).safeParse(form)).toMatchObject({ ok: false, issues: [{ code: 'key' }] });
  },
);
