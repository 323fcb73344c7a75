import { EventEmitter } from 'node:events';
import { ArrayRef, DefinitionError, Int, IntRange, NonEmptyStr, Optional, Str, toType } from '@tt/core';
import { type Args, has, model, Model, signatureFor } from '@tt/decorators';
import { issuesFrom, issuesIn } from './outcomes.js';

const log = [];

@model({ coerce: true })
abstract class Animal extends Model<Animal> {
  static kingdom = 'animals';
  #visits = 0;
  @has(Str, { is: 'ro' }) name!: string;
  @has(Int) legs = 4;
  @has(Int) age = 1;
  @has(Optional(Str)) sound?: string;

  abstract speak(): string;

  visit() {
    return ++this.#visits;
  }

  BUILD() {
    log.push(`animal ${this.legs}`);
  }
}

@model
class Bird extends Animal {
  override legs = 2;
  @has(NonEmptyStr) override name: string = undefined!;
  @has(IntRange(0, 9)) override age: number = undefined!;
  @has({ is: 'bare', default: 'tweet' }) override sound: string = undefined!;
  @has(Int) wings = 2;

  speak() {
    return this.sound;
  }

  override BUILD() {
    log.push('bird');
  }
}

@model
class Chick extends Bird {
  @has({ default: 0 }) override age: number = undefined!;
  @has({ required: true }) override wings: number = undefined!;
}

class Undecorated extends Bird {
  override legs = -1;
}

@signatureFor([Str])
class Named extends Bird {
  constructor(name: string) {
    super({ name, age: 2 });
  }
}

@model
class Channel extends EventEmitter {
  @has(Str) topic!: string;

  constructor(args: Args<Channel>) {
    super();
    log.push(args);
  }
}

@model
class HttpError extends Error {
  @has(IntRange(400, 599)) status!: number;

  constructor(args: Args<HttpError>) {
    super(`HTTP ${args.status}`);
  }
}

@model
class Alone {
  @has(Int) n!: number;
  @has(ArrayRef(Str)) tags: string[] = [];
}

class AloneChild extends Alone {}

describe('a subclass', () => {
  test('adds attributes, inherits options, and runs each BUILD once, parents first', () => {
    log.length = 0;
    const bird = new Bird({ name: 'b', wings: '3' });
    expect(Object.entries(bird)).toEqual([
      ['name', 'b'],
      ['legs', 2],
      ['age', 1],
      ['sound', 'tweet'],
      ['wings', 3],
    ]);
    expect(log).toEqual(['animal 2', 'bird']);
  });

  test('lets a given value win over its initialiser', () => {
    expect(new Bird({ name: 'b', legs: 1 }).legs).toBe(1);
  });

  test('replaces only the options that a redeclaration names', () => {
    const bird = new Bird({ name: 'b' });
    expect(issuesIn(Bird.safeParse({ name: '', age: 10, sound: 1 }))).toEqual([
      'name:too_small',
      'age:too_big',
      'sound:type',
    ]);
    expect(() => (bird.name = 'c')).toThrow('read-only');
    expect(new Chick({ name: 'c', wings: 1 }).age).toBe(0);
    expect(issuesIn(Chick.safeParse({ name: 'c' }))).toEqual(['wings:missing']);
  });

  test('keeps its name, statics, instanceof and #private fields', () => {
    const bird = Bird.parse({ name: 'b' });
    expect([Bird.name, Bird.kingdom, bird.visit(), bird.speak()]).toEqual(['Bird', 'animals', 1, 'tweet']);
    expect(bird.constructor).toBe(Bird);
    expect(toType(Animal).parse(bird)).toBe(bird);
    expect(toType(Bird).isSubtypeOf(Animal)).toBe(true);
    expect(toType(Animal).isSubtypeOf(Bird)).toBe(false);
  });

  test('needs @model itself', () => {
    expect(() => new Undecorated({ name: 'u' })).toThrow('Undecorated would be unchecked: put @model on it');
    expect(() => Undecorated.parse({ name: 'u' })).toThrow(DefinitionError);
    expect(() => new AloneChild({ n: 1 })).toThrow(DefinitionError);
    expect(toType(Undecorated).safeParse({ name: 'u' }).ok).toBe(false);
  });

  test('with a signature takes its attributes from what it hands to super', () => {
    expect(new Named('n')).toMatchObject({ name: 'n', age: 2 });
    expect(issuesFrom(() => new Named(''))).toEqual(['name:too_small']);
  });
});

describe('another base', () => {
  test('EventEmitter keeps working', () => {
    const channel = toType(Channel).parse({ topic: 't' });
    const heard = [];
    channel.on('news', (item) => heard.push(item)).emit('news', channel.topic);
    expect(heard).toEqual(['t']);
    expect(issuesFrom(() => (channel.topic = 1))).toEqual(['topic:type']);
  });

  test('Error keeps its message', () => {
    const error = new HttpError({ status: 404 });
    expect([error instanceof Error, error.message, error.status]).toEqual([true, 'HTTP 404', 404]);
    expect(issuesFrom(() => new HttpError({ status: 200 }))).toEqual(['status:too_small']);
    expect(issuesFrom(() => new HttpError())).toEqual(['status:missing']);
  });

  test('no base at all works too', () => {
    expect(new Alone({ n: 1 })).toEqual({ n: 1, tags: [] });
    expect(issuesIn(toType(Alone).safeParse({}))).toEqual(['n:missing']);
  });
});
