import { ArrayRef, IntRange, Literal, PositiveInt, StrMatch, Union } from '@tt/core';
import { type Args, has, model, Model } from '@tt/decorators';

@model({ strict: true })
export class Card extends Model<Card> {
  @has(Literal('card')) method!: 'card';
  @has(
    StrMatch(/^\d{13,19}$/)
      .withMessage('must be 13 to 19 digits')
      .sensitive(),
    { hidden: true },
  )
  number!: string;
  @has(StrMatch(/^(0[1-9]|1[0-2])\/\d\d$/).withMessage('must be MM/YY')) expires!: string;
}

@model({ strict: true })
export class Invoice extends Model<Invoice> {
  @has(Literal('invoice')) method!: 'invoice';
  @has(IntRange(7, 60), { default: 30 }) days!: number;
}

/** `method` tells the members apart, so a bad payment gets the issues of one member only. */
export const Payment = Union(Card, Invoice).named('Payment');

@model({ strict: true })
export class Line extends Model<Line> {
  @has(PositiveInt) productId!: number;
  @has(IntRange(1, 99), { default: 1 }) quantity!: number;
}

@model({ strict: true })
export class NewOrder extends Model<NewOrder> {
  @has(ArrayRef(Line, 1, 100)) lines!: Line[];
  @has(Payment) payment!: Card | Invoice;
}

@model
export class Order extends NewOrder {
  @has(PositiveInt) id!: number;

  constructor(args: Args<Order>) {
    super(args);
  }
}
