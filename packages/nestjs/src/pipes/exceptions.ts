import { STATUS_CODES } from 'node:http';
import {
  type ArgumentMetadata,
  BadRequestException,
  HttpException,
  UnprocessableEntityException,
} from '@nestjs/common';
import type { Issue } from '@tt/core';
import { need, needFunction, needOptions, shorten } from '@tt/core/internal';
import { currentCall, type Transport } from './call.js';

/** How a pipe answers a value that it refuses. */
export interface PipeOptions {
  /** The status of the response. It is 400 unless given. */
  readonly status?: number;
  /** Gives what to throw, or a promise of it, in place of the usual exception. */
  readonly exceptionFactory?: (issues: Issue[], metadata: ArgumentMetadata) => unknown;
}

export type ExceptionFactory = NonNullable<PipeOptions['exceptionFactory']>;

export type Refuse = (issues: Issue[], metadata: ArgumentMetadata) => Promise<never>;

/** What a message calls all that was sent. Nest's pipes know it as the body on every transport. */
const WHOLES: Record<Transport, string> = {
  http: 'body',
  graphql: 'arguments',
  rpc: 'payload',
  ws: 'message',
};

function usualException(statusCode: number, issues: Issue[], { type }: ArgumentMetadata): HttpException {
  const whole =
    type === 'body' ? WHOLES[currentCall()?.transport ?? 'http'] : type === 'custom' ? 'value' : type;
  const message = issues.map(({ path, code, message }) => {
    const label = shorten(path.join('.'), 200) || whole;
    // Every other message is worded to follow its label.
    return code === 'unknown_key' ? `${label}: ${message}` : `${label} ${message}`;
  });
  const body = { statusCode, error: STATUS_CODES[statusCode] ?? 'Error', message, issues };
  // An app's filters catch these by class.
  if (statusCode === 400) return new BadRequestException(body);
  return statusCode === 422 ? new UnprocessableEntityException(body) : new HttpException(body, statusCode);
}

/** Checks the options, and gives the function that makes their exception. */
export function makeExceptionFactory(options: PipeOptions, owner: string): ExceptionFactory {
  needOptions(options, owner, ['status', 'exceptionFactory']);
  const { status = 400, exceptionFactory = usualException.bind(null, status) } = options;
  need(Number.isInteger(status) && status >= 400 && status <= 599, owner, 'a status from 400 to 599', status);
  needFunction(exceptionFactory, `${owner}'s exceptionFactory`);
  need(
    options.status === undefined || options.exceptionFactory === undefined,
    owner,
    'no status beside an exceptionFactory, whose exception has its own',
    status,
  );
  return exceptionFactory;
}

/** Gives the function that rejects with a pipe's exception. A pipe that has no options follows `ModelModule`'s. */
export function makeRefuser(options: PipeOptions, owner: string): Refuse {
  const own = makeExceptionFactory(options, owner);
  const hasOptions = options.status !== undefined || options.exceptionFactory !== undefined;
  return async (issues, metadata) => {
    const call = currentCall();
    const exception = await (call && !hasOptions ? call.exceptionFactory : own)(issues, metadata);
    throw call ? await call.inTransportForm(exception, issues) : exception;
  };
}
