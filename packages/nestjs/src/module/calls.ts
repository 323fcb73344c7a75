// Begins a call for each request, so that its pipes find the module's settings and the request itself.
import type { ExecutionContext, PipeTransform } from '@nestjs/common';
import type { ModuleRef } from '@nestjs/core';
import { isPlainObject, need, type RunOptions } from '@tt/core/internal';
import type { Call, Transport } from '../pipes/call.js';
import { findArgumentType } from '../routes/resolvers.js';
import type { Route } from '../routes/routes.js';
import { hasForm } from './multipart.js';
import type { NestCore } from './nest-core.js';
import { makeNestedKeys } from './nested-keys.js';
import { OWNER, type Settings } from './options.js';
import { inTransportForm } from './refusals.js';
import { makeResolve, REQUESTS } from './requests.js';

/** What the module has of one app. */
export interface Installation {
  readonly core: NestCore;
  readonly moduleRef: ModuleRef;
  readonly settings: Settings;
  readonly pipe: PipeTransform;
}

async function optionsFor(
  host: ExecutionContext,
  { core, moduleRef, settings }: Installation,
): Promise<RunOptions> {
  const transport = host.getType<Transport>();
  const { request, injected } = REQUESTS[transport](host);
  const messages = settings.messages && (await settings.messages(request, host));
  const isMessages = messages === undefined || typeof messages === 'function';
  need(
    isMessages,
    `${OWNER}'s messages`,
    'to give a function or undefined, as `(request) => de` does',
    messages,
  );
  const more = (settings.context && (await settings.context(request, host))) ?? {};
  need(isPlainObject(more), `${OWNER}'s context`, 'to give a plain object', more);
  const context = { ...more, request, resolve: makeResolve(core, moduleRef, injected, transport) };
  return { messages, context };
}

export function callFor(host: ExecutionContext, installation: Installation, route?: Route): Call {
  const transport = host.getType<Transport>();
  let options: Promise<RunOptions> | undefined;
  return {
    transport,
    hasForm: transport === 'http' && hasForm(host.switchToHttp().getRequest()),
    pipeToRun: installation.pipe,
    declaredTypeOf:
      transport === 'graphql'
        ? (metadata) => findArgumentType(host.getClass(), host.getHandler(), metadata)
        : undefined,
    options: () => (options ??= optionsFor(host, installation)),
    nestedKeys:
      transport === 'http' && route
        ? makeNestedKeys(host.switchToHttp().getRequest(), route)
        : () => undefined,
    fromNestedKeys: new Set(),
    exceptionFactory: installation.settings.exceptionFactory,
    inTransportForm: (exception, issues) => inTransportForm(exception, issues, host),
  };
}
