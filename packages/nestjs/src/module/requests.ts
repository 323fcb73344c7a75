// What "the request" is on each transport, and how it reaches request-scoped providers.
import type { ExecutionContext } from '@nestjs/common';
import type { ContextId, ModuleRef } from '@nestjs/core';
import { isReference, type Keyed } from '@tt/core/internal';
import type { Transport } from '../pipes/call.js';
import { PATTERN } from '../routes/messages.js';
import type { NestCore } from './nest-core.js';
import type { RequestContext } from './options.js';

export interface Requests {
  /** What the app's own functions get. */
  readonly request: object;
  /** What Nest injects as `REQUEST`. */
  readonly injected: object;
}

function ofGraphQl(host: ExecutionContext): Requests {
  const args = host.getArgs<Keyed[]>();
  // A federation's reference resolver has no arguments, so its context comes one place sooner.
  const injected = args[args.length === 3 ? 1 : 2] ?? {};
  // Apollo's driver keeps the request in the context, and Mercurius the reply. A subscription may have neither.
  const found = [
    injected.req,
    (injected.reply as Keyed | undefined)?.request,
    (injected.req as { extra?: Keyed })?.extra?.request,
  ];
  const request = found.find((each) => isReference(each) && 'headers' in each) as object | undefined;
  return { request: request ?? { ...injected, headers: {} }, injected };
}

function ofMicroservice(host: ExecutionContext): Requests {
  const [data, context] = host.getArgs<[unknown, { getPattern?(): unknown } | undefined]>();
  const patterns: unknown[] = Reflect.getMetadata(PATTERN, host.getHandler());
  const pattern = patterns.length === 1 ? patterns[0] : context?.getPattern?.();
  // It has the members of the `RequestContext` of @nestjs/microservices.
  const methods = { getPattern: () => pattern, getData: () => data, getContext: () => context };
  const request = { headers: {}, pattern, data, context, ...methods };
  return { request, injected: request };
}

function ofGateway(host: ExecutionContext): Requests {
  const message = host.switchToWs();
  const client = message.getClient<{ handshake?: { headers?: object } }>();
  const headers = client.handshake?.headers ?? {};
  return {
    request: { headers, pattern: message.getPattern(), data: message.getData(), client },
    injected: client,
  };
}

function ofHttp(host: ExecutionContext): Requests {
  const request = host.switchToHttp().getRequest<object>();
  return { request, injected: request };
}

export const REQUESTS: Record<Transport, (host: ExecutionContext) => Requests> = {
  http: ofHttp,
  graphql: ofGraphQl,
  rpc: ofMicroservice,
  ws: ofGateway,
};

/** Makes one call's `context.resolve`. It joins the request's providers where Nest has begun them, or begins them as Nest does. */
export function makeResolve(
  { ContextIdFactory, REQUEST_CONTEXT_ID }: NestCore,
  moduleRef: ModuleRef,
  injected: object,
  transport: Transport,
): RequestContext['resolve'] {
  let contextId: ContextId | undefined;
  const join = (): ContextId => {
    const id = ContextIdFactory.getByRequest(injected, ['raw', 'req']);
    if (REQUEST_CONTEXT_ID in injected) return id;
    // A socket outlives its message, and would keep the providers for all the later ones.
    if (transport !== 'ws') Object.defineProperty(injected, REQUEST_CONTEXT_ID, { value: id });
    moduleRef.registerRequestByContextId(Object.assign(injected, id.payload), id);
    return id;
  };
  return async (token) => moduleRef.resolve(token, (contextId ??= join()), { strict: false });
}
