// Says why an argument of a resolver would go unchecked. GraphQL itself checks scalars and enums, so those need no pipe.
import type { Type } from '@nestjs/common';
import { isModelClass, modelOf, whyErased } from '../pipes/declared-type.js';
import { isModulePipe } from '../pipes/module-pipes.js';
import { validatedKeys } from './class-validator.js';
import { declaredArgument, declaredFields, isGraphQlClass } from './graphql-store.js';
import { hasOwnCheck, problemOf } from './problems.js';
import { argumentTypeOf } from './resolvers.js';
import type { Parameter, Route } from './routes.js';

/** Describes the first model that is nested, at any depth, under an input that is not one. */
function modelUnder(root: Type): string | undefined {
  const reached = new Set([root]);
  for (const Class of reached) {
    for (const [key, { named }] of declaredFields(Class)) {
      if (!isGraphQlClass(named)) continue;
      if (isModelClass(named))
        return `${Class.name}.${key} holds the model ${named.name}, which nothing builds there. Make ${Class.name} a model too`;
      reached.add(named);
    }
  }
  return undefined;
}

export function argumentProblem(route: Route, parameter: Parameter): string | undefined {
  const { metatype } = parameter;
  const declared = declaredArgument(route.controller, route.name, parameter.index);
  const named = declared?.named ?? metatype;
  const usual = problemOf(route, parameter, false);
  const pipes = [...route.pipes, ...parameter.pipes];
  if (modelOf(metatype) && usual) return usual;
  if (modelOf(named)) {
    if (!argumentTypeOf(route, parameter) || route.pipes.some(isModulePipe)) return undefined;
    const isMisread = named === metatype ? !!declared?.nullable : !hasOwnCheck(parameter, pipes);
    return isMisread
      ? `only ModelModule reads a list or a nullable ${(named as Type).name} from @Args. Import ModelModule.forRoot()`
      : undefined;
  }
  if (isGraphQlClass(named)) return (hasOwnCheck(parameter, pipes) ? undefined : modelUnder(named)) ?? usual;
  // Where the schema is a file, an input is any class, or its type is not known at all.
  const isInput = typeof named === 'function' && validatedKeys(named).length > 0;
  return isInput || (!declared && whyErased(metatype)) ? usual : undefined;
}
