// A library's types as models. graphql-by-hand.ts has the same schema, written with Nest's own decorators.
import { randomUUID } from 'node:crypto';
import { Field, ID, InterfaceType, ObjectType, registerEnumType } from '@nestjs/graphql';
import {
  ArrayRef,
  Bool,
  Codec,
  DateRef,
  Email,
  Enum,
  InstanceOf,
  Int,
  IntRange,
  Maybe,
  NonEmptyStr,
  Nullable,
  Num,
  Optional,
  PositiveInt,
  SetRef,
  Str,
  Union,
  Uuid,
} from '@tt/core';
import { computed, has, model, Model, partialOf, pickOf, rule } from '@tt/decorators';
import { ModelArgs, ModelInput, ModelObject } from '@tt/nestjs/graphql';

export enum Genre {
  Crime = 'crime',
  Poetry = 'poetry',
}
export enum Rank {
  Low,
  High,
}
// It has the same values as Rank.
export enum Wear {
  New,
  Used,
}

const Cents = Codec(Int, Str, {
  decode: (text) => Math.round(+text * 100),
  encode: (n) => (n / 100).toFixed(2),
});

@model
@ModelObject('Writer', { description: 'Who wrote it' })
@ModelInput('WriterInput')
export class Author extends Model<Author> {
  @has(NonEmptyStr.describe({ description: 'As on the cover' })) name!: string;
  @has(Optional(Email), { initArg: 'e_mail' }) email?: string;
  @has(Str, { hidden: true, default: 'open sesame' }) password!: string;
  @has(Optional(() => Author)) mentor?: object;
  @computed(Str) get initial() {
    return this.name[0];
  }
}

@ModelInput({ isAbstract: true })
@model
export class Titled extends Model<Titled> {
  @has(NonEmptyStr) title!: string;
  @Field(() => ID) @has(Optional(Uuid)) series?: string;
}

@ModelInput()
@model
export class NewBook extends Titled {
  @has(Author) author!: Author;
  @has(ArrayRef(Author), { default: () => [] }) editors!: Author[];
  @has(Enum(Genre)) genre: Genre = Genre.Crime;
  @has(Enum(Rank), { default: Rank.High }) rank!: Rank;
  @has(Optional(Enum(Wear))) wear?: Wear;
  @has(Optional(Enum('paper', 'cloth'))) binding?: string;
  @has(Optional(Enum('A4', 'A5').named('Format'))) format?: string;
  @has(Optional(Enum('en-GB', 'en-US'))) language?: string;
  @has(DateRef) published!: Date;
  @has(PositiveInt) copies = 1;
  @has(ArrayRef(Str)) tags: string[] = [];
  @has(Optional(ArrayRef(ArrayRef(Int)))) grid?: number[][];
  @has(Optional(ArrayRef(Nullable(Num)))) scores?: (number | null)[];
  @has(Nullable(Str)) isbn!: string | null;
  @has(Maybe(Bool).describe({ deprecated: true })) lent?: boolean | null;
  @has(Optional(IntRange(0, 2 ** 40))) bytes?: number;
  @has(Optional(Union(Int, Num))) weight?: number;
  @has(Optional(Cents), { coerce: true }) price?: number;
  @has(Str) key = randomUUID();
  @has(Num) added = Date.now();

  @rule({ uses: ['title', 'copies'] }) isNotFlooded() {
    return this.title !== 'Spam' || this.copies < 3;
  }
}

@model
@ModelInput()
export class BookChanges extends partialOf(NewBook) {}

@ModelInput()
@model
export class Reprint extends pickOf(NewBook, ['series', 'copies']) {}

@model
export class Paging extends Model<Paging> {
  @has(IntRange(1, 50)) first = 10;
}

@model({ nulls: 'missing' })
@ModelArgs()
export class Search extends Paging {
  @has(
    NonEmptyStr.verifyAsync(async (text, { context, report }) => text !== context.request.method || report()),
  )
  text!: string;
  @has(Optional(ArrayRef(Enum(Genre)))) genres?: Genre[];
  @has(Optional(Author)) like?: Author;
}

@InterfaceType()
export abstract class Node {
  @Field(() => ID) id!: string;
}

@ObjectType()
export class Shelf {
  @Field() room: string = 'attic';
}

@ModelObject({ isAbstract: true, implements: () => [Node] })
@model
export class Stored extends Model<Stored> {
  @Field(() => ID) @has(Str) id!: string;
  @Field(() => String) get url() {
    return `/books/${this.id}`;
  }
}

@ModelObject()
@model
export class Book extends Stored {
  @has(Str) title!: string;
  @has(Author) author!: Author;
  @has(Enum(Genre)) genre: Genre = Genre.Crime;
  @has(DateRef) published!: Date;
  @has(SetRef(Str)) tags!: Set<string>;
  @has(ArrayRef(Cents)) prices!: number[];
  @has(Optional(InstanceOf(Shelf))) shelf?: Shelf;
}

for (const [name, table] of Object.entries({ Genre, Rank, Wear })) registerEnumType(table, { name });
