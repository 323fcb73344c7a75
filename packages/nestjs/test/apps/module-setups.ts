// Prints what comes of each way of setting up an app with the module.
import {
  BadRequestException,
  Body,
  Controller,
  createParamDecorator,
  Get,
  Module,
  Param,
  Post,
  Res,
  ValidationPipe,
} from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ClientProxyFactory, MessagePattern, Payload, RpcException, Transport } from '@nestjs/microservices';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { MessageBody, SubscribeMessage, WebSocketGateway } from '@nestjs/websockets';
import multipart from '@fastify/multipart';
import { ArrayRef, CodeRef, HashRef, InstanceOf, Int, Optional, Str } from '@tt/core';
import { de } from '@tt/core/locales';
import { computed, has, isModel, model, Model, rule } from '@tt/decorators';
import { checkRoutes, ModelModule, ModelPipe, Returns, typePipe } from '@tt/nestjs';
import { Transform, Type } from 'class-transformer';
import { IsObject, IsString, ValidateNested } from 'class-validator';
import { lastValueFrom } from 'rxjs';
import { Album, Survey } from './module-models.js';

class OldAddress {
  @IsString() street: string;
}
class OldInner {
  @ValidateNested({ each: true }) @Type(() => Survey) surveys: Survey[];
}
class OldOuter {
  @ValidateNested() @Type(() => OldInner) inner: OldInner;
  @ValidateNested() untyped: Survey;
}
class Bridging {
  @IsObject() @Transform(({ value }) => Survey.parse(value)) survey: Survey;
}
class AllOld {
  @ValidateNested() @Type(() => OldAddress) address: OldAddress;
}
@model
class Inner extends Model<Inner> {
  @has(Optional(ArrayRef(OldAddress))) addresses?: OldAddress[];
}
@model
class Outer extends Model<Outer> {
  @has(Inner) inner!: Inner;
}
@model
class Converting extends Model<Converting> {
  @has(InstanceOf(OldAddress).plusCoercions(HashRef, (given) => Object.assign(new OldAddress(), given)))
  address!: OldAddress;
}
@model
class HalfMoved extends Model<HalfMoved> {
  @has(Str) name!: string;
  @ValidateNested() @Type(() => OldAddress) address: OldAddress;
}

const Given = createParamDecorator(() => ({}));
const Free = Str.whereAsync(async () => true);
@model({ drafts: true })
class RuledDraft extends Model<RuledDraft> {
  @has(Str) name!: string;
  @rule({ async: true }) async isFree() {
    return true;
  }
}
@model({ drafts: true })
class TypedDraft extends Model<TypedDraft> {
  @has(Free) name!: string;
}
@model
class LazyName extends Model<LazyName> {
  @has(Free, { lazy: true, default: () => 'a' }) name!: string;
}
@model
class Clashing extends Model<Clashing> {
  @has(Str, { initArg: 'title' }) name!: string;
  @computed(Str) get title() {
    return this.name;
  }
}
@model
class Waiting extends Model<Waiting> {
  @has(Free) name!: string;
}
/* eslint-disable @typescript-eslint/no-unused-vars -- These handlers are only declared. */
@Controller()
class Failing {
  @Post('a') ruled(@Body() draft: RuledDraft) {}
  @Post('b') nested(@Body(typePipe(ArrayRef(() => TypedDraft))) drafts: TypedDraft[]) {}
  @Post('c') lazy(@Body() body: LazyName) {}
  @Post('d') unloaded(@Body(typePipe(Optional(() => undefined))) body: unknown) {}
  @Post('e') custom(@Given(typePipe(RuledDraft)) draft: unknown) {}
  @Get('f') @Returns(RuledDraft) draft() {}
  @Get('g') @Returns(Clashing) clash() {}
  @MessagePattern('h') message(@Payload() draft: TypedDraft) {}
}
@model({ keys: 'snake_case' })
class Place {
  @has(Int) shop!: number;
  @has(Int) shelfId!: number;
  @has(Int) row = 1;
  @has(Int, { initArg: null, default: 0 }) visits!: number;
}
@Controller('shops/:shop')
class Misspelt {
  @Get(':id') one(
    @Param('shop', typePipe(Int)) shop: number,
    @Param('ids', typePipe(Int)) id: number,
    @Param('page', typePipe(Optional(Int))) page?: number,
  ) {}
  @Get('a/:shelfId') byName(@Param() place: Place) {}
  @Get('b/:shelf_id') byKey(@Param() place: Place) {}
}
/* eslint-enable */
@Controller()
class Names {
  @Post() @Returns(Waiting) add(@Body() body: Waiting) {
    return body;
  }
}
/** It does not extend Model. */
@model
class Baseless {
  @has(Int) age!: number;
}
class OldHolder {
  @ValidateNested() @Type(() => Baseless) inner: Baseless;
}

