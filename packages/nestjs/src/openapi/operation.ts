// Describes the requests of one route.
import { DefaultValuePipe } from '@nestjs/common';
import { ANY, type Def, define, type JsonSchema, resolved, type SchemaWriter } from '@tt/core/internal';
import { modelOf } from '../pipes/declared-type.js';
import { modeOf } from '../pipes/parsing.js';
import { givenTypes, isPipeOf, type Parameter, type Route } from '../routes/routes.js';
import { type Components, PLAIN_INPUT } from './components.js';

interface ParameterObject {
  name: string;
  in: string;
  schema?: JsonSchema;
  [field: string]: unknown;
}

export interface Operation {
  parameters?: ParameterObject[];
  requestBody?: { required?: boolean; content: Record<string, object> };
}

interface Typed extends Parameter {
  readonly def: Def;
  readonly required: boolean;
}

function takesUndefined(def: Def): boolean {
  const { kind } = def;
  return kind === ANY.kind || !!kind.values?.includes(undefined) || !!kind.anyOf?.().some(takesUndefined);
}

function isKeyed({ kind }: Def): boolean {
  return kind.wraps ? isKeyed(kind.wraps()) : kind.fields !== undefined;
}

function typedParameters(route: Route): Typed[] {
  return route.parameters.flatMap((parameter) => {
    const pipes = [...route.pipes, ...parameter.pipes];
    const def = givenTypes(parameter, pipes)[0] ?? modelOf(parameter.metatype);
    if (!def || def === ANY) return [];
    const required = !takesUndefined(def) && !pipes.some((pipe) => isPipeOf(pipe, DefaultValuePipe));
    return [{ ...parameter, def, required }];
  });
}

/** An `@ApiBody` that gives a schema or a class of its own knows more than the parameters do, as for uploads. */
function describesOwnBody({ handler }: Route): boolean {
  const given: { in: string; schema?: unknown; type?: unknown }[] =
    Reflect.getMetadata('swagger/apiParameters', handler) ?? [];
  return given.some(
    (each) =>
      each.in === 'body' && (each.schema || (each.type && each.type !== String && !modelOf(each.type))),
  );
}

function bodyOf(parts: readonly Typed[], components: Components): JsonSchema {
  const write = ({ def }: Typed): JsonSchema => components.write(def, 'input', PLAIN_INPUT);
  const schemas = parts.filter(({ data }) => !data).map(write);
  const keyed = parts.filter(({ data }) => data);
  if (keyed.length > 0) {
    const required = [...new Set(keyed.filter((each) => each.required).map(({ data }) => data))];
    const properties = Object.fromEntries(keyed.map((each) => [each.data, write(each)]));
    schemas.push({ type: 'object', properties, ...(required.length > 0 && { required }) });
  }
  return schemas.length === 1 ? schemas[0]! : { allOf: schemas };
}

/**
 * A type whose schema is written in place, and without the text that its members can be read from: OpenAPI has
 * its own rules for writing an integer or a list in a URL.
 */
function asRead({ kind }: Def): Def {
  const schema = (writer: SchemaWriter): JsonSchema =>
    kind.schema!({ ...writer, write: (def, mode = writer.mode) => writer.write(def, mode & PLAIN_INPUT) });
  return define({ ...kind, schema });
}

function parametersOf(parameter: Typed, components: Components): ParameterObject[] {
  const { def, data, required, type } = parameter;
  const place = (name: string, member: Def | undefined): ParameterObject => ({
    name,
    in: type === 'param' ? 'path' : 'query',
    ...(type === 'query' && member && isKeyed(member) && { style: 'deepObject', explode: true }),
  });
  const fields = data ? undefined : resolved(def).kind.fields?.();
  if (!fields) {
    const schema = components.write(def, 'input', PLAIN_INPUT);
    // With no name, it is an object whose keys are spread over the query.
    const where = data ? place(data, def) : { ...place(type, undefined), style: 'form', explode: true };
    return [{ ...where, required: required && !!data, schema }];
  }
  const whole = components.write(asRead(resolved(def)), 'input', modeOf(type));
  return Object.entries(whole.properties as Record<string, JsonSchema>).map(([name, schema]) => ({
    ...place(name, fields.get(name)),
    required: !!(whole.required as string[] | undefined)?.includes(name),
    schema,
  }));
}

/** Ours in place of what Swagger guessed, with the wording that `@ApiQuery` or `@ApiParam` gave. */
function merged(ours: ParameterObject, theirs: ParameterObject | undefined): ParameterObject {
  const { description, deprecated } = ours.schema!;
  const example = theirs?.schema?.example;
  const parameter: ParameterObject = {
    ...ours,
    ...(description !== undefined && { description }),
    ...(deprecated !== undefined && { deprecated }),
    ...(example !== undefined && { example }),
    ...theirs,
    required: ours.required || ours.in === 'path',
    schema: ours.schema,
  };
  delete parameter.content;
  return parameter;
}

/** The operation with the body and the parameters that the route's pipes accept. */
export function describeOperation(
  given: Operation,
  path: string,
  route: Route,
  components: Components,
): Operation {
  const operation = { ...given };
  const typed = typedParameters(route);
  const parts = typed.filter(({ type }) => type === 'body');
  if (parts.length > 0 && !describesOwnBody(route)) {
    const schema = bodyOf(parts, components);
    const before = given.requestBody?.content ?? { 'application/json': {} };
    const content = Object.fromEntries(
      Object.entries(before).map(([sort, each]) => [sort, { ...each, schema }]),
    );
    operation.requestBody = { ...given.requestBody, required: parts.some((each) => each.required), content };
  }
  const byName = new Map((given.parameters ?? []).map((each) => [`${each.in} ${each.name}`, each]));
  for (const parameter of typed.filter(({ type }) => type !== 'body')) {
    for (const each of parametersOf(parameter, components)) {
      const key = `${each.in} ${each.name}`;
      if (each.in === 'query' || path.includes(`{${each.name}}`))
        byName.set(key, merged(each, byName.get(key)));
    }
  }
  return { ...operation, parameters: [...byName.values()] };
}
