import { Body, Controller, DefaultValuePipe, Get, Module, Post, Query } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ArrayRef, Dict, HashRef, Int, Optional, Str } from '@tt/core';
import { has, model, Model } from '@tt/decorators';
import { checkRoutes, ModelModule, ModelPipe, typePipe } from '@tt/nestjs';
import { listen } from './start.js';

@model
class Owner extends Model<Owner> {
  @has(Int) id!: number;
  @has(Optional(Str)) name?: string;
}

const Ids = ArrayRef(Int);
const Doubled = Ids.preprocess((ids) => [ids, ids].flat());

@Controller()
class Keys {
  @Get('optional') optional(
    @Query('ids', typePipe(Optional(Ids))) ids?: number[],
    @Query('owner', typePipe(Optional(Dict({ id: Int })))) owner?: object,
    @Query('scores', typePipe(Optional(HashRef(Int)))) scores?: object,
    @Query('page', typePipe(Optional(Int))) page?: number,
    @Query('page.size', typePipe(Optional(Int))) size?: number,
  ) {
    return { ids, owner, scores, page, size };
  }
  @Get('model') model(@Query('owner') owner: Owner) {
    return { owner, isBuilt: owner instanceof Owner };
  }
  @Get('default') default(@Query('ids', new DefaultValuePipe([9]), typePipe(Ids)) ids: number[]) {
    return { ids };
  }
  @Get('chained') chained(@Query('ids', typePipe(Doubled), typePipe(Doubled), typePipe(Ids)) ids: number[]) {
    return { ids };
  }
  @Get('waiting') waiting(
    @Query('ids', typePipe(ArrayRef(Int.whereAsync(async (id) => id > 0)))) ids: number[],
  ) {
    return { ids };
  }
  @Post('form') form(@Body('owner', typePipe(Optional(Dict({ id: Int })))) owner?: object) {
    return { owner };
  }
}

const hasModule = !process.argv.includes('bare');

@Module({ imports: hasModule ? [ModelModule.forRoot()] : [], controllers: [Keys] })
class AppModule {}

async function main() {
  const adapter = process.argv.includes('fastify')
    ? new (await import('@nestjs/platform-fastify')).FastifyAdapter()
    : new (await import('@nestjs/platform-express')).ExpressAdapter();
  const app = await NestFactory.create(AppModule, adapter, { logger: ['error', 'warn'] });
  if (process.argv.includes('extended')) app.getHttpAdapter().getInstance().set('query parser', 'extended');
  if (!hasModule) checkRoutes(app.useGlobalPipes(new ModelPipe()));
  await listen(app);
}

main();
