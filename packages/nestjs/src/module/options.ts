import type { Abstract, ExecutionContext, Type } from '@nestjs/common';
import type { Context, Issue } from '@tt/core';
import { need, needFunction, needOptions } from '@tt/core/internal';
import { type ExceptionFactory, makeExceptionFactory, type PipeOptions } from '../pipes/exceptions.js';

/** Each platform has a request of its own, so Nest too leaves its type to the app. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type AnyRequest = any;

type Awaitable<T> = T | PromiseLike<T>;

/**
 * What `ModelModule` puts in every context. To let your `verify` tests see it:
 *
 * ```ts
 * declare module '@tt/core' {
 *   interface Context extends RequestContext {}
 * }
 * ```
 */
export interface RequestContext {
  /** The HTTP request, or a microservice's or gateway's message. It always has `headers`. */
  readonly request: AnyRequest;
  /** Gives a provider of any module. One that is request-scoped is this request's. */
  resolve<T>(token: Type<T> | Abstract<T> | string | symbol): Promise<T>;
}

/** The options of `ModelModule.forRoot`. */
export interface ModelModuleOptions extends PipeOptions {
  /** Chooses the wording of a request's issues, such as one of `@tt/core/locales`. */
  readonly messages?: (
    request: AnyRequest,
    host: ExecutionContext,
  ) => Awaitable<((issue: Issue) => string | undefined) | undefined>;
  /** Gives what `verify` tests find in `context`, beside `request` and `resolve`. */
  readonly context?: (
    request: AnyRequest,
    host: ExecutionContext,
  ) => Awaitable<Omit<Context, keyof RequestContext>>;
  /** Whether `checkRoutes` runs at start-up. It does unless this is `false`. */
  readonly check?: boolean;
}

/** The options once they are checked. */
export interface Settings extends Pick<ModelModuleOptions, 'messages' | 'context'> {
  readonly exceptionFactory: ExceptionFactory;
  readonly check: boolean;
}

export const OWNER = 'ModelModule.forRoot';

export function settingsOf(options: ModelModuleOptions): Settings {
  needOptions(options, OWNER, ['status', 'exceptionFactory', 'messages', 'context', 'check']);
  const { messages, context, check = true, ...ofPipe } = options;
  if (messages !== undefined) needFunction(messages, `${OWNER}'s messages`);
  if (context !== undefined) needFunction(context, `${OWNER}'s context`);
  need(typeof check === 'boolean', OWNER, 'true or false for check', check);
  return { messages, context, check, exceptionFactory: makeExceptionFactory(ofPipe, OWNER) };
}
