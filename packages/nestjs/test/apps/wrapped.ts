// Serves one controller many times over: as it is under /plain, and with a wrapper of tt's in each position.
import * as nest from '@nestjs/common';
import * as swagger from '@nestjs/swagger';
import { map } from 'rxjs';
import { Any, Int } from '@tt/core';
import { after, around, before, role, signatureFor, withRoles } from '@tt/decorators';
import { checkRoutes, ModelPipe, typePipe, withModels } from '@tt/nestjs';
import { create, listen } from './start.js';

const Doorman = { canActivate: (context) => context.switchToHttp().getRequest().query.key === 'right' };
const Envelope = { intercept: (_, next) => next.handle().pipe(map((data) => ({ data }))) };

@nest.Injectable()
class Stock {
  count = 3;
}

const ON_METHOD = () => [
  nest.Post(':id'),
  nest.UseGuards(Doorman),
  nest.UseInterceptors(Envelope),
  nest.HttpCode(202),
  swagger.ApiOperation({ summary: 'Orders one' }),
  swagger.ApiResponse({ status: 403, description: 'No key' }),
];
const ON_CLASS = (path) => [
  nest.Controller(path),
  swagger.ApiTags('orders'),
  swagger.ApiQuery({ name: 'key', required: false }),
  nest.UseInterceptors(Envelope),
];

/** One decorator that applies a list from the bottom up, as they would be if each were written out. */
const all =
  (decorators): any =>
  (...args) =>
    (Reflect.decorate as any)(decorators, ...args);

function controller(onClass, onMethod = ON_METHOD()) {
  @all(onClass)
  class Orders {
    constructor(
      private readonly stock: Stock,
      @nest.Optional() @nest.Inject('absent') readonly absent?: string,
    ) {}

    // This route must stay ahead of the next, which would take its requests.
    @nest.Post('latest') latest() {
      return { latest: this.stock.count };
    }

    @all(onMethod) order(@nest.Param('id', typePipe(Int)) id: number) {
      return { id };
    }
  }
  return Orders;
}

function subclass(path, modifier, onClass = []) {
  @all([nest.Controller(path), ...onClass])
  class Orders extends controller(ON_CLASS('unused')) {
    @all(modifier ? [modifier('order')] : []) watch(next, ...args) {
      return modifier === around ? next(...args) : undefined;
    }
  }
  return Orders;
}

const Watched = role('Watched', (Base) => {
  class WithWatch extends Base {
    @before('order') watch() {}
  }
  return WithWatch;
});

function consumer(path) {
  @nest.Controller(path)
  class Orders extends withRoles(controller(ON_CLASS('unused')), Watched) {}
  return Orders;
}

/** Has modifiers in the class of the route itself, on both sides of it. */
function neighbours(path) {
  @all(ON_CLASS(path))
  class Orders {
    @before('order') first() {}
    @nest.Post('latest') latest() {
      return { latest: 3 };
    }
    @all(ON_METHOD()) order(@nest.Param('id', typePipe(Int)) id: number) {
      return { id };
    }
    @after('order') last() {}
  }
  return Orders;
}

const positions = (list) => [...list.keys(), list.length];
const controllers = [
  controller(ON_CLASS('plain')),
  ...positions(ON_METHOD()).map((at) =>
    controller(ON_CLASS(`plain-method-${at}`), ON_METHOD().toSpliced(at, 0, signatureFor([Int]) as never)),
  ),
  ...positions(ON_CLASS('')).map((at) =>
    controller(ON_CLASS(`plain-class-${at}`).toSpliced(at, 0, signatureFor([Stock, Any]) as never)),
  ),
  neighbours('plain-neighbours'),
  subclass('child', undefined),
  ...[before, after, around].map((modifier) => subclass(`child-${modifier.name}`, modifier)),
  subclass('child-signature', before, [signatureFor([Stock, Any])]),
  consumer('child-role'),
];

async function main() {
  const app = await create(controllers, [Stock]);
  app.useGlobalPipes(new ModelPipe());
  checkRoutes(app);
  const config = new swagger.DocumentBuilder().build();
  const documents = [swagger.SwaggerModule, withModels(swagger.SwaggerModule)].map((each) =>
    each.createDocument(app, config),
  );
  app.getHttpAdapter().get('/documents', (_, response) => response.send(documents));
  await listen(app);
}

main();
