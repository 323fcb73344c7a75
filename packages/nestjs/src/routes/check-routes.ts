import {
  type ArgumentMetadata,
  DefaultValuePipe,
  type INestApplication,
  type INestApplicationContext,
  Logger,
  ValidationPipe,
} from '@nestjs/common';
import { DefinitionError } from '@tt/core';
import { type Def, nameOf, wrap } from '@tt/core/internal';
import { decoratorOf, ERASED_FIX, modelOf, whyErased } from '../pipes/declared-type.js';
import { isModelPipe, pipesOfCheckedApps } from '../pipes/model-pipe.js';
import { defOfPipe } from '../pipes/type-pipe.js';
import {
  givenTypes,
  isPipeOf,
  type OtherParameter,
  type Parameter,
  type Route,
  routesOf,
  schemaOf,
  UNSEEN_PIPE,
} from './routes.js';
import { serializerWarning } from './serializer.js';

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
    if (isParsed) return undefined;
    return pipes.includes(UNSEEN_PIPE)
      ? `checkRoutes cannot tell whether ${name} is built, since an APP_PIPE's factory runs only with a request. ` +
          'Provide ModelPipe, or a subclass, with useClass, or call app.useGlobalPipes(new ModelPipe()) first'
      : `no pipe builds ${name}. Call app.useGlobalPipes(new ModelPipe()) first`;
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

/** Whether the parameter is a wildcard of the path. Nest names a bare `*`, `(.*)` or `+` as `path`. */
function isWildcard({ type, data }: Parameter, { paths }: Route): boolean {
  const wildcards = paths.flatMap((path) => [...path.matchAll(/\*(?:"([^"]*)"|([\p{IDC}$]*))|\/\+\/?$/gu)]);
  const isNamed = ([, quoted, plain]: RegExpMatchArray): boolean =>
    quoted || plain ? data === (quoted ?? plain) : /^path\d*$/.test(data ?? '');
  return type === 'param' && wildcards.some(isNamed);
}

/** Whether it is Nest 12's `StandardSchemaValidationPipe`, which unless told otherwise skips custom decorators. */
function skipsCustom(pipe: object): boolean {
  if (typeof pipe === 'function') return pipe.name === 'StandardSchemaValidationPipe';
  return (pipe as { validateCustomDecorators?: boolean }).validateCustomDecorators === false;
}

/** Any other type may be left as it is here, but a model or a schema says that the value has been checked. */
function otherProblem(route: Route, parameter: OtherParameter): string | undefined {
  const model = modelOf(parameter.metatype);
  const name = model && nameOf(model);
  if (!parameter.takesPipes) {
    return (
      name &&
      `Nest runs no pipe on it, so nothing builds ${name}. Use a custom decorator with typePipe(${name})`
    );
  }
  const pipes = [...route.pipes, ...parameter.pipes].filter((pipe) => !skipsCustom(pipe));
  if (model && pipes.some((pipe) => classValidates(pipe, parameter)))
    return modelProblem(model, parameter, pipes);
  if (pipes.some(defOfPipe) || hasOwnCheck(parameter, pipes)) return undefined;
  if (schemaOf(parameter))
    return 'no pipe applies its schema. Add StandardSchemaValidationPipe with validateCustomDecorators';
  return name && `ModelPipe leaves it alone, so nothing builds ${name}. Give it typePipe(${name})`;
}

function problemOf(route: Route, parameter: Parameter, isExpress: boolean): string | undefined {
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
    if (isExpress && isWildcard(parameter, route))
      return 'Express gives a wildcard as a list of segments. Declare it as string[], with typePipe(ArrayRef(Str))';
    if (arrivesAsDeclared(parameter, pipes)) return undefined;
    return `nothing makes it a ${metatype!.name.toLowerCase()}. Give it typePipe(${primitive}), or a narrower type`;
  }
  if (pipes.some((pipe) => classValidates(pipe, parameter))) return undefined;
  return `${metatype!.name} is not a model. Make it one, or give the parameter typePipe(TheType)`;
}

/**
 * Throws a `DefinitionError` that lists each `@Body()`, `@Query()` and `@Param()` that no pipe would check,
 * and each model under `@Headers()` and the like. It logs a warning for a model that a custom decorator gives
 * unchecked. Call it after `useGlobalPipes`.
 */
export function checkRoutes(app: INestApplicationContext): void {
  const routes = routesOf(app, 'checkRoutes');
  const isExpress = (app as Partial<INestApplication>).getHttpAdapter?.().getType() === 'express';
  const lines: string[] = [];
  for (const route of routes) {
    const lineFor = ({ index }: Parameter, decorator: string, problem: string): string =>
      `${route.controller.name}.${route.name}, parameter ${index + 1}, ${decorator}: ${problem}`;
    for (const parameter of route.parameters) {
      const problem = problemOf(route, parameter, isExpress);
      if (problem) lines.push(lineFor(parameter, decoratorOf(parameter), problem));
    }
    for (const parameter of route.otherParameters) {
      const problem = otherProblem(route, parameter);
      if (!problem) continue;
      const line = lineFor(parameter, parameter.decorator, problem);
      // What the app gives may be right as it is, so that is no reason to stop it from starting.
      if (parameter.isFromApp && !schemaOf(parameter)) new Logger('checkRoutes').warn(line);
      else lines.push(line);
    }
  }
  // It is only a warning, since an attribute may have `@Expose`, and a route may never return the model.
  const warning = serializerWarning(app, routes);
  if (warning) new Logger('checkRoutes').warn(warning);
  if (lines.length > 0) throw new DefinitionError(lines.join('\n'));
  for (const pipe of routes.flatMap((route) => route.pipes).filter(isModelPipe)) pipesOfCheckedApps.add(pipe);
}
