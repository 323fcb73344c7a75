import {
  ArrayRef,
  BigInteger,
  Bool,
  Bytes,
  Codec,
  CodeRef,
  DateRef,
  decode,
  DefinitionError,
  Dict,
  encode,
  Int,
  Literal,
  MapRef,
  Maybe,
  Optional,
  Password,
  SetRef,
  Str,
  Union,
  ValidationError,
} from '@tt/core';
import { clear, computed, has, isSet, model, Model, rule } from '@tt/decorators';

const DAY = '2024-02-29T12:00:00.000Z';
const saved = (data) => JSON.parse(JSON.stringify(data));

class Money {
  constructor(readonly cents: number) {}
}

const Price = Codec(Money, Str, {
  decode: (text) => new Money(Number(text)),
  encode: ({ cents }) => `${cents}`,
});

@model({ keys: 'snake_case', strict: true })
class Account extends Model<Account> {
  @has(Str) ownerName!: string;
  @has(DateRef, { initArg: null, default: () => new Date(DAY) }) openedAt!: Date;
  @has(SetRef(Str), { initArg: 'labels' }) tags = new Set<string>();
  @has(Price) balance!: Money;
  @has(Password, { hidden: 'output' }) pin!: string;
  @has(Optional(Str), { hidden: true }) token?: string;

  @computed(Bool) get isOverdrawn(): boolean {
    return this.balance.cents < 0;
  }
}

@model
class Savings extends Account {
  @has(Int) rate = 2;
}

const args = { ownerName: 'Ada', balance: new Money(5), pin: '4711', token: 'abc', tags: new Set(['a']) };
const shown = { owner_name: 'Ada', opened_at: DAY, labels: ['a'], balance: '5', is_overdrawn: false };
const whole = { ...shown, pin: '4711', token: 'abc' };

describe('encode', () => {
  test('writes input keys, and hidden values only on request', () => {
    expect(encode(Account, new Account(args))).toStrictEqual(shown);
    expect(encode(Account, new Account(args), { hidden: true })).toStrictEqual(whole);
  });

  test("leaves a subclass's attributes out, and will not lose them from what is to be stored", () => {
    const savings = new Savings(args);
    expect(encode(Account, savings)).toStrictEqual(shown);
    expect(() => encode(Account, savings, { hidden: true })).toThrow('is an instance of a subclass');
  });

  test('refuses what is no instance, and contents that were changed unseen', () => {
    const account = new Account(args);
    expect(() => encode(Account, { ...account } as never)).toThrow(ValidationError);
    account.tags = new Set();
    account.tags.add(1 as never);
    expect(() => encode(Account, account)).toThrow('Account.labels[0]: expected Str, got 1');
  });
});

describe('decode', () => {
  test('sets what input cannot, and ignores computed values', () => {
    const account = decode(Account, { ...whole, opened_at: '2000-01-01T00:00:00.000Z', is_overdrawn: 'x' });
    expect({ ...account }).toEqual({ ...args, token: undefined, openedAt: new Date('2000-01-01') });
    expect([account instanceof Account, account.token, account.isOverdrawn]).toEqual([true, 'abc', false]);
    expect(() => (account.ownerName = 1 as never)).toThrow(ValidationError);
  });

  test('fills in a default for data that is older than its attribute', () => {
    expect(decode(Savings, whole).rate).toBe(2);
  });

  test('lists all that is wrong with damaged data', () => {
    expect(() => decode(Account, { owner_name: 1, labels: 'a', pin: '47', extra: 1 })).toThrow(
      /owner_name.*\n.*labels.*\n.*pin.*\n.*unknown key "extra".*\n.*balance: required but missing/,
    );
    expect(() => decode(Account, shown)).toThrow('Account.pin: required but missing');
    expect(() => decode(Account, new Account(args))).toThrow(ValidationError);
  });
});

const calls: string[] = [];

@model({ frozen: true })
class Note extends Model<Note> {
  @has(Str.preprocess((text) => `${text}!`)) text!: string;
  @has(Int, { initArg: null }) builds = 0;
  @has(Optional(Int)) stars?: number = 3;

