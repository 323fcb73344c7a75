import {
  ArrayRef,
  DefinitionError,
  Enum,
  HasMethods,
  Int,
  MapRef,
  Nullable,
  Optional,
  SetRef,
  Str,
  Tuple,
} from '@tt/core';
import { copyWith, has, model, Model, rule } from '@tt/decorators';
import { issuesFrom } from './outcomes.js';

const calls: unknown[] = [];

@model({ keys: 'snake_case' })
class Line extends Model<Line> {
  @has(Int) unitPrice!: number;
}

function errorFrom(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}

const Counted = Int.where((item) => calls.push(item) > 0);
const isSorted = (list) => list.every((item, index) => index === 0 || list[index - 1] <= item);

@model
class Lists extends Model<Lists> {
  @has(ArrayRef(Int), { is: 'ro', handles: { add: 'push', first: 'at' } }) readonly plain: number[] = [1];
  @has(Optional(ArrayRef(Int, 1, 2)), { coerce: true, handles: ['push', 'pop', 'fill'] }) limited? = [1];
  @has(Nullable(ArrayRef(Int)).where((list) => !list || isSorted(list)), { handles: ['unshift', 'reverse'] })
  accessor sorted = [1, 2];
  @has(ArrayRef(Line), { handles: { addLine: 'push' } }) lines: Line[] = [];
  @has(SetRef(Int), { coerce: true, handles: { tag: 'add' } }) tags = new Set([1]);
  @has(MapRef(Int, Line), { coerce: true, handles: ['set'] }) byId = new Map();
  @has(Tuple(Str, Int), { handles: { flip: 'reverse', swap: 'splice' } }) pair = ['a', 1];
  @has(ArrayRef(Int).preprocess((list) => [...new Set(list)]), { handles: { addOnce: 'push' } }) unique = [1];
  @has(
    Optional(
      ArrayRef(Counted, 0, 99)
        .where((list) => list.length < 50)
        .or(Str),
    ),
    { handles: { count: 'push' } },
  )
  counted = [];
  @has(HasMethods('push'), { handles: { log: 'push' } }) sink = [];
  @has(ArrayRef(Int), { hidden: true, lazy: true, default: () => [], handles: { addPin: 'push' } }) pins;
}

@model
class Cart extends Model<Cart> {
  @has(ArrayRef(Int), {
    handles: ['push', 'shift', 'splice'],
    trigger: (self, value, old) => {
      calls.push([[...value], old]);
      self.note(value.length);
      if (value.includes(13)) throw new RangeError('unlucky');
    },
  })
  prices: number[] = [];
  @has(SetRef(Int), { handles: { note: 'add', forget: 'delete' } }) sizes = new Set([7, 8]);
  @has(Int, { trigger: (self, limit) => self.push(limit) }) limit = 20;

  @rule({ uses: ['prices', 'limit'], path: 'prices' })
  isAffordable() {
    return this.prices.reduce((sum, price) => sum + price, 0) <= this.limit;
  }

  @rule({ uses: ['sizes'], path: 'sizes' })
  hasSeven() {
    return this.sizes.has(7);
  }
}

@model
class Narrowed extends Lists {
  @has(ArrayRef(Int, 0, 1)) override readonly plain: number[] = undefined!;
}

@model({ frozen: true })
class Frozen extends Model<Frozen> {
  @has(ArrayRef(Int), { handles: ['push'] }) items: number[] = [];
}

@model
class Filled extends Model<Filled> {
  @has(ArrayRef(Int, 2), { handles: ['push'] }) items: number[] = [];

  constructor(args) {
    super(args);
    this.push(1);
    this.push(2);
  }
}

@model
class Vault extends Model<Vault> {
  @has(MapRef(Str.sensitive(), Int), { handles: ['set'] }) sessions = new Map();
  @has(ArrayRef(Enum('sesame'), 0, 1), { hidden: true, handles: ['push'] }) words = [];
}

@model
class Remote extends Model<Remote> {
  @has(ArrayRef(Int.whereAsync(async () => true)), { handles: ['push', 'at'] }) items: number[] = [];
}

