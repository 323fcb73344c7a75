// Nest's `ClassSerializerInterceptor` writes an instance's own keys, and `accessor` attributes are not among them.
import { ClassSerializerInterceptor } from '@nestjs/common';
import { reachable } from '@tt/core/internal';
import { descriptionOf, modelClasses } from '@tt/decorators/internal';
import { returnedBy } from './returned.js';
import { type Internals, isPipeOf, type Route } from './routes.js';

/** The recorded types of a result that is certain to hold no model. */
const PRIMITIVES: readonly unknown[] = [String, Number, Boolean];

function isSerialized({ config }: Internals, { controller, handler }: Route): boolean {
  const interceptors: (object | undefined)[] = [
    ...config.getGlobalInterceptors(),
    ...config.getGlobalRequestInterceptors().map(({ metatype }) => metatype),
    ...[controller, handler].flatMap((each) => Reflect.getMetadata('__interceptors__', each) ?? []),
  ];
  return interceptors.some((each) => each && isPipeOf(each, ClassSerializerInterceptor));
}

/** The classes whose instances a route may return. The compiler records only `Promise` for an async handler. */
function resultClasses({ controller, name }: Route): unknown[] {
  const type: unknown = Reflect.getMetadata('design:returntype', controller.prototype, name);
  const def = descriptionOf(type)?.def;
  if (def) return [type, ...[...reachable(def)].map(({ kind }) => kind.instancesOf)];
  return PRIMITIVES.includes(type) ? [] : modelClasses();
}

function accessorsOf(Class: unknown): string[] {
  const { name, attributes = [] } = descriptionOf(Class) ?? {};
  return attributes
    .filter(({ isAccessor, options }) => isAccessor && !options.hidden)
    .map(({ key }) => `${name}.${key}`);
}

function listed(names: Iterable<string>): string {
  const all = [...new Set(names)];
  return all.slice(0, 10).join(', ') + (all.length > 10 ? ` and ${all.length - 10} more` : '');
}

/** Says which attributes the interceptor would leave out of responses, if there are any. */
export function serializerWarning(app: Internals, routes: readonly Route[]): string | undefined {
  const losses = routes
    .filter((route) => route.transport === 'http' && !returnedBy(route.handler) && isSerialized(app, route))
    .map((route) => ({ route, lost: resultClasses(route).flatMap(accessorsOf) }))
    .filter(({ lost }) => lost.length > 0);
  if (losses.length === 0) return undefined;
  return (
    `ClassSerializerInterceptor does not see accessor attributes, so it would leave ${listed(losses.flatMap(({ lost }) => lost))} ` +
    `out of what ${listed(losses.map(({ route }) => `${route.controller.name}.${route.name}`))} may return. ` +
    "Return encode(TheModel, value), give each class-transformer's @Expose(), or make them fields"
  );
}
