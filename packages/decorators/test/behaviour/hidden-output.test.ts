import { format, inspect } from 'node:util';
import { ArrayRef, Optional, Str, StrLength } from '@tt/core';
import { copyWith, has, model, Model, toPlain } from '@tt/decorators';

@model
class Guarded extends Model<Guarded> {
  @has(Str) name!: string;
  @has(StrLength(7), { hidden: 'output' }) password!: string;
  @has(Optional(Str), { hidden: 'output' }) pin?: string;
}

@model({ frozen: true })
class Frozen extends Guarded {}

@model({ is: 'bare' })
class Bare extends Guarded {}

@model
class Team extends Model<Team> {
  @has(ArrayRef(Guarded)) members!: Guarded[];
}

const given = { name: 'Ada', password: 'hunter2' };

describe.each([
  ['guarded', Guarded],
  ['frozen', Frozen],
  ['bare', Bare],
])("hidden: 'output' in a %s model", (_, Class) => {
  test('is among the keys while it is set, in copies too', () => {
    expect(Object.entries(new Class(given))).toEqual(Object.entries(given));
    expect({ ...copyWith(new Class(given), { pin: '1' }) }).toEqual({ ...given, pin: '1' });
  });

  test('is left out of JSON and toPlain, at any depth', () => {
    const team = new Team({ members: [new Class(given)] });
    expect(JSON.stringify(team)).toBe('{"members":[{"name":"Ada"}]}');
    expect(toPlain(team)).toEqual({ members: [{ name: 'Ada' }] });
  });

  test('is left out of logs', () => {
    const user = new Class(given);
    for (const log of [inspect({ user }), format('%o %O %j', user, user, user)]) {
      expect(log).toContain('Ada');
      expect(log).not.toContain('hunter2');
    }
  });

  test('is left out of issues', () => {
    const result = Class.safeParse({ name: 'Ada', password: 'hunter' });
    expect(result.issues).toHaveLength(1);
    expect(JSON.stringify(result)).not.toContain('hunter');
  });
});

test("hidden: 'output' does not show where custom inspection is off", () => {
  expect(inspect([new Guarded(given), new Frozen(given)], { customInspect: false })).not.toContain('hunter2');
});
