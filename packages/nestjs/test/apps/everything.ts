import * as nest from '@nestjs/common';
import { Body, Controller, DefaultValuePipe, Get, Param, Post, Query, UsePipes } from '@nestjs/common';
import * as swagger from '@nestjs/swagger';
import { Any, ArrayRef, Dict, HashRef, Int, Optional, PositiveInt, Str, toType } from '@tt/core';
import { has, model, Model, type Related } from '@tt/decorators';
import { checkRoutes, ModelPipe, typePipe, withModels } from '@tt/nestjs';
import { z } from 'zod';
import { Booking, Cat, Dog, Filter, Item, Pet, Place, Tree } from './models.js';
import { create, echo, listen } from './start.js';

const Supplied = nest.createParamDecorator((_, context) => context.switchToHttp().getRequest().body);

@nest.Catch(nest.UnprocessableEntityException)
class Unprocessable {
  catch(exception, host) {
    host.switchToHttp().getResponse().status(422).send({ caught: exception.getResponse() });
  }
}

const exceptionFactory = async (issues, { type }) =>
  new nest.ConflictException({ type, codes: issues.map((each) => each.code) });

@Controller()
class Pipes {
  @Post('item') item(@Body() item: Item) {
    return echo(item);
  }
  @Post('tree') tree(@Body() tree: Tree) {
    return echo(tree);
  }
  @Post('booking') booking(@Body() booking: Booking) {
    return echo(booking);
  }
  @Post('keys') keys(@Body('item') item: Item, @Body('rank', typePipe(Optional(Int))) rank?: number) {
    return { ...echo(item), rank };
  }
  @Post('items') items(@Body(typePipe(ArrayRef(Item))) items: Item[]) {
    return items.map(echo);
  }
  @Post('pet') pet(@Body(typePipe(Pet)) pet: Cat | Dog) {
    return echo(pet);
  }
  @Post('optional') optional(@Body(typePipe(Optional(Item))) item?: Related<Item>) {
    return echo(item);
  }
  @Post('zod') zod(
    @Body(
      typePipe(
        z
          .string()
          .array()
          .refine(async (list) => list.length > 0),
      ),
    )
    list: string[],
  ) {
    return list;
  }
  @Post('anything') anything(@Body(typePipe(Any)) body: unknown) {
    return echo(body);
  }
  @Post('custom') custom(@Supplied() item: Item) {
    return echo(item);
  }
  @Post('custom-typed') customTyped(@Supplied(typePipe(Item)) item: Item) {
    return echo(item);
  }
  @Get('filter') filter(@Query() filter: Filter) {
    return echo(filter);
  }
  @Get('counts') counts(@Query(typePipe(HashRef(Int))) counts: object) {
    return counts;
  }
  @Get('text/:text') text(@Param('text') text: string) {
    return echo(text);
  }
  @Get('places/:row/:seat') place(@Param() place: Place) {
    return echo(place);
  }

  @Get('page')
  @swagger.ApiQuery({ name: 'size', description: 'Rows on a page' })
  page(
    @Query('size', typePipe(PositiveInt)) size: number,
    @Query('page', new DefaultValuePipe(1), typePipe(PositiveInt)) page: number,
  ) {
    return { size, page };
  }

  @Post('status')
  @nest.UseFilters(new Unprocessable())
  status(@Body(typePipe(Item, { status: 422 })) item: object) {
    return item;
  }

  @Post('factory')
  @UsePipes(typePipe(Item, { exceptionFactory }))
  factory(@Body() item: object) {
    return item;
  }
}

function namesake() {
  @model
  class Item extends Model<Item> {
    @has(Int) other!: number;
  }
  return Item;
}

@swagger.ApiSchema({ name: 'Renamed' })
@model
class Extra extends Model<Extra> {
  @has(Int) extra!: number;
}

class Envelope {
  @swagger.ApiProperty({ type: () => [Place] }) places!: Place[];
}

@Controller('documented')
class Documented {
  @Get('envelope') @swagger.ApiOkResponse({ type: Envelope }) envelope() {}
  @Get('namesake') @swagger.ApiOkResponse({ type: namesake() }) namesake() {}
  @Get('tree') @swagger.ApiOkResponse({ type: Tree }) @swagger.ApiOperation({ operationId: 'mine' }) tree() {}
  @Get('extra') @swagger.ApiOkResponse({ schema: { $ref: swagger.getSchemaPath(Extra) } }) extra() {}
  @Post('excluded') @swagger.ApiExcludeEndpoint() excluded(
    @Body(typePipe(Dict({}).named('Excluded'))) body: object,
  ) {
    return body;
  }

  @Post('upload')
  @swagger.ApiBody({ schema: { type: 'string', format: 'binary' } })
  upload(@Body() item: Item) {
    return item;
  }

  @Post('form')
  @swagger.ApiConsumes('application/x-www-form-urlencoded')
  @swagger.ApiBody({ description: 'A form' })
  form(@Body(typePipe(Dict({ name: Str }))) form: object) {
    return form;
  }
}

/** Only Nest 12 takes a schema. */
function standardController() {
  @Controller('standard')
  @UsePipes(new nest.StandardSchemaValidationPipe())
  class Standard {
    @Post('tree') @swagger.ApiCreatedResponse({ standardSchema: toType(Tree) }) tree(
      @Body({ schema: Tree }) tree: object,
    ) {
      return echo(tree);
    }
    @Post('booking') booking(@Body({ schema: toType(Booking) }) booking: object) {
      return echo(booking);
    }
    @Post('item') item(@Body({ schema: Item }) item: Item) {
      return echo(item);
    }
    @Get('page') page(@Query({ schema: Dict({ size: PositiveInt }) }) query: object) {
      return query;
    }
  }
  return Standard;
}

async function main() {
  const app = await create([
    Pipes,
    Documented,
    ...('StandardSchemaValidationPipe' in nest ? [standardController()] : []),
  ]);
  app.useGlobalPipes(new ModelPipe());
  checkRoutes(app);
  const { SwaggerModule, DocumentBuilder } = swagger;
  const options = { extraModels: [Extra] };
  const config = (version) => new DocumentBuilder().setOpenAPIVersion(version).build();
  const documents = {
    before: SwaggerModule.createDocument(app, config('3.0.0'), options),
    '3.0': withModels(SwaggerModule).createDocument(app, config('3.0.0'), options),
    '3.1': withModels(SwaggerModule).createDocument(app, config('3.1.0'), options),
    after: SwaggerModule.createDocument(app, config('3.0.0'), options),
  };
  app.getHttpAdapter().get('/documents', (_, response) => response.send(documents));
  await listen(app);
}

main();
