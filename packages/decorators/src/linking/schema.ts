import { Null, Nullable, type Type } from '@tt/core';
import {
  BUILT_IN,
  CONSTRUCT,
  type Def,
  flagsOf,
  type JsonSchema,
  optionalOf,
  type SchemaWriter,
  SECRET,
  toDef,
  VERIFY,
  wrap,
} from '@tt/core/internal';
import { computedKeys, initArgOf, mayBeUnset, modeOf } from '../describe/effective-options.js';
import type { Attribute, ModelDescription } from '../describe/model-description.js';
import type { ModelOptions } from '../typings/options.js';
import { isRequired } from './probe.js';

type Property = readonly [key: string, schema: JsonSchema, required: boolean];

function objectSchema(properties: readonly Property[]): JsonSchema {
  const required = properties.filter(([, , isNeeded]) => isNeeded).map(([key]) => key);
  return {
    type: 'object',
    properties: Object.fromEntries(properties.map(([key, schema]) => [key, schema])),
    ...(required.length > 0 && { required }),
  };
}

/** An initialiser is left out: one run of it does not show whether it always gives that value. */
function defaultOf({ def, options: { default: value, hidden } }: Attribute): JsonSchema | false {
  // A schema gets published, and a secret's default is a secret.
  if (value !== null && (hidden || flagsOf(def) & SECRET)) return false;
  const isJson =
    value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
  return isJson && { default: value };
}

/** The type, widened by the values that count as not given. */
function orNotGiven(def: Def, mode: number, { nulls }: ModelOptions): Def {
  if (nulls === 'missing' && !Null.isSubtypeOf(wrap<Type>(def))) return toDef(Nullable(wrap<Type>(def)));
  return mode & BUILT_IN && !def.kind.wraps ? optionalOf(def) : def;
}

/** What `parse` takes, or what `JSON.stringify` makes of an instance. */
export function modelSchema(description: ModelDescription, writer: SchemaWriter): JsonSchema {
  const { attributes, computed = [], options, Class } = description;
  if (!(writer.mode & CONSTRUCT)) {
    const shown = [...attributes, ...computed].filter((attribute) => !attribute.options.hidden);
    return objectSchema(shown.map((each) => [each.key, writer.write(each.def, VERIFY), !mayBeUnset(each)]));
  }
  if ('BUILDARGS' in Class) return {};
  const properties = attributes.flatMap((attribute): Property[] => {
    const key = initArgOf(attribute);
    if (key === null) return [];
    const mode = modeOf(attribute, options, writer.mode);
    const required = isRequired(description, attribute);
    const schema = writer.write(required ? attribute.def : orNotGiven(attribute.def, mode, options), mode);
    return [[key, { ...schema, ...defaultOf(attribute) }, required]];
  });
  const ignored = (options.strict ? computedKeys(description) : []).map((key): Property => [
    key,
    { readOnly: true },
    false,
  ]);
  return {
    ...objectSchema([...ignored, ...properties]),
    ...(options.strict && { additionalProperties: false }),
  };
}
