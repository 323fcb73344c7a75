import Ajv2020 from 'ajv/dist/2020';
import { decode, encode, toJSONSchema, ValidationError } from '@tt/core';

const ajv = new Ajv2020({
  strict: false,
  validateSchema: false,
  ownProperties: true,
  validateFormats: false,
  code: { optimize: false },
});
const judges = new WeakMap();

// Ajv passes over a property named __proto__, and its `const` and `enum` call an object's own `constructor`.
const isFair = (thing) => !/__proto__|constructor/.test(JSON.stringify(thing));

function expectSchemaAccepts(type, data, hidden) {
  if (!judges.has(type)) judges.set(type, {});
  const known = judges.get(type);
  const schema = (known[hidden] ??= toJSONSchema(type, { io: 'encoded', hidden }));
  if (!isFair([schema, data])) return;
  const accepts = (known[JSON.stringify(schema)] ??= ajv.compile(schema));
  if (!accepts(data)) throw new Error(`${JSON.stringify(schema)} refuses ${JSON.stringify(data)}`);
}

/** A value as nested lists that differ wherever two values do, except by a key that holds `undefined` and by order of keys. */
function outline(value) {
  if (Object(value) !== value) return value;
  const sort = Object.getPrototypeOf(value)?.constructor?.name ?? 'Object';
  if (value instanceof Date) return [sort, value.getTime()];
  if (value[Symbol.iterator]) return [sort, Array.from(value, outline)];
  const keys = [...(value.attributeNames ?? Object.keys(value))].sort();
  return [sort, keys.filter((key) => value[key] !== undefined).map((key) => [key, outline(value[key])])];
}

/**
 * Expects that a valid value comes back from JSON text as it was, and that its data fits the published schema. If
 * `encode` refuses the value, this gives the issues. An instance lists the keys to compare as `attributeNames`.
 */
export function expectLaws(type, value) {
  let data;
  try {
    data = encode(type, value, { hidden: true });
  } catch (error) {
    if (error instanceof ValidationError) return error.issues;
    throw error;
  }
  const saved = JSON.parse(JSON.stringify(data));
  expect(outline(saved)).toEqual(outline(data));
  expect(outline(decode(type, saved))).toEqual(outline(value));
  expectSchemaAccepts(type, saved, true);
  expectSchemaAccepts(type, encode(type, value), false);
  return [];
}
