// Only HTTP knows what to do with an `HttpException`. Each other transport gets its contents in an exception of its own.
import type { EventEmitter } from 'node:events';
import { type ExecutionContext, HttpException, IntrinsicException, Logger } from '@nestjs/common';
import type { Issue } from '@tt/core';
import { isRecord, type Keyed } from '@tt/core/internal';
import type { Transport } from '../pipes/call.js';

type Translate = (body: Keyed, host: ExecutionContext, issues: Issue[]) => unknown;

/** GraphQL shows an error's `extensions`, and Nest does not log an intrinsic exception as a fault of the server. */
class UserInputError extends IntrinsicException {
  readonly extensions: Keyed;

  constructor(message: string, extensions: Keyed) {
    super(message);
    this.extensions = extensions;
  }
}

function forGraphQl(body: Keyed, _: ExecutionContext, issues: Issue[]): Error {
  const more = Object.entries(body).filter(([key]) => !['statusCode', 'error', 'message'].includes(key));
  const message = [body.message ?? 'The input is not valid'].flat().join('; ');
  return new UserInputError(message, { issues, ...Object.fromEntries(more), code: 'BAD_USER_INPUT' });
}

/** The value of `PatternHandler.EVENT` in @nestjs/microservices. */
const EVENT = 2;

async function forMicroservice(body: Keyed, host: ExecutionContext): Promise<Error> {
  const handler = host.getHandler();
  if (Reflect.getMetadata('microservices:handler_type', handler) === EVENT) {
    // An event has no caller to tell.
    const reasons = [body.message ?? []].flat().join('; ');
    new Logger('ModelModule').warn(`${host.getClass().name}.${handler.name} refused an event: ${reasons}`);
  }
  // A bundler lets a package be absent only if its import is inside a `try`.
  try {
    return new (await import('@nestjs/microservices')).RpcException({ status: 'error', ...body });
  } catch (cause) {
    throw new Error('ModelModule could not load @nestjs/microservices', { cause });
  }
}

/** A client of the `ws` package, or of socket.io, which has no `readyState`. */
type Client = EventEmitter & { readonly readyState?: unknown; send(text: string): void };

/** Nest 11 emits an exception on a `ws` client itself, which sends nothing. This sends it as Nest 12 does. */
function sendIfEmitted(client: Client, payload: object): void {
  if (typeof client.readyState !== 'number') return;
  const send = (data: unknown): void => {
    if (data === payload) client.send(JSON.stringify({ event: 'exception', data }));
  };
  client.on('exception', send);
  setImmediate(() => client.off('exception', send));
}

async function forGateway(body: Keyed, host: ExecutionContext): Promise<Error> {
  const payload = { status: 'error', ...body };
  let exception: Error;
  try {
    exception = new (await import('@nestjs/websockets')).WsException(payload);
  } catch (cause) {
    throw new Error('ModelModule could not load @nestjs/websockets', { cause });
  }
  sendIfEmitted(host.switchToWs().getClient(), payload);
  // Nest would leave a caller waiting for its acknowledgement. Only the first counts, so the app's filters go before.
  const acknowledge = host.getArgs().find((each) => typeof each === 'function');
  if (acknowledge) setImmediate(acknowledge, payload);
  return exception;
}

const TRANSLATIONS: Partial<Record<Transport, Translate>> = {
  graphql: forGraphQl,
  rpc: forMicroservice,
  ws: forGateway,
};

/** What to throw for a refusal. An `exceptionFactory` that gives anything but an `HttpException` has chosen its own form. */
export async function inTransportForm(
  exception: unknown,
  issues: Issue[],
  host: ExecutionContext,
): Promise<unknown> {
  const translate = TRANSLATIONS[host.getType<Transport>()];
  if (!translate || !(exception instanceof HttpException)) return exception;
  const response = exception.getResponse();
  return translate(isRecord(response) ? response : { message: response }, host, issues);
}
