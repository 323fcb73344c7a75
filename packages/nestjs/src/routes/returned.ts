// What `@Returns` records on a handler.
import { HttpStatus, RequestMethod } from '@nestjs/common';
import { currentLinker, type Def, linkCoderEntry, whyNotCoded } from '@tt/core/internal';
import { compiledProblem } from './compiled.js';
import { linkingProblem } from './linking.js';
import type { Route } from './routes.js';

export const RETURNS = 'tt:returns';

/** The type of a handler's result, if it has `@Returns`. */
export function returnedBy(handler: object): Def | undefined {
  return Reflect.getMetadata(RETURNS, handler);
}

/** The status with which Nest sends a handler's result. */
export function statusOf(handler: object): number {
  const isPost = Reflect.getMetadata('method', handler) === RequestMethod.POST;
  return Reflect.getMetadata('__httpCode__', handler) ?? (isPost ? HttpStatus.CREATED : HttpStatus.OK);
}

/** Whether Nest leaves the response to the handler, which has `@Res()` or `@Next()` and no `passthrough`. */
function answersItself({ transport, controller, name }: Route): boolean {
  const keys = Object.keys(Reflect.getMetadata('__routeArguments__', controller, name) ?? {});
  const isPassedThrough = Reflect.getMetadata('__responsePassthrough__', controller, name);
  return transport === 'http' && !isPassedThrough && keys.some((key) => /^[12]:/.test(key));
}

/** Says why a route's `@Returns` cannot work, if it cannot. */
export function returnsProblem(route: Route): string | undefined {
  const def = returnedBy(route.handler);
  if (!def) return undefined;
  if (answersItself(route))
    return 'Nest does not send the result of a handler that has @Res(). Write @Res({ passthrough: true })';
  const direction = { encodes: true, takesRows: true };
  return (
    linkingProblem(def, () => linkCoderEntry(currentLinker(), def, direction)) ??
    compiledProblem(def) ??
    whyNotCoded(def, direction)
  );
}
