// Swagger gives a class one component, and does not say whether a request or a response asked for it. So this
// writes one schema for both, with `writeOnly` and `readOnly` on the keys that go only one way.
import { isDeepStrictEqual } from 'node:util';
import type { Type } from '@nestjs/common';
import { cached, flagsOf, type JsonSchema, RECURSIVE, toDef } from '@tt/core/internal';
import { Components } from './components.js';
import { discriminate } from './discriminator.js';
import { makeTypeMapper } from './type-mapper.js';
import { swaggerName } from './swagger-metadata.js';
import { COMPONENTS, mapObjects } from './references.js';

type Schemas = Record<string, JsonSchema>;

export interface Component {
  readonly name: string;
  readonly schema: JsonSchema;
  /** Absent for a recursive type that is not a model. */
  readonly model?: Type;
}

const WORDING = ['title', 'description', 'example', 'deprecated', 'default'];

/** The input's schema, widened if it does not list the output's. */
function either(input: JsonSchema, output: JsonSchema): JsonSchema {
  const taken = { ...input };
  delete taken.default;
  const forms = [taken, ...((taken.anyOf as JsonSchema[] | undefined) ?? [])];
  // A reference that has a default is wrapped in `allOf`.
  const covers = (form: JsonSchema): boolean =>
    [output, { allOf: [output] }].some((each) => isDeepStrictEqual(form, each));
  if (forms.some(covers)) return input;
  const wording = Object.entries(input).filter(([keyword]) => WORDING.includes(keyword));
  return { anyOf: [output, taken], ...Object.fromEntries(wording) };
}

function only(keyword: 'readOnly' | 'writeOnly', schema: JsonSchema): JsonSchema {
  return { ...(schema.$ref ? { allOf: [schema] } : schema), [keyword]: true };
}

/**
 * Merges a model's two schemas. `required` comes from the input, since a client need not send a key that has a default.
 */
function bothWays(input: JsonSchema, output: JsonSchema): JsonSchema {
  if (!input.properties) return either(input, output);
  const [taken, given] = [input, output].map(
    ({ properties }) => new Map(Object.entries(properties as Schemas)),
  );
  const properties = [...new Set([...taken!.keys(), ...given!.keys()])].map((key) => {
    const [takes, gives] = [taken!.get(key), given!.get(key)];
    if (takes && gives && !takes.readOnly) return [key, either(takes, gives)];
    // A strict model takes the key of a computed value, only to ignore it.
    return [key, takes && !takes.readOnly ? only('writeOnly', takes) : only('readOnly', gives ?? takes!)];
  });
  return { ...input, properties: Object.fromEntries(properties) };
}

/** A model's component and those of its recursive types, and the models that they refer to. */
const ownComponents = cached((model: Type) => {
  const name = swaggerName(model);
  const nested = new Set<Type>();
  // This copy of the model's type is written out in full, while a member that leads back to the model is a reference.
  const top = { ...toDef(model), hasOwnName: false };
  // Two models' uses of a named type would overwrite each other's component. So such a type is written inline, or, if
  // it is recursive, as a component named after both the model and the type.
  const shallow = makeTypeMapper((def) => {
    if (!def.kind.isModel || def === top)
      return { ...def, hasOwnName: def.hasOwnName && !!(flagsOf(def) & RECURSIVE) };
    const other = def.kind.instancesOf as Type;
    const schema = (): JsonSchema => (nested.add(other), { $ref: COMPONENTS + swaggerName(other) });
    return { ...def, hasOwnName: false, kind: { ...def.kind, schema } };
  });
  const root = shallow(top);
  const written = new Components('3.0');
  const { input, output, components } = written.finish(
    {
      input: written.write(root, 'input'),
      output: written.write(root, 'output'),
      components: { schemas: {} },
    },
    (title) => `${name}.${title}`,
  );
  const recursive = Object.entries<JsonSchema>(components.schemas).map(([name, schema]) => ({
    name,
    schema,
  }));
  return { own: [{ name, schema: bothWays(input, output), model }, ...recursive] as Component[], nested };
});

/** A model's component, and then each that it leads to. */
export function componentsOf(model: Type): Component[] {
  const models = new Set([model]);
  for (const each of models) for (const other of ownComponents(each).nested) models.add(other);
  const all = [...models].flatMap((each) => ownComponents(each).own);
  const schemas = Object.fromEntries(all.map(({ name, schema }) => [name, schema]));
  return all.map((each) => ({
    ...each,
    schema: mapObjects(each.schema, (node) => discriminate(node, schemas)),
  }));
}
