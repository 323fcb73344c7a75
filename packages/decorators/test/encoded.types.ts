import { expectTypeOf } from 'expect-type';
import * as tt from '@tt/core';
import { Codec, decode, encode, type Encoded, type Infer, Unchecked } from '@tt/core';
import { computed, type Defaulted, has, model, Model } from '@tt/decorators';

const { ArrayRef, BigInteger, Bytes, DateRef, Dict, Int, MapRef, Optional, SetRef, Str } = tt;
declare function encoded<T>(type: T): Encoded<T>;

class Money {
  constructor(readonly cents: number) {}
  toText(): string {
    return `${this.cents}`;
  }
}
const Price = Codec(Money, Str, { decode: (text) => new Money(+text), encode: (money) => money.toText() });
const Epoch = Codec(DateRef, Int, { decode: (time) => new Date(time), encode: (date) => date.getTime() });
expectTypeOf<Infer<typeof Price>>().toEqualTypeOf<Money>();
// @ts-expect-error The wire value must be text.
Codec(Money, Str, { decode: (text) => new Money(+text), encode: (money) => money.cents });

expectTypeOf(encoded(DateRef.or(BigInteger).or(Bytes))).toEqualTypeOf<string>();
expectTypeOf(encoded(tt.Enum('a', 1))).toEqualTypeOf<'a' | 1>();
expectTypeOf(encoded(tt.Any)).toEqualTypeOf<unknown>();
expectTypeOf(encoded(Date)).toEqualTypeOf<string>();
expectTypeOf(encoded(SetRef(Optional(DateRef)))).toEqualTypeOf<(string | null)[]>();
expectTypeOf(encoded(MapRef(Str, SetRef(Int)))).toEqualTypeOf<Record<string, number[]>>();
expectTypeOf(encoded(MapRef(DateRef, Int))).toEqualTypeOf<[string, number][]>();
expectTypeOf(encoded(tt.HashRef(BigInteger))).toEqualTypeOf<Record<string, string>>();
expectTypeOf(encoded(tt.Tuple(Int, Epoch, DateRef))).toEqualTypeOf<[number, number, string]>();
expectTypeOf(encoded(Price)).toEqualTypeOf<string>();
expectTypeOf(encoded(ArrayRef(tt.Nullable(Epoch)))).toEqualTypeOf<(number | null)[]>();
expectTypeOf(encoded(Unchecked<{ a: number[] }>())).toEqualTypeOf<{ a: number[] }>();

const Row = Dict({ at: DateRef, since: Epoch, price: Optional(Price), note: tt.Maybe(Str) });
expectTypeOf(encoded(Row)).toEqualTypeOf<{
  at: string;
  since: number;
  price?: string;
  note?: string | null;
}>();
expectTypeOf(decode(Row, 'anything')).toEqualTypeOf<Infer<typeof Row>>();
// @ts-expect-error The value must be of the type.
encode(Row, { at: '2024' });
encode(SetRef(Int), new Set([1]) as ReadonlySet<number>);

@model
class Line extends Model<Line> {
  @has(BigInteger) count!: bigint;
}

@model
class Order extends Model<Order> {
  @has(ArrayRef(Line)) lines!: Line[];
  @has(SetRef(DateRef)) readonly days: Defaulted<ReadonlySet<Date>> = new Set();
  @has(Optional(Str)) note?: string;
  @has(Price) price!: Money;

  @computed(ArrayRef(Int)) get sizes(): readonly number[] {
    return [];
  }
  // @ts-expect-error The getter must give what its type takes.
  @computed(Int) get label(): string {
    return '';
  }
  describe(): void {}
}

const order = encode(Order, new Order());
expectTypeOf(order.lines[0]!.count).toEqualTypeOf<string>();
expectTypeOf(order.days).toEqualTypeOf<string[]>();
expectTypeOf(order.note).toEqualTypeOf<string | undefined>();
expectTypeOf(order.sizes).toEqualTypeOf<number[]>();
expectTypeOf(order.price).toBeUnknown();
expectTypeOf(order.describe).toBeUnknown();
expectTypeOf(decode(Order, order)).toEqualTypeOf<Order>();
// @ts-expect-error The value must be an instance.
encode(Order, new Line());
