import {
  ArrayRef,
  Bool,
  DateRef,
  Email,
  Enum,
  Int,
  Literal,
  Maybe,
  Optional,
  PositiveInt,
  Str,
  toType,
  Union,
  ValidationError,
  DefinitionError,
} from '@tt/core';
import { type Args, has, model, Model } from '@tt/decorators';
import { issuesFrom, issuesIn } from './outcomes.js';

const log = [];

@model
class Line extends Model<Line> {
  @has(Str) sku!: string;
  @has(PositiveInt) qty = 1;
}

@model
class Order extends Model<Order> {
  @has(Int) id!: number;
  @has(Line) first!: Line;
  @has(ArrayRef(Line)) lines: Line[] = [];
  @has(Optional(Str)) note?: string;

  BUILD(args) {
    log.push(args);
  }
}

@model({ coerce: true })
class Query extends Model<Query> {
  @has(Int, { default: 20 }) limit!: number;
  @has(Optional(Int)) page?: number;
  @has(Optional(Int)) size?: number = 5;
  @has(Maybe(Bool)) all?: boolean | null;
  @has(Optional(DateRef)) since?: Date;
  @has(Optional(ArrayRef(Int))) ids?: number[];
  @has(Optional(PositiveInt.where((n) => n % 2 === 0))) even?: number;
  @has(Optional(Int), { coerce: false }) exact?: number;
}

@model
class Kinds extends Model<Kinds> {
  @has(Optional(Int.plusCoercions(Str, (text) => text.length))) declared?: number;
  @has(Optional(Str.preprocess((text) => `${text}!`))) loud?: string;
  @has(Optional(Line), { coerce: false }) line?: Line;
  @has('Optional[ArrayRef[Int|Str]]') mixed?: (number | string)[];
}

@model({ strict: true })
class Strict extends Model<Strict> {
  @has(Str, { initArg: 'first_name' }) firstName!: string;
  @has(Int, { initArg: null, default: 7 }) id!: number;
}

@model
class Tree extends Model<Tree> {
  @has(Optional(() => Tree)) child?: Tree;
}

@model
class Point extends Model<Point> {
  @has(Int) x!: number;
  @has(Int) y!: number;

  static BUILDARGS(first, y) {
    if (typeof first === 'number') return { x: first, y };
    return 'pair' in first ? { x: first.pair[0], y: first.pair[1] } : first;
  }
}

@model
class Shouter extends Model<Shouter> {
  @has(Str) name!: string;
  @has(Int) volume = 3;
  loud: string;

  constructor(args: Args<Shouter>) {
    super(args);
    if (args.name === 'outage') throw new TypeError('the database is down');
    this.loud = args.name.toUpperCase();
  }
}

@model
class Cat extends Model<Cat> {
  @has(Literal('cat'), { initArg: 'type' }) kind!: 'cat';
  @has(Int) lives!: number;
}

@model
class Dog extends Model<Dog> {
  @has(Enum('dog', 'pup'), { initArg: 'type' }) kind!: string;
  @has(Bool) good!: boolean;
}

@model
class Secret extends Model<Secret> {
  @has(Email.sensitive()) email!: string;
}

@model
class Awkward extends Model<Awkward> {
  @has(Optional(Str)) valueOf?: any;
  @has(Optional(Str), { initArg: '__proto__' }) proto?: string;
}

