// The default form, with guarded writes. build.mjs derives the other forms from this text.
import { ArrayRef, Bool, Enum, Int, Num, PositiveInt, Str, StrMatch } from '@tt/core';
import { has, model, Model } from '@tt/decorators';

@model
class Customer extends Model<Customer> {
  @has(Str) name!: string;
  @has(StrMatch(/^\d{5}$/)) zip!: string;
}

@model
class Line extends Model<Line> {
  @has(Str) sku!: string;
  @has(PositiveInt) quantity!: number;
  @has(Num) price!: number;
}

@model
export class Order extends Model<Order> {
  @has(Int) id!: number;
  @has(Enum('new', 'paid', 'shipped', 'cancelled')) status!: string;
  @has(Str) note!: string;
  @has(Bool) gift!: boolean;
  @has(Customer) customer!: Customer;
  @has(ArrayRef(Line)) lines!: Line[];
}
