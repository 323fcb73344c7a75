import { Any, ArrayRef, Bool, Dict, HashRef, Int, Maybe, Optional, Slurpy, Str } from '@tt/core';
import { signatureFor } from '@tt/decorators';

class Store {
  @signatureFor({ named: { id: Int, verbose: { isa: Bool, default: false }, tag: Optional(Str) } })
  find(options?: any) {
    return options;
  }

  @signatureFor({
    head: [Str],
    named: {
      limit: { isa: Int, default: 10, alias: ['max', 'n'] },
      seen: { isa: ArrayRef, default: () => [] },
    },
  })
  search(...given: any[]) {
    return given;
  }

  @signatureFor({ named: { id: Int, others: Slurpy(HashRef(Str)) } })
  tag(options: any) {
    return options;
  }

  @signatureFor({ named: { owner: Maybe(Str), extra: Slurpy(Any) } })
  assign(options: any) {
    return options;
  }

  @signatureFor({ named: { order: Dict({ lines: ArrayRef(Int) }), toString: Optional(Str) } })
  place(options: any) {
    return options;
  }

  @signatureFor({
    multiple: [
      { positional: [HashRef, Str] },
      [Str],
      { named: { id: Int } },
      [Int, { isa: Int, default: 1 }],
    ],
  })
  get(...given: any[]) {
    return given;
  }

  @signatureFor({ multiple: [[Int], [Str, Str]] })
  put(...given: any[]) {
    return given;
  }
}

const store: any = new Store();

describe('named parameters', () => {
  test('the body gets a new object with the defaults, and the input is not written to', () => {
    expect(store.find(Object.freeze({ id: 1 }))).toStrictEqual({ id: 1, verbose: false });
    expect(store.find({ tag: 'a', verbose: true, id: 1 })).toStrictEqual({ id: 1, verbose: true, tag: 'a' });
    expect(store.find({ id: 1, tag: undefined })).toStrictEqual({ id: 1, verbose: false });
  });

  test('errors name each parameter, and suggest the nearest for an unknown one', () => {
    expect(() => store.find({ verbose: 1, tga: 'a' })).toThrow(
      [
        'Store.find(id): required but missing (expected Int)',
        'Store.find(verbose): expected Bool, got 1 (coerce: true would convert it)',
        'Store.find(tga): unknown key "tga"; did you mean "tag"?',
      ].join('\n'),
    );
    expect(() => store.place({ order: { lines: [1, 'x'] } })).toThrow(
      'Store.place(order).lines[1]: expected Int',
    );
  });

  test('no object counts as an empty one', () => {
    expect(store.search('q')).toEqual(['q', { limit: 10, seen: [] }]);
    expect(() => store.find()).toThrow('Store.find(id): required but missing');
  });

  test.each([[null], [[]], ['id'], [new Map()]])('%p is no object of names', (given) => {
    expect(() => store.find(given)).toThrow('Store.find(argument 1): expected { id: Int,');
  });

  test('head comes first, and nothing may follow the object', () => {
    expect(() => store.search(1, {})).toThrow('Store.search(argument 1): expected Str');
    expect(() => store.search('q', {}, 3)).toThrow('takes at most 2 arguments');
  });

  test('a default function makes a value for each call', () => {
    expect(store.search('q')[1].seen).not.toBe(store.search('q')[1].seen);
  });

  test('an alias arrives under the name, and an error uses the key that was given', () => {
    expect(store.search('q', { max: 3 })[1]).toStrictEqual({ limit: 3, seen: [] });
    expect(() => store.search('q', { n: 'x' })).toThrow('Store.search(n): expected Int');
    expect(() => store.search('q', { limit: 1, max: 2 })).toThrow(
      'Store.search(max): is also given as "limit"',
    );
  });

  test('a Slurpy checks the other keys and leaves them in place', () => {
    expect(store.tag({ id: 1, colour: 'red' })).toStrictEqual({ id: 1, colour: 'red' });
    expect(() => store.tag({ id: 1, colour: 2 })).toThrow('Store.tag(colour): expected Str');
  });

  test('the key of a Maybe must exist', () => {
    expect(store.assign({ owner: undefined })).toStrictEqual({ owner: undefined });
    expect(() => store.assign({})).toThrow('Store.assign(owner): required but missing');
  });

  test('an inherited key is not given', () => {
    expect(() => store.find(Object.create({ id: 1 }))).toThrow('required but missing');
    expect(store.find(Object.assign(Object.create({ tag: 5 }), { id: 1 })).tag).toBeUndefined();
    expect(Object.keys(store.place({ order: { lines: [] } }))).toEqual(['order']);
  });

  test('__proto__ is a key like any other', () => {
    const input = JSON.parse('{"id":1,"owner":null,"__proto__":{"admin":true}}');
    expect(() => store.find(input)).toThrow('unknown key "__proto__"');
    expect(store.assign(input).admin).toBeUndefined();
  });
});

describe('multiple', () => {
  test('the first form that fits is used, with its own defaults', () => {
    expect(store.get({ a: 1 }, 'a')).toEqual([{ a: 1 }, 'a']);
    expect(store.get('a')).toEqual(['a']);
    expect(store.get({ id: 1 })).toEqual([{ id: 1 }]);
    expect(store.get(5)).toEqual([5, 1]);
  });

  test('where only one form takes that many arguments, its issues are reported', () => {
    expect(() => store.put('a', 2)).toThrow('Store.put(argument 2): expected Str, got 2');
  });

  test('otherwise the error lists the forms, and shows no value', () => {
    expect(() => store.put('hunter2', 1, 2)).toThrow(
      'Store.put(): expected (Int) or (Str, Str), got (a string, a number, a number)',
    );
    expect(() => store.get(true)).toThrow('got (a boolean)');
  });
});
