// Describes the requests of one route, and the response that `@Returns` declares.
import { ANY, type Def, type JsonSchema } from '@tt/core/internal';
import { modelOf } from '../pipes/declared-type.js';
import { takesFiles } from '../pipes/uploads.js';
import { type Parameter, type Route, typeOf } from '../routes/routes.js';
import { mayBeAbsent } from '../routes/absence.js';
import type { Components } from './components.js';
import { merged, type ParameterObject, parametersOf, type ParameterSource } from './parameters.js';
import { describeResponses, type Responses } from './responses.js';

export interface Operation {
  parameters?: ParameterObject[];
  requestBody?: { required?: boolean; content: Record<string, object> };
  responses?: Responses;
}

interface Typed extends Parameter {
  readonly def: Def;
  readonly required: boolean;
}

function typedParameters(route: Route): Typed[] {
  return route.parameters.flatMap((parameter) => {
    const pipes = [...route.pipes, ...parameter.pipes];
    const def = typeOf(parameter, route);
    if (!def || def === ANY) return [];
    return [{ ...parameter, def, required: !mayBeAbsent(parameter, pipes, def) }];
  });
}

/** The parameters that `@ApiBody`, `@ApiQuery` and `@ApiParam` recorded on a handler. */
function declaredOn({ handler }: Route): { in: string; name?: string; schema?: unknown; type?: unknown }[] {
  return Reflect.getMetadata('swagger/apiParameters', handler) ?? [];
}

/** The models that `@ApiQuery({ type })` spreads over the query. */
function declaredQueries(route: Route): ParameterSource[] {
  return declaredOn(route).flatMap((each) => {
    const def = each.in === 'query' && !each.name && modelOf(each.type);
    return def ? [{ type: 'query', def, required: true } as const] : [];
  });
}

/**
 * Whether an `@ApiBody` gives its own schema or class, as for uploads. That takes precedence over the parameters'
 * types.
 */
function describesOwnBody(route: Route): boolean {
  return declaredOn(route).some(
    (each) =>
      each.in === 'body' && (each.schema || (each.type && each.type !== String && !modelOf(each.type))),
  );
}

/** JSON holds no file. What `@ApiConsumes` says is kept. */
function needsMultipart({ controller, handler }: Route, parts: readonly Typed[]): boolean {
  const isDeclared = [controller, handler].some((each) => Reflect.hasMetadata('swagger/apiConsumes', each));
  return !isDeclared && parts.some(({ def }) => takesFiles(def));
}

function bodyOf(parts: readonly Typed[], components: Components): JsonSchema {
  const write = ({ def }: Typed): JsonSchema => components.write(def, 'input');
  const schemas = parts.filter(({ data }) => !data).map(write);
  const keyed = parts.filter(({ data }) => data);
  if (keyed.length > 0) {
    const required = [...new Set(keyed.filter((each) => each.required).map(({ data }) => data))];
    const properties = Object.fromEntries(keyed.map((each) => [each.data, write(each)]));
    schemas.push({ type: 'object', properties, ...(required.length > 0 && { required }) });
  }
  return schemas.length === 1 ? schemas[0]! : { allOf: schemas };
}

/** The operation with the body and the parameters that the route's pipes accept. */
export function describeOperation(
  given: Operation,
  path: string,
  route: Route,
  components: Components,
): Operation {
  const operation = { ...given, responses: describeResponses(given.responses, route, components) };
  const typed = typedParameters(route);
  const parts = typed.filter(({ type }) => type === 'body');
  if (parts.length > 0 && !describesOwnBody(route)) {
    const schema = bodyOf(parts, components);
    const before = needsMultipart(route, parts)
      ? { 'multipart/form-data': {} }
      : (given.requestBody?.content ?? { 'application/json': {} });
    const content = Object.fromEntries(
      Object.entries(before).map(([sort, each]) => [sort, { ...each, schema }]),
    );
    operation.requestBody = { ...given.requestBody, required: parts.some((each) => each.required), content };
  }
  const byName = new Map((given.parameters ?? []).map((each) => [`${each.in} ${each.name}`, each]));
  for (const parameter of [...declaredQueries(route), ...typed.filter(({ type }) => type !== 'body')]) {
    for (const each of parametersOf(parameter, (def, mode) => components.write(def, 'input', mode))) {
      const key = `${each.in} ${each.name}`;
      if (each.in === 'query' || path.includes(`{${each.name}}`))
        byName.set(key, merged(each, byName.get(key)));
    }
  }
  return { ...operation, parameters: [...byName.values()] };
}
