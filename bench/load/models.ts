import { ArrayRef, Enum, Int, MapRef, Nullable, Optional, SetRef, Str, type Type, Union } from '@tt/core';
import { has, model, Model, rule, signatureFor } from '@tt/decorators';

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

/** Collections that grow through delegated methods. */
@model
export class Growing extends Model<Growing> {
  @has(ArrayRef(Int), { handles: { addPlain: 'push' } }) plain: number[] = [];
  @has(Optional(ArrayRef(Int, 0, 2e6)), { coerce: true, handles: { addText: 'push' } }) limited?: number[] =
    [];
  @has(Nullable(ArrayRef(Int).where((list) => list.length < 2e6)), { handles: { addTested: 'push' } })
  tested: number[] | null = [];
  @has(SetRef(Int), { handles: ['add'] }) unique = new Set<number>();
  @has(MapRef(Int, Int), { handles: ['set'] }) keyed = new Map<number, number>();
}

@model
export class Watched extends Model<Watched> {
  @has(ArrayRef(Int), { handles: ['push'], trigger: (self: Watched) => self.changes++ }) items: number[] = [];
  changes = 0;

  @rule()
  isShort(): boolean {
    return this.items.length < 2e6;
  }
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

/** A union of two new classes that both hold `next`. */
export function forkOfModels(next: Type): Type {
  @model
  class Left extends Model<Left> {
    @has(next) next?: unknown;
    @has(Int, { coerce: true }) left!: number;
  }

  @model
  class Right extends Model<Right> {
    @has(next) next?: unknown;
    @has(Int, { coerce: true }) right!: number;
  }
  return Optional(Union(Left, Right));
}
