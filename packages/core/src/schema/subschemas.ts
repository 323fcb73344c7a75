// Walks a schema. It knows every keyword that holds schemas, since another library's schema may use any of them.
import type { JsonSchema } from '../engine/def.js';
import { isObject } from '../runtime/objects.js';

const HOLDS_SCHEMAS =
  /^(?:(?:all|any|one)Of|not|if|then|else|contains|propertyNames|contentSchema|items|prefixItems|(?:additional|unevaluated)(?:Items|Properties))$/;
const HOLDS_TABLE = /^(?:properties|patternProperties|dependentSchemas|\$defs)$/;

/** A copy of a schema, with `change` applied to each schema directly within it. `true` and `false` stay as they are. */
export function mapSubschemas(schema: JsonSchema, change: (each: JsonSchema) => JsonSchema): JsonSchema {
  const visit = (node: unknown): unknown =>
    Array.isArray(node) ? node.map(visit) : isObject(node) ? change(node) : node;
  const copy = { ...schema };
  for (const [keyword, held] of Object.entries(schema)) {
    if (HOLDS_SCHEMAS.test(keyword)) copy[keyword] = visit(held);
    else if (HOLDS_TABLE.test(keyword) && isObject(held))
      copy[keyword] = Object.fromEntries(Object.entries(held).map(([key, each]) => [key, visit(each)]));
  }
  return copy;
}
