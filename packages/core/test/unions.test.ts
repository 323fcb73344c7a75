import {
  ArrayRef,
  Bool,
  Dict,
  Enum,
  HashRef,
  Int,
  Literal,
  Null,
  PositiveInt,
  Slurpy,
  Any,
  Str,
  Union,
} from '@tt/core';
import { refusals } from './outcomes';

test('a union is flat and iterable, and finds the member for a value', () => {
  const type = Int.or(Str.or(Null));
  expect([...type]).toEqual(type.members);
  expect(type.members.map(String)).toEqual(['Int', 'Str', 'Null']);
  expect([type.findTypeFor('a'), type.findTypeFor([])]).toEqual([Str, undefined]);
});

test('a passing value is left alone before any member coerces, and then members go in order', () => {
  expect([Int.or(Str).parse('1'), Int.or(Bool).parse('1'), Bool.or(Int).parse('1')]).toEqual(['1', 1, true]);
});

test('it reports the issues of the one member that the value was meant for, or else one issue', () => {
  const type = Union(Str, PositiveInt, ArrayRef(Int));
  expect([refusals(type, 0), refusals(type, [1, null]), refusals(type, {})]).toEqual([
    ['too_small'],
    ['1 type'],
    ['type'],
  ]);
  expect(Str.or(Int).getMessage(null)).toBe('must be text or a whole number');
});

describe('a union with a shared literal key', () => {
  const seen = jest.fn(() => true);
  const Cat = Dict({ name: Str.where(seen), kind: Literal('cat'), lives: Int });
  const Pet = Union(Cat, Dict({ name: Str, kind: Enum('dog', 'wolf'), tricks: ArrayRef(Str) }), Null);

  test('goes straight to one member and reports its issues', () => {
    expect(refusals(Pet, { name: 'a', kind: 'wolf', tricks: [1], lives: 1 })).toEqual([
      'tricks.0 type',
      'lives unknown_key',
    ]);
    expect(Pet.check({ name: 'a', kind: 'dog', tricks: [] })).toBe(true);
    expect(seen).not.toHaveBeenCalled();
  });

  test('blames the key when it is wrong or missing', () => {
    expect(Pet.validate({ kind: 'cow' })).toMatchObject([
      { path: ['kind'], message: 'must be one of "cat", "dog", "wolf"' },
    ]);
    expect([refusals(Pet, {}), refusals(Pet, 1), refusals(Pet, null)]).toEqual([
      ['kind missing'],
      ['type'],
      [],
    ]);
  });

  test('still coerces the key, and reads a query', () => {
    expect(Pet.parse(new URLSearchParams('name=a&kind=CAT&lives=9'))).toEqual({
      name: 'a',
      kind: 'cat',
      lives: 9,
    });
    expect(refusals(Pet, { name: 'a', kind: 'CAT' })).toEqual(['lives missing']);
  });
});

test('an intersection coerces through each member and reports the issues of all', () => {
  const Both = Dict({ a: Int }, Slurpy(Any)).and(Dict({ b: Bool }, Slurpy(Any)));
  expect(Both.parse({ a: '1', b: 'no' })).toEqual({ a: 1, b: false });
  expect([refusals(Both, {}), refusals(Both, 1)]).toEqual([['a missing', 'b missing'], ['type']]);
  expect(refusals(Str.and(Int), '1')).toEqual(['type']);
});

describe('a union in which only some members have a tag', () => {
  const Card = Dict({ size: Enum('s', 'm'), kind: Literal('card'), number: Int });
  const Bank = Dict({ kind: Literal('bank'), iban: Str });
  const Note = Dict({ note: Str });

  test.each([
    ['a Dict', Union(Card, Bank, Note)],
    ['a Dict, beside one tagged member', Union(Note, Card)],
    ['a hash', Union(Card, Bank, HashRef(Int))],
    ['a list', Union(Card, Bank, ArrayRef(Int))],
    ['a Dict that takes any tag', Union(Dict({ kind: Str, id: Int }), Card, Bank)],
  ])("reports the tagged member's issues, where the other is %s", (_, Payment) => {
    expect(refusals(Payment, { size: 'l', kind: 'card', number: 'x' })).toEqual(['size enum', 'number type']);
    expect(refusals(Payment, new URLSearchParams('size=s&kind=card&number=x'))).toEqual(['number type']);
  });

  test('reports the untagged member where there is no tag, and the tag where no member has it', () => {
    expect(refusals(Union(Card, Bank, Note), { note: 1 })).toEqual(['note type']);
    expect(refusals(Union(Card, Bank, Note), { kind: 'cash' })).toEqual(['kind enum']);
  });

  test('still lets an untagged member take a value that has a tag', () => {
    expect(Union(Card, Bank, HashRef(Str)).parse({ kind: 'card' })).toEqual({ kind: 'card' });
  });
});
