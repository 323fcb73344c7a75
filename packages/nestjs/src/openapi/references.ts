import { isPlainObject, type JsonSchema } from '@tt/core/internal';

export const COMPONENTS = '#/components/schemas/';

/** A copy of some JSON, in which `change` has seen each object after its members. */
export function mapObjects<T>(node: T, change: (object: JsonSchema) => JsonSchema): T {
  if (Array.isArray(node)) return node.map((each) => mapObjects(each, change)) as T;
  if (!isPlainObject(node)) return node;
  const entries = Object.entries(node).map(([key, each]) => [key, mapObjects(each, change)]);
  return change(Object.fromEntries(entries)) as T;
}

/** A copy with each reference that the map has renamed. */
export function renameReferences<T>(node: T, names: ReadonlyMap<unknown, string>): T {
  return mapObjects(node, (each) => (names.has(each.$ref) ? { ...each, $ref: names.get(each.$ref) } : each));
}

export function referencesIn(node: unknown): Set<unknown> {
  const found = new Set<unknown>();
  mapObjects(node, (each) => (found.add(each.$ref), each));
  return found;
}

/** A copy with each definition in place of the references to it. Inside itself, a definition is left open. */
export function inlined(schema: JsonSchema, definitions: Readonly<Record<string, JsonSchema>>): JsonSchema {
  return mapObjects(schema, (each) => {
    if (typeof each.$ref !== 'string') return each;
    const { [each.$ref]: definition = {}, ...others } = definitions;
    return inlined(definition, others);
  });
}
