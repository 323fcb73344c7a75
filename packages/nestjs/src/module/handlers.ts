// Puts the module's interceptor on each handler that has something for tt to parse. A global one would not reach every
// transport. It would also run before the app's own, which may queue a request and resume it in another's async context.
import type { CallHandler, ExecutionContext, NestInterceptor } from '@nestjs/common';
import { ANY, processWide } from '@tt/core/internal';
import type { Observable } from 'rxjs';
import { inCall } from '../pipes/call.js';
import { isModelClass, isTtSchema } from '../pipes/declared-type.js';
import { HANDLER_PIPE } from '../pipes/module-pipes.js';
import { defOfPipe } from '../pipes/type-pipe.js';
import { addFirstPipe, addInnermostInterceptor } from '../routes/enhancers.js';
import { hostsOf, messageRoutesOf } from '../routes/messages.js';
import { type Internals, type Route, routesOf, schemaOf, typeOf } from '../routes/routes.js';
import { callFor, type Installation } from './calls.js';
import { type HttpRequest, isMultipart, readMultipart } from './multipart.js';

/**
 * Apps share their handlers, so a handler names a class, and each app that has the module provides its own interceptor
 * under that name. An app without the module makes an instance, which does nothing.
 */
const CallInterceptor = processWide('nestjs.interceptor', () => {
  return class CallInterceptor implements NestInterceptor {
    intercept(_: ExecutionContext, next: CallHandler): Observable<unknown> {
      return next.handle();
    }
  };
});

function isParsed({ parameters, otherParameters, pipes }: Route): boolean {
  return [...parameters, ...otherParameters].some(
    (each) =>
      isModelClass(each.metatype) || isTtSchema(schemaOf(each)) || [...pipes, ...each.pipes].some(defOfPipe),
  );
}

function makeInterceptor(routes: readonly Route[], installation: Installation): NestInterceptor {
  const byHandler = new Map<object, Route[]>();
  for (const route of routes) byHandler.set(route.handler, [...(byHandler.get(route.handler) ?? []), route]);
  const routeOf = (host: ExecutionContext): Route | undefined =>
    byHandler.get(host.getHandler())?.find(({ controller }) => controller === host.getClass());
  const readFor = async (host: ExecutionContext, request: HttpRequest): Promise<void> => {
    const route = routeOf(host);
    const bodies = route?.parameters.filter(({ type }) => type === 'body') ?? [];
    const defs = bodies.flatMap((parameter) => typeOf(parameter, route!) ?? []);
    // `typePipe(Any)` is how a handler says that it deals with its body itself.
    await readMultipart(
      request,
      defs.filter((def) => def !== ANY),
    );
  };
  return {
    intercept(host, next) {
      const handle = (): Observable<unknown> =>
        inCall(callFor(host, installation, routeOf(host)), () => next.handle());
      const request = host.getType() === 'http' ? host.switchToHttp().getRequest<HttpRequest>() : undefined;
      return request && isMultipart(request) ? readFor(host, request).then(handle) : handle();
    },
  };
}

/** Prepares an app's handlers. It must come before Nest binds any, which for a microservice is before any hook runs. */
export function enhanceHandlers(app: Internals, installation: Installation): void {
  const routes = [...routesOf(app), ...messageRoutesOf(app)].filter(isParsed);
  for (const { handler, transport } of routes) {
    addInnermostInterceptor(handler, CallInterceptor);
    if (transport !== 'http') addFirstPipe(handler, HANDLER_PIPE);
  }
  const provider = { provide: CallInterceptor, useValue: makeInterceptor(routes, installation) };
  for (const module of app.container.getModules().values()) {
    if (Object.values(hostsOf(module)).flat().length > 0) module.addInjectable(provider, 'interceptor');
  }
}
