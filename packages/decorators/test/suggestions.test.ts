import {
  ArrayRef,
  Dict,
  Enum,
  Literal,
  MapRef,
  match,
  Optional,
  parserFor,
  PositiveInt,
  Str,
  Union,
} from '@tt/core';
import { de, es, fr, ja, pt, zh } from '@tt/core/locales';
import { has, model, Model, signature } from '@tt/decorators';

const Colour = Enum('green', 'blue');
const issuesOf = (type, value) => type.safeParse(value).issues;
const suggestionsOf = (type, value) => issuesOf(type, value).map(({ params }) => params?.suggestion);

test('an Enum suggests the choice that is near the refused text', () => {
  expect(issuesOf(Colour, 'gren')).toMatchObject([
    {
      code: 'enum',
      message: 'must be one of "green", "blue"; did you mean "green"?',
      params: { values: ['green', 'blue'], suggestion: 'green' },
    },
  ]);
  expect(() => Colour.parse('gren')).toThrow(
    'expected Enum["green","blue"], got "gren"; did you mean "green"?',
  );
  expect(Colour.getMessage('BLUE')).toMatch(/did you mean "blue"\?$/);
});

test.each([
  [Optional(Colour), 'gren'],
  [Colour.named('Colour').where(Boolean), 'gren'],
  [Dict({ colour: Colour }), { colour: 'gren' }],
  [Union(Literal('blue'), Literal('green')), 'gren'],
  [Optional(Enum('green').or(PositiveInt)), 'gren'],
  [Union(Enum('red').or(Colour).named('Paint'), PositiveInt), 'gren'],
  [Union(Dict({ kind: Literal('green') }), Dict({ kind: Literal('blue') })), { kind: 'gren' }],
])('%s suggests too', (type, value) => {
  expect(suggestionsOf(type, value)).toEqual(['green']);
});

test('a union of Enums adds the suggestion to its own issue', () => {
  const Either = Enum('green').or(Enum('blue'));
  expect(issuesOf(Either, 'gren')).toMatchObject([
    { code: 'type', message: 'must be "green" or "blue"; did you mean "green"?' },
  ]);
  expect(issuesOf(Either, 'purple')[0].message).toBe('must be "green" or "blue"');
  expect(issuesOf(Either.withMessage('pick one'), 'gren')[0].message).toBe('pick one');
  expect(() => match('bleu', [Enum('green'), String], [Enum('blue'), String])).toThrow(
    'expected Enum["green"]|Enum["blue"], got "bleu"; did you mean "blue"?',
  );
});

test.each([['purple'], ['g'], [''], [5], [['gren']]])('%j is near no choice', (value) => {
  expect(issuesOf(Colour, value)[0].message).toBe('must be one of "green", "blue"');
});

test("the user's own wording is left alone", () => {
  @model
  class Paint extends Model {
    @has(Colour, { messages: { enum: 'pick one' } }) colour;
  }
  const issues = [
    ...issuesOf(Colour.withMessage('pick one'), 'gren'),
    ...issuesOf(Paint, { colour: 'gren' }),
  ];
  expect(issues.map(({ message }) => message)).toEqual(['pick one', 'pick one']);
});

describe('a secret gets no suggestion', () => {
  @model
  class Account extends Model {
    @has(Optional(Colour), { hidden: true }) answer;
    @has(Optional(ArrayRef(Colour)), { hidden: 'output' }) answers;
  }

  test.each<[string, any, unknown]>([
    ['a sensitive type', Colour.sensitive(), 'gren'],
    ['a part of one', Dict({ colour: Colour }).sensitive(), { colour: 'gren' }],
    ['an intersection with one', Colour.and(Str.sensitive()), 'gren'],
    ['a union with one', Colour.or(Literal('key').sensitive()), 'gren'],
    ['a sensitive union', Enum('green').or(Enum('blue')).sensitive(), 'gren'],
    ['a sensitive key', MapRef(Colour.sensitive(), Str), { gren: 'a' }],
    [
      'a sensitive tag',
      Union(Dict({ kind: Literal('green').sensitive() }), Dict({ kind: Literal('blue') })),
      { kind: 'gren' },
    ],
    ['a hidden attribute', Account, { answer: 'gren' }],
    ['an attribute that is hidden from output', Account, { answers: ['gren'] }],
  ])('%s', (_, type, value) => {
    expect(suggestionsOf(type, value)).toEqual([undefined]);
    expect(() => type.parse(value)).toThrow(/^(?![^]*(did you mean|gren))/);
  });

  test('a write to a hidden attribute, and a sensitive argument', () => {
    const account: any = new Account({});
    expect(() => (account.answer = 'gren')).toThrow(/got a string$/);
    expect(() => signature([Colour.sensitive()], String)('gren' as any)).toThrow(/got a string$/);
  });
});

describe('the search is bounded', () => {
  const choices = (length) => Enum('green', ...Array.from({ length: length - 1 }, (_, index) => `c${index}`));
  const missFor = (length) => suggestionsOf(Enum('a'.repeat(length + 1), 'b'), 'a'.repeat(length))[0];

  test('to text of 50 characters', () => {
    expect([missFor(50), missFor(51)]).toEqual(['a'.repeat(51), undefined]);
  });

  test('to 1,000 choices', () => {
    expect([1000, 1001].flatMap((count) => suggestionsOf(choices(count), 'gren'))).toEqual([
      'green',
      undefined,
    ]);
  });

  test('to the first ten issues', () => {
    const suggestions = suggestionsOf(ArrayRef(Colour), Array(12).fill('gren'));
    expect(suggestions).toEqual([...Array(10).fill('green'), undefined, undefined]);
  });
});

test.each(Object.entries({ de, es, fr, ja, pt, zh }))(
  'the suggestion is translated into %s',
  (_, messages) => {
    const [{ message }] = issuesOf(parserFor(Colour, { messages }), 'bleu');
    expect(message).not.toMatch(/must be|did you mean/);
    expect(message.match(/"blue"/g)).toHaveLength(2);

    const translated = (type, value) => issuesOf(parserFor(type, { messages }), value)[0].message;
    const plain = translated(Colour, 'purple');
    expect(message.slice(0, plain.length)).toBe(plain);
    for (const type of [Enum('green').or(Enum('blue')), Colour.or(PositiveInt)])
      expect(translated(type, 'bleu')).toBe(translated(type, 'purple') + message.slice(plain.length));
  },
);
