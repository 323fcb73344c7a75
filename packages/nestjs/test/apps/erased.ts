// Parameters that tt cannot see into, in an app that starts all the same.
import { Body, Controller, Get, Post, Query } from '@nestjs/common';
import { APP_PIPE } from '@nestjs/core';
import { Int } from '@tt/core';
import { checkRoutes, ModelPipe, typePipe } from '@tt/nestjs';
import { Cat, Dog, Item, Pet, type Tree } from './models.js';
import { create, echo, listen } from './start.js';

@Controller()
class Erased {
  @Post('item') item(@Body() item: Item) {
    return echo(item);
  }
  @Post('items') items(@Body() items: Item[]) {
    return items;
  }
  @Post('union') union(@Body('pet') pet: Cat | Dog) {
    return pet;
  }
  @Post('imported') imported(@Body('tree') tree: Tree) {
    return tree;
  }
  @Post('piped') piped(@Body(typePipe(Pet)) pet: Cat | Dog) {
    return echo(pet);
  }
  @Get('piped') count(@Query('count', typePipe(Int)) count: unknown) {
    return echo(count);
  }
}

async function main() {
  const app = await create([Erased], [{ provide: APP_PIPE, useClass: ModelPipe }]);
  app.getHttpAdapter().get('/faults', (_, response) => {
    try {
      checkRoutes(app);
      response.send([]);
    } catch (error) {
      response.send(error.message.split('\n'));
    }
  });
  await listen(app);
}

main();
