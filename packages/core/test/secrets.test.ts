// What stays readable beside a secret. That the secret itself is never shown is tested in test/secrets.
import { Dict, Enum, HashMap, HashRef, Int, Literal, Null, Password, StrLength, Union } from '@tt/core';

const Account = Dict({ password: Password, age: Int, plan: Enum('free', 'paid') });

test('an intersection with a sensitive member gives the sort of value, and the reason', () => {
  expect(Password.and(StrLength(12)).validate('hunter2!')).toMatchObject([
    { received: 'a string', message: 'must have at least 12 characters' },
  ]);
});

test.each([Account, Account.or(Null), Account.and(HashRef)])(
  'the fields beside a secret are shown: %s',
  (type) => {
    expect(type.validate({ password: 'hunter2', age: 1.5, plan: 'x' })).toMatchObject([
      { received: '1.5' },
      { received: '"x"', params: { values: ['free', 'paid'] } },
    ]);
  },
);

test('a tag chooses a member, whose own secrets alone count', () => {
  const type = Union(
    Dict({ by: Literal('password'), value: Password }),
    Dict({ by: Literal('id'), value: Int }),
  );
  expect(type.validate({ by: 'id', value: 1.5 })).toMatchObject([{ received: '1.5' }]);
  expect(type.getMessage({ by: 'x' })).toBe('must be one of "password", "id"');
});

test('a sensitive choice is refused without a list', () => {
  expect(Enum('a', 'b').sensitive().validate('c')).toStrictEqual([
    { path: [], code: 'enum', expected: 'Enum[…]', received: 'a string', message: 'is not an allowed value' },
  ]);
});

test('a path has a star for a sensitive key, and other keys as they are', () => {
  const type = Dict({ byToken: HashMap(Password, Dict({ n: Int })), other: HashRef(Int).sensitive() });
  const issues = type.validate({ byToken: { hunter2: { n: 'x' } }, other: { a: 'x' } });
  expect(issues.map(({ path }) => path)).toEqual([
    ['byToken', '*', 'n'],
    ['other', 'a'],
  ]);
});