describe('input', () => {
  test('nested plain objects become instances, and unknown keys are dropped', () => {
    const order = new Order({ id: 1, first: { sku: 'a' }, lines: [{ sku: 'b', qty: 2 }], other: 1 });
    expect(order).toEqual({ id: 1, first: { sku: 'a', qty: 1 }, lines: [{ sku: 'b', qty: 2 }] });
    expect(order.first).toBeInstanceOf(Line);
    expect(order.lines[0]).toBeInstanceOf(Line);
  });

  test('an instance given where its class is expected is kept, and new copies it', () => {
    const first = new Line({ sku: 'a' });
    expect(new Order({ id: 1, first }).first).toBe(first);
    expect(Line.parse(first)).toBe(first);
    const strict = new Strict({ first_name: 'a' });
    expect(new Strict(strict)).not.toBe(strict);
    expect(new Strict(strict)).toEqual(strict);
  });

  test('all issues are reported in declared order, with nested paths', () => {
    const input = { note: null, lines: [{ sku: 'a' }, { sku: 'b', qty: 0 }], first: [] };
    const expected = ['id:missing', 'first:type', 'lines.1.qty:too_small', 'note:type'];
    expect(issuesIn(Order.safeParse(input))).toEqual(expected);
    expect(issuesFrom(() => new Order(input))).toEqual(expected);
    expect(() => new Order(input)).toThrow('Order.lines[1].qty: expected PositiveInt, got 0');
    expect(issuesIn(Order.safeParse({ id: 1 }))).toEqual(['first:missing']);
    expect(issuesIn(Order.safeParse({ id: 1, first: { sku: 'a', qty: 1.5 } }))).toEqual(['first.qty:type']);
  });

  test.each([[null], [[{ sku: 'a' }]], ['text'], [7], [new Map()]])(
    '%p is not an object of attributes',
    (input) => {
      expect(issuesIn(Line.safeParse(input))).toEqual([':type']);
      expect(() => new Line(input)).toThrow(ValidationError);
    },
  );

  test('frozen input works, as it is never written to', () => {
    const input = Object.freeze({
      id: 1,
      first: Object.freeze({ sku: 'a' }),
      lines: Object.freeze([Object.freeze({ sku: 'b' })]),
    });
    expect(Order.parse(input).lines[0].qty).toBe(1);
    expect(input.lines[0]).toEqual({ sku: 'b' });
  });

  test('no key alters a prototype or counts as given by being inherited', () => {
    const line = Line.parse(JSON.parse('{"sku":"a","__proto__":{"admin":true}}'));
    expect('admin' in line).toBe(false);
    expect(issuesIn(Line.safeParse(Object.create({ sku: 'a' })))).toEqual(['sku:missing']);
    expect(Object.keys(new Awkward())).toEqual([]);
    expect({ ...Awkward.parse(JSON.parse('{"__proto__":"p","valueOf":"v"}')) }).toEqual({
      valueOf: 'v',
      proto: 'p',
    });
  });

  test('input nested 5,000 deep gives one too_deep issue', () => {
    const input = JSON.parse(`${'{"child":'.repeat(5000)}{}${'}'.repeat(5000)}`);
    expect(Tree.safeParse(input).issues.map((issue) => issue.code)).toEqual(['too_deep']);
    expect(() => new Tree(input)).toThrow('nested more than');
  });

  test('strict refuses unknown keys and suggests the nearest', () => {
    expect(issuesIn(Strict.safeParse({ firstName: 'a', id: 1 }))).toEqual([
      'first_name:missing',
      'firstName:unknown_key',
      'id:unknown_key',
    ]);
    expect(() => new Strict({ firstname: 'a' })).toThrow('did you mean "first_name"');
    expect(new Strict({ first_name: 'a' })).toEqual({ firstName: 'a', id: 7 });
  });

  test('a sensitive value is not shown', () => {
    expect(JSON.stringify(Secret.safeParse({ email: 'hunter2' }))).not.toContain('hunter2');
    expect(JSON.stringify(toType(Line).sensitive().safeParse({ sku: 'a', qty: -42 }))).not.toContain('-42');
  });

  test('the statics work detached, and as a Standard Schema', () => {
    expect([{ sku: 'a' }].map(Line.parse)).toEqual([{ sku: 'a', qty: 1 }]);
    expect(Line['~standard'].validate({ sku: 'a' }).value).toBeInstanceOf(Line);
  });

  test('as a type, a model checks for an instance', () => {
    expect(toType(Line).check(new Line({ sku: 'a' }))).toBe(true);
    expect(toType(Line).getMessage({ sku: 'a' })).toBe('must be an instance of Line');
  });
});

