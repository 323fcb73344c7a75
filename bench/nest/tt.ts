import { ArrayRef, Bool, Email, Enum, IntRange, PositiveNum, StrLength, StrMatch, Uuid } from '@tt/core';
import { has, model, Model } from '@tt/decorators';
import { ModelPipe } from '@tt/nestjs';

export const pipe = new ModelPipe();

@model
export class SignUp extends Model<SignUp> {
  @has(StrLength(1, 80)) name!: string;
  @has(Email) email!: string;
  @has(IntRange(18, 130)) age!: number;
}

@model
export class Line extends Model<Line> {
  @has(StrMatch(/^[A-Z]{3}-\d+$/)) sku!: string;
  @has(IntRange(1, 99)) quantity!: number;
  @has(PositiveNum) price!: number;
}

@model
export class Order extends Model<Order> {
  @has(Uuid) id!: string;
  @has(SignUp) customer!: SignUp;
  @has(ArrayRef(Line, 1)) lines!: Line[];
}

@model
export class Search extends Model<Search> {
  @has(Enum('name', 'price')) sort!: string;
  @has(Bool) inStock!: boolean;
  @has(IntRange(1, 100)) limit = 20;
}
