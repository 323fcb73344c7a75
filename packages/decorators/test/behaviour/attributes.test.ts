import { inspect } from 'node:util';
import { ArrayRef, HasMethods, Int, Obj, Optional, PositiveInt, Str } from '@tt/core';
import {
  assign,
  attributesOf,
  clear,
  has,
  isSet,
  model,
  Model,
  revalidate,
  toPlain,
  write,
} from '@tt/decorators';
import { issuesFrom, issuesIn } from './outcomes.js';

const log = [];
const Stack = HasMethods('push', 'pop');

@model
class Account extends Model<Account> {
  @has(Str, { is: 'ro' }) id!: string;
  @has(Optional(Str), { predicate: 'hasTag', clearer: 'clearTag' }) tag?: string;
  plain = 'between';
  @has(Int, { is: 'rwp' }) balance = 0;
  @has(PositiveInt, { coerce: true }) level = 1;
  @has(Int, { is: 'bare' }) loose = 0;
  @has(Optional(Str), { hidden: true }) password?: string;

  declare hasTag: () => boolean;
  declare clearTag: () => void;
}

@model
class Defaults extends Model<Defaults> {
  @has(Str, { default: (self) => `${self.last}!` }) first!: string;
  @has(ArrayRef(Int), { default: () => [] }) list!: number[];
  @has(Int, { builder: 'measure' }) length!: number;
  @has(PositiveInt, { is: 'lazy', builder: 'count' }) vowels!: number;
  @has(Optional(Int), { lazy: true, default: () => void log.push('nothing') }) nothing?: number;
  @has(Str) last!: string;

  measure() {
    return this.first.length;
  }

  count() {
    log.push('count');
    return this.last.replace(/[^aeiou]/g, '').length;
  }
}

@model
class BadDefault extends Model<BadDefault> {
  @has(PositiveInt) a = 0;
  @has(PositiveInt, { default: -1 }) b!: number;
  @has(Str, { default: () => undefined }) c!: string;
  @has(Str, { required: false }) d?: string;
  @has(Optional(Str), { required: true }) e?: string;
}

@model
class Watched extends Model<Watched> {
  @has(Int, {
    trigger: (self, value, old) => {
      log.push([value, old]);
      self.twice = value * 2;
      if (value === 13) throw new Error('unlucky');
    },
  })
  n = 0;
  @has(Optional(Int)) twice?: number;
}

@model
class Holder extends Model<Holder> {
  @has(Stack, { handles: Stack, default: () => [] }) stack!: unknown;
  @has(Optional(Str), { handles: { shout: 'toUpperCase' } }) word?: string;
  @has(Optional(Obj), { weakRef: true, handles: ['getTime'] }) owner?: Date;
}

@model({ is: 'bare' })
class Bare extends Model<Bare> {
  @has(Str) a!: string;
  @has(Optional(Str)) b?: string;
  @has(Int) c = 3;
  @has(Optional(ArrayRef(() => Bare))) kids?: Bare[];
}

@model({ is: 'bare' })
class Mixed extends Model<Mixed> {
  @has(Str) a!: string;
  @has(Int) b = 2;
}

@model({ frozen: true })
class Frozen extends Model<Frozen> {
  @has(PositiveInt) n!: number;
  @has(Int, { lazy: true, default: (self) => self.n * 2 }) twice!: number;
  built = false;

  BUILD() {
    this.built = true;
    if (this.n === 99) this.n = -1;
  }
}