describe('coercion', () => {
  test('text is read where coerce is on', () => {
    const query = new Query({ all: 'false', ids: ['8', '15'], even: '6' });
    expect({ ...query }).toStrictEqual({ limit: 20, size: 5, all: false, ids: [8, 15], even: 6 });
    expect(new Query({ ids: '8' }).ids).toEqual([8]);
  });

  test.each([
    ['limit', 'abc'],
    ['limit', '0x10'],
    ['limit', null],
    ['since', null],
    ['since', 0],
    ['since', '2021-02-30'],
    ['exact', '1'],
  ])('%s refuses %p', (key, value) => {
    expect(Query.safeParse({ [key]: value }).issues.map((issue) => issue.path)).toEqual([[key]]);
  });

  test('blank text for an optional attribute is missing, so its initialiser applies', () => {
    expect({ ...new Query({ page: '', size: ' ' }) }).toStrictEqual({ limit: 20, size: 5 });
  });

  test('by default only construction and preprocessing run, under parse too', () => {
    expect(issuesIn(Kinds.safeParse({ declared: 'abc', line: { sku: 'a' } }))).toEqual([
      'declared:type',
      'line:type',
    ]);
    expect(issuesIn(Line.safeParse({ sku: 'a', qty: '2' }))).toEqual(['qty:type']);
    expect(new Kinds({ loud: 'a' }).loud).toBe('a!');
  });

  test('a type may be written as text', () => {
    expect(new Kinds({ mixed: [1, 'a'] }).mixed).toEqual([1, 'a']);
    expect(issuesIn(Kinds.safeParse({ mixed: [true] }))).toEqual(['mixed.0:type']);
  });

  test('in a form all is text, so an unset coerce is true', () => {
    const form = new FormData();
    form.append('sku', 'a');
    form.append('qty', '3');
    expect(new Line(form)).toEqual({ sku: 'a', qty: 3 });
    expect(Line.parse(new URLSearchParams('sku=a&qty=3'))).toEqual({ sku: 'a', qty: 3 });
    expect(Query.parse(new URLSearchParams('ids=1&ids=2')).ids).toEqual([1, 2]);
    expect(issuesIn(Query.safeParse(new URLSearchParams('exact=1')))).toEqual(['exact:type']);
    expect(Point.parse(new URLSearchParams('pair=1&pair=2'))).toEqual({ x: 1, y: 2 });
  });
});

describe('hooks', () => {
  test('BUILD gets the input, and is not called when construction fails', () => {
    log.length = 0;
    const input = { id: 1, first: { sku: 'a' } };
    Order.safeParse({ ...input, note: 1 });
    expect(log).toEqual([]);
    Order.parse(input);
    expect(log).toEqual([input]);
  });

  test('BUILDARGS reshapes the arguments, and its crash on bad input is an issue', () => {
    expect(new Point(1, 2)).toEqual({ x: 1, y: 2 });
    expect(ArrayRef(Point).parse([{ pair: [3, 4] }])).toEqual([{ x: 3, y: 4 }]);
    expect(issuesIn(Point.safeParse(null))).toEqual([':coercion']);
    expect(issuesFrom(() => new Point(1))).toEqual(['y:missing']);
  });

  test('a constructor that crashes on invalid input gives the issues instead', () => {
    expect(new Shouter({ name: 'a' }).loud).toBe('A');
    expect(issuesIn(Shouter.safeParse({ name: 7 }))).toEqual(['name:type']);
    expect(issuesIn(Shouter.safeParse({}))).toEqual(['name:missing']);
    expect(issuesIn(Shouter.safeParse(null))).toEqual([':type']);
  });

  test('a constructor that throws on valid input is not silenced', () => {
    expect(() => Shouter.safeParse({ name: 'outage' })).toThrow('the database is down');
    expect(() => Shouter.safeParse({ name: 'outage' })).not.toThrow(DefinitionError);
  });
});

describe('a union of models', () => {
  const Pet = Union(Cat, Dog);

  test('is chosen by its literal attribute, and reports that one member', () => {
    expect(Pet.parse({ type: 'pup', good: true })).toBeInstanceOf(Dog);
    expect(issuesIn(Pet.safeParse({ type: 'cat', good: true }))).toEqual(['lives:missing']);
    expect(issuesIn(Pet.safeParse({ type: 'cow' }))).toEqual(['type:enum']);
  });

  test('keeps instances and reads forms', () => {
    const cat = Pet.parse(new URLSearchParams('type=cat&lives=9'));
    expect(cat).toEqual({ kind: 'cat', lives: 9 });
    expect(Pet.parse(cat)).toBe(cat);
  });
});
