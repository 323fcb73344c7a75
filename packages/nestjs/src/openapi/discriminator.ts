import type { JsonSchema } from '@tt/core/internal';
import { COMPONENTS } from './references.js';

type Schemas = Readonly<Record<string, JsonSchema>>;

function follow(schema: JsonSchema | undefined, schemas: Schemas): JsonSchema | undefined {
  return typeof schema?.$ref === 'string' ? schemas[schema.$ref.slice(COMPONENTS.length)] : undefined;
}

/** The strings that a member allows under a required key, if its schema lists them. */
function tagsOf(member: JsonSchema | undefined, key: string, schemas: Schemas): string[] | undefined {
  if (!(member?.required as string[] | undefined)?.includes(key)) return undefined;
  const given = (member!.properties as Schemas | undefined)?.[key];
  const property = follow(given, schemas) ?? given;
  const values = (property?.enum as unknown[] | undefined) ?? [property?.const];
  return values.every((value) => typeof value === 'string') ? values : undefined;
}

/** Rewrites a tagged union of components with OpenAPI's `discriminator`, which client generators rely on. */
export function discriminate(schema: JsonSchema, schemas: Schemas): JsonSchema {
  const { anyOf, ...rest } = schema;
  if (!Array.isArray(anyOf) || 'oneOf' in rest) return schema;
  const members = anyOf.map((each: JsonSchema) => follow(each, schemas));
  for (const propertyName of (members[0]?.required as string[] | undefined) ?? []) {
    const tags = members.map((member) => tagsOf(member, propertyName, schemas));
    if (tags.includes(undefined)) continue;
    const pairs = tags.flatMap((each, index) => each!.map((tag) => [tag, anyOf[index].$ref] as const));
    if (new Map(pairs).size < pairs.length) continue;
    return { ...rest, oneOf: anyOf, discriminator: { propertyName, mapping: Object.fromEntries(pairs) } };
  }
  return schema;
}
