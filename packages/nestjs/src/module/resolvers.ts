// Nest runs pipes for a GraphQL field resolver, but by default no interceptors. So the calls of all resolvers begin at
// the one point that they all pass, in the app's own `ExternalContextCreator`.
import type { ExecutionContext } from '@nestjs/common';
import { inCall } from '../pipes/call.js';
import { callFor, type Installation } from './calls.js';

/** Nest's `InterceptorsConsumer`. `next` runs the pipes and then the handler. */
interface Consumer {
  intercept(
    interceptors: unknown,
    args: unknown,
    instance: unknown,
    handler: unknown,
    next: () => unknown,
    type?: string,
  ): unknown;
  createContext(
    args: unknown,
    instance: unknown,
    handler: unknown,
  ): ExecutionContext & { setType(type: string): void };
}

export function enhanceResolvers(externalContextCreator: object, installation: Installation): void {
  const { interceptorsConsumer: consumer } = externalContextCreator as { interceptorsConsumer: Consumer };
  const intercept = consumer.intercept.bind(consumer);
  consumer.intercept = (interceptors, args, instance, handler, next, type) => {
    if (type !== 'graphql') return intercept(interceptors, args, instance, handler, next, type);
    const host = consumer.createContext(args, instance, handler);
    host.setType(type);
    return intercept(
      interceptors,
      args,
      instance,
      handler,
      () => inCall(callFor(host, installation), next),
      type,
    );
  };
}