describe('writes', () => {
  test('each is coerced and checked, and a bad one leaves the old value', () => {
    const account = new Account({ id: 'a' });
    account.level = '3';
    expect(() => (account.level = -1)).toThrow('Account.level: expected PositiveInt, got -1');
    expect(issuesFrom(() => (account.level = undefined))).toEqual(['level:missing']);
    expect(account.level).toBe(3);
  });

  test('ro refuses every write, and rwp all but write()', () => {
    const account = new Account({ id: 'a' });
    expect(() => (account.id = 'b')).toThrow('Account.id is read-only');
    expect(() => write(account, 'id', 'b')).toThrow('read-only');
    expect(() => (account.balance = 1)).toThrow("write(this, 'balance'");
    expect(() => assign(account, { balance: 1 })).toThrow('read-only');
    write(account, 'balance', 5);
    expect(issuesFrom(() => write(account, 'balance', 'x'))).toEqual(['balance:type']);
    expect(() => write(account, 'balanse', 1)).toThrow('did you mean "balance"');
    expect([account.id, account.balance]).toEqual(['a', 5]);
  });

  test('a bare attribute is checked at construction and by revalidate only', () => {
    expect(issuesIn(Account.safeParse({ id: 'a', loose: 'x' }))).toEqual(['loose:type']);
    const parent = new Bare({ a: 'a', kids: [{ a: 'b' }] });
    expect(revalidate(parent)).toEqual([]);
    parent.c = 'x';
    parent.kids[0].a = 1;
    parent.kids[0].kids = [parent];
    expect(revalidate(parent).map((issue) => issue.path)).toEqual([['c'], ['kids', 0, 'a']]);
  });

  test('delete does not take a guard away', () => {
    const account = new Account({ id: 'a', tag: 't' });
    expect(() => delete account.level).toThrow();
    delete account.tag;
    expect([account.tag, account.hasTag()]).toEqual([undefined, false]);
    expect(issuesFrom(() => (account.tag = 1))).toEqual(['tag:type']);
    account.tag = 'u';
    expect({ ...account }.tag).toBe('u');
  });

  test('Object.freeze stops guarded writes too', () => {
    expect(() => (Object.freeze(new Account({ id: 'a' })).level = 2)).toThrow('read-only');
  });

  test('assign is all or nothing', () => {
    const account = new Account({ id: 'a' });
    expect(issuesFrom(() => assign(account, { tag: 't', level: 0, levl: 1 }))).toEqual([
      'level:too_small',
      'levl:unknown_key',
    ]);
    expect(issuesFrom(() => assign(account, null))).toEqual([':type']);
    expect(account.tag).toBeUndefined();
    expect(assign(account, { tag: 't', level: '2' })).toMatchObject({ tag: 't', level: 2 });
  });
});

describe('appearance', () => {
  const shown = { id: 'a', plain: 'between', balance: 0, level: 1, loose: 0 };

  test('an instance shows its values in declared order, without unset or hidden ones', () => {
    const account = new Account({ level: 1, password: 'p', id: 'a' });
    expect(account).toEqual(shown);
    expect({ ...account }).toStrictEqual(shown);
    expect(structuredClone(account)).toEqual(shown);
    expect(JSON.parse(JSON.stringify(account))).toEqual(shown);
    expect(account.password).toBe('p');
    account.tag = 't';
    expect(Object.keys(account).filter((key) => key !== 'plain')).toEqual([
      'id',
      'tag',
      'balance',
      'level',
      'loose',
    ]);
  });

  test('console.log shows the same', () => {
    // Where fields are assigned, nothing shows whether `plain` was declared before `id` or after it.
    expect(
      inspect(new Account({ id: 'a', password: 'p' }), { breakLength: Infinity, compact: true }),
    ).toMatch(
      /^Account { (id: 'a', plain: 'between'|plain: 'between', id: 'a'), balance: 0, level: 1, loose: 0 }$/,
    );
  });

  test('bare instances keep declared order too, and lack unset keys', () => {
    expect(Object.getOwnPropertyNames(new Bare({ a: 'a' }))).toEqual(['a', 'c']);
    expect(Object.keys(new Bare({ kids: [], b: 'b', a: 'a' }))).toEqual(['a', 'b', 'c', 'kids']);
    expect(Object.keys(new Mixed({ a: 'a' }))).toEqual(['a', 'b']);
  });

  test('guards work behind a Proxy', () => {
    const account = new Proxy(new Account({ id: 'a' }), {});
    account.level = '2';
    expect(() => (account.level = 0)).toThrow('PositiveInt');
    expect(account.level).toBe(2);
  });

  test('toPlain copies deeply, and leaves out hidden attributes and other fields', () => {
    const parent = new Bare({ a: 'a', kids: [{ a: 'b' }] });
    expect(toPlain(parent)).toStrictEqual({ a: 'a', c: 3, kids: [{ a: 'b', c: 3 }] });
    expect(toPlain(new Account({ id: 'a', password: 'p' }))).toEqual({
      id: 'a',
      balance: 0,
      level: 1,
      loose: 0,
    });
    parent.kids.push(parent);
    const plain = toPlain(parent);
    expect(plain.kids[1]).toBe(plain);
  });
});

