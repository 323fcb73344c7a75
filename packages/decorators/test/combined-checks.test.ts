import { DefinitionError, Int, Optional, Str } from '@tt/core';
import { has, model, Model, revalidate, rule } from '@tt/decorators';
import { issuesFrom, issuesIn } from './behaviour/outcomes';

const Free = Str.whereAsync(async (name) => name !== 'taken', { code: 'taken' });

test('a rule that passes does not make up for an earlier one that failed', () => {
  @model
  class Dice extends Model {
    @has(Int) pips;

    @rule({ code: 'low' })
    isHighEnough() {
      return this.pips >= 1;
    }

    @rule({ code: 'high' })
    isLowEnough() {
      return this.pips <= 6;
    }
  }
  expect(issuesIn(Dice.safeParse({ pips: 0 }))).toEqual([':low']);
  const dice = new Dice({ pips: 3 });
  expect(issuesFrom(() => (dice.pips = 0))).toEqual([':low']);
  expect(dice.pips).toBe(3);
});

test('an async rule does not see a built default that failed its async check', async () => {
  const seen: string[] = [];
  @model
  class User extends Model {
    @has(Str) name;
    @has(Free, { default: (self) => self.name }) login;

    @rule({ uses: ['login'], async: true })
    async isAllowed() {
      return seen.push(this.login) > 0;
    }
  }
  expect(issuesIn(await User.safeParseAsync({ name: 'taken' }))).toEqual(['login:taken']);
  expect(issuesIn(await User.safeParseAsync({ name: 'ada' }))).toEqual([]);
  expect(seen).toEqual(['ada']);
});

test('revalidate refuses a model with an async type, whether or not the attribute is set', async () => {
  @model
  class User extends Model {
    @has(Optional(Free)) login;
  }
  for (const user of [await User.parseAsync({}), await User.parseAsync({ login: 'ada' })]) {
    expect(() => revalidate(user)).toThrow(DefinitionError);
  }
});
