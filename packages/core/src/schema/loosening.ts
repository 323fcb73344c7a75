// A schema that has lost a keyword accepts more than its type. Under `not` or `oneOf`, that would make the whole
// accept less, so those give way too.
import type { JsonSchema } from '../engine/def.js';
import { mapSubschemas } from './subschemas.js';

/** Marks a schema that has lost its choices. Being a symbol, it does not reach the JSON. */
const CONCEALED = Symbol();

/** The schema without the keywords that spell out values. */
export function concealed(schema: JsonSchema): JsonSchema {
  const copy = mapSubschemas(schema, concealed);
  for (const keyword of ['const', 'enum', 'default', 'examples', 'example']) delete copy[keyword];
  return 'const' in schema || 'enum' in schema ? { ...copy, [CONCEALED]: true } : copy;
}

/**
 * The schema without the keywords that would turn a loss within them into a refusal. `lost` matches the keywords that
 * the target cannot say, and `resolve` gives what a `$ref` refers to.
 */
export function neverStricter(
  root: JsonSchema,
  lost: RegExp | undefined,
  resolve: (reference: unknown) => JsonSchema | undefined,
): JsonSchema {
  const isLoose = (start: JsonSchema): boolean => {
    // A set grows while it is walked, so a recursive schema is visited once.
    const reached = new Set([start]);
    for (const each of reached) {
      if (CONCEALED in each || Object.keys(each).some((keyword) => lost?.test(keyword))) return true;
      mapSubschemas(each, (inner) => (reached.add(inner), inner));
      reached.add(resolve(each.$ref) ?? each);
    }
    return false;
  };
  const visit = (given: JsonSchema): JsonSchema => {
    const schema = mapSubschemas(given, visit);
    for (const keyword of ['not', 'if', 'oneOf']) {
      if (!(keyword in given) || !isLoose({ [keyword]: given[keyword] })) continue;
      if (keyword === 'oneOf') schema.anyOf ??= schema.oneOf;
      delete schema[keyword];
    }
    return schema;
  };
  return visit(root);
}