  static BUILDARGS(text) {
    calls.push('BUILDARGS');
    return { text };
  }

  BUILD() {
    calls.push('BUILD');
    this.builds++;
  }
}

@model
class Task extends Model<Task> {
  @has(Optional(Int)) stars?: number = 3;
  @has(Maybe(Str), { builder: 'guess' }) owner?: string | null;
  @has(Str, { is: 'lazy', default: () => `id${calls.push('id')}` }) id!: string;
  @has(ArrayRef(Int)) steps: number[] = [];

  guess() {
    return 'me';
  }

  @rule({ uses: ['steps'], message: 'has too many steps' })
  isShort() {
    return this.steps.length < 2;
  }
}

describe('a stored instance comes back as it was', () => {
  test('with no second BUILDARGS or preprocess, and whatever BUILD writes', () => {
    const data = saved(encode(Note, new Note('hi' as never)));
    calls.length = 0;
    const note = decode(Note, data);
    expect([{ ...note }, calls, Object.isFrozen(note)]).toEqual([
      { text: 'hi!', builds: 1, stars: 3 },
      ['BUILD'],
      true,
    ]);
  });

  test('with its lazy value, and with no default for an attribute that was unset', () => {
    const task = new Task();
    clear(task, 'stars');
    clear(task, 'owner');
    const back = decode(Task, saved(encode(Task, task)));
    expect([isSet(back, 'stars'), isSet(back, 'owner'), back.id]).toEqual([false, false, task.id]);
    expect(Object.keys(back)).toEqual(['id', 'steps']);
  });

  test('or not at all, if it breaks a rule', () => {
    const task = new Task();
    task.steps.push(1, 2);
    expect(() => encode(Task, task)).toThrow('has too many steps');
    expect(() => decode(Task, { steps: [1, 2] })).toThrow('has too many steps');
  });
});

@model
class Cat extends Model<Cat> {
  @has(Str) name!: string;
}

@model
class Dog extends Model<Dog> {
  @has(Str) name!: string;
}

@model
class Lion extends Cat {
  @has(Int) pride = 1;
}

@model
class Pony extends Model<Pony> {
  @has(Literal('pony'), { initArg: null }) kind = 'pony' as const;
}

@model
class Mule extends Model<Mule> {
  @has(Literal('mule'), { initArg: null }) kind = 'mule' as const;
}

describe('a union of models', () => {
  test('keeps a subclass apart from its parent, in either order', () => {
    const cats = [new Cat({ name: 'Tom' }), new Lion({ name: 'Leo' })];
    const Down = ArrayRef(Union(Cat, Lion));
    const Up = ArrayRef(Union(Lion, Cat));
    expect(saved(encode(Down, cats))).toEqual([{ name: 'Tom' }, { name: 'Leo', pride: 1 }]);
    expect(decode(Down, saved(encode(Down, cats, { hidden: true })))).toStrictEqual(cats);
    expect(decode(Up, saved(encode(Up, cats, { hidden: true })))).toStrictEqual(cats);
  });

  test('reports damaged data in terms of the model whose keys are nearest', () => {
    expect(() => decode(Union(Cat, Lion), { pride: 1 })).toThrow('name: required but missing');
  });

  test('is told apart by a literal that input cannot set', () => {
    expect(decode(Union(Pony, Mule), saved(encode(Union(Pony, Mule), new Mule())))).toBeInstanceOf(Mule);
  });

  test('refuses an instance that would come back as one of another class', () => {
    expect(() => encode(Union(Cat, Dog), new Dog({ name: 'Rex' }))).toThrow(
      'would be read back as another member',
    );
  });
});

@model
class Link extends Model<Link> {
  @has(Optional(() => Link)) next?: Link;
  @has(Optional(Int), { initArg: '__proto__' }) odd?: number;
  @has(Optional(CodeRef), { hidden: true, default: () => Math.abs }) onVisit?: (n: number) => number;
}

test('a cycle of instances is an issue', () => {
  const link = new Link();
  link.next = new Link({ next: link });
  expect(() => encode(Link, link)).toThrow('contains itself');
});

