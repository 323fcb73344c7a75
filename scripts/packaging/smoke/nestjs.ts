import { NonEmptyStr, PositiveInt } from '@tt/core';
import { has, model, Model } from '@tt/decorators';
import { checkRoutes, ModelPipe, typePipe } from '@tt/nestjs';
import { expectSame, thrownBy } from './expect.js';

// Nest 12 is ESM only, and under `module: node16` CommonJS can name it in no other way. Swagger is not installed.
async function main(): Promise<void> {
  const { Body, Controller, Module, Param, Post } = await import('@nestjs/common');
  const { NestFactory } = await import('@nestjs/core');

  @model
  class Horse extends Model<Horse> {
    @has(NonEmptyStr) name!: string;
  }

  @Controller()
  class Stalls {
    @Post(':stall') put(@Param('stall', typePipe(PositiveInt)) stall: number, @Body() horse: Horse) {
      return [stall, horse instanceof Horse];
    }
  }

  @Module({ controllers: [Stalls] })
  class Stable {}

  const app = await NestFactory.create(Stable, { logger: ['error'] });
  checkRoutes(app.useGlobalPipes(new ModelPipe()));
  await app.listen(0, '127.0.0.1');
  const headers = { 'content-type': 'application/json' };
  const post = async (body: string) =>
    (await fetch(`${await app.getUrl()}/7`, { method: 'POST', headers, body })).json();

  expectSame(await post('{"name":"Juniper"}'), [7, true]);
  const { statusCode, message } = await post('{}');
  expectSame([statusCode, message], [400, ['name is required']]);
  await app.close();
}

// @ts-expect-error The option is misspelt.
thrownBy(() => new ModelPipe({ stauts: 422 }));

void main();