class OldPipe extends ValidationPipe {
  protected override toValidate(metadata) {
    return !isModel(metadata.metatype) && super.toValidate(metadata);
  }
}

function taking(Class) {
  @Controller()
  class Takes {
    @Post() add(@Body() body) {
      return body;
    }
  }
  Reflect.defineMetadata('design:paramtypes', [Class], Takes.prototype, 'add');
  return Takes;
}

@Controller()
class Loose {
  @MessagePattern('list') list(@Payload() surveys: Survey[]) {
    return surveys;
  }
  @MessagePattern('ping') ping() {
    return 'pong';
  }
}
@WebSocketGateway()
class LooseGateway {
  @SubscribeMessage('count') count(@MessageBody('n') n: number) {
    return n;
  }
  @SubscribeMessage('bare') bare(_client, data: unknown) {
    return data;
  }
}
@Controller()
class Surveys {
  @Post() post(@Body() survey: Survey) {
    return survey;
  }
  @MessagePattern('add') add(@Payload() survey: Survey) {
    return survey;
  }
}
@Controller()
class Albums {
  @Post() async add(@Body() { year, cover }: Album) {
    return [year, cover.name, await cover.text()];
  }
}
@Controller()
class BadReturns {
  @Get('a') @Returns(CodeRef) code() {}
  @Get('b') @Returns(Int) byHand(@Res() response) {
    response.end();
  }
  @Get('c') @Returns(Int) passing(@Res({ passthrough: true }) response) {
    return response.statusCode;
  }
}

const logged = [];
const logger = { log() {}, error() {}, warn: (line) => logged.push(line) };
const settings = { logger, abortOnError: false };

function moduleOf(controllers, options, more = {}) {
  @Module({ controllers, imports: options ? [ModelModule.forRoot(options)] : [], ...more })
  class AppModule {}
  return AppModule;
}

const starting =
  (controllers, options = {}, more = {}) =>
  async () => {
    const app = await NestFactory.create(moduleOf(controllers, options, more), settings);
    try {
      await app.useGlobalPipes(new OldPipe()).init();
    } finally {
      await app.close();
    }
  };

async function post(app, body = JSON.stringify({ age: 'old' })) {
  const headers = typeof body === 'string' ? { 'content-type': 'application/json' } : {};
  const response = await fetch(await app.getUrl(), { method: 'POST', headers, body });
  return [response.status, await response.json()];
}

async function served(options, prepare = (app) => app, controller: object = Surveys) {
  const app = await NestFactory.create(moduleOf([controller], options), settings);
  await prepare(app).listen(0, '127.0.0.1');
  return app;
}

async function microservice(options, controllers = [Surveys]) {
  const address = { host: '127.0.0.1', port: 0 };
  const app = await NestFactory.createMicroservice(moduleOf(controllers, options), {
    ...settings,
    transport: Transport.TCP,
    options: address,
  });
  await app.listen();
  const client = ClientProxyFactory.create({
    transport: Transport.TCP,
    options: { ...address, port: app.unwrap().address().port },
  });
  return lastValueFrom(client.send('add', { age: 'old' })).catch((error) => error);
}

