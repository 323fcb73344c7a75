// The codes that an attribute's `messages` may name. These classes are declared in functions, which tt compile refuses.
import { DefinitionError, Int, Optional, Str } from '@tt/core';
import { has, model, Model } from '@tt/decorators';

const said = (result) => result.issues.map(({ path, message }) => `${path.join('.')}: ${message}`);

@model
class Account extends Model<Account> {
  @has(Str.whereAsync(async (name) => name !== 'root', { code: 'taken' }), {
    messages: { taken: 'Pick another' },
  })
  name!: string;
}

const Odd = Int.where((n) => n % 2 === 1, { code: 'even' });

function declare(type, messages) {
  @model({ coerce: true })
  class Count extends Model<Count> {
    @has(type, { messages }) n!: number;
  }
  return Count;
}

test.each([
  [Int, 'too_smal', '; did you mean "too_small"?'],
  [Int, 'required', ': use one of type, missing, '],
  [Int, 'even', ': use one of '],
  [Optional(Odd), 'evne', '; did you mean "even"?'],
])('one that no issue of the type can have is refused: %#', (type, code, fix) => {
  const attempt = () => declare(type, { [code]: 'No' });
  expect(attempt).toThrow(DefinitionError);
  expect(attempt).toThrow(`Count.n has a message for the unknown issue code "${code}"${fix}`);
});

const foreign = {
  version: 1,
  vendor: 'test',
  validate: () => ({ issues: [{ message: 'x', code: 'even' }] }),
};

test.each([
  ['a where', Odd],
  ['a member', Optional(Odd)],
  ['a lazy type', () => Odd],
  ['a verify test', Int.verify((_, { report }) => report({ code: 'even' }))],
  ['a foreign schema', { '~standard': foreign }],
  ['a preprocess', Int.preprocess(Odd.parse)],
  ['a coercion', Str.plusCoercions(Int, (n) => String(Odd.parse(n)))],
])("the user's own may come from %s", (_, type) => {
  expect(said(declare(type, { even: 'No' }).safeParse({ n: 2 }))).toEqual(['n: No']);
});

test('a subclass may give a type that has no use for an inherited one', () => {
  @model
  class Plain extends Account {
    @has(Str) name!: string;
  }
  expect(Plain.parse({ name: 'root' }).name).toBe('root');
});