test('__proto__ is an ordinary key for an attribute', () => {
  const link = decode(Link, JSON.parse('{"__proto__":1}'));
  expect([link.odd, JSON.stringify(encode(Link, link))]).toEqual([1, '{"__proto__":1}']);
});

test('a hidden attribute that JSON cannot hold matters only when it is asked for', () => {
  expect(decode(Link, { onVisit: 1 }).onVisit).toBe(Math.abs);
  expect(() => encode(Link, new Link(), { hidden: true })).toThrow(DefinitionError);
  expect(() => encode(Link, new Link(), { hidden: true })).toThrow(
    /CodeRef, which Link.onVisit holds.*Codec/,
  );
});

@model
class Shelf extends Model<Shelf> {
  @has(BigInteger, { initArg: 'n' }) count = 10n ** 20n;
  @has(Dict({ deep: ArrayRef(SetRef(Union(Int, BigInteger))) })) nested = { deep: [new Set([1, 2n])] };
  @has(MapRef(Str, SetRef(Account))) accessor byName = new Map([['a', new Set([new Account(args)])]]);
  @has(MapRef(Int, Optional(Bytes))) byNumber = new Map([[1, Uint8Array.of(255)]]);
  @has(Dict({ price: Union(Price, Int), onSale: CodeRef, plain: Str })) offer = {
    price: new Money(1),
    onSale() {},
    plain: 'x',
  };
  @has(Optional(Bytes)) cover?: Uint8Array;
  other = 1;
}

@model
class Tally extends Model<Tally> {
  @has(SetRef(BigInteger)) seen = new Set([1n]);

  toJSON() {
    return 'mine';
  }
}

describe('JSON.stringify', () => {
  test("writes the encoded form of each value at any depth, under the attributes' names", () => {
    expect(saved(new Shelf())).toStrictEqual({
      count: '100000000000000000000',
      nested: { deep: [[1, '2']] },
      byName: { a: [{ ownerName: 'Ada', openedAt: DAY, tags: ['a'], balance: '5', isOverdrawn: false }] },
      byNumber: [[1, '/w==']],
      offer: { price: '1', plain: 'x' },
      other: 1,
    });
  });

  test('loses nothing of contents that were changed unseen', () => {
    const shelf = new Shelf();
    shelf.byName.clear();
    shelf.byName.set(1 as never, new Set([2n]) as never);
    expect(saved(shelf).byName).toEqual([[1, ['2']]]);
  });

  test('leaves a toJSON of the class in charge', () => {
    expect(JSON.stringify(new Tally())).toBe('"mine"');
  });
});

@model
class Box extends Model<Box> {
  @has(Int) side!: number;

  @computed(Int) get half(): number {
    return this.side / 2;
  }

  @computed(Optional(SetRef(BigInteger))) get sizes(): Set<bigint> | undefined {
    return this.side > 2 ? new Set([BigInt(this.side)]) : undefined;
  }
}

describe('a computed value', () => {
  test('is in JSON and in encoded data, in its form, and is no key of the instance', () => {
    const box = new Box({ side: 4 });
    expect([saved(box), encode(Box, box)]).toEqual(Array(2).fill({ side: 4, half: 2, sizes: ['4'] }));
    expect(encode(Box, new Box({ side: 2 }))).toStrictEqual({ side: 2, half: 1 });
    expect(Object.keys(box)).toEqual(['side']);
  });

  test('is checked on the way out', () => {
    const box = new Box({ side: 3 });
    expect(() => JSON.stringify(box)).toThrow('Box.half: expected Int, got 1.5');
    expect(() => encode(Box, box)).toThrow('Box.half: expected Int, got 1.5');
  });

  test('is ignored in the input of a strict model, under either key, and is inherited', () => {
    const savings = Savings.parse({
      owner_name: 'A',
      balance: new Money(1),
      pin: '1234',
      is_overdrawn: 1,
      isOverdrawn: 1,
    });
    expect(saved(savings).isOverdrawn).toBe(false);
  });
});
