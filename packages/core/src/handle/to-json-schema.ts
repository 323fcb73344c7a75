import type { JsonSchema } from '../engine/def.js';
import { toDef } from '../base-kinds/to-def.js';
import { encodedDef } from '../encoding/schema.js';
import { need, needAtMost, needOptions } from '../engine/declaring.js';
import type { TypeLike } from './typings.js';
import { schemaDocument, type SchemaOptions } from '../schema/json-schema.js';

/** The options with which `toJSONSchema` describes what `encode` gives. */
interface EncodedSchemaOptions extends Omit<SchemaOptions, 'io'> {
  readonly io: 'encoded';
  /** As for `encode`. */
  readonly hidden?: boolean;
}

/**
 * The JSON Schema of a type or a model. What JSON Schema cannot say is left open.
 *
 * @example
 * const { type, minimum, maximum } = toJSONSchema(IntRange(1, 5));
 * [type, minimum, maximum]; // => ['integer', 1, 5]
 */
export function toJSONSchema(type: TypeLike, options?: SchemaOptions | EncodedSchemaOptions): JsonSchema {
  needAtMost(2, 'toJSONSchema', arguments);
  const def = toDef(type, 'toJSONSchema');
  if (options?.io !== 'encoded') return schemaDocument(def, options);
  needOptions(options, 'toJSONSchema', ['io', 'target', 'hidden']);
  const { hidden = false, target } = options;
  need(typeof hidden === 'boolean', 'toJSONSchema', 'true or false for hidden', hidden);
  return schemaDocument(encodedDef(def, hidden), { target });
}
