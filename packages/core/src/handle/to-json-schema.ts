import type { JsonSchema } from '../engine/def.js';
import { toDef } from '../base-kinds/to-def.js';
import type { TypeLike } from './typings.js';
import { schemaDocument, type SchemaOptions } from '../schema/json-schema.js';

/** The JSON Schema of a type or a model. What JSON Schema cannot say is left open. */
export function toJSONSchema(type: TypeLike, options?: SchemaOptions): JsonSchema {
  return schemaDocument(toDef(type, 'toJSONSchema'), options);
}
