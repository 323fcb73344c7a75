// The app that both libraries serve. `./models.js` is tt.ts or class-validator.ts.
import { Body, Controller, Get, Module, Post, Query } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { Line, Order, pipe, Search, SignUp } from './models.js';

@Controller()
class Shop {
  @Post('sign-up') signUp(@Body() given: SignUp) {
    return { built: given instanceof SignUp, name: given.name, keys: Object.keys(given).length };
  }

  @Post('orders') order(@Body() { lines }: Order) {
    const total = lines.reduce((sum, line) => sum + line.quantity * line.price, 0);
    return { built: lines.every((line) => line instanceof Line), total };
  }

  @Get('search') search(@Query() search: Search) {
    return { built: search instanceof Search, ...search };
  }
}

@Module({ controllers: [Shop] })
class ShopModule {}

const adapter =
  process.argv[2] === 'Fastify'
    ? new (await import('@nestjs/platform-fastify')).FastifyAdapter()
    : new (await import('@nestjs/platform-express')).ExpressAdapter();
const app = await NestFactory.create(ShopModule, adapter, { logger: ['error', 'warn'] });
await app.useGlobalPipes(pipe).listen(0, '127.0.0.1');
process.on('message', () => process.send!(process.cpuUsage()));
process.on('disconnect', () => process.exit());
process.send!(await app.getUrl());
