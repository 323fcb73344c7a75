// The schema of graphql-models.ts, written with Nest's own decorators.
import {
  ArgsType,
  Field,
  Float,
  ID,
  InputType,
  Int,
  InterfaceType,
  ObjectType,
  registerEnumType,
} from '@nestjs/graphql';

enum Genre {
  Crime = 'crime',
  Poetry = 'poetry',
}
enum Rank {
  Low,
  High,
}
enum Wear {
  New,
  Used,
}
enum NewBookBinding {
  paper = 'paper',
  cloth = 'cloth',
}
enum Format {
  A4 = 'A4',
  A5 = 'A5',
}
for (const [name, table] of Object.entries({ Genre, Rank, Wear, NewBookBinding, Format }))
  registerEnumType(table, { name });

const nullable = true;

@ObjectType('Writer', { description: 'Who wrote it' })
export class Author {
  @Field({ description: 'As on the cover' }) name: string;
  @Field({ nullable }) e_mail?: string;
  @Field(() => Author, { nullable }) mentor?: object;
  @Field() initial: string;
}

@InputType()
class WriterInput {
  @Field({ description: 'As on the cover' }) name: string;
  @Field({ nullable }) e_mail?: string;
  @Field({ nullable }) password?: string;
  @Field(() => WriterInput, { nullable }) mentor?: object;
}

@InputType({ isAbstract: true })
class Titled {
  @Field() title: string;
  @Field(() => ID, { nullable }) series?: string;
}

@InputType()
export class NewBook extends Titled {
  @Field() author: WriterInput;
  @Field(() => [WriterInput], { nullable }) editors?: WriterInput[];
  @Field(() => Genre) genre: Genre = Genre.Crime;
  @Field(() => Rank, { defaultValue: Rank.High }) rank: Rank;
  @Field(() => Wear, { nullable }) wear?: Wear;
  @Field(() => NewBookBinding, { nullable }) binding?: string;
  @Field(() => Format, { nullable }) format?: string;
  @Field({ nullable }) language?: string;
  @Field() published: Date;
  @Field(() => Int) copies = 1;
  @Field(() => [String]) tags: string[] = [];
  @Field(() => [[Int]], { nullable }) grid?: number[][];
  @Field(() => [Float], { nullable: 'itemsAndList' }) scores?: number[];
  @Field({ nullable }) isbn: string;
  @Field({ nullable, deprecationReason: 'No longer supported' }) lent?: boolean;
  @Field({ nullable }) bytes?: number;
  @Field({ nullable }) weight?: number;
  @Field({ nullable }) price?: string;
  @Field({ nullable }) key?: string;
  @Field({ nullable }) added?: number;
}

// Nest's PartialType would keep the initialisers.
@InputType()
export class BookChanges {
  @Field({ nullable }) title?: string;
  @Field(() => ID, { nullable }) series?: string;
  @Field({ nullable }) author?: WriterInput;
  @Field(() => [WriterInput], { nullable }) editors?: WriterInput[];
  @Field(() => Genre, { nullable }) genre?: Genre;
  @Field(() => Rank, { nullable }) rank?: Rank;
  @Field(() => Wear, { nullable }) wear?: Wear;
  @Field(() => NewBookBinding, { nullable }) binding?: string;
  @Field(() => Format, { nullable }) format?: string;
  @Field({ nullable }) language?: string;
  @Field({ nullable }) published?: Date;
  @Field(() => Int, { nullable }) copies?: number;
  @Field(() => [String], { nullable }) tags?: string[];
  @Field(() => [[Int]], { nullable }) grid?: number[][];
  @Field(() => [Float], { nullable: 'itemsAndList' }) scores?: number[];
  @Field({ nullable }) isbn?: string;
  @Field({ nullable, deprecationReason: 'No longer supported' }) lent?: boolean;
  @Field({ nullable }) bytes?: number;
  @Field({ nullable }) weight?: number;
  @Field({ nullable }) price?: string;
  @Field({ nullable }) key?: string;
  @Field({ nullable }) added?: number;
}

@InputType()
export class Reprint {
  @Field(() => ID, { nullable }) series?: string;
  @Field(() => Int) copies = 1;
}

@ArgsType()
class Paging {
  @Field(() => Int) first = 10;
}

@ArgsType()
export class Search extends Paging {
  @Field() text: string;
  @Field(() => [Genre], { nullable }) genres?: Genre[];
  @Field({ nullable }) like?: WriterInput;
}

@InterfaceType()
abstract class Node {
  @Field(() => ID) id: string;
}

@ObjectType()
export class Shelf {
  @Field() room: string;
}

@ObjectType({ isAbstract: true, implements: () => [Node] })
class Stored {
  @Field(() => ID) id: string;
  @Field() url: string;
}

@ObjectType()
export class Book extends Stored {
  @Field() title: string;
  @Field() author: Author;
  @Field(() => Genre) genre: Genre;
  @Field() published: Date;
  @Field(() => [String]) tags: string[];
  @Field(() => [String]) prices: string[];
  @Field({ nullable }) shelf?: Shelf;
}
