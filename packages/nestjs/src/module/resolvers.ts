// Nest runs pipes for a GraphQL field resolver, but by default no interceptors. So the calls of all resolvers begin at
// the one point that they all pass, in the app's own `ExternalContextCreator`.
import type { ExecutionContext } from '@nestjs/common';
import type { ExternalContextCreator } from '@nestjs/core';
import { currentCall, inCall } from '../pipes/call.js';
import { changedNestError } from './changed-nest.js';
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

export function enhanceResolvers(creator: ExternalContextCreator, installation: Installation): void {
  const { interceptorsConsumer: consumer } = creator as unknown as { interceptorsConsumer?: Consumer };
  // That matters only to an app with resolvers, which `needEnhancedResolvers` stops.
  if (typeof consumer?.intercept !== 'function') return;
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

class TrialResolver {
  isInCall(): boolean {
    return currentCall()?.transport === 'graphql';
  }
}

/** Runs a resolver as @nestjs/graphql would. Outside a call, a list of models would pass unchecked. */
export async function needEnhancedResolvers(creator: ExternalContextCreator): Promise<void> {
  const trial = new TrialResolver();
  const options = { guards: false, interceptors: false, filters: false };
  const none = undefined;
  const resolve = creator.create(
    trial as never,
    trial.isInCall,
    'isInCall',
    none,
    none,
    none,
    none,
    options,
    'graphql',
  );
  if (!(await resolve()))
    throw changedNestError('core', 'its resolvers do not pass through InterceptorsConsumer');
}
