// Says why a parameter of a handler would go unchecked, and what to do about it.
import { type ArgumentMetadata, DefaultValuePipe, ValidationPipe } from '@nestjs/common';
import { type Def, nameOf, wrap } from '@tt/core/internal';
import { ERASED_FIX, modelOf, whyErased } from '../pipes/declared-type.js';
import { isModelPipe } from '../pipes/model-pipe.js';
import { defOfPipe } from '../pipes/type-pipe.js';
import {
  givenTypes,
  isPipeOf,
  type OtherParameter,
  type Parameter,
  type Route,
  schemaOf,
  UNSEEN_PIPE,
} from './routes.js';

/** Whether Nest's `ValidationPipe` would take the parameter. A subclass can decline it in `toValidate`. */
export function classValidates(pipe: object, parameter: Parameter): boolean {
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

function modelProblem(
  route: Route,
  model: Def,
  parameter: Parameter,
  pipes: readonly object[],
): string | undefined {
  const name = nameOf(model);
  if (pipes.some((pipe) => classValidates(pipe, parameter))) {
    return `ValidationPipe would construct ${name} with no arguments. Remove it, or have its toValidate skip models`;
  }
  if (!pipes.some(isModelPipe)) {
    const isParsed = pipes.some(defOfPipe) || hasOwnCheck(parameter, pipes);
    if (isParsed) return undefined;
    if (route.transport !== 'http') return `no pipe builds ${name}. Import ModelModule.forRoot()`;
    return pipes.includes(UNSEEN_PIPE)
      ? `checkRoutes cannot tell whether ${name} is built, since an APP_PIPE's factory runs only with a request. ` +
          'Provide ModelPipe, or a subclass, with useClass, or call app.useGlobalPipes(new ModelPipe()) first'
      : `no pipe builds ${name}. Call app.useGlobalPipes(new ModelPipe()) first, or import ModelModule.forRoot()`;
  }
  const wider = givenTypes(parameter, pipes).find((def) => !wrap(def).isSubtypeOf(wrap(model)));
  return (
    wider &&
    `ModelPipe would require a ${name} before ${nameOf(wider)} is tried. Declare it as Related<${name}>`
  );
}

/** Whether the parameter names a pipe, or a schema that some other library's pipe is there to apply. */
export function hasOwnCheck(parameter: Parameter, pipes: readonly object[]): boolean {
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
export function otherProblem(route: Route, parameter: OtherParameter): string | undefined {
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
    return modelProblem(route, model, parameter, pipes);
  if (pipes.some(defOfPipe) || hasOwnCheck(parameter, pipes)) return undefined;
  if (schemaOf(parameter))
    return 'no pipe applies its schema. Add StandardSchemaValidationPipe with validateCustomDecorators';
  return name && `ModelPipe leaves it alone, so nothing builds ${name}. Give it typePipe(${name})`;
}

export function problemOf(route: Route, parameter: Parameter, isExpress: boolean): string | undefined {
  const { metatype } = parameter;
  const pipes = [...route.pipes, ...parameter.pipes];
  const model = modelOf(metatype);
  if (model) return modelProblem(route, model, parameter, pipes);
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
