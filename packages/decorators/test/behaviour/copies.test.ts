import { ArrayRef, DefinitionError, Int, NonEmptyStr, Optional, Str } from '@tt/core';
import {
  clear,
  copyWith,
  create,
  has,
  isModel,
  isSet,
  model,
  Model,
  partialOf,
  rule,
  signatureFor,
} from '@tt/decorators';
import { issuesFrom } from './outcomes.js';

const calls: unknown[] = [];

@model({ keys: 'snake_case' })
class Line extends Model<Line> {
  @has(Int) unitPrice!: number;
}

@model({ keys: 'snake_case' })
class Order extends Model<Order> {
  @has(Int, { is: 'ro', initArg: null }) readonly id: number = 1;
  @has(NonEmptyStr.preprocess((text) => `<${text}>`), { is: 'ro' }) readonly buyerName!: string;
  @has(ArrayRef(Line)) lines: Line[] = [];
  @has(Int, { coerce: true, trigger: (_, value) => calls.push(['limit', value]) }) limit = 10;
  @has(Optional(Str)) note?: string = 'none';
  @has(Str, { hidden: true }) token = 'secret';
  @has(Int) accessor version = 0;
  @has(Int, { default: (self) => self.limit }) firstLimit!: number;
  @has(Int, { is: 'lazy', builder: 'sum' }) readonly total!: number;
  #kind = 'order';

  sum() {
    return this.lines.reduce((sum, line) => sum + line.unitPrice, 0);
  }

  kind() {
    return this.#kind;
  }

  @rule({ uses: ['lines', 'limit'], path: 'limit' })
  isWithinLimit() {
    return this.sum() <= this.limit;
  }

  BUILD(input) {
    calls.push(['BUILD', input.buyer_name]);
  }

  static blank() {
    return create(Order, { buyerName: 'nobody' });
  }
}

@model
class Rush extends Order {
  @has(Int) hours!: number;
}

@model({ frozen: true })
class Point extends Model<Point> {
  @has(Int) x!: number;
  @has(Int) y!: number;

  static BUILDARGS(x, y) {
    return { x, y };
  }
}

@model({ keys: 'snake_case' })
class HttpError extends Error {
  @has(Int) statusCode!: number;

  constructor(args) {
    super(`HTTP ${args.statusCode}`);
  }
}

@model
class Member extends Model<Member> {
  @has(Str.whereAsync(async () => true)) email!: string;
  @has(Int) age = 0;
}

const Length = {
  '~standard': {
    version: 1,
    vendor: 'test',
    validate: (text) => (typeof text === 'string' ? { value: text.length } : { issues: [{ message: 'no' }] }),
  },
};

@model
class Measured extends Model<Measured> {
  @has(Length) size!: number;
  @has(Int) count = 0;
}

@signatureFor([Int])
class Counter {
  constructor(readonly start: number) {}
}

class Undecorated extends Line {}

const LinePatch = partialOf(Line);
const newOrder = () =>
  create(Order, { buyerName: 'Ada', lines: [{ unitPrice: 3 }], token: 'mine', version: 2 });

describe('create', () => {
  test('builds an instance by attribute names, of a subclass too', () => {
    const rush = create(Rush, { buyerName: 'Ada', hours: 2, lines: [{ unitPrice: 3 }] });
    expect([rush instanceof Rush, rush.hours, rush.total]).toEqual([true, 2, 3]);
  });

  test('checks as new does', () => {
    expect(issuesFrom(() => create(Rush, { hours: 'x' }))).toEqual(['buyer_name:missing', 'hours:type']);
  });

  test("works inside the class's own body", () => {
    expect(Order.blank().buyerName).toBe('<nobody>');
  });

  test('refuses a class that would check nothing', () => {
    expect(() => create(Undecorated, {})).toThrow('create needs a class that has @model');
    expect(() => create(Counter, {})).toThrow(TypeError);
  });
});

test('isModel is true of model classes alone', () => {
  expect([Order, Rush, HttpError, LinePatch].map(isModel)).toEqual([true, true, true, true]);
  const others = [Model, Undecorated, Counter, Date, newOrder(), Order.prototype, null, undefined, 'Order'];
  expect(others.filter(isModel)).toEqual([]);
});

