import { ArrayRef, Int, Optional, Str } from '@tt/core';
import { clear, has, model, Model, pickOf, rule, signatureFor } from '@tt/decorators';
import { issuesFrom } from './outcomes.js';

const log = [];

@model
class Basket extends Model<Basket> {
  @has(Str, { is: 'ro', default: 'mine', clearer: 'clearName' }) name!: string;
  @has(ArrayRef(Int), { clearer: 'clearItems' }) items: number[] = [];
  @has(ArrayRef(Int), { default: () => [0], clearer: 'clearMarks' }) marks!: number[];
  @has(Str, { builder: 'buildLabel', clearer: 'clearLabel' }) label!: string;
  @has(Int, {
    coerce: true,
    default: '10',
    clearer: 'clearLimit',
    trigger: (_, value) => void log.push(value),
  })
  limit!: number;
  @has(Optional(Int), { default: 1, clearer: 'clearCoupon' }) coupon?: number;
  @has(Int, { clearer: 'clearId' }) id!: number;

  buildLabel() {
    return `${this.items.length} items`;
  }
  @rule({ uses: ['items', 'limit'], path: 'limit' }) fits() {
    return this.items.length <= this.limit;
  }
}

@model
class GiftBasket extends Basket {
  @has(Str) override name = 'gift';
  @has(ArrayRef(Int, 0, 5)) override items: number[] = undefined!;
}

@model({ frozen: true })
class Sealed extends Model<Sealed> {
  @has(Int, { clearer: 'clearSize' }) size = 1;
}

@signatureFor([Str])
class Counter {
  @has(Int, { clearer: 'reset' }) count = 0;

  constructor(readonly name: string) {}
}

const Items = pickOf(Basket, ['items']);
const filled = () => ({ id: 1, name: 'a', items: [1], marks: [2], label: 'b', limit: 3, coupon: 4 });

test('a clearer goes back to an initialiser, a default or a builder, and changes nothing else', () => {
  const basket: any = new Basket(filled());
  basket.clearLabel();
  expect({ ...basket }).toEqual({ ...filled(), label: '1 items' });
  for (const name of ['clearName', 'clearItems', 'clearMarks', 'clearLimit']) basket[name]();
  expect({ ...basket }).toEqual({
    ...filled(),
    label: '1 items',
    name: 'mine',
    items: [],
    marks: [0],
    limit: 10,
  });
});

test('the default is a fresh value each time', () => {
  const basket = new Basket({ id: 1 });
  for (const round of [1, 2]) {
    basket.items.push(round);
    basket.marks.push(round);
    clear(basket, 'items');
    clear(basket, 'marks');
    expect([basket.items, basket.marks]).toEqual([[], [0]]);
  }
});

test('going back to the default runs the rules, and no trigger', () => {
  const basket: any = new Basket({ id: 1, limit: 20, items: new Array(11).fill(1) });
  log.length = 0;
  expect(issuesFrom(() => basket.clearLimit())).toEqual(['limit:custom']);
  expect(basket.limit).toBe(20);
  basket.clearItems();
  basket.clearLimit();
  expect([basket.limit, log]).toEqual([10, []]);
});

test('an optional attribute is unset, and a required one with no default is refused', () => {
  const basket: any = new Basket(filled());
  basket.clearCoupon();
  expect(issuesFrom(() => basket.clearId())).toEqual(['id:missing']);
  expect([basket.coupon, basket.id]).toEqual([undefined, 1]);
});

test("a subclass goes back to its own initialiser, or else to its parent's", () => {
  const basket: any = new GiftBasket(filled());
  basket.clearName();
  basket.clearItems();
  expect([basket.name, basket.items]).toEqual(['gift', []]);
});

test('a derived model and a class with a signature go back to their initialisers', () => {
  const picked: any = new Items({ items: [1] });
  const counter: any = new Counter('sheep');
  counter.count = 5;
  picked.clearItems();
  counter.reset();
  expect([picked.items, counter.count, counter.name]).toEqual([[], 0, 'sheep']);
});

test('a frozen instance cannot be cleared', () => {
  expect(() => clear(new Sealed({ size: 2 }), 'size')).toThrow('Sealed.size is read-only');
});

@model({ drafts: true })
class Badge extends Model<Badge> {
  @has(Str) name!: string;
  @has(Str, { default: (self) => self.name.toUpperCase(), clearer: 'clearTitle' }) title!: string;
}

test('in an unfinished draft, a default that reads the instance waits again', () => {
  const draft = new Badge();
  draft.title = 'guest';
  clear(draft, 'title');
  expect(draft.title).toBeUndefined();
  draft.name = 'Ann';
  expect(draft.title).toBe('ANN');
  draft.name = 'Bo';
  clear(draft, 'title');
  expect(draft.title).toBe('BO');
});
