import { parseArgs } from 'node:util';
import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { IntRange } from '@tt/core';
import { ModelModule, withModels } from '@tt/nestjs';
import { CustomersController } from './customers/customers.controller.js';
import { messagesFor } from './languages.js';
import { MalformedJsonFilter } from './malformed-json.filter.js';
import { OrdersController } from './orders/orders.controller.js';
import { ProductsController } from './products/products.controller.js';
import { ReviewsController } from './reviews/reviews.controller.js';
import { Visitor } from './reviews/visitor.js';

@Module({
  imports: [ModelModule.forRoot({ messages: messagesFor })],
  controllers: [ProductsController, CustomersController, OrdersController, ReviewsController],
  providers: [Visitor],
})
class ShopModule {}

const { values } = parseArgs({
  options: { port: { type: 'string', default: '3000' }, fastify: { type: 'boolean' } },
});
const port = IntRange(0, 65535).parse(values.port);
const adapter = values.fastify
  ? new (await import('@nestjs/platform-fastify')).FastifyAdapter()
  : new (await import('@nestjs/platform-express')).ExpressAdapter();

const app = await NestFactory.create(ShopModule, adapter, { logger: ['error', 'warn'] });
app.useGlobalFilters(new MalformedJsonFilter(adapter));

const config = new DocumentBuilder().setTitle('Shop').setVersion('1').build();
SwaggerModule.setup('docs', app, withModels(SwaggerModule).createDocument(app, config));

await app.listen(port, '127.0.0.1');
console.log(`The shop's Swagger page is at ${await app.getUrl()}/docs`);
