// Describes what a query or a path holds.
import type { ArgumentMetadata } from '@nestjs/common';
import { type Def, define, type JsonSchema, resolved, type SchemaWriter, TEXT } from '@tt/core/internal';
import { modeOf } from '../pipes/parsing.js';

export interface ParameterObject {
  name: string;
  in: string;
  schema?: JsonSchema;
  [field: string]: unknown;
}

export interface ParameterSource extends Pick<ArgumentMetadata, 'type' | 'data'> {
  readonly def: Def;
  readonly required: boolean;
}

function isKeyed({ kind }: Def): boolean {
  return kind.wraps ? isKeyed(kind.wraps()) : kind.fields !== undefined;
}

/** Copies a type so that its schema is written inline, while its nested models use the same components as in a body. */
function inPlace({ kind }: Def): Def {
  const schema = (writer: SchemaWriter): JsonSchema =>
    kind.schema!({ ...writer, write: (def, mode = writer.mode) => writer.write(def, mode & ~TEXT) });
  return define({ ...kind, schema });
}

/** The parameters behind one `@Query()` or `@Param()`. `write` gives the schema of a type's input. */
export function parametersOf(
  { def, data, required, type }: ParameterSource,
  write: (def: Def, mode?: number) => JsonSchema,
): ParameterObject[] {
  const place = (name: string, member: Def | undefined): ParameterObject => ({
    name,
    in: type === 'param' ? 'path' : 'query',
    ...(type === 'query' && member && isKeyed(member) && { style: 'deepObject', explode: true }),
  });
  const fields = data ? undefined : resolved(def).kind.fields?.();
  const whole = fields && write(inPlace(resolved(def)), modeOf(type));
  if (!fields || !whole?.properties) {
    // With no name, it is an object whose keys are spread over the query.
    const where = data ? place(data, def) : { ...place(type, undefined), style: 'form', explode: true };
    return [{ ...where, required: required && !!data, schema: write(def) }];
  }
  return Object.entries(whole.properties as Record<string, JsonSchema>).map(([name, schema]) => ({
    ...place(name, fields.get(name)),
    required: !!(whole.required as string[] | undefined)?.includes(name),
    schema,
  }));
}

/** Replaces Swagger's guess at a parameter with tt's, and keeps the wording that `@ApiQuery` or `@ApiParam` gave. */
export function merged(ours: ParameterObject, theirs: ParameterObject | undefined): ParameterObject {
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
