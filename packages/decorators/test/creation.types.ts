import { ArrayRef, Bool, Dict, HashRef, Int, Literal, Nullable, Optional, SetRef, Str } from '@tt/core';
import {
  type Args,
  attributesOf,
  copyWith,
  create,
  type Defaulted,
  type ExactArgs,
  has,
  isModel,
  model,
  Model,
  pickOf,
} from '@tt/decorators';
import { expectTypeOf } from 'expect-type';

@model({ keys: 'snake_case' })
class Line extends Model<Line, { qty: string }> {
  @has(Str) readonly sku!: string;
  @has(Int, { coerce: true }) qty: Defaulted<number> = 1;
}

@model
class Order extends Model<Order> {
  @has(Int) readonly id!: number;
  @has(ArrayRef(Line)) lines: Defaulted<Line[]> = [];
  @has(Optional(Dict({ line: Line }))) gift?: { line: Line };
  @has(Nullable(Str)) coupon!: string | null;
  @has(Nullable(Str)) note: Defaulted<string | null> = null;
  @has(SetRef(Str)) readonly tags: Defaulted<ReadonlySet<string>> = new Set();
  @has(HashRef(Int)) counts: Defaulted<Record<string, number>> = {};
  @has(Bool) accessor paid: Defaulted<boolean> = false;
  @has(Str, { hidden: 'output', default: '' }) pin!: Defaulted<string>;

  size(): number {
    return this.lines.length;
  }
}

@model
class Rush extends Order {
  @has(Int) hours!: number;
}

const order = create(Order, { id: 1, coupon: null });
expectTypeOf(order).toEqualTypeOf<Order>();
create(Order, { id: 1, coupon: 'a', lines: [{ sku: 'a', qty: '2' }, create(Line, { sku: 'b' })] });
create(Order, { id: 1, coupon: null, note: 'a', tags: new Set(['a']), counts: { a: 1 }, paid: true });
// @ts-expect-error a missing key
create(Order, { coupon: null });
// @ts-expect-error a key that may be null is still required
create(Order, { id: 1 });
// @ts-expect-error undefined is no value for a required key
create(Order, { id: undefined, coupon: null });
// @ts-expect-error a misspelt key
create(Order, { id: 1, coupon: null, piad: true });
// @ts-expect-error a mistyped key
create(Order, { id: '1', coupon: null });
// @ts-expect-error a mistyped key that has a default
create(Order, { id: 1, coupon: null, paid: 'yes' });
// @ts-expect-error a method is no input
create(Order, { id: 1, coupon: null, size: () => 1 });
// @ts-expect-error a missing key in a nested model
create(Order, { id: 1, coupon: null, lines: [{ qty: 1 }] });
// @ts-expect-error a misspelt key in a nested model
create(Order, { id: 1, coupon: null, lines: [{ sku: 'a', qyt: 1 }] });
// @ts-expect-error a missing key in a model within an object
create(Order, { id: 1, coupon: null, gift: { line: {} } });

// A subclass needs no constructor.
const rush = create(Rush, { id: 1, coupon: null, hours: 2 });
expectTypeOf(rush).toEqualTypeOf<Rush>();
// @ts-expect-error its own key is missing
create(Rush, { id: 1, coupon: null });
// @ts-expect-error an inherited key is missing
create(Rush, { hours: 2, coupon: null });
// @ts-expect-error the parent does not take the subclass's key
create(Order, { id: 1, coupon: null, hours: 2 });

create(pickOf(Order, ['id', 'paid']), { id: 1 });
// @ts-expect-error a derived model's key is missing
create(pickOf(Order, ['id', 'paid']), { paid: true });

expectTypeOf(copyWith(rush, { id: 2, hours: 3, gift: undefined })).toEqualTypeOf<Rush>();
copyWith(order, { lines: [...order.lines, { sku: 'a' }], tags: new Set([...order.tags, 'a']) });
// @ts-expect-error a misspelt key
copyWith(order, { di: 2 });
// @ts-expect-error a mistyped key
copyWith(order, { id: '2' });
// @ts-expect-error a subclass's key
copyWith(order, { hours: 2 });
// @ts-expect-error a nested model is replaced whole, so its keys are required
copyWith(order, { lines: [{ qty: 2 }] });

// A `Defaulted` field is read and written as its own type, and `new` takes it as before.
order.lines[0]!.qty += 1;
order.paid = !order.paid;
order.counts.a = 1;
expectTypeOf(Object.values(order.counts)).toEqualTypeOf<number[]>();
expectTypeOf(order.lines.map((line) => line.qty * 2)).toEqualTypeOf<number[]>();
expectTypeOf(order.note).toExtend<string | null>();
new Order({ paid: true, lines: [{ qty: '1' }], counts: { a: 1 } });

@model
export class WrongDefault extends Model<WrongDefault> {
  // @ts-expect-error the type must still fit the field
  @has(Str) count: Defaulted<number> = 0;
}

// TypeScript cannot tell a getter from a read-only field. A key that is optional among the wider inputs may be left out.
@model
class Cat extends Model<Cat, { kind?: 'cat'; isOld?: never }> {
  @has(Literal('cat')) kind = 'cat' as const;
  @has(Int) age!: number;

  get isOld(): boolean {
    return this.age > 12;
  }
}
create(Cat, { age: 1 });

@model
class Exacting extends Order {
  @has(Int) hours!: number;

  constructor(args: ExactArgs<Exacting>) {
    super(args);
  }
}
new Exacting({ id: 1, coupon: null, hours: 1 });
// @ts-expect-error a missing key
new Exacting({ id: 1, coupon: null });
expectTypeOf<ExactArgs<Order>>().toExtend<Args<Order>>();

@model
class Baseless {
  @has(Int) id!: number;
}
create(Baseless, { id: 1 });
// @ts-expect-error a missing key, in a class with no base
create(Baseless, {});

@model
abstract class Shape extends Model<Shape> {}
// @ts-expect-error an abstract class
create(Shape, {});

declare const anything: unknown;
if (isModel(anything)) attributesOf(anything);
if (!isModel(Order)) expectTypeOf(Order).toEqualTypeOf<typeof Order>();
expectTypeOf(attributesOf(Order)[0]!.hidden).toEqualTypeOf<boolean | undefined>();

// @ts-expect-error no such style
model({ keys: 'camelCase' });
