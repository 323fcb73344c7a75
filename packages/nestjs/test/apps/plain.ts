// Describes models with Swagger's own createDocument, and no `@ApiProperty`.
import { Body, Controller, Get, Param, Patch, Post, Query } from '@nestjs/common';
import * as swagger from '@nestjs/swagger';
import { ArrayRef, BigInteger, Bool, DateRef, Dict, Enum, HashRef, Int, IntRange, Lazy } from '@tt/core';
import { Nullable, Optional, PositiveNum, Str, StrLength, TrimmedStr, Tuple, Union } from '@tt/core';
import { has, model, Model, partialOf, pickOf, type Related } from '@tt/decorators';
import { ModelPipe, withModels } from '@tt/nestjs';
import { Cat, Dog, Filter, Item, Pet, Place, Tree } from './models.js';
import { create, listen } from './start.js';

const Size = Enum('small', 'large').named('Size');
const Outline = Dict({ parts: ArrayRef(Lazy(() => Outline)) }).named('Outline');

@swagger.ApiSchema({ name: 'Keeper', description: 'Looks after a kennel' })
@swagger.ApiExtension('x-staff', true)
@model
class Owner extends Model<Owner> {
  @has(StrLength(1, 80), { initArg: 'full_name' }) name!: string;
  @has(Optional(() => Kennel)) kennel?: Related<Kennel>;
}

@model({ strict: true })
class Kennel extends Model<Kennel> {
  @has(Str.describe({ description: 'On the gate', examples: ['Oaks'] })) name!: string;
  @has(Size, { default: 'small' }) size!: string;
  @has(PositiveNum) area = 1;
  @has(Str, { hidden: true }) gateCode!: string;
  @has(Str, { hidden: true, default: 'k3y' }) spareCode!: string;
  @has(Str.sensitive(), { default: 's3cret' }) alarm!: string;
  @has(Int, { initArg: null, default: 0 }) visits!: number;
  @has(Nullable(Owner), { default: null }) owner!: Related<Owner> | null;
  @has(ArrayRef(Pet, 1, 2)) pets!: object[];
  @has(Optional(HashRef(Item))) stock?: object;
  @has(Optional(Union(Int, Bool))) rank?: number | boolean;
  @has(Optional(Outline)) plan?: object;
  @has(Optional(Tuple(Int, Int))) grid?: number[];
  @has(Optional(Item), { hidden: true }) bribe?: Item;
}

@model
class KennelChanges extends partialOf(Kennel) {}

@model
class Failure extends Error {
  @has(Int) status!: number;
}

@model
class Outage extends Failure {
  @has(Int) minutes!: number;
}

@model
class Search extends Model<Search> {
  @has(Size) size!: string;
  @has(IntRange(1, 100).describe({ description: 'Rows on a page' }), { default: 20 }) limit!: number;
  @has(Optional(PositiveNum), { initArg: 'max_area' }) maxArea?: number;
  @has(ArrayRef(Enum('a', 'b')), { initArg: 'tag' }) tags: string[] = [];
  @has(Optional(Union(Int, Bool))) rank?: number | boolean;
  @has(Int, { initArg: null, default: 0 }) offset!: number;
}

@model
class Chapter extends Model<Chapter> {
  @has(Int, { default: 1 }) number!: number;
}

@model
class Branch extends Model<Branch> {
  @has(Optional(Tree)) tree?: Tree;
}

@model({ coerce: true })
class Payment extends Model<Payment> {
  @has(Optional(DateRef)) due?: Date;
  @has(ArrayRef(Int)) parts!: number[];
  @has(TrimmedStr.and(StrLength(1, 3))) code!: string;
  @has(Str.preprocess(String).describe({ description: 'Any text' }), { default: '' }) memo!: string;
  @has(BigInteger, { hidden: true }) total!: bigint;
}

@model
class Loose extends Model<Loose> {
  @has(Item) item!: Item;

  static BUILDARGS({ name }) {
    return { item: { name } };
  }
}

@model
class Receipt extends Model<Receipt> {
  @has(Chapter, { initArg: null, default: () => new Chapter({}) }) chapter!: Chapter;
}

@model
class Generated extends Model<Generated> {
  @swagger.ApiProperty({ type: String }) @has(Int, { initArg: 'row_count' }) rows!: number;
  cache = 0;

  /** As Swagger's compiler plugin writes it. */
  static _OPENAPI_METADATA_FACTORY() {
    return { rows: { required: true, type: () => Number }, cache: { required: true, type: () => Number } };
  }
}

class Envelope {
  @swagger.ApiProperty({ type: () => [Owner] }) owners!: Owner[];
}

const { ApiCreatedResponse, ApiOkResponse, ApiQuery } = swagger;

@Controller()
class Plain {
  @Get('envelope') @ApiOkResponse({ type: Envelope }) envelope() {}
  @Post('kennel') @ApiCreatedResponse({ type: Kennel }) kennel(@Body() kennel: Kennel) {
    return kennel;
  }
  @Patch('kennel') @ApiOkResponse({ type: KennelChanges }) change(@Body() changes: KennelChanges) {
    return changes;
  }
  @Post('owner') @ApiCreatedResponse({ type: [Owner] }) owner(@Body() owner: Owner) {
    return [owner];
  }
  @Post('tree') @ApiCreatedResponse({ type: Tree }) tree(@Body() tree: Tree) {
    return tree;
  }
  @Post('payment') payment(@Body() payment: Payment) {
    return payment;
  }
  @Get('search') search(@Query() search: Search) {
    return search;
  }
  @Get('worded') @ApiQuery({ name: 'size', description: 'Of the run' }) worded(@Query() search: Search) {
    return search;
  }
  @Get('filter') filter(@Query() filter: Filter) {
    return filter;
  }
  @Get('branch') branch(@Query() branch: Branch) {
    return branch;
  }
  @Get('loose') @ApiOkResponse({ type: Loose }) loose(@Query() loose: Loose) {
    return loose;
  }
  @Get('places/:row/:seat') place(@Param() place: Place) {
    return place;
  }
  @Get('chapters/:number') chapter(@Param() chapter: Chapter) {
    return chapter;
  }
  @Get('declared') @ApiQuery({ type: Search }) declared() {}
  @Get('declared-filter') @ApiQuery({ type: Filter }) declaredFilter() {}
  @Get('outage') @ApiOkResponse({ type: Outage }) outage() {}
  @Get('picked') @ApiOkResponse({ type: pickOf(Cat, ['lives']) }) picked() {}
  @Get('receipt') @ApiOkResponse({ type: Receipt }) receipt() {}
  @Get('generated') @ApiOkResponse({ type: Generated }) generated(@Query() query: Generated) {
    return query;
  }
}

async function main() {
  const app = await create([Plain]);
  const { SwaggerModule, DocumentBuilder } = swagger;
  const config = (version) => new DocumentBuilder().setOpenAPIVersion(version).build();
  const options = { extraModels: [Dog] };
  const documents = {
    first: withModels(SwaggerModule).createDocument(app, config('3.0.0'), options),
    '3.0': SwaggerModule.createDocument(app, config('3.0.0'), options),
    '3.1': SwaggerModule.createDocument(app, config('3.1.0'), options),
    again: SwaggerModule.createDocument(app, config('3.0.0'), options),
    last: withModels(SwaggerModule).createDocument(app, config('3.0.0'), options),
  };
  app.useGlobalPipes(new ModelPipe());
  SwaggerModule.setup('docs', app, documents['3.0']);
  app.getHttpAdapter().get('/documents', (_, response) => response.send(documents));
  await listen(app);
}

main();
