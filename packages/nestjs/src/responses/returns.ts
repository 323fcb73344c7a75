import { HttpCode } from '@nestjs/common';
import { DefinitionError, type TypeLike } from '@tt/core';
import { type Def, need, needAtMost, needOptions, toDef } from '@tt/core/internal';
import { recordResponse } from '../openapi/responses.js';
import { addInnermostInterceptor } from '../routes/enhancers.js';
import { returnedBy, RETURNS } from '../routes/returned.js';
import { EncodingInterceptor } from './encoding-interceptor.js';

/**
 * Declares what a handler returns. The result, an instance or a plain row, is written with `encode`, so nothing
 * undeclared leaves, and OpenAPI describes the response. An invalid result is a 500 that shows no data.
 *
 * @example
 * import { Controller, Get } from '@nestjs/common';
 *
 * ;@model
 * class Product {
 *   ;@has(Str) name!: string;
 * }
 * ;@Controller('products')
 * class ProductsController {
 *   // The response is [{ "name": "Tea" }], without the cost.
 *   ;@Get()@Returns(ArrayRef(Product))
 *   list() { return [{ name: 'Tea', cost: 120 }]; }
 * }
 */
export function Returns(type: TypeLike, options: { readonly status?: number } = {}): MethodDecorator {
  needAtMost(2, 'Returns', arguments);
  const def: Def = toDef(type, 'Returns');
  needOptions(options, 'Returns', ['status']);
  const { status } = options;
  const isStatus = status === undefined || (Number.isInteger(status) && status >= 200 && status <= 599);
  need(isStatus, 'Returns', 'a status from 200 to 599', status);
  return (target, key, descriptor) => {
    const method: unknown = descriptor?.value;
    if (typeof method !== 'function')
      throw new DefinitionError(
        "@Returns goes on a handler, and needs experimentalDecorators as Nest's own do",
      );
    if (returnedBy(method))
      throw new DefinitionError(
        `${target.constructor.name}.${String(key)} has @Returns twice. Give one a Union`,
      );
    const interceptor = new EncodingInterceptor(def);
    Reflect.defineMetadata(RETURNS, def, method);
    addInnermostInterceptor(method, interceptor);
    if (status !== undefined) HttpCode(status)(target, key, descriptor);
    // The decorators above this one have yet to run. Nest reads the handler only after it has awaited something.
    void Promise.resolve().then(() => {
      const handler: object = Object.getOwnPropertyDescriptor(target, key)?.value ?? method;
      addInnermostInterceptor(handler, interceptor);
      recordResponse(handler, def);
    });
  };
}
