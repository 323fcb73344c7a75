// Routes whose refusals could be too large, show a secret, or need a wait.
import { Body, Controller, Param, Post } from '@nestjs/common';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { z } from 'zod';
import {
  ArrayRef,
  Codec,
  InstanceOf,
  Enum,
  HashMap,
  HashRef,
  Int,
  Literal,
  Optional,
  Password,
  StrLength,
} from '@tt/core';
import { has, model, Model } from '@tt/decorators';
import { ModelPipe, typePipe, withModels } from '@tt/nestjs';
import { create, echo, listen } from './start.js';

const Zone = Enum(Array.from({ length: 400 }, (_, index) => `Europe/City_${100_000 + index}`));

@model
class SignUp extends Model<SignUp> {
  @has(z.string().refine(async (name) => name !== 'taken', 'is taken')) name!: string;
  @has(Optional(Password.and(StrLength(12)))) password?: string;
  @has(Optional(Literal('hunter2')), { hidden: true }) invitation?: string;
  @has(Optional(HashMap(Password, Int))) limits?: Record<string, number>;
}

class Money {
  constructor(readonly cents: number) {}
}
const Cents = Codec(InstanceOf(Money), Int, {
  decode: (cents) => new Money(cents),
  encode: ({ cents }) => cents,
});

@Controller()
class Routes {
  @Post('guests') signUp(@Body() body: SignUp) {
    return echo(body);
  }
  @Post('tips') tip(@Body('cents', typePipe(Cents)) tip: Money) {
    return tip;
  }
  @Post('tips/:cents') tipInPath(@Param('cents', typePipe(Cents)) tip: Money) {
    return tip;
  }
  @Post('zones') zones(@Body(typePipe(ArrayRef(Zone))) zones: string[]) {
    return zones;
  }
  @Post('counts') counts(@Body(typePipe(HashRef(ArrayRef(Zone)))) counts: object) {
    return counts;
  }
}

async function main() {
  const app = (await create([Routes])).useGlobalPipes(new ModelPipe());
  const document = withModels(SwaggerModule).createDocument(app, new DocumentBuilder().build());
  app.getHttpAdapter().get('/document', (_, response) => response.json(document));
  await listen(app);
}
void main();
