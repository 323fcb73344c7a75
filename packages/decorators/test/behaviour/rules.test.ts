import { ArrayRef, DefinitionError, Email, Int, Optional, Str } from '@tt/core';
import {
  assign,
  has,
  model,
  Model,
  omitOf,
  partialOf,
  pickOf,
  revalidate,
  rule,
  toPlain,
} from '@tt/decorators';
import { issuesFrom, issuesIn } from './outcomes.js';

const log = [];

@model
class Signup extends Model<Signup> {
  @has(Str, { hidden: true }) password!: string;
  @has(Str, { initArg: 'password_again' }) again!: string;
  @has(Int, { default: 18 }) age!: number;
  @has(ArrayRef(Str)) tags: string[] = [];

  @rule({ uses: ['password', 'again'], path: 'again', message: 'must match', code: 'mismatch' })
  matches() {
    log.push('matches');
    return this.password === this.again;
  }
}

@model
class Span extends Model<Span> {
  @has(Int) from!: number;
  @has(Int, { is: 'bare' }) to!: number;

  @rule({ message: (self) => `${self.from} is after ${self.to}` })
  isOrdered() {
    return this.from <= this.to;
  }
}

@model
class Forgetful extends Model<Forgetful> {
  @rule()
  later() {
    return Promise.resolve(false);
  }
}

const FreeEmail = Email.whereAsync(async (email) => log.push(email) && !email.startsWith('taken'));

@model({ frozen: true })
class Member extends Model<Member> {
  @has(FreeEmail) email!: string;

  BUILD() {
    log.push('member');
  }
}

@model
class Team extends Model<Team> {
  @has(FreeEmail) email!: string;
  @has(Str, { trigger: () => log.push('trigger') }) name!: string;
  @has(ArrayRef(Member)) members: Member[] = [];
  @has(Optional(Int)) size?: number;

  @rule({ uses: ['name'], path: 'name', async: true })
  async isNameFree() {
    return this.name !== 'taken';
  }

  @rule({ uses: ['email'], async: true })
  async isWelcome() {
    return log.push('welcome');
  }

  BUILD() {
    log.push('team');
  }
}

@model
class NewSignup extends omitOf(Signup, ['age']) {
  @has(Str) source = 'web';
}

describe('a rule', () => {
  test('runs when what it uses is valid, even if the rest is not', () => {
    const result = Signup.safeParse({ password: 'a', password_again: 'b', age: 'x' });
    expect(issuesIn(result)).toEqual(['age:type', 'password_again:mismatch']);
    expect(result.issues[1].message).toBe('must match');
    expect(issuesIn(Signup.safeParse({ password: 1, password_again: 'b' }))).toEqual(['password:type']);
  });

  test('runs again when one of its attributes is written, and a failure changes nothing', () => {
    const signup = new Signup({ password: 'a', password_again: 'a' });
    log.length = 0;
    signup.age = 20;
    expect(log).toEqual([]);
    expect(() => (signup.password = 'b')).toThrow('Signup.password_again: must match');
    expect(signup.password).toBe('a');
  });

  test('runs once for assign', () => {
    const signup = new Signup({ password: 'a', password_again: 'a' });
    log.length = 0;
    assign(signup, { password: 'b', again: 'b' });
    expect(log).toEqual(['matches']);
    expect(issuesFrom(() => assign(signup, { age: 1, password: 'c' }))).toEqual(['password_again:mismatch']);
    expect(toPlain(signup)).toEqual({ password_again: 'b', age: 18, tags: [] });
  });

  test('uses every attribute unless it says, and words its message from the refused state', () => {
    const span = new Span({ from: 1, to: 2 });
    expect(() => (span.from = 3)).toThrow('Span: 3 is after 2');
    span.to = 0;
    expect(revalidate(span).map((issue) => issue.message)).toEqual(['1 is after 0']);
  });

  test('cannot pass by returning a promise', () => {
    expect(() => new Forgetful()).toThrow('Forgetful.later returned a promise');
  });
});

describe('an async model', () => {
  const input = { email: 'a@example.org', name: 'n', members: [{ email: 'b@example.org' }] };

  test('runs every check before any trigger or BUILD', async () => {
    log.length = 0;
    const team = await Team.parseAsync(input);
    expect(log).toEqual(['a@example.org', 'b@example.org', 'welcome', 'member', 'trigger', 'team']);
    expect(Object.isFrozen(team.members[0])).toBe(true);
  });

  test('reports all that fails, skips rules on failed attributes, and calls no hook', async () => {
    log.length = 0;
    const result = await Team.safeParseAsync({
      ...input,
      email: 'taken@example.org',
      name: 'taken',
      size: 'x',
    });
    expect(issuesIn(result).sort()).toEqual(['email:custom', 'name:custom', 'size:type']);
    expect(log).toEqual(['taken@example.org', 'b@example.org']);
  });

  test('never looks up a value that failed its synchronous check', async () => {
    log.length = 0;
    expect((await Member.safeParseAsync({ email: 'nonsense' })).ok).toBe(false);
    expect(log).toEqual([]);
  });

  test('refuses whatever could not wait', async () => {
    const team = await Team.parseAsync(input);
    expect(() => new Team(input)).toThrow(DefinitionError);
    expect(() => Team.safeParse(input)).toThrow('parseAsync');
    expect(() => (team.email = 'c@example.org')).toThrow('Team.email has async checks');
    expect(() => (team.name = 'other')).toThrow(DefinitionError);
    expect(() => (team.members = [{ email: 'c@example.org' }])).toThrow(DefinitionError);
    expect(() => revalidate(team)).toThrow(DefinitionError);
    team.size = 3;
    expect(team.size).toBe(3);
  });
});

describe('derived models', () => {
  test('partialOf has no defaults, and checks what is given', () => {
    const Patch = partialOf(Signup);
    expect(Object.keys(Patch.parse({}))).toEqual([]);
    expect(issuesIn(Patch.safeParse({ age: 'x', password: 'a', password_again: 'b' }))).toEqual([
      'age:type',
      'password_again:mismatch',
    ]);
  });

  test('a patch is applied with assign, hidden attributes too', () => {
    const signup = new Signup({ password: 'a', password_again: 'a' });
    const Patch = partialOf(Signup);
    expect(issuesFrom(() => assign(signup, Patch.parse({ password: 'b' })))).toEqual([
      'password_again:mismatch',
    ]);
    expect(assign(signup, Patch.parse({ password: 'b', password_again: 'b' })).password).toBe('b');
  });

  test('pickOf keeps defaults and gives each instance its own initial values', () => {
    const Picked = pickOf(Signup, ['age', 'tags']);
    expect(new Picked({ password: 'a' })).toEqual({ age: 18, tags: [] });
    expect(new Picked().tags).not.toBe(new Picked().tags);
  });

  test('omitOf keeps the rules whose attributes remain, and can be extended', () => {
    expect(issuesIn(NewSignup.safeParse({ password: 'a', password_again: 'b' }))).toEqual([
      'password_again:mismatch',
    ]);
    expect(new NewSignup({ password: 'a', password_again: 'a', age: 1 })).toEqual({
      again: 'a',
      tags: [],
      source: 'web',
    });
    expect(omitOf(Signup, ['again']).safeParse({ password: 'a' }).ok).toBe(true);
  });
});
