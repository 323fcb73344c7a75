// Describes the response that `@Returns` declares.
import { HttpStatus } from '@nestjs/common';
import { type Def, encodedDef, type JsonSchema, VERIFY, writeSchema } from '@tt/core/internal';
import { returnedBy, statusOf } from '../routes/returned.js';
import type { Route } from '../routes/routes.js';
import type { Components } from './components.js';
import { inlined } from './references.js';

export type Responses = Record<string, { content?: Record<string, object> }>;

const RESPONSES = 'swagger/apiResponse';

/** Marks a handler whose response was recorded here, and not by one of Swagger's decorators. */
const RECORDED = 'tt:response';

/** Swagger writes components only for classes, so the schema has its definitions in place. */
function writeInline(def: Def): JsonSchema {
  const request = {
    io: 'output',
    target: 'openapi-3.0',
    mode: VERIFY,
    prefix: '',
    referToRoot: true,
  } as const;
  const { schema, definitions } = writeSchema(encodedDef(def, false), request);
  return inlined(schema, definitions);
}

/** Records the response as `@ApiResponse` would, unless one of those gives it a type already. */
export function recordResponse(handler: object, def: Def): void {
  const status = statusOf(handler);
  const responses = Reflect.getMetadata(RESPONSES, handler);
  const given = { description: '', ...responses?.[status] };
  if (given.type || given.schema || given.content || given.standardSchema) return;
  // The schema is written when a document is, since a type may refer to a class that has not loaded yet.
  if (status !== HttpStatus.NO_CONTENT)
    Object.defineProperty(given, 'schema', { enumerable: true, get: () => writeInline(def) });
  Reflect.defineMetadata(RESPONSES, { ...responses, [status]: given }, handler);
  Reflect.defineMetadata(RECORDED, true, handler);
}

/** An operation's responses, in which that of `@Returns` refers to components. */
export function describeResponses(
  given: Responses | undefined,
  { handler }: Route,
  components: Components,
): Responses | undefined {
  const status = statusOf(handler);
  const response = given?.[status];
  if (!response?.content || !Reflect.hasMetadata(RECORDED, handler)) return given;
  const schema = components.write(encodedDef(returnedBy(handler)!, false), 'output');
  const content = Object.entries(response.content).map(([sort, each]) => [sort, { ...each, schema }]);
  return { ...given, [status]: { ...response, content: Object.fromEntries(content) } };
}
