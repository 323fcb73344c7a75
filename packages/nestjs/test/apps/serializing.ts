import { ClassSerializerInterceptor, Controller, Get, UseInterceptors } from '@nestjs/common';
import { BigInteger, encode, Int, SetRef } from '@tt/core';
import { has, model, Model } from '@tt/decorators';
import { checkRoutes } from '@tt/nestjs';
import { Expose } from 'class-transformer';
import { create, listen } from './start.js';

@model
class Horse extends Model<Horse> {
  @has(Int) accessor age = 3;
  @Expose() @has(Int) accessor legs = 4;
}

@model
class Tally extends Model<Tally> {
  @has(SetRef(BigInteger)) seen = new Set([1n]);
}

@Controller()
@UseInterceptors(ClassSerializerInterceptor)
class Serialized {
  @Get('horse') horse(): Horse {
    return new Horse();
  }
  @Get('encoded') async encoded() {
    return encode(Horse, new Horse());
  }
  @Get('count') count(): number {
    return 1;
  }
}

@Controller()
class Unserialized {
  @Get('both') both() {
    return [new Horse(), new Tally()];
  }
}

void create([Serialized, Unserialized]).then((app) => {
  checkRoutes(app);
  return listen(app);
});
