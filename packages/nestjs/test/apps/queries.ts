import { Controller, Get, Param, Query } from '@nestjs/common';
import { ArrayRef, Bool, Dict, HashRef, Int, Optional, Str } from '@tt/core';
import { has, model, Model } from '@tt/decorators';
import { ModelPipe, typePipe } from '@tt/nestjs';
import { create, listen } from './start.js';

@model
class Owner extends Model<Owner> {
  @has(Int) id!: number;
  @has(Optional(ArrayRef(Str))) tags?: string[];
}

@model
class Search extends Model<Search> {
  @has(Optional(ArrayRef(Int))) ids?: number[];
  @has(Optional(Owner)) owner?: object;
  @has(Optional(Bool)) news?: boolean;
  @has(Int) page = 1;
}

const Deep = HashRef(HashRef(HashRef(HashRef(HashRef(HashRef(HashRef(ArrayRef(Int))))))));

@Controller()
class Queries {
  @Get('model') model(@Query() search: Search) {
    return search;
  }
  @Get('dict') dict(@Query(typePipe(Dict({ owners: ArrayRef(Owner), deep: Optional(Deep) }))) query: object) {
    return query;
  }
  @Get('keys') keys(@Query('ids', typePipe(ArrayRef(Int))) ids: number[]) {
    return ids;
  }
  @Get('path/:ids') path(@Param() search: Search) {
    return search;
  }
}

async function main() {
  const app = await create([Queries]);
  if (process.argv.includes('extended')) app.getHttpAdapter().getInstance().set('query parser', 'extended');
  app.useGlobalPipes(new ModelPipe());
  await listen(app);
}

main();
