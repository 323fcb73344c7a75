import { Any, ArrayRef, BigInteger, Dict, encode, HashRef, Optional, Slurpy, Str, Union } from '@tt/core';
import { has, model, Model } from '@tt/decorators';

@model({ keys: 'snake_case' })
class Member extends Model<Member> {
  @has(Str) name!: string;
  @has(Optional(Str)) homeTown?: string;
}

@model
class Recluse extends Member {
  @has(Optional(Str), { hidden: true }) override homeTown?: string = undefined;
  @has(Str) reason = 'shy';
}

@model
class Login extends Model<Login> {
  @has(BigInteger) id!: bigint;
  @has(Str) role = 'user';
  @has(Str, { hidden: 'output' }) pin!: string;
}

describe('an attribute that a subclass hides', () => {
  const recluse = new Recluse({ name: 'Ada', homeTown: 'Leeds' });

  test('is refused, and not shown, where the parent is declared', () => {
    expect(() => encode(ArrayRef(Member), [recluse])).toThrow('[0].home_town: is hidden by a subclass');
    expect(() => encode(Member, recluse)).not.toThrow('Leeds');
  });

  test('is left out where it is unset, or where the subclass is declared too', () => {
    expect(encode(Member, new Recluse({ name: 'Ada' }))).toStrictEqual({ name: 'Ada' });
    expect(encode(Union(Member, Recluse), recluse)).toStrictEqual({ name: 'Ada', reason: 'shy' });
  });
});

test("a value that is hidden from output is not among a Dict's other keys", () => {
  const login = new Login({ id: 7n, pin: '4711' }) as never;
  const shown = { id: '7', role: 'user' };
  expect(encode(Dict({ id: BigInteger }, Slurpy(Any)), login)).toStrictEqual(shown);
  expect(encode(Dict({ id: BigInteger }, Slurpy(HashRef(Str))), login)).toStrictEqual(shown);
});
