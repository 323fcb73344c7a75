import { Int, Str, ValidationError } from '@tt/core';
import * as tt from '@tt/decorators';
import { before, has, model, Model, role, signature, signatureFor, withRoles } from '@tt/decorators';

const MARK = Symbol('mark');

// This is declared before reflect-metadata is loaded.
const body = (count) => count;
const early = signature([Int], body);
const metadataAtFirst = Reflect.getMetadata;
jest.requireActual('reflect-metadata');

/** Marks a method or a class in either dialect, with metadata and with properties. */
const mark = (name) => (target, _, descriptor?) => {
  const marked = descriptor?.value ?? target;
  Reflect.defineMetadata(name, `${name}!`, marked);
  Object.defineProperty(marked, Symbol.for(name), { value: name });
  marked[name] = true;
};

function expectMarks(marked, ...names) {
  for (const name of names) {
    expect(Reflect.getOwnMetadata(name, marked)).toBe(`${name}!`);
    expect(Reflect.getOwnMetadataKeys(marked)).toContain(name);
    expect(Reflect.ownKeys(marked)).toEqual(expect.arrayContaining([name, Symbol.for(name)]));
    expect([marked[name], marked[Symbol.for(name)]]).toEqual([true, name]);
  }
}

describe('a method', () => {
  test('keeps the marks of decorators on both sides of @signatureFor, and its checks', async () => {
    class Shop {
      @mark('above') @signatureFor([Int]) @mark('below') sell(count) {
        return count;
      }
      @mark('above') @signatureFor([Int]) @mark('below') static async open(hour) {
        return hour;
      }
    }
    expectMarks(Shop.prototype.sell, 'above', 'below');
    expectMarks(Shop.open, 'above', 'below');
    expect(() => new Shop().sell('x')).toThrow(ValidationError);
    await expect(Shop.open('x')).rejects.toThrow(ValidationError);
  });

  test.each(['before', 'after', 'around'])('keeps its marks under @%s, wherever that is declared', (name) => {
    const modifier = tt[name];
    class Shop {
      @modifier('sell') first() {}
      @mark('sell') sell() {}
      @mark('buy') buy() {}
      @modifier('buy') last() {}
      @mark('lend') lend() {}
    }
    const Logged = role('Logged', (Base) => {
      class WithLog extends Base {
        @modifier('lend') log() {}
        @modifier('own') logOwn() {}
      }
      return WithLog;
    });
    @model
    class Branch extends withRoles(Shop, Logged) {
      @mark('own') own() {}
    }
    const branch = new Branch();
    for (const key of ['sell', 'buy', 'lend', 'own']) expectMarks(branch[key], key);
    expect(branch.lend).not.toBe(Shop.prototype.lend);
  });

  test('keeps its place among the marked methods that a class inherits, which stay replaceable', () => {
    class Shop {
      @mark('route') mine() {}
      plain() {}
      @mark('route') any() {}
    }
    class Branch extends Shop {
      @before('any') log() {}
    }
    const branch = new Branch();
    expect(Object.getOwnPropertyNames(Branch.prototype)).toEqual(['constructor', 'log', 'mine', 'any']);
    expectMarks(branch.mine, 'route');
    Shop.prototype.mine = () => 'replaced';
    expect(branch.mine()).toBe('replaced');
  });

  test('keeps its marks when a delegation takes its place', () => {
    class Shop {
      @mark('route') trim() {}
    }
    @model
    class Sign extends Shop {
      @has(Str, { handles: ['trim'] }) text = ' open ';
    }
    expect(new Sign().trim()).toBe('open');
    expectMarks(Sign.prototype.trim, 'route');
  });

  test('shows metadata from a reflect-metadata that was loaded after it was wrapped', () => {
    expect(metadataAtFirst).toBeUndefined();
    Reflect.defineMetadata('late', 1, body);
    expect([Reflect.getMetadata('late', early), Reflect.getMetadataKeys(early)]).toEqual([1, ['late']]);
  });
});

describe.each([
  ['@model', model],
  ['@signatureFor', signatureFor([])],
])('a class under %s', (_, wrap) => {
  test('has the marks of decorators on both sides as its own, as they run', () => {
    const seen = (target) => expectMarks(target, 'below');
    const onMembers = (target) => {
      Reflect.defineMetadata('column', 'text', target.prototype, 'name');
      Reflect.defineMetadata('arguments', [0], target, 'feed');
      Reflect.defineMetadata('table', 'horses', target.prototype);
    };
    @mark('above')
    @seen
    @wrap
    @onMembers
    @mark('below')
    class Horse {
      @has(Str) name = 'Ed';
      static [MARK] = 1;
      static breed() {}
      feed() {}
    }
    expectMarks(Horse, 'above', 'below');
    expect(Reflect.ownKeys(Horse)).toEqual(expect.arrayContaining([MARK, 'breed']));
    expect(Reflect.getOwnMetadata('column', Horse.prototype, 'name')).toBe('text');
    expect(Reflect.getOwnMetadata('arguments', Horse, 'feed')).toEqual([0]);
    expect(Reflect.getOwnMetadata('table', Horse.prototype)).toBe('horses');
    expect(() => (new Horse().name = 5)).toThrow(ValidationError);
  });

  test('lets a decorator above it, or a later change below it, replace its methods', () => {
    const calls = [];
    const traced = ({ prototype }) => {
      for (const key of Object.getOwnPropertyNames(prototype).filter((each) => each !== 'constructor')) {
        const method = prototype[key];
        prototype[key] = () => calls.push(key, method());
      }
    };
    let raw;
    const kept = (target) => void (raw = target);
    @traced
    @wrap
    class Horse {
      BUILD() {
        calls.push('built');
      }
      feed() {
        return 'hay';
      }
    }
    @wrap
    @kept
    class Pony {
      feed() {}
    }
    raw.prototype.feed = () => 'oats';
    new Horse().feed();
    expect(calls).toEqual(['built', 'feed', 'hay']);
    expect(new Pony().feed()).toBe('oats');
  });
});

test("a derived model has the metadata of the members that it keeps, and not the class's", () => {
  @mark('table')
  @model
  class Horse extends Model {
    @has(Str) name;
    @has(Int) age;
    @mark('route') feed() {}
  }
  for (const key of ['name', 'age', 'feed']) Reflect.defineMetadata('label', key, Horse.prototype, key);
  const Named = tt.pickOf(Horse, ['name']);
  const labels = ['name', 'age', 'feed'].map((key) => Reflect.getMetadata('label', Named.prototype, key));
  expect(labels).toEqual(['name', undefined, 'feed']);
  expectMarks(Named.prototype.feed, 'route');
  expect(Reflect.getMetadata('table', Named)).toBeUndefined();
});