describe('defaults', () => {
  test('one that reads the instance sees the given values and the defaults before it', () => {
    const one = new Defaults({ last: 'ab' });
    expect([one.first, one.length]).toEqual(['ab!', 3]);
    expect(one.list).not.toBe(new Defaults({ last: 'ab' }).list);
    expect(Object.keys(one)).toEqual(['first', 'list', 'length', 'vowels', 'nothing', 'last']);
  });

  test('one that reads the instance never sees an invalid one', () => {
    expect(issuesIn(Defaults.safeParse({ last: 'a', first: 1 }))).toEqual(['first:type']);
  });

  test('they apply to undefined and not to null, and are checked like input', () => {
    expect(new Defaults({ last: 'a', list: undefined }).list).toEqual([]);
    expect(issuesIn(Defaults.safeParse({ last: 'a', list: null }))).toEqual(['list:type']);
    expect(issuesIn(BadDefault.safeParse({}))).toEqual([
      'a:too_small',
      'b:too_small',
      'c:missing',
      'e:missing',
    ]);
  });

  test('a lazy one is built once, at first read, and again after clear', () => {
    log.length = 0;
    const one = new Defaults({ last: 'aa' });
    expect([isSet(one, 'vowels'), ...log]).toEqual([false]);
    expect([one.vowels, one.vowels, one.nothing, one.nothing]).toEqual([2, 2, undefined, undefined]);
    expect(log).toEqual(['count', 'nothing']);
    expect(() => (one.vowels = 1)).toThrow('read-only');
    one.last = 'x';
    clear(one, 'vowels');
    expect(() => one.vowels).toThrow('Defaults.vowels: expected PositiveInt, got 0');
    expect(new Defaults({ last: 'a', vowels: 9 }).vowels).toBe(9);
  });
});

describe('triggers', () => {
  test('one runs after a value is given or written, and not for a default or a failure', () => {
    log.length = 0;
    new Watched();
    Watched.safeParse({ n: 1, twice: 'x' });
    const watched = new Watched({ n: 1 });
    watched.n = 2;
    expect(() => (watched.n = 1.5)).toThrow('Int');
    expect(log).toEqual([
      [1, undefined],
      [2, 1],
    ]);
  });

  test('one that throws leaves the instance as it was', () => {
    const watched = new Watched();
    expect(() => (watched.n = 13)).toThrow('unlucky');
    expect(() => assign(watched, { twice: 1, n: 13 })).toThrow('unlucky');
    expect({ ...watched }).toStrictEqual({ n: 0 });
  });
});

describe('added methods', () => {
  test('a predicate and a clearer tell and unset', () => {
    const account = new Account({ id: 'a', tag: 't' });
    expect(account.hasTag()).toBe(true);
    account.clearTag();
    expect([account.hasTag(), Object.keys(account).includes('tag')]).toEqual([false, false]);
    expect(issuesFrom(() => clear(account, 'level'))).toEqual(['level:missing']);
  });

  test('handles delegates a list, a map, or the methods of a type', () => {
    const owner = new Date(5);
    const holder = new Holder({ word: 'a', owner });
    holder.push(1, 2);
    expect([holder.pop(), holder.shout(), holder.getTime()]).toEqual([2, 'A', 5]);
    expect(holder.owner).toBe(owner);
    expect(() => new Holder().shout()).toThrow('Holder.shout is handled by word, which is not set');
  });
});

describe('fast forms', () => {
  test('a frozen instance is frozen after BUILD, and can still be lazy', () => {
    const frozen = new Frozen({ n: 2 });
    expect(Object.isFrozen(frozen)).toBe(true);
    expect({ ...frozen }).toEqual({ n: 2, twice: 4, built: true });
    expect(() => (frozen.n = 3)).toThrow();
    expect(() => (frozen.twice = 3)).toThrow('read-only');
    expect(() => assign(frozen, { n: 3 })).toThrow('read-only');
  });

  test('what BUILD assigns in a frozen model is checked', () => {
    expect(issuesFrom(() => new Frozen({ n: 99 }))).toEqual(['n:too_small']);
  });
});

test('attributesOf lists the declarations', () => {
  const brief = attributesOf(Account).map(
    ({ name, isa, is, required }) => `${name} ${isa} ${is} ${required}`,
  );
  expect(brief.slice(0, 3)).toEqual([
    'id Str ro true',
    'tag Optional[Str] rw false',
    'balance Int rwp false',
  ]);
});
