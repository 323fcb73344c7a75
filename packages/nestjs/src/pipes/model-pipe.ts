import type { ArgumentMetadata, PipeTransform } from '@nestjs/common';
import { cached, needAtMost, processWide } from '@tt/core/internal';
import { currentCall } from './call.js';
import { modelOf, whyErased } from './declared-type.js';
import { parseParameter } from './parsing.js';
import { type PipeOptions, makeRefuser, type Refuse } from './exceptions.js';
import { expectClaim } from './unclaimed.js';

const MODEL_PIPE = Symbol.for('tt.ModelPipe');

/** The pipes of apps that passed `checkRoutes`. They need not warn about unchecked parameters. */
export const pipesOfCheckedApps: WeakSet<object> = processWide('nestjs.vouchedFor', () => new WeakSet());

const knownModelOf = cached((declared: object) => modelOf(declared));

/**
 * Builds each `@Body()`, `@Query()` and `@Param()` whose declared type is a model, and leaves the rest alone.
 * It logs a warning when a parameter's type was lost in transpiling and no `typePipe` stands in.
 *
 * @example
 * import { NestFactory } from '@nestjs/core';
 *
 * const app = await NestFactory.create(class AppModule {});
 * app.useGlobalPipes(new ModelPipe({ status: 422 })); // A refused request is answered with 422.
 */
export class ModelPipe implements PipeTransform {
  private readonly refuse: Refuse;

  constructor(options: PipeOptions = {}) {
    needAtMost(1, 'ModelPipe', arguments);
    this.refuse = makeRefuser(options, 'ModelPipe');
  }

  transform(value: unknown, metadata: ArgumentMetadata): unknown {
    const { type, metatype, schema } = metadata as ArgumentMetadata & { schema?: unknown };
    if (type === 'custom') return value;
    const def = currentCall()?.declaredTypeOf?.(metadata) ?? (metatype && knownModelOf(metatype));
    if (def) return parseParameter(def, value, metadata, this.refuse);
    if (!schema && whyErased(metatype) && !pipesOfCheckedApps.has(this)) expectClaim(metadata);
    return value;
  }

  static {
    Object.assign(this.prototype, { [MODEL_PIPE]: true });
  }
}

/** Whether a pipe, or a pipe's class, is a `ModelPipe` from any copy of this package. */
export function isModelPipe(pipe: object): boolean {
  return MODEL_PIPE in (typeof pipe === 'function' ? pipe.prototype : pipe);
}
