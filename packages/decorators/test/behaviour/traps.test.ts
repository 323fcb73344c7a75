// Where compilers differ. Each way of building must give a checked instance, or an error that names the fix.
import { ArrayRef, DefinitionError, Int, Optional, PositiveInt, Str, toJSONSchema, toType } from '@tt/core';
import { has, model, Model, type Related, rule } from '@tt/decorators';
import { issuesFrom } from './outcomes.js';

let isStandard = false;
const detect = (_, context) => void (isStandard = typeof context === 'object');

@model
class Horse extends Model<Horse> {
  static born = 0;
  @has(Str) name!: string;
  @has(PositiveInt) age = 1;
  @has(ArrayRef(() => Horse)) foals: Horse[] = [];
  @has(Optional(() => Owner)) owner?: Related<Owner>;

  @detect
  withNew(changes) {
    return new Horse({ ...this, ...changes });
  }

  withParse(changes) {
    return Horse.parse({ ...this, ...changes });
  }

  static count() {
    return ++Horse.born;
  }
}

@model
class Pony extends Horse {
  @has(Int) height = 100;

  shrunk() {
    return new Pony({ ...this, height: this.height - 1 });
  }
}

@model
class Owner extends Model<Owner> {
  @has(Optional(Horse)) horse?: Horse;
}

@model
class Failure extends Error {
  @has(Int) status!: number;

  constructor(args) {
    super(String(args.status));
  }

  static withNew(status) {
    return new Failure({ status });
  }

  static withParse(status) {
    return toType(Failure).parse({ status });
  }
}

@model
class Nesting extends Model<Nesting> {
  spare = new Horse({ name: 'spare' });
  @has(Horse, { default: () => Horse.parse({ name: 'default' }) }) first!: Horse;
  @has(Int) n!: number;
}

class Forgotten extends Model<Forgotten> {
  @has(Int) n = 1;
}

class OnlyRule extends Model<OnlyRule> {
  @rule()
  never() {
    return false;
  }
}

/** What an action gives, or `undefined` where it is refused with an error that names the way that works. */
function unlessRefused(action, fix) {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof DefinitionError)) throw error;
    expect(error.message).toContain(fix);
    return undefined;
  }
}

describe("a class's own name, inside its body", () => {
  test('builds a checked instance with new; only the legacy dialect may refuse', () => {
    const horse = new Horse({ name: 'a' });
    const copy = unlessRefused(() => horse.withNew({ age: 2 }), 'Horse.parse(…)');
    if (!copy) return expect(isStandard).toBe(false);
    expect(copy).toStrictEqual(new Horse({ name: 'a', age: 2 }));
    expect(copy).toBeInstanceOf(Horse);
    expect(issuesFrom(() => (copy.age = 0))).toEqual(['age:too_small']);
    expect(issuesFrom(() => horse.withNew({ age: 0 }))).toEqual(['age:too_small']);
  });

  test('does so in a subclass too', () => {
    const copy = unlessRefused(() => new Pony({ name: 'p', height: 5 }).shrunk(), 'Pony.parse(…)');
    if (!copy) return expect(isStandard).toBe(false);
    expect(copy).toStrictEqual(new Pony({ name: 'p', height: 4 }));
  });

  test('always has a parse that works', () => {
    const horse = new Horse({ name: 'a' });
    expect(horse.withParse({ age: 2 })).toStrictEqual(new Horse({ name: 'a', age: 2 }));
    expect(issuesFrom(() => horse.withParse({ age: 0 }))).toEqual(['age:too_small']);
    expect(Failure.withParse(1)).toBeInstanceOf(Failure);
  });

  test('is never unchecked with another base', () => {
    expect(unlessRefused(() => Failure.withNew(1), 'toType(Failure).parse(…)')?.status ?? 1).toBe(1);
    expect(() => Failure.withNew('x')).toThrow(/expected Int|toType\(Failure\)/);
  });

  test('means the model in its own decorators', () => {
    expect(new Horse({ name: 'a', foals: [{ name: 'b' }] }).foals[0]).toBeInstanceOf(Horse);
  });

  test('sees the same static fields', () => {
    Horse.born = 10;
    expect([Horse.count(), Horse.born]).toEqual([11, 11]);
  });
});

test('models may refer to each other', () => {
  const horse = Horse.parse({ name: 'a', owner: { horse: { name: 'b' } } });
  expect(horse.owner).toBeInstanceOf(Owner);
  expect(horse.owner.horse).toBeInstanceOf(Horse);
});

test('initialisers and defaults may build other models', () => {
  expect(new Nesting({ n: 1 })).toMatchObject({ spare: { name: 'spare' }, first: { name: 'default' } });
  expect(issuesFrom(() => new Nesting({ n: 'x' }))).toEqual(['n:type']);
});

test('JSON Schema knows of initialisers', () => {
  expect(toJSONSchema(Horse, { io: 'input' }).required).toEqual(['name']);
});

test('a Model without @model cannot be built', () => {
  expect(() => new Forgotten()).toThrow('Forgotten would be unchecked: put @model on it');
  expect(() => Forgotten.parse({})).toThrow(DefinitionError);
  expect(() => new OnlyRule()).toThrow(DefinitionError);
});
