// Input that is an instance of some class.
import { PassThrough, Readable } from 'node:stream';
import { Any, ArrayRef, Bool, Dict, Int, Literal, Optional, Slurpy, Str, Union } from '@tt/core';
import { assign, has, model, Model, pickOf, signature, toPlain } from '@tt/decorators';
import mongoose from 'mongoose';
import { issuesFrom, issuesIn } from './behaviour/outcomes';

@model
class Address extends Model {
  @has(Str) city = 'nowhere';
}

@model
class Member extends Model {
  @has(Bool) banned = false;
  @has(Optional(Address)) address;
  @has(ArrayRef(Address)) homes = [];
}

class Banned {
  get banned() {
    return true;
  }
}

test('a mongoose document gives its values, nested ones too', () => {
  const schema = new mongoose.Schema({
    banned: Boolean,
    address: { city: String },
    homes: [{ city: String }],
  });
  const data = { banned: true, address: { city: 'Oslo' }, homes: [{ city: 'Bergen' }] };
  const Members = mongoose.model('Member', schema);
  const document = new Members(data);
  expect(toPlain(Member.parse(document))).toEqual(data);
  expect(toPlain(new Member(document))).toEqual(data);
  expect(Dict({ banned: Bool }).strip().parse(document)).toEqual({ banned: true });
  // A query that was not awaited is no document.
  expect(issuesIn(Member.safeParse(Members.findOne()))).toEqual([':type']);
});

describe("a class's getter", () => {
  test('is given to a model, a Dict, named parameters and assign', () => {
    const input = new (class extends Banned {})();
    expect(Member.parse(input).banned).toBe(true);
    expect(pickOf(Member, ['banned']).parse(input).banned).toBe(true);
    expect(assign(new Member(), input).banned).toBe(true);
    expect([Dict({ banned: Bool }), Dict({ banned: Optional(Str) })].map((T) => T.check(input))).toEqual([
      true,
      false,
    ]);
    const named = signature({ named: { banned: { isa: Bool, default: false } } }, (given) => given);
    expect(named(input)).toEqual({ banned: true });
  });

  test('tells the members of a union apart, and calls a trigger', () => {
    const trigger = jest.fn();
    @model
    class Ban extends Model {
      @has(Literal(true), { trigger }) banned;
      @has(Int) days;
    }
    const Either = Union(Ban, Dict({ banned: Literal(false) }));
    expect(issuesIn(Either.safeParse(new Banned()))).toEqual(['days:missing']);
    Either.parse(Object.assign(new Banned(), { days: 1 }));
    expect(trigger).toHaveBeenCalledTimes(1);
  });

  test("counts, but not its methods, nor a getter of Object's prototype", () => {
    class Method {
      banned() {}
    }
    expect(Member.parse(new Method()).banned).toBe(false);
    Object.defineProperty(Object.prototype, 'banned', { get: () => true, configurable: true });
    try {
      expect([{}, new (class {})()].map((input) => Dict({ banned: Bool }).check(input))).toEqual([
        false,
        false,
      ]);
    } finally {
      delete (Object.prototype as any).banned;
    }
    expect(Dict({ ['__proto__']: Any }).check(new Banned())).toBe(false);
  });
});

describe('a property that Object.prototype gains after a model was first used', () => {
  test.each([{}, { is: 'bare' }, { frozen: true }] as const)('is no initial value, with %j', (options) => {
    @model(options)
    class Guest extends Model {
      @has(Str) guestName!: string;
      @has(Str, { default: 'visitor' }) guestRank!: string;
      @has(Optional(Str)) guestNote?: string;

      // Without `useDefineForClassFields`, a field with no initialiser is absent like this.
      constructor(args: object) {
        super(args);
        for (const key of Object.keys(this)) Reflect.deleteProperty(this, key);
      }
    }
    const outcomes = () => [
      Object.entries(Guest.parse({ guestName: 'Ada' })).join(' '),
      Guest.safeParse({}).ok,
    ];
    const expected = ['guestName,Ada guestRank,visitor', false];
    expect(outcomes()).toEqual(expected);

    const added = { guestName: 'Eve', guestRank: 'admin', guestNote: 'added' };
    Object.assign(Object.prototype, added);
    let found;
    try {
      found = outcomes();
    } finally {
      for (const key of Object.keys(added)) Reflect.deleteProperty(Object.prototype, key);
    }
    expect(found).toEqual(expected);
  });
});

describe('an instance of another model', () => {
  @model({ strict: true })
  class Item extends Model {
    @has(Int) accessor count = 0;
    @has(Str, { initArg: 'item_name' }) name = 'none';
    @has(Str, { hidden: true }) accessor code = 'none';
  }
  const item = new Item({ count: 2, item_name: 'hay', code: 'h' });

  test('gives its accessor, renamed and hidden attributes to a derived model', () => {
    const Picked = pickOf(Item, ['count', 'name', 'code']);
    for (const picked of [Picked.parse(item), new Picked(item)])
      expect([picked.count, picked.name, picked.code]).toEqual([2, 'hay', 'h']);
  });

  test('gives an attribute under its name or its input key', () => {
    @model
    class Other extends Model {
      @has(Str, { initArg: 'item_name' }) title = 'none';
      @has(Int, { initArg: 'n' }) count = 0;
    }
    expect({ ...Other.parse(item) }).toEqual({ title: 'hay', count: 2 });
  });
});

describe('an object that holds no fields', () => {
  const objects = {
    Blob: new Blob(['{}']),
    URL: new URL('https://example.com'),
    ReadableStream: new ReadableStream(),
    'a Node stream': Readable.from([]),
    Date: new Date(),
    RegExp: /a/,
    WeakMap: new WeakMap(),
    ArrayBuffer: new ArrayBuffer(1),
    'a boxed number': Object(1),
    'an iterator': [].values(),
    'a generator': (function* () {})(),
    'Intl.Locale': new Intl.Locale('en'),
  };

  test.each(Object.keys(objects))('is refused where empty input would pass: %s', (name) => {
    const value = objects[name];
    expect(issuesIn(Member.safeParse(value))).toEqual([':type']);
    expect(Dict({ size: Optional(Int) }, Slurpy(Any)).check(value)).toBe(false);
    expect(issuesFrom(() => assign(new Member(), value))).toEqual([':type']);
    expect(issuesFrom(() => signature({ named: { n: Optional(Int) } }, () => 1)(value))).toEqual(['0:type']);
  });

  test('is read if it has been given one of the keys, as a request to a server has', () => {
    expect(Member.parse(Object.assign(new PassThrough(), { banned: true })).banned).toBe(true);
    expect(Dict({ code: Optional(Str) }, Slurpy(Any)).check(new Error('failed'))).toBe(true);
  });
});
