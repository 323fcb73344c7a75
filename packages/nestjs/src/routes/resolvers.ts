// Reads the methods of GraphQL resolvers as routes. Their `@Args()` have the number of `@Body()`.
import type { ArgumentMetadata, Type } from '@nestjs/common';
import { ArrayRef, Maybe, Nullable, type TypeLike } from '@tt/core';
import { cached, type Def, toDef } from '@tt/core/internal';
import { modelOf } from '../pipes/declared-type.js';
import { markShared } from '../pipes/shared-defaults.js';
import { defOfPipe } from '../pipes/type-pipe.js';
import { declaredArgument } from './graphql-store.js';
import {
  globalPipesOf,
  handlersOf,
  type Internals,
  type Parameter,
  parametersOf,
  pipesOn,
  type Route,
} from './routes.js';

/** The marks of a query, a mutation or a subscription, and of a field resolver. */
const MARKS = ['graphql:resolver_type', 'graphql:resolve_property'];

const ownRoutesOf = cached((controller: Type): Route[] =>
  Array.from(new Map(MARKS.flatMap((mark) => handlersOf(controller, mark))), ([name, handler]) => ({
    transport: 'graphql',
    controller,
    name,
    handler,
    pipes: [...pipesOn(controller), ...pipesOn(handler)],
    ...parametersOf(controller, name, {}),
    paths: [],
  })),
);

/** Every method of an app's resolvers. */
export function resolverRoutesOf(app: Internals): Route[] {
  const global = globalPipesOf(app);
  const providers = [...app.container.getModules().values()].flatMap(({ providers }) => [
    ...providers.values(),
  ]);
  const classes = providers.map(({ metatype, inject, instance }) =>
    metatype && !inject ? metatype : instance?.constructor,
  );
  return [...new Set(classes)]
    .flatMap((each) => (typeof each === 'function' ? ownRoutesOf(each as Type) : []))
    .map((route) => ({ ...route, pipes: [...global, ...route.pipes] }));
}

/**
 * The type that `@Args` declares, if it is a model or a list of models. TypeScript records neither a list's items nor
 * that an argument may be left out. A `typePipe` has the last word, so with one there is no such type.
 */
export function argumentTypeOf(route: Route, { index, pipes }: Parameter): Def | undefined {
  if (route.transport !== 'graphql' || [...route.pipes, ...pipes].some(defOfPipe)) return undefined;
  const declared = declaredArgument(route.controller, route.name, index);
  if (!declared || !modelOf(declared.named)) return undefined;
  const { named, depth, nullable, defaultValue } = declared;
  let type = named as TypeLike;
  for (let level = 0; level < depth; level++)
    type = ArrayRef(typeof nullable === 'string' ? Nullable(type) : type);
  const def = toDef(nullable === true || nullable === 'itemsAndList' ? Maybe(type) : type);
  markShared(def, defaultValue);
  return def;
}

const argumentsOf = cached((controller: Type) =>
  ownRoutesOf(controller).flatMap((route) =>
    route.parameters.map((parameter) => ({
      ...parameter,
      handler: route.handler,
      def: argumentTypeOf(route, parameter),
    })),
  ),
);

/** The same for the parameter that a pipe has been given, while this handler runs. */
export function findArgumentType(
  controller: Type,
  handler: object,
  { data, metatype }: ArgumentMetadata,
): Def | undefined {
  return argumentsOf(controller).find(
    (each) => each.handler === handler && each.data === data && each.metatype === metatype && each.def,
  )?.def;
}
