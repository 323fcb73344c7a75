// Kinds write draft 2020-12. This respells it for the older targets.
import type { JsonSchema } from '../engine/def.js';

/** The versions of JSON Schema that can be written. */
export type SchemaTarget = 'draft-2020-12' | 'draft-07' | 'openapi-3.0';

export const DIALECTS: Record<SchemaTarget, string> = {
  'draft-2020-12': 'https://json-schema.org/draft/2020-12/schema',
  'draft-07': 'http://json-schema.org/draft-07/schema#',
  'openapi-3.0': '',
};

/** OpenAPI 3.0 has `nullable` only beside a `type`, and an `enum` must list null as well. */
const ONLY_NULL = { type: 'string', nullable: true, enum: [null] };

function toDraft7({ prefixItems, $ref, ...rest }: JsonSchema): JsonSchema {
  const schema = prefixItems ? { ...rest, items: prefixItems, additionalItems: rest.items } : rest;
  if (!$ref) return schema;
  // Before 2019, keywords beside a `$ref` are ignored.
  return Object.keys(schema).length === 0
    ? { $ref }
    : { ...schema, allOf: [{ $ref }, ...((schema.allOf as []) ?? [])] };
}

function toOpenApi(draft7: JsonSchema): JsonSchema {
  const { examples, additionalItems, const: constant, ...schema } = draft7;
  delete schema.propertyNames;
  if ('const' in draft7) schema.enum = [constant];
  if (Array.isArray(examples) && examples.length > 0) schema.example = examples[0];
  if (Array.isArray(schema.items)) {
    const rest = additionalItems === false ? [] : [additionalItems ?? {}];
    schema.items = { anyOf: [...schema.items, ...rest] };
  }
  if (schema.type === 'array') schema.items ||= {};
  if (schema.type === 'null') Object.assign(schema, ONLY_NULL);
  for (const [open, closed] of [
    ['exclusiveMinimum', 'minimum'],
    ['exclusiveMaximum', 'maximum'],
  ] as const) {
    if (typeof schema[open] === 'number') Object.assign(schema, { [closed]: schema[open], [open]: true });
  }
  const [first, second, ...more] = (schema.anyOf ?? []) as JsonSchema[];
  if (first?.type && !first.enum && second?.enum === ONLY_NULL.enum && more.length === 0) {
    delete schema.anyOf;
    return { ...first, nullable: true, ...schema };
  }
  return schema;
}

function respell(node: unknown, target: SchemaTarget): unknown {
  if (Array.isArray(node)) return node.map((each) => respell(each, target));
  if (typeof node !== 'object' || node === null) return node;
  const schema: JsonSchema = { ...node };
  for (const keyword of [
    'items',
    'prefixItems',
    'additionalProperties',
    'propertyNames',
    'not',
    'anyOf',
    'allOf',
    'oneOf',
  ]) {
    if (keyword in schema) schema[keyword] = respell(schema[keyword], target);
  }
  if (schema.properties) {
    const entries = Object.entries(schema.properties).map(([key, each]) => [key, respell(each, target)]);
    schema.properties = Object.fromEntries(entries);
  }
  return target === 'draft-07' ? toDraft7(schema) : toOpenApi(toDraft7(schema));
}

/** The schema as plain JSON for a target. It shares nothing with the type, so the caller may change it. */
export function retarget(schema: JsonSchema, target: SchemaTarget): JsonSchema {
  const spelt = target === 'draft-2020-12' ? schema : respell(schema, target);
  return JSON.parse(
    JSON.stringify(spelt, (_, value) => (typeof value === 'bigint' ? `${value}` : value)),
  ) as JsonSchema;
}
