// Reads the handlers of microservices and gateways, from where @nestjs/microservices and @nestjs/websockets read them.
import * as common from '@nestjs/common';
import type { Type } from '@nestjs/common';
import { isModulePipe } from '../pipes/module-pipes.js';
import {
  globalPipesOf,
  handlersOf,
  type Internals,
  type ModuleOfApp,
  parametersOf,
  pipesOn,
  type Route,
} from './routes.js';

export const PATTERN = 'microservices:pattern';

/** For each transport: the metadata that marks a handler, and where the data is if no decorator says so. */
const TRANSPORTS = {
  rpc: { mark: PATTERN, dataIndex: 0 },
  ws: { mark: 'websockets:message_mapping', dataIndex: 1 },
} as const;

/** The classes of a module that can have handlers. */
export function hostsOf({ controllers, providers }: ModuleOfApp): Record<'controllers' | 'gateways', Type[]> {
  const classes = [...providers.values()].flatMap(({ metatype, inject }) =>
    metatype && !inject ? [metatype] : [],
  );
  return {
    controllers: [...controllers.values()].map(({ metatype }) => metatype),
    gateways: classes.filter((each) => Reflect.hasMetadata('websockets:is_gateway', each)),
  };
}

/** A gRPC handler that takes a stream is given no message that a pipe could check. */
function takesStream(handler: object): boolean {
  const patterns: { streaming?: string }[] = Reflect.getMetadata(PATTERN, handler) ?? [];
  return patterns.some((pattern) => /^(?:rx|pt)_stream$/.test(pattern?.streaming ?? ''));
}

function routesOfHost(controller: Type, transport: 'rpc' | 'ws', global: readonly object[]): Route[] {
  const { mark, dataIndex } = TRANSPORTS[transport];
  const handlers = handlersOf(controller, mark).filter(([, handler]) => !takesStream(handler));
  return handlers.map(([name, handler]) => {
    const declared: { length: number } =
      Reflect.getMetadata('design:paramtypes', controller.prototype, name) ?? handler;
    // The key is that of `@Body()`, whose number the data has on every transport.
    const implied = declared.length > dataIndex ? { [`3:${dataIndex}`]: { index: dataIndex } } : {};
    return {
      transport,
      controller,
      name,
      handler,
      pipes: [...global, ...pipesOn(controller), ...pipesOn(handler)],
      ...parametersOf(controller, name, {}, implied),
      paths: [],
    };
  });
}

/** Every handler of a microservice's messages and events, and of a gateway's messages. */
export function messageRoutesOf(app: Internals): Route[] {
  const global = globalPipesOf(app);
  // Gateways have had global pipes since Nest 12, which is also the first to have this export.
  const ofGateways = 'StandardSchemaValidationPipe' in common ? global : global.filter(isModulePipe);
  const hosts = [...app.container.getModules().values()].map(hostsOf);
  const controllers = new Set(hosts.flatMap((each) => each.controllers));
  const gateways = new Set(hosts.flatMap((each) => each.gateways));
  return [
    ...[...controllers].flatMap((each) => routesOfHost(each, 'rpc', global)),
    ...[...gateways].flatMap((each) => routesOfHost(each, 'ws', ofGateways)),
  ];
}
