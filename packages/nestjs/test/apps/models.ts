import { ArrayRef, DateRef, Int, Literal, NonEmptyStr, Optional, PositiveInt, Str, Union } from '@tt/core';
import { has, model, Model, rule } from '@tt/decorators';

@model
export class Item extends Model<Item> {
  @has(NonEmptyStr) name!: string;
  @has(PositiveInt, { default: 1 }) count!: number;
}

@model
export class Tree extends Model<Tree> {
  @has(ArrayRef(() => Tree)) children!: Tree[];
}

@model
export class Filter extends Model<Filter> {
  @has(ArrayRef(Int), { default: () => [] }) ids!: number[];
  @has(Optional(DateRef)) since?: Date;
  @has(Optional(Item)) item?: Item;
}

@model
export class Place extends Model<Place> {
  @has(PositiveInt) row!: number;
  @has(Str) seat!: string;
}

@model
export class Booking extends Model<Booking> {
  @has(Str) room!: string;

  @rule({ async: true, path: 'room', message: 'is booked' })
  async isFree() {
    await new Promise((resolve) => setTimeout(resolve, 1));
    if (this.room === 'outage') throw new Error('the database is down');
    return this.room !== 'blue';
  }
}

@model
export class Cat extends Model<Cat> {
  @has(Literal('cat')) kind!: 'cat';
  @has(Int) lives!: number;
}

@model
export class Dog extends Model<Dog> {
  @has(Literal('dog')) kind!: 'dog';
}

export const Pet = Union(Cat, Dog);
