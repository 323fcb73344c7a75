import { ArrayRef, Enum, Int, Optional, Str } from '@tt/core';
import { has, model, Model, signatureFor } from '@tt/decorators';

@model
export class Guarded extends Model<Guarded> {
  @has(Int) id!: number;
  @has(Str) name!: string;
}

@model({ is: 'bare' })
export class Bare extends Model<Bare> {
  @has(Int) id!: number;
  @has(Str) name!: string;
}

@model({ strict: true })
export class Strict extends Model<Strict> {
  @has(Int) id!: number;
}

@model
export class Link extends Model<Link> {
  @has(Optional(() => Link)) next?: Link;
}

/** Makes a class that no other is like, and uses it. */
export function useNewClass(index: number): object {
  @model
  class Passing extends Model<Passing> {
    @has(Enum(`kind${index}`)) kind!: string;
    @has(ArrayRef(Bare)) items!: Bare[];

    @signatureFor([Int])
    item(at: number): Bare | undefined {
      return this.items[at];
    }
  }
  Passing.parse({ kind: `kind${index}`, items: [{ id: 1, name: 'a' }] }).item(0);
  Passing.safeParse({});
  return Passing;
}
