// Prints what checkRoutes, OpenAPI and ConfigModule make of less usual set-ups.
import * as nest from '@nestjs/common';
import { Body, Controller, DefaultValuePipe, Get, Param, Post, Query } from '@nestjs/common';
import { ConfigModule, ConfigService } from '@nestjs/config';
import { APP_PIPE, NestFactory, RouterModule } from '@nestjs/core';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { ArrayRef, Dict, Int, Optional, Str } from '@tt/core';
import { has, model, Model, type Related } from '@tt/decorators';
import { checkRoutes, ModelPipe, typePipe, withModels } from '@tt/nestjs';
import { Filter, Item } from './models.js';
import { create } from './start.js';

const Supplied = nest.createParamDecorator((_, context) => context.switchToHttp().getRequest().body);

@Controller()
class Others {
  @Post('headers') headers(@nest.Headers() item: Item) {
    return item;
  }
  @Post('host') host(@nest.HostParam() item: Item) {
    return item;
  }
  @Post('session') session(@nest.Session() item: Item) {
    return item;
  }
  @Post('custom') custom(@Supplied() item: Item) {
    return item;
  }
  @Post('fine') fine(
    @Supplied(typePipe(Item)) item: Item,
    @Supplied() hidden: Related<Item>,
    @nest.Headers('host') host: string,
    @nest.Req() request: object,
  ) {
    return [item, hidden, host, request];
  }
}

@Controller()
class Schemas {
  @Post() add(@Supplied({ schema: Item }) item: Item) {
    return item;
  }
}

@Controller('files')
class Files {
  @Get('a/*path') named(@Param('path') path: string) {
    return path;
  }
  @Get(['b', 'c/{*rest}']) optional(@Param('rest') rest: string) {
    return rest;
  }
  @Get('d/*') bare(@Param('path') path: string) {
    return path;
  }
  @Get('e/:path/*pathname') fine(
    @Param('path') path: string,
    @Param('pathname', typePipe(ArrayRef(Str))) rest: string[],
  ) {
    return [path, rest];
  }
}

@Controller()
class Pages {
  @Get('edit') edit(@Param('page') page: string) {
    return page;
  }
}
@nest.Module({ controllers: [Pages] })
class Wiki {}
@nest.Module({ imports: [Wiki, RouterModule.register([{ path: 'wiki/*page', module: Wiki }])] })
class Site {}

@Controller()
class Items {
  @Post() add(@Body() item: Item) {
    return item;
  }
}

@Controller()
class Defaults {
  @Post('model') model(@Body(new DefaultValuePipe({})) filter: Filter) {
    return filter;
  }
  @Post('related') related(@Body(new DefaultValuePipe({}), typePipe(Filter)) filter: Related<Filter>) {
    return filter;
  }
  @Post('late') late(@Body(typePipe(Filter), new DefaultValuePipe({})) filter: Related<Filter>) {
    return filter;
  }
  @Post('invalid') invalid(@Body(new DefaultValuePipe({}), typePipe(Item)) item: Related<Item>) {
    return item;
  }
  @Post('optional') optional(@Body(typePipe(Optional(Item)), new DefaultValuePipe({})) item: Related<Item>) {
    return item;
  }
  @Post('late-query') query(@Query('page', typePipe(Int), new DefaultValuePipe(1)) page: number) {
    return page;
  }
}

const checking = async (controllers, providers = [], ...pipes) =>
  checkRoutes((await create(controllers, providers)).useGlobalPipes(...pipes));
const scoped = (provider) => [{ provide: APP_PIPE, scope: nest.Scope.REQUEST, ...provider }];

const Env = Dict({ SHOP_MUST: Str }).strip();
@model({ coerce: true })
class Settings extends Model<Settings> {
  @has(Str, { hidden: true }) SHOP_MUST!: string;
  @has(Int, { default: 80 }) SHOP_PORT!: number;
}

async function configured(options, env = {}) {
  Object.assign(process.env, env);
  try {
    const module = await ConfigModule.forRoot({ ignoreEnvFile: true, ...options });
    const config = (await NestFactory.createApplicationContext(module, { logger: false })).get(ConfigService);
    return [config.get('SHOP_MUST'), config.get('SHOP_PORT')];
  } finally {
    for (const key of ['SHOP_MUST', 'SHOP_PORT']) delete process.env[key];
  }
}

const attempts = {
  others: () => checking([Others], [], new ModelPipe()),
  skippedSchema: () => checking([Schemas], [], new nest.StandardSchemaValidationPipe()),
  appliedSchema: () =>
    checking([Schemas], [], new nest.StandardSchemaValidationPipe({ validateCustomDecorators: true })),
  wildcards: () => checking([Files]),
  moduleWildcard: async () => checkRoutes(await NestFactory.create(Site, { logger: false })),
  factory: () => checking([Items], scoped({ useFactory: () => new ModelPipe() })),
  otherFactory: () =>
    checking([Items], scoped({ useFactory: () => ({ transform: (it) => it }) }), new ModelPipe()),
  scopedClass: () => checking([Items], scoped({ useClass: ModelPipe })),
  scopedAlias: () => checking([Items], [ModelPipe, ...scoped({ useExisting: ModelPipe })]),
  async defaults() {
    const app = (await create([Defaults])).useGlobalPipes(new ModelPipe());
    const { paths } = withModels(SwaggerModule).createDocument(app, new DocumentBuilder().build());
    await app.listen(0, '127.0.0.1');
    const found = {};
    for (const [path, { post }] of Object.entries<any>(paths)) {
      const { status } = await fetch((await app.getUrl()) + path, { method: 'POST' });
      found[path] = [(post.requestBody ?? post.parameters[0]).required, status];
    }
    await app.close();
    return found;
  },
  schemaUnset: () => configured({ validationSchema: Env }),
  schemaSet: () => configured({ validationSchema: Env }, { SHOP_MUST: 'yes' }),
  modelAsSchema: () => configured({ validationSchema: Settings }),
  recipeUnset: () => configured({ validate: Settings.parse }),
  recipeSet: () => configured({ validate: Settings.parse }, { SHOP_MUST: 'yes', SHOP_PORT: '8080' }),
};

async function main() {
  const outcomes = {};
  for (const [name, attempt] of Object.entries(attempts)) {
    outcomes[name] = await Promise.resolve()
      .then<unknown>(attempt)
      .then((value) => value ?? null, String);
  }
  console.log(JSON.stringify(outcomes));
}

main();
