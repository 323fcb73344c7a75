import {
  ArrayRef,
  Bool,
  configure,
  Dict,
  Enum,
  HasMethods,
  Int,
  IntRange,
  Never,
  parserFor,
  Str,
  StrLength,
  Union,
} from '@tt/core';
import { de, es, fr, ja, pt, zh } from '@tt/core/locales';
import { z } from 'zod';

const said = (messages, type, value) =>
  parserFor(type, { messages })
    .safeParse(value)
    .issues.map(({ message }) => message);
const inAll = (type, value) => [de, es, fr, ja, pt, zh].flatMap((messages) => said(messages, type, value));

afterEach(() => configure({ messages: undefined }));

test('each language words a limit with its figure', () => {
  expect(inAll(StrLength(2), 'a')).toEqual([
    'muss mindestens 2 Zeichen lang sein',
    'debe tener al menos 2 caracteres',
    'doit contenir au moins 2 caractères',
    '2文字以上である必要があります',
    'deve ter pelo menos 2 caracteres',
    '至少需要2个字符',
  ]);
});

test.each([
  [0, ['0 Einträge', '0 elementos', '0 élément', '0 itens']],
  [1, ['1 Eintrag', '1 elemento', '1 élément', '1 item']],
  [2, ['2 Einträge', '2 elementos', '2 éléments', '2 itens']],
])("a count of %d takes its language's singular or plural", (most, amounts) => {
  const messages = [de, es, fr, pt].flatMap((each) => said(each, ArrayRef(Int, 0, most), [1, 2, 3]));
  expect(messages.map((message) => /\d \S+/.exec(message)[0])).toEqual(amounts);
});

test("a union's sorts are translated one by one", () => {
  expect(inAll(Union(Int, ArrayRef), null)).toEqual([
    'muss eine ganze Zahl oder eine Liste sein',
    'debe ser un número entero o una lista',
    'doit être un nombre entier ou une liste',
    '整数またはリストである必要があります',
    'deve ser um número inteiro ou uma lista',
    '必须是整数或列表',
  ]);
  expect(said(de, Union(Enum('a', 'b'), HasMethods('log')), null)).toEqual([
    'muss einer der Werte "a", "b" oder ein Objekt mit der Methode log sein',
  ]);
  expect(said(de, Union(Bool, Never), null)).toEqual(['entspricht keiner der zulässigen Formen']);
});

test.each([
  [
    'withMessage',
    IntRange(18).withMessage('must be at least 18 years old'),
    1,
    'must be at least 18 years old',
  ],
  ['withMessage', Enum('a', 'b').withMessage('must be one of the letters'), 1, 'must be one of the letters'],
  ['where', Int.where(() => false, { code: 'missing', message: 'is needed' }), 1, 'is needed'],
  [
    'verify',
    Int.verify((_, { report }) => report({ message: 'is odd', params: { reason: 'toString' } })),
    1,
    'is odd',
  ],
  [
    'a coercion',
    Int.plusCoercions(Bool, () => {
      throw new Error('is a flag');
    }),
    true,
    'is a flag',
  ],
  ['a foreign schema', z.string('must be text'), 1, 'must be text'],
])("the user's own wording from %s is left alone", (_, type, value, message) => {
  expect(inAll(type, value)).toEqual(new Array(6).fill(message));
});

test('text from the input is not taken for a template', () => {
  expect(said(de, Dict({}), { '{key}$&': 1 })).toEqual(['unbekannter Schlüssel "{key}$&"']);
});

test('a long list of choices is translated, and stays short', () => {
  const Many = ArrayRef(Enum(...Array.from({ length: 4000 }, (_, index) => `choice ${index}`)));
  const input = new Array(50).fill('x');
  for (const message of [...said(de, Many, input), ...Many.validate(input).map(de)]) {
    expect(message).toMatch(/^muss einer der Werte "choice 0", .{0,200}… sein$/);
  }
});

test('a parse inside a coercion ends up in the language of the outer parse', () => {
  configure({ messages: de });
  const Wrapped = Dict({ n: Int }).plusCoercions(Str, (text) => ({ n: Int.parse(text) }));
  expect(said(fr, Wrapped, 'x')).toEqual(['doit être un nombre entier']);
  expect(said(undefined, Wrapped, 'x')).toEqual(['muss eine ganze Zahl sein']);
});

test('a parser that stands for a type is translated by the outer parse', () => {
  expect(said(es, Dict({ n: parserFor(IntRange(1)) }), { n: 0 })).toEqual(['debe ser como mínimo 1']);
});