const withPlugin = (options) => async () => {
  const app = await NestFactory.create(moduleOf([Albums], {}), new FastifyAdapter(), settings);
  await app.register(multipart, options);
  await app.listen(0, '127.0.0.1');
  const form = new FormData();
  form.set('year', '1999');
  form.set('cover', new File(['png'], 'a.png', { type: 'image/png' }));
  return post(app, form);
};

async function checkedByHand(controller) {
  const app = await NestFactory.create(moduleOf([controller], undefined), settings);
  logged.length = 0;
  checkRoutes(app.useGlobalPipes(new ModelPipe()));
  return [...logged];
}

const firstPath = ([{ path }]) => ({ field: path[0] });

const attempts = {
  unchecked: starting([taking(Array)]),
  unasked: starting([taking(Array)], { check: false }),
  messages: starting([Loose], {}, { providers: [LooseGateway] }),
  modelUnderOld: starting([taking(OldOuter)]),
  oldUnderModel: starting([taking(Outer)]),
  halfMoved: starting([taking(HalfMoved)]),
  apart: starting([taking(AllOld), taking(Survey), taking(Converting), taking(Bridging)]),
  badReturns: starting([BadReturns]),
  failing: starting([Failing]),
  failingUnasked: async () => post(await served({ check: false }, undefined, taking(RuledDraft))),
  draftByHand: () => checkedByHand(taking(RuledDraft)),
  lazyByHand: () => checkedByHand(taking(LazyName)),
  lazyWithNoPipe: async () =>
    checkRoutes(await NestFactory.create(moduleOf([taking(LazyName)], undefined), settings)),
  misspelt: () => checkedByHand(Misspelt),
  waiting: async () => post(await served({}, undefined, Names), '{"name":"Ada"}'),
  baseless: async () => post(await served({}, undefined, taking(Baseless)), new URLSearchParams('age=7')),
  baselessUnderOld: starting([taking(OldHolder)]),
  twice: starting([], {}, { imports: [ModelModule.forRoot(), ModelModule.forRoot({ status: 422 })] }),
  script: async () =>
    void (await NestFactory.createApplicationContext(moduleOf([taking(AllOld)], {}), settings)),
  async byHand() {
    const app = await NestFactory.create(
      moduleOf([Loose], undefined, { providers: [LooseGateway] }),
      settings,
    );
    logged.length = 0;
    checkRoutes(app.useGlobalPipes(new ModelPipe()));
    return [...logged];
  },
  async mixedByHand() {
    const app = await NestFactory.create(moduleOf([taking(OldOuter)]), settings);
    checkRoutes(app.useGlobalPipes(new ModelPipe(), new OldPipe()));
  },
  async threeApps() {
    const apps = [
      await served({ status: 409 }),
      await served({ status: 422 }),
      await served(undefined, (app) => app.useGlobalPipes(new ModelPipe())),
    ];
    return Promise.all(apps.map(async (app) => (await post(app))[0]));
  },
  factory: async () =>
    post(await served({ exceptionFactory: (issues) => new BadRequestException(firstPath(issues)) })),
  wrongMessages: async () => post(await served({ messages: () => 'de' })),
  standalone: () => microservice({ messages: () => de }),
  standaloneUnchecked: () => microservice({}, [Loose]),
  httpFactory: () =>
    microservice({ exceptionFactory: (issues) => new BadRequestException(firstPath(issues)) }),
  rpcFactory: () => microservice({ exceptionFactory: (issues) => new RpcException(firstPath(issues)) }),
  plugin: withPlugin({}),
  attachingPlugin: withPlugin({ attachFieldsToBody: true }),
  unknownOption: () => ModelModule.forRoot({ chek: false }),
  noFunction: () => ModelModule.forRoot({ context: {} }),
  badStatus: () => Returns(Int, { status: 42 }),
  noType: () => Returns(undefined),
};

async function main() {
  const results = {};
  for (const [name, attempt] of Object.entries(attempts))
    results[name] = (await Promise.resolve().then(attempt).catch(String)) ?? null;
  process.stdout.write(JSON.stringify(results), () => process.exit());
}

main();
