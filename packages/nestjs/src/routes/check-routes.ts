import {
  type ArgumentMetadata,
  DefaultValuePipe,
  type INestApplicationContext,
  ValidationPipe,
} from '@nestjs/common';
import { DefinitionError } from '@tt/core';
import { type Def, nameOf, wrap } from '@tt/core/internal';
import { decoratorOf, ERASED_FIX, modelOf, whyErased } from '../pipes/declared-type.js';
import { isModelPipe, pipesOfCheckedApps } from '../pipes/model-pipe.js';
import { defOfPipe } from '../pipes/type-pipe.js';
import { givenTypes, isPipeOf, type Parameter, type Route, routesOf, schemaOf } from './routes.js';

/** Whether Nest's `ValidationPipe` would take the parameter. A subclass can decline it in `toValidate`. */
function classValidates(pipe: object, parameter: Parameter): boolean {
  if (!isPipeOf(pipe, ValidationPipe)) return false;
  const instance = typeof pipe === 'function' ? pipe.prototype : pipe;
  return (instance as { toValidate(metadata: ArgumentMetadata): boolean }).toValidate(parameter);
}

/** Whether it arrives as the string, number or boolean that it is declared as. A repeated query key is a list. */
function arrivesAsDeclared({ type, data, metatype }: Parameter, pipes: readonly object[]): boolean {
  if (type === 'body' || !data) return false;
  if (type === 'param' && metatype === String) return true;
  return pipes.some((pipe) => pipe instanceof ValidationPipe && pipe['isTransformEnabled']);
}

const PRIMITIVES = new Map<unknown, string>([
  [String, 'Str'],
  [Number, 'Num'],
  [Boolean, 'Bool'],
]);

function modelProblem(model: Def, parameter: Parameter, pipes: readonly object[]): string | undefined {
  const name = nameOf(model);
  if (pipes.some((pipe) => classValidates(pipe, parameter))) {
    return `ValidationPipe would construct ${name} with no arguments. Remove it, or have its toValidate skip models`;
  }
  if (!pipes.some(isModelPipe)) {
    const isParsed = pipes.some(defOfPipe) || hasOwnCheck(parameter, pipes);
    return isParsed ? undefined : `no pipe builds ${name}. Call app.useGlobalPipes(new ModelPipe()) first`;
  }
  const wider = givenTypes(parameter, pipes).find((def) => !wrap(def).isSubtypeOf(wrap(model)));
  return (
    wider &&
    `ModelPipe would require a ${name} before ${nameOf(wider)} is tried. Declare it as Related<${name}>`
  );
}

/** Whether the parameter names a pipe, or a schema that some other library's pipe is there to apply. */
function hasOwnCheck(parameter: Parameter, pipes: readonly object[]): boolean {
  const isGeneral = (pipe: object): boolean =>
    isModelPipe(pipe) || isPipeOf(pipe, ValidationPipe) || isPipeOf(pipe, DefaultValuePipe);
  return !(schemaOf(parameter) ? pipes : parameter.pipes).every(isGeneral);
}

function problemOf(route: Route, parameter: Parameter): string | undefined {
  const { metatype } = parameter;
  const pipes = [...route.pipes, ...parameter.pipes];
  const model = modelOf(metatype);
  if (model) return modelProblem(model, parameter, pipes);
  if (pipes.some(defOfPipe) || hasOwnCheck(parameter, pipes)) return undefined;
  if (schemaOf(parameter)) return 'no pipe applies its schema. Add StandardSchemaValidationPipe';
  const erased = whyErased(metatype);
  if (erased) return `${erased}. ${ERASED_FIX}`;
  const primitive = PRIMITIVES.get(metatype);
  if (primitive) {
    if (arrivesAsDeclared(parameter, pipes)) return undefined;
    return `nothing makes it a ${metatype!.name.toLowerCase()}. Give it typePipe(${primitive}), or a narrower type`;
  }
  if (pipes.some((pipe) => classValidates(pipe, parameter))) return undefined;
  return `${metatype!.name} is not a model. Make it one, or give the parameter typePipe(TheType)`;
}

/**
 * Throws a `DefinitionError` that lists each `@Body()`, `@Query()` and `@Param()` that no pipe would check.
 * Call it after `useGlobalPipes`.
 */
export function checkRoutes(app: INestApplicationContext): void {
  const routes = routesOf(app, 'checkRoutes');
  const lines = routes.flatMap((route) =>
    route.parameters.flatMap((parameter) => {
      const problem = problemOf(route, parameter);
      const where = `${route.controller.name}.${route.name}, parameter ${parameter.index + 1}`;
      return problem ? [`${where}, ${decoratorOf(parameter)}: ${problem}`] : [];
    }),
  );
  if (lines.length > 0) throw new DefinitionError(lines.join('\n'));
  for (const pipe of routes.flatMap((route) => route.pipes).filter(isModelPipe)) pipesOfCheckedApps.add(pipe);
}
