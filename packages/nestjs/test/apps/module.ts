// One app on every transport. On Fastify its gateway uses `ws`, and its microservice inherits the global pipes.
import { Body, Controller, Get, Module, Post } from '@nestjs/common';
// Nest 11 serves no gateway if @nestjs/microservices is loaded before this.
import '@nestjs/core';
import { ClientProxyFactory, Transport } from '@nestjs/microservices';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { Any } from '@tt/core';
import { de } from '@tt/core/locales';
import { ModelModule, typePipe, withModels } from '@tt/nestjs';
import { lastValueFrom } from 'rxjs';
import { createGraphQl } from './graphql-start.js';
import { Accounts, Forms, Multer, Scoped } from './module-http.js';
import { Gateway, Messages, ScopedMessages, Shelves } from './module-messages.js';
import { Clock, Session } from './module-models.js';
import { listen } from './start.js';

let app, client;

@Controller()
class Probes {
  /** Calls the microservice with Nest's own client. */
  @Post('send') send(@Body(typePipe(Any)) { pattern, data, isEvent }) {
    return lastValueFrom(client[isEvent ? 'emit' : 'send'](pattern, data), { defaultValue: null }).then(
      (result) => ({ result }),
      (error) => ({ error }),
    );
  }
  @Get('documents') documents() {
    const config = new DocumentBuilder().build();
    return [SwaggerModule, withModels(SwaggerModule)].map((each) => each.createDocument(app, config));
  }
}

@Module({
  controllers: [Forms, Scoped, Multer, Accounts, Messages, ScopedMessages, Probes].filter(
    (each) => each !== Multer || !process.argv.includes('fastify'),
  ),
  providers: [Session, Clock, Gateway],
})
class Features {}

async function main() {
  const isFastify = process.argv.includes('fastify');
  const models = ModelModule.forRoot({
    status: 422,
    messages: (request) => (request.headers['accept-language'] === 'de' ? de : undefined),
    context: async (request, host) => ({ tenant: request.headers['x-tenant'] ?? host.getType() }),
  });
  app = await createGraphQl([Shelves], [Features, models]);
  if (isFastify) app.useWebSocketAdapter(new (await import('@nestjs/platform-ws')).WsAdapter(app));
  const options = { host: '127.0.0.1', port: 0 };
  const microservice = app.connectMicroservice(
    { transport: Transport.TCP, options },
    { inheritAppConfig: isFastify },
  );
  await app.startAllMicroservices();
  const { port } = microservice.unwrap().address();
  client = ClientProxyFactory.create({ transport: Transport.TCP, options: { ...options, port } });
  await listen(app);
}

main();
