// Works out whether a request may leave a parameter out, by following the missing value through the route's pipes.
import { DefaultValuePipe, ValidationPipe } from '@nestjs/common';
import { currentLinker, type Def, FAIL, isAsync, start, toDef } from '@tt/core/internal';
import { isTtSchema, modelOf } from '../pipes/declared-type.js';
import { isModelPipe } from '../pipes/model-pipe.js';
import { modeOf } from '../pipes/parsing.js';
import { defOfPipe } from '../pipes/type-pipe.js';
import { isPipeOf, type Parameter, schemaOf, UNSEEN_PIPE } from './routes.js';

/** Stands for a default once a pipe may have changed it. */
const CHANGED = Symbol();

function takesUndefined(def: Def): boolean {
  const { kind } = def;
  return (
    !!kind.test?.(undefined) || !!kind.values?.includes(undefined) || !!kind.anyOf?.().some(takesUndefined)
  );
}

/** A check that has to wait cannot be run here, and one that throws says nothing, so those count as passed. */
function takesDefault(def: Def, value: unknown, { type }: Parameter): boolean {
  try {
    return (
      value === CHANGED || isAsync(def) || currentLinker().parser(def, modeOf(type))(value, start()) !== FAIL
    );
  } catch {
    return true;
  }
}

/** The type that a pipe would parse the parameter as. A pipe that is not known may be the one for its schema. */
function parsedBy(pipe: object, parameter: Parameter): Def | undefined {
  const schema = schemaOf(parameter);
  const model = isModelPipe(pipe) || pipe === UNSEEN_PIPE ? modelOf(parameter.metatype) : undefined;
  const mayApplySchema = isTtSchema(schema) && !isModelPipe(pipe) && !isPipeOf(pipe, ValidationPipe);
  return defOfPipe(pipe) ?? model ?? (mayApplySchema ? toDef(schema) : undefined);
}

/**
 * Nest runs global pipes first, so a `DefaultValuePipe` on a model comes after `ModelPipe` has refused the request.
 * `def` is the type that the parameter is described as.
 */
export function mayBeAbsent(parameter: Parameter, pipes: readonly object[], def: Def): boolean {
  let value: unknown;
  for (const pipe of pipes) {
    if (pipe instanceof DefaultValuePipe) {
      value ??= pipe.transform(undefined, parameter);
      continue;
    }
    const parsed = parsedBy(pipe, parameter);
    if (parsed && !(value === undefined ? takesUndefined(parsed) : takesDefault(parsed, value, parameter)))
      return false;
    if (value !== undefined && (parsed || !isModelPipe(pipe))) value = CHANGED;
  }
  return value !== undefined || takesUndefined(def);
}