describe('copyWith', () => {
  test('gives a new instance of the same class, and leaves the original alone', () => {
    const rush = create(Rush, { buyerName: 'Ada', hours: 2 });
    const copy = copyWith(rush, { hours: 3 });
    expect([copy instanceof Rush, copy.hours, rush.hours, copy.kind()]).toEqual([true, 3, 2, 'order']);
    expect(Object.keys(copy)).toEqual(Object.keys(rush));
    expect(issuesFrom(() => (copy.hours = 'x'))).toEqual(['hours:type']);
  });

  test('changes read-only attributes, and those that input cannot set', () => {
    const copy = copyWith(newOrder(), { id: 7, buyerName: 'Grace' });
    expect([copy.id, copy.buyerName, copyWith(copy, {}).id]).toEqual([7, '<Grace>', 7]);
  });

  test('keeps hidden values, accessors and defaults, and preprocesses none of them again', () => {
    const order = newOrder();
    const copy = copyWith(order, { limit: '20' });
    expect([copy.buyerName, copy.token, copy.version]).toEqual(['<Ada>', 'mine', 2]);
    expect([copy.limit, copy.firstLimit]).toEqual([20, 10]);
    expect(copy.lines[0]).toBe(order.lines[0]);
  });

  test('builds a lazy attribute anew, unless it is among the changes', () => {
    const order = newOrder();
    expect(order.total).toBe(3);
    const copy = copyWith(order, { lines: [{ unitPrice: 5 }] });
    expect([isSet(copy, 'total'), copy.total]).toEqual([false, 5]);
    expect([copyWith(order, { total: 9 }).total, copyWith(order, { total: undefined }).total]).toEqual([
      9, 3,
    ]);
  });

  test('undefined unsets an attribute, and one that is unset stays so', () => {
    const order = newOrder();
    expect(Object.keys(copyWith(order, { note: undefined }))).not.toContain('note');
    expect(issuesFrom(() => copyWith(order, { limit: undefined }))).toEqual(['limit:missing']);
    clear(order, 'note');
    expect(copyWith(order, {}).note).toBeUndefined();
  });

  test('refuses wrong values, unknown keys and broken rules', () => {
    const order = newOrder();
    expect(issuesFrom(() => copyWith(order, { limit: 'x', limt: 1 }))).toEqual([
      'limit:type',
      'limt:unknown_key',
    ]);
    expect(issuesFrom(() => copyWith(order, { limit: 2 }))).toEqual(['limit:custom']);
    expect(issuesFrom(() => copyWith(order, null))).toEqual([':type']);
    expect(() => copyWith({}, {})).toThrow('copyWith needs an instance of a model');
  });

  test('refuses to copy contents that have gone bad', () => {
    const order = newOrder();
    order.lines.push('junk');
    expect(issuesFrom(() => copyWith(order, { limit: 20 }))).toEqual(['lines.1:type']);
    expect(copyWith(order, { lines: [] }).lines).toEqual([]);
  });

  test('runs the triggers of the changes, and then BUILD', () => {
    const order = create(Order, { buyerName: 'Ada', limit: 5 });
    calls.length = 0;
    copyWith(copyWith(order, { version: 1 }), { limit: 6 });
    expect(calls).toEqual([
      ['BUILD', '<Ada>'],
      ['limit', 6],
      ['BUILD', '<Ada>'],
    ]);
  });

  test('does not run BUILDARGS, and freezes the copy of a frozen model', () => {
    const moved = copyWith(new Point(1, 2), { y: 5 });
    expect([{ ...moved }, Object.isFrozen(moved)]).toEqual([{ x: 1, y: 5 }, true]);
  });

  test('gives the constructor the new values', () => {
    expect(copyWith(new HttpError({ statusCode: 404 }), { statusCode: 500 }).message).toBe('HTTP 500');
  });

  test('keeps the output of a foreign schema', () => {
    expect(copyWith(Measured.parse({ size: 'four' }), { count: 1 }).size).toBe(4);
  });

  test('keeps a value that passed an async check, and refuses to change one', async () => {
    const member = await Member.parseAsync({ email: 'a@example.com' });
    expect({ ...copyWith(member, { age: 3 }) }).toEqual({ email: 'a@example.com', age: 3 });
    expect(() => copyWith(member, { email: 'b@example.com' })).toThrow(DefinitionError);
  });

  test("refuses a class whose constructor's arguments it cannot know", () => {
    expect(() => copyWith(new Counter(1), {})).toThrow("cannot know the arguments of Counter's constructor");
  });
});
