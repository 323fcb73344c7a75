import { Literal, Num } from '@tt/core';
import { has, model, Model } from '@tt/decorators';

@model
export class Deposit extends Model<Deposit> {
  @has(Literal('deposit')) kind = 'deposit';
  @has(Num) amount!: number;
}

@model
export class Withdrawal extends Model<Withdrawal> {
  @has(Literal('withdrawal')) kind = 'withdrawal';
  @has(Num) amount!: number;
}

@model
export class Interest extends Model<Interest> {
  @has(Literal('interest')) kind = 'interest';
  @has(Num) rate!: number;
}

@model
export class Fee extends Model<Fee> {
  @has(Literal('fee')) kind = 'fee';
  @has(Num) cents!: number;
}
