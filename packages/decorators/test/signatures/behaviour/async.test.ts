import { Any, ArrayRef, DefinitionError, Int, Str, ValidationError } from '@tt/core';
import { signature, signatureFor } from '@tt/decorators';

const asked: string[] = [];
const FreeName = Str.whereAsync(
  async (name) => {
    asked.push(name);
    return name !== 'root';
  },
  { message: 'is taken' },
);

/** Another library's schema, which shows that it is async only by its answer. */
const Shouted = {
  '~standard': {
    version: 1,
    vendor: 'test',
    validate: async (value: unknown) =>
      typeof value === 'string' ? { value: value.toUpperCase() } : { issues: [{ message: 'not text' }] },
  },
} as const;

class Accounts {
  started = 0;
  serial = 0;

  @signatureFor({ positional: [Int, Any], returns: Str })
  async load(_id: any, result: any) {
    this.started++;
    return result;
  }

  @signatureFor({ named: { name: FreeName, age: Int } })
  async create(options: any) {
    this.started++;
    return options;
  }

  @signatureFor({ positional: [Str], returns: FreeName })
  static async suggest(name: any) {
    return name;
  }

  @signatureFor([Shouted, { isa: Int, default: (self: Accounts) => ++self.serial }])
  async shout(...given: any[]) {
    return given;
  }

  @signatureFor({ multiple: [[Int], [FreeName]] })
  async find(key: any) {
    return key;
  }

  @signatureFor([() => FreeName])
  rename(name: any) {
    return name;
  }

  @signatureFor([Shouted])
  whisper(text: any) {
    return text;
  }
}

describe('async methods', () => {
  test('a bad argument rejects, and the body does not start', async () => {
    const accounts = new Accounts();
    const promise = accounts.load('1', 'a');
    await expect(promise).rejects.toThrow(ValidationError);
    await expect(promise).rejects.toThrow('Accounts.load(argument 1)');
    expect(accounts.started).toBe(0);
  });

  test('with good arguments the body starts at once', async () => {
    const accounts = new Accounts();
    const promise = accounts.load(1, 'a');
    expect(accounts.started).toBe(1);
    await expect(promise).resolves.toBe('a');
  });

  test('returns checks the resolved value', async () => {
    await expect(new Accounts().load(1, 2)).rejects.toThrow(
      'Accounts.load() return value: expected Str, got 2',
    );
  });

  test('the method is still an async function', () => {
    expect(Object.prototype.toString.call(Accounts.prototype.load)).toBe('[object AsyncFunction]');
  });
});

describe('async types', () => {
  test('they are awaited before the body runs', async () => {
    const accounts = new Accounts();
    await expect(accounts.create({ name: 'root', age: 1 })).rejects.toThrow(
      'Accounts.create(name): is taken',
    );
    expect(accounts.started).toBe(0);
    await expect(accounts.create({ name: 'ann', age: 1 })).resolves.toEqual({ name: 'ann', age: 1 });
  });

  test('the test is asked once, and only about a value that passed its parent', async () => {
    asked.length = 0;
    await expect(new Accounts().create({ name: 5, age: 1 })).rejects.toThrow('expected Str');
    await new Accounts().create({ name: 'bo', age: 1 });
    expect(asked).toEqual(['bo']);
  });

  test('they are awaited in returns and in multiple', async () => {
    await expect(Accounts.suggest('ann')).resolves.toBe('ann');
    await expect(Accounts.suggest('root')).rejects.toThrow('return value: is taken');
    await expect(new Accounts().find(1)).resolves.toBe(1);
    await expect(new Accounts().find('root')).rejects.toThrow('is taken');
  });

  test("another library's async schema is awaited, and a default beside it is made once", async () => {
    const accounts = new Accounts();
    await expect(accounts.shout('a')).resolves.toEqual(['A', 1]);
    await expect(accounts.shout(1)).rejects.toThrow('Accounts.shout(argument 1): not text');
  });

  test('a function that is not async refuses them when it is declared', () => {
    const register = (names: unknown) => names;
    expect(() => signature([ArrayRef(FreeName)], register)).toThrow(/register cannot wait.*async method/);
    expect(() => signature({ returns: FreeName }, () => 'a')).toThrow(DefinitionError);
  });

  test('or at every call, where the declaration does not show them', () => {
    const accounts = new Accounts();
    expect(() => accounts.rename('root')).toThrow('Accounts.rename cannot wait');
    expect(() => accounts.rename('ann')).toThrow(DefinitionError);
    expect(() => accounts.whisper('a')).toThrow(DefinitionError);
  });
});
