import type { JsonSchema } from '../engine/description.js';
import { toDef } from '../kinds/to-def.js';
import type { TypeLike } from '../types/type.js';
import { schemaDocument, type SchemaOptions } from './json-schema.js';

/** The JSON Schema of a type or a model. What JSON Schema cannot say is left open. */
export function toJSONSchema(type: TypeLike, options?: SchemaOptions): JsonSchema {
  return schemaDocument(toDef(type, 'toJSONSchema'), options);
}
