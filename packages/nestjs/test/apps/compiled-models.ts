// The input of `tt compile`.
import { ArrayRef, Dict, FileRef, Int, Optional, Str } from '@tt/core';
import { has, model, Model, rule, verify } from '@tt/decorators';

@model
export class Search extends Model<Search> {
  @has(Int) page = 1;
  @has(Optional(ArrayRef(Int))) ids?: number[];
  @has(Optional(FileRef)) photo?: File;
}

@model
export class Baseless {
  @has(Int) page!: number;
}

@model({ coerce: true })
export class Coercing extends Model<Coercing> {
  @has(Int) page!: number;
}

@model
export class Booking extends Model<Booking> {
  @has(Str) name!: string;
  @verify({ uses: ['name'], async: true }) async isFree({ report }) {
    if (this.name === 'taken') report({ path: 'name', message: 'is taken' });
  }
}

@model({ coerce: true })
export class Holding extends Model<Holding> {
  @has(Search) search!: Search;
}

@model
export class Waiting extends Model<Waiting> {
  @has(Str) name!: string;
  @rule({ uses: ['name'], async: true, message: 'is taken' }) async isFree() {
    return this.name !== 'taken';
  }
}

export const Searches = ArrayRef(Search);
export const Count = Dict({ count: Int });
