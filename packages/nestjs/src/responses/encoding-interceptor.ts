import {
  type CallHandler,
  type ExecutionContext,
  InternalServerErrorException,
  Logger,
  type NestInterceptor,
} from '@nestjs/common';
import { ValidationError } from '@tt/core';
import {
  currentLinker,
  type Def,
  formatPath,
  isRecord,
  linkCoderEntry,
  nameOf,
  wrap,
} from '@tt/core/internal';
import { map, type Observable } from 'rxjs';

/** Whether a result is an event with the data inside it, as a gateway's may be and a server-sent event is. */
function isEvent(result: unknown, context: ExecutionContext): result is { data: unknown } {
  if (!isRecord(result) || !('data' in result)) return false;
  return context.getType() === 'ws' ? !!result.event : Reflect.hasMetadata('__sse__', context.getHandler());
}

/** Writes each result of a handler as `encode` would. */
export class EncodingInterceptor implements NestInterceptor {
  readonly #def: Def;
  #encode: ((value: unknown) => unknown) | undefined;

  constructor(def: Def) {
    this.#def = def;
  }

  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    const write = (result: unknown): unknown =>
      isEvent(result, context)
        ? { ...result, data: this.#encoded(result.data, context) }
        : this.#encoded(result, context);
    return next.handle().pipe(map(write));
  }

  #encoded(value: unknown, context: ExecutionContext): unknown {
    // `encode` refuses `undefined` where it would come back as `null`, but a response simply has no body.
    if (value === undefined && wrap(this.#def).check(value)) return value;
    this.#encode ??= linkCoderEntry(currentLinker(), this.#def, { encodes: true, takesRows: true });
    try {
      return this.#encode(value);
    } catch (error) {
      if (!(error instanceof ValidationError)) throw error;
      // The error quotes the data, and an app's filter may take it for the client's fault, so it goes no further.
      const faults = error.issues.map(({ path, message }) => `${formatPath('', path) || 'it'} ${message}`);
      const handler = `${context.getClass().name}.${context.getHandler().name}`;
      new Logger('Returns').error(`${handler} gave no valid ${nameOf(this.#def)}: ${faults.join('; ')}`);
      throw new InternalServerErrorException();
    }
  }
}
