// Kinds write draft 2020-12. This respells it for the older targets.
import type { JsonSchema } from '../engine/def.js';
import { neverStricter } from './loosening.js';
import { mergeSchemas } from './merge.js';
import { mapSubschemas } from './subschemas.js';

/** The versions of JSON Schema that can be written. */
export type SchemaTarget = 'draft-2020-12' | 'draft-07' | 'openapi-3.0';

export const DIALECTS: Record<SchemaTarget, string> = {
  'draft-2020-12': 'https://json-schema.org/draft/2020-12/schema',
  'draft-07': 'http://json-schema.org/draft-07/schema#',
  'openapi-3.0': '',
};

/** OpenAPI 3.0 has `nullable` only beside a `type`, and an `enum` must list null as well. */
const ONLY_NULL = { type: 'string', nullable: true, enum: [null] };

/** The keywords that refuse values, and that a target cannot say in full. */
const LOST: Partial<Record<SchemaTarget, RegExp>> = {
  'draft-07': /^(?:dependent|unevaluated|m..Contains)/,
  'openapi-3.0': /^(?:dependent|unevaluated|contains|if|prefixItems|patternProperties|propertyNames)/,
};

/** OpenAPI 3.0 forbids any keyword but these. */
const OPENAPI_KEYWORD =
  /^(?:x-.*|\$ref|type|nullable|enum|format|pattern|multipleOf|(?:exclusiveM|m)(?:in|ax)imum|m(?:in|ax)(?:Length|Items|Properties)|items|uniqueItems|required|properties|additionalProperties|not|(?:all|any|one)Of|discriminator|title|description|default|example|deprecated|(?:read|write)Only|externalDocs|xml)$/;

function toDraft7({ prefixItems, $ref, ...rest }: JsonSchema): JsonSchema {
  const schema = prefixItems ? { ...rest, items: prefixItems, additionalItems: rest.items } : rest;
  if (!$ref) return schema;
  // Before 2019, keywords beside a `$ref` are ignored.
  return Object.keys(schema).length === 0
    ? { $ref }
    : { ...schema, allOf: [{ $ref }, ...((schema.allOf as []) ?? [])] };
}

/** OpenAPI 3.0 takes `true` and `false` for a schema only under `additionalProperties`. */
function asObject(schema: unknown): unknown {
  return schema === false ? { not: {} } : schema === true ? {} : schema;
}

/** Whether adding `nullable` to a schema is enough to make it accept null. */
function takesNullable({ type, ...rest }: JsonSchema): boolean {
  const refusesNull = (each: JsonSchema): boolean =>
    ['type', 'enum', '$ref', 'not', 'anyOf', 'oneOf'].some((keyword) => keyword in each) ||
    ((each.allOf ?? []) as JsonSchema[]).some(refusesNull);
  return !!type && !refusesNull(rest);
}

/** Spells `type` as OpenAPI 3.0 does, which has one name there and no name for null. */
function withOneType({ type, ...schema }: JsonSchema): JsonSchema {
  const all = [type ?? []].flat();
  const named = all.filter((each) => each !== 'null');
  const nullable = named.length < all.length && { nullable: true };
  if (named.length === 0) return { ...(nullable && ONLY_NULL), ...schema };
  if (named.length > 1)
    return mergeSchemas(schema, { anyOf: all.map((each) => withOneType({ type: each })) });
  return {
    type: named[0],
    ...nullable,
    ...schema,
    ...(named[0] === 'array' && { items: schema.items ?? {} }),
  };
}

function toOpenApi(draft7: JsonSchema): JsonSchema {
  const { examples, additionalItems, patternProperties, properties, items } = draft7;
  // Merging leaves one limit at each end, which is all that this target has room for.
  const known = Object.entries(mergeSchemas(draft7, {})).filter(([keyword]) => OPENAPI_KEYWORD.test(keyword));
  let schema = Object.fromEntries(known);
  if ('const' in draft7) schema.enum = [draft7.const];
  if (Array.isArray(examples) && examples.length > 0) schema.example = examples[0];
  // The keys that a pattern allowed would count as additional.
  if (patternProperties) delete schema.additionalProperties;
  if (properties)
    schema.properties = Object.fromEntries(
      Object.entries(properties).map(([key, each]) => [key, asObject(each)]),
    );
  if ((schema.required as unknown[] | undefined)?.length === 0) delete schema.required;
  if (Array.isArray(items)) {
    const rest = additionalItems === false ? [] : [additionalItems ?? {}];
    schema.items = items.length > 0 ? { anyOf: [...items, ...rest].map(asObject) } : (additionalItems ?? {});
  }
  if (schema.items === false) schema.maxItems = 0;
  if (typeof schema.items === 'boolean') schema.items = {};
  for (const [open, closed] of [
    ['exclusiveMinimum', 'minimum'],
    ['exclusiveMaximum', 'maximum'],
  ] as const) {
    if (typeof schema[open] === 'number') Object.assign(schema, { [closed]: schema[open], [open]: true });
  }
  schema = withOneType(schema);
  const [first, second, ...more] = (schema.anyOf ?? []) as JsonSchema[];
  if (first && !schema.type && takesNullable(first) && second?.enum === ONLY_NULL.enum && more.length === 0) {
    delete schema.anyOf;
    return { ...first, nullable: true, ...schema };
  }
  return schema;
}

function respell(node: JsonSchema, target: SchemaTarget): JsonSchema {
  const draft7 = toDraft7(mapSubschemas(node, (each) => respell(each, target)));
  return target === 'draft-07' ? draft7 : toOpenApi(draft7);
}

/**
 * The schema as plain JSON for a target. It shares nothing with the type, so the caller may change it. `resolve` gives
 * what a `$ref` refers to.
 */
export function retarget(
  given: JsonSchema,
  target: SchemaTarget,
  resolve: (reference: unknown) => JsonSchema | undefined,
): JsonSchema {
  const schema = neverStricter(given, LOST[target], resolve);
  const spelt = target === 'draft-2020-12' ? schema : respell(schema, target);
  return JSON.parse(
    JSON.stringify(spelt, (_, value) => (typeof value === 'bigint' ? `${value}` : value)),
  ) as JsonSchema;
}
