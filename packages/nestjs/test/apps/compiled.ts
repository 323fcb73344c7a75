// Serves the output of `tt compile` under the module, and tells what the module refuses to do with it.
import { Body, Controller, Get, Module, Post, Query } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { ArrayRef, Codec, Dict, Int } from '@tt/core';
import { de } from '@tt/core/locales';
import { has, model } from '@tt/decorators';
import { ModelModule, Returns, typePipe } from '@tt/nestjs';
import { ModelInput } from '@tt/nestjs/graphql';
import {
  Baseless,
  Booking,
  Coercing,
  Count,
  Holding,
  Search,
  Searches,
  Waiting,
} from './out/compiled-models.js';
import { echo, listen } from './start.js';

const Page = Codec(Search, Int, { decode: (page) => new Search({ page }), encode: ({ page }) => page });
const refusals = [];

@model
class Saved {
  @has(Search) search!: Search;
}

@Controller()
class Working {
  @Post('search') body(@Body() search: Search) {
    return { ...echo(search), photo: search.photo?.name };
  }
  @Get('search') query(@Query() search: Search) {
    return echo(search);
  }
  @Post('baseless') baseless(@Body() body: Baseless) {
    return echo(body);
  }
  @Get('baseless') piped(@Query(typePipe(Baseless)) query: unknown) {
    return echo(query);
  }
  @Post('saved') save(@Body() { search }: Saved) {
    return echo(search);
  }
  @Get('saved') saved(@Query() { search }: Saved) {
    return echo(search);
  }
  @Get('coercing') coercing(@Query(typePipe(Dict({ inner: Coercing }))) { inner }: any) {
    return echo(inner);
  }
  @Get('holding') holding(@Query(typePipe(Dict({ inner: Holding }))) { inner }: any) {
    return echo(inner);
  }
  @Post('waiting') wait(@Body() waiting: Waiting) {
    return echo(waiting);
  }
  @Post('searches') list(@Body(typePipe(Searches)) searches: unknown[]) {
    return searches.map(echo);
  }
  @Post('booking') book(@Body() booking: Booking) {
    return echo(booking);
  }
  @Post('count') @Returns(Count) count(@Body(typePipe(Count)) count: object) {
    return count;
  }
  @Get('page') @Returns(Page) page() {
    return new Search({ page: 3 });
  }
  @Get('refusals') refusals() {
    return refusals;
  }
}

@Controller()
class Refused {
  @Get('a') @Returns(Search) one() {
    return { page: 1, password: 'hunter2' };
  }
  @Get('b') @Returns(ArrayRef(Baseless)) baseless() {}
  @Get('c') @Returns(Searches) list() {}
  @Get('d') @Returns(Saved) nested() {}
}

function create(controller, check = true) {
  const models = ModelModule.forRoot({ check, messages: ({ query }) => ('de' in query ? de : undefined) });
  @Module({ imports: [models], controllers: [controller] })
  class AppModule {}
  const adapter = process.argv.includes('fastify') ? new FastifyAdapter() : new ExpressAdapter();
  return NestFactory.create(AppModule, adapter, { logger: check ? ['error', 'warn'] : ['fatal'] });
}

async function answerUnasked() {
  const app = await create(Refused, false);
  await app.listen(0, '127.0.0.1');
  const answer = await (await fetch(`${await app.getUrl()}/a`)).json();
  await app.close();
  return answer;
}

async function main() {
  for (const attempt of [async () => (await create(Refused)).init(), async () => ModelInput()(Search)])
    refusals.push(await attempt().then(() => 'accepted', String));
  refusals.push(await answerUnasked());
  await listen(await create(Working));
}

void main();