describe('a delegated method that changes its collection', () => {
  test('works in place, on a read-only attribute too, and returns what the method does', () => {
    const lists = new Lists();
    const { plain, tags } = lists;
    expect([lists.add(2, 3), lists.first(0), lists.tag(2) === tags]).toEqual([3, 1, true]);
    expect([plain, lists.plain === plain]).toEqual([[1, 2, 3], true]);
  });

  test.each([
    ['an item of the wrong type', (lists) => lists.add(2, 'x'), 'plain.2:type'],
    ['too many items', (lists) => lists.push(2, 3), 'limited:too_big'],
    ['too few items', (lists) => lists.pop(), 'limited:too_small'],
    ['a missing argument', (lists) => lists.fill(), 'limited.0:type'],
    ['an item that breaks a where', (lists) => lists.unshift(3), 'sorted:custom'],
    ['an order that breaks a where', (lists) => lists.reverse(), 'sorted:custom'],
    ['an invalid model', (lists) => lists.addLine({}), 'lines.0.unit_price:missing'],
    ["a Set's item", (lists) => lists.tag('x'), 'tags.1:type'],
    ["a Map's key", (lists) => lists.set('x', { unitPrice: 1 }), 'byId.x:type'],
    ["a Map's value", (lists) => lists.set(1), 'byId.1:type'],
    ["a tuple's item", (lists) => lists.swap(1, 1, 'b'), 'pair.1:type'],
  ])('refuses %s, and changes nothing', (_, change, issue) => {
    const lists = new Lists();
    expect(issuesFrom(() => change(lists))).toEqual([issue]);
    expect([{ ...lists }, lists.sorted]).toEqual([{ ...new Lists() }, [1, 2]]);
  });

  test('says what a write would say', () => {
    expect(() => new Lists().push(2, 3)).toThrow('Lists.limited: must have at most 2 items');
    expect(() => new Lists().add('x')).toThrow('Lists.plain[1]: expected Int, got "x"');
    expect(() => new Lists().addPin('hunter2')).toThrow(/^Lists.pins\[0\]: expected Int, got a string$/);
  });

  test('shows no secret key, and no secret choice', () => {
    expect(issuesFrom(() => new Vault().set('token', 'x'))).toEqual(['sessions.*:type']);
    for (const words of [['guess'], ['sesame', 'sesame']]) {
      const { issues } = errorFrom(() => new Vault().push(...words));
      expect([issues.length, /sesame|guess/.test(JSON.stringify(issues))]).toEqual([1, false]);
    }
  });

  test('coerces what it stores, and builds models', () => {
    const lists = new Lists();
    lists.push('2');
    lists.tag('1');
    lists.addLine({ unitPrice: 1 });
    lists.set('5', { unit_price: 1 });
    expect([lists.limited, lists.tags]).toEqual([[1, 2], new Set([1])]);
    expect([lists.lines[0] instanceof Line, lists.byId.get(5) instanceof Line]).toEqual([true, true]);
  });

  test('preprocesses the collection as a whole, still in place', () => {
    const lists = new Lists();
    const { unique } = lists;
    lists.addOnce(1, 2);
    expect([unique, lists.unique === unique]).toEqual([[1, 2], true]);
  });

  test('checks only what it adds', () => {
    const lists = new Lists({ counted: [1, 2] });
    calls.length = 0;
    lists.count(3);
    lists.count(4, 5);
    expect(calls).toEqual([3, 4, 5]);
  });

  test('takes anything where the type says nothing of the items', () => {
    const lists = new Lists();
    expect([lists.log('a'), lists.sink]).toEqual([1, ['a']]);
  });

  test("checks what a subclass of Array has stored, whatever its method's arguments", () => {
    class Quoting extends Array {
      push(item) {
        return super.push(`${item}`);
      }
    }
    const lists = new Lists({ plain: new Quoting() });
    expect([issuesFrom(() => lists.add(1)), lists.plain.length]).toEqual([['plain.0:type'], 0]);
  });

  test("follows a subclass's type", () => {
    expect(issuesFrom(() => new Narrowed().add(2))).toEqual(['plain:too_big']);
  });

  test('runs the rules, and a failure restores the members in their order', () => {
    const cart = new Cart({ prices: [5, 6, 7] });
    expect(issuesFrom(() => cart.splice(-2, 1, 9, 9))).toEqual(['prices:custom']);
    expect(issuesFrom(() => cart.forget(7))).toEqual(['sizes:custom']);
    expect([cart.prices, [...cart.sizes]]).toEqual([
      [5, 6, 7],
      [7, 8, 3],
    ]);
  });

  test('calls the trigger with the new value and a copy of the old', () => {
    const cart = new Cart({ prices: [5] });
    calls.length = 0;
    cart.push(6);
    cart.shift();
    expect(calls).toEqual([
      [[5, 6], [5]],
      [[6], [5, 6]],
    ]);
  });

  test('a failing trigger takes back the delegated calls that it made too', () => {
    const cart = new Cart();
    expect(() => cart.push(13)).toThrow('unlucky');
    expect(() => (cart.limit = 13)).toThrow('unlucky');
    expect([cart.prices, [...cart.sizes], cart.limit]).toEqual([[], [7, 8], 20]);
  });

  test('does not reach a copy', () => {
    const lists = new Lists();
    copyWith(lists, {}).add(2);
    expect(lists.plain).toEqual([1]);
  });

  test('is checked in a frozen model, whose contents may change', () => {
    const frozen = new Frozen();
    frozen.push(1);
    expect([issuesFrom(() => frozen.push('x')), frozen.items]).toEqual([['items.1:type'], [1]]);
  });

  test('in a constructor, is checked with the rest of the instance', () => {
    expect(new Filled({}).items).toEqual([1, 2]);
  });

  test('cannot wait for an async check', async () => {
    const remote = await Remote.parseAsync({ items: [1] });
    expect(() => remote.push(2)).toThrow(DefinitionError);
    expect([remote.items, remote.at(0)]).toEqual([[1], 1]);
  });
});
