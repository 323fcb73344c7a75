// Nest tells a pipe nothing of the request. So `ModelModule` runs a handler's pipes inside a call, which they look up.
import { AsyncLocalStorage } from 'node:async_hooks';
import type { ArgumentMetadata, PipeTransform } from '@nestjs/common';
import type { Issue } from '@tt/core';
import { type Def, type Keyed, processWide, type RunOptions } from '@tt/core/internal';

/** How a handler is reached, in the words of Nest's `ExecutionContext`. */
export type Transport = 'http' | 'graphql' | 'rpc' | 'ws';

/** One run of a handler, in an app that has `ModelModule`. */
export interface Call {
  readonly transport: Transport;
  /** The body is URL-encoded or multipart, and so all text. */
  readonly hasForm: boolean;
  /** The module's pipe, until Nest has shown that it runs that pipe itself. */
  pipeToRun: PipeTransform | undefined;
  /** For a resolver: the type that its `@Args` declares for a parameter, which says more than TypeScript recorded. */
  readonly declaredTypeOf?: (metadata: ArgumentMetadata) => Def | undefined;
  /** The context and the messages, which are worked out once. */
  options(): Promise<RunOptions>;
  /** The keys of the request that belong to a parameter such as `@Query('owner')`, if any of them is nested. */
  nestedKeys(metadata: ArgumentMetadata, value: unknown): Keyed | undefined;
  /** What pipes have made of nested keys. A later pipe gets that, and not the keys again. */
  readonly fromNestedKeys: Set<unknown>;
  readonly exceptionFactory: (issues: Issue[], metadata: ArgumentMetadata) => unknown;
  /** Gives what to throw so that the caller gets an exception's contents. */
  inTransportForm(exception: unknown, issues: Issue[]): Promise<unknown>;
}

const calls = processWide('nestjs.calls', () => new AsyncLocalStorage<Call>());

export function currentCall(): Call | undefined {
  return calls.getStore();
}

export function inCall<T>(call: Call, run: () => T): T {
  return calls.run(call, run);
}
