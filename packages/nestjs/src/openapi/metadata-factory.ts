// Describes models to the plain `SwaggerModule.createDocument`. Swagger calls a class's `_OPENAPI_METADATA_FACTORY`
// before it reads the class's metadata. A factory's result cannot express every schema, so this one records metadata
// instead. The whole schema goes into an extension, which overrides the schema that Swagger builds. The properties are
// recorded too, because Swagger finds parameters and nested components through them.
import type { Type } from '@nestjs/common';
import { COERCE, type Def, type JsonSchema, processWide, toDef, writeSchema } from '@tt/core/internal';
import { ownDescriptionOf } from '@tt/decorators/internal';
import { modelOf } from '../pipes/declared-type.js';
import { EXTENSION, overrideWithUndo, overridePropertiesWithUndo, SCHEMA } from './swagger-metadata.js';
import { merged, type ParameterObject, parametersOf } from './parameters.js';
import { COMPONENTS, inlined, referencesIn } from './references.js';
import { type Component, componentsOf } from './two-way.js';

/** The models whose metadata is recorded, each with the functions that undo that. */
const state = processWide('nestjs.metadata', () => ({
  recorded: new Map<Type, (() => void)[]>(),
  paused: false,
}));

/** These keywords are set to undefined, or they would come from Swagger's own schema or from a parent's extension. */
const UNSET = Object.fromEntries(
  ['type', 'properties', 'required', 'additionalProperties', 'anyOf'].map((keyword) => [keyword, undefined]),
);

/**
 * Records a component as a class's metadata, keeping its model's `@ApiExtension` and `@ApiSchema`. It gives the
 * functions that undo this.
 */
function recordComponent(target: Type, { name, schema, model = target }: Component): (() => void)[] {
  const given = Object.entries(Reflect.getMetadata(EXTENSION, model) ?? {});
  const extensions = Object.fromEntries(given.filter(([key]) => key.startsWith('x-')));
  return [
    overrideWithUndo(EXTENSION, target, { ...UNSET, ...schema, ...extensions }),
    overrideWithUndo(SCHEMA, target, [{ ...Reflect.getOwnMetadata(SCHEMA, model)?.at(-1), name }]),
  ];
}

/**
 * Makes an empty class that carries a component. With no properties to follow, Swagger can write the components of a
 * cycle one after another.
 */
function standIn(component: Component, others: readonly Component[] = []): Type {
  const target = class {};
  recordComponent(target, component);
  Reflect.defineMetadata(
    'swagger/apiExtraModels',
    others.map((each) => standIn(each)),
    target,
  );
  return target;
}

/**
 * Writes a schema without references, since Swagger writes no components for parameters that it spreads from a class.
 */
function writeInline(def: Def, mode = COERCE): JsonSchema {
  const request = {
    io: 'input',
    target: 'openapi-3.0',
    mode,
    prefix: '',
    referToRoot: true,
    asSent: true,
  } as const;
  const { schema, definitions } = writeSchema(def, request);
  return inlined(schema, definitions);
}

/** Completes a parameter that Swagger has spread from a `@Query()` or a `@Param()`. */
function fillParameter(parameter: ParameterObject, model: Type): void {
  const type = parameter.in === 'path' ? 'param' : 'query';
  const all = parametersOf({ def: toDef(model), type, required: true }, writeInline);
  const ours = all.find(({ name }) => name === parameter.name) ?? { ...parameter, schema: {} };
  Object.assign(parameter, merged(ours, parameter));
}

/** The metadata of each key that a request can hold. */
function propertiesOf(model: Type, all: readonly Component[]): object[] {
  const [{ schema: whole }, ...others] = all as [Component, ...Component[]];
  const given = Object.entries((whole.properties ?? {}) as Record<string, JsonSchema>);
  const taken = given.filter(([, schema]) => !schema.readOnly);
  // A model with no keys to list, such as one with `BUILDARGS`, is described as one object that is spread over the
  // query.
  if (!whole.properties || (taken.length === 0 && others.length > 0)) taken.push(['query', {}]);
  const leads = taken.map(([, schema]) => {
    const references = referencesIn(schema);
    return all.find(({ name }) => references.has(COMPONENTS + name));
  });
  // One stand-in brings in all the other components, so at least one property must lead to a stand-in.
  if (!leads.some(Boolean)) leads[0] = others[0];
  return taken.map(([name, schema], index) => ({
    name,
    required: !!(whole.required as string[] | undefined)?.includes(name),
    // Swagger calls this on its own copy of the metadata, which has an `in` if it is to be a parameter.
    type(this: ParameterObject | undefined): unknown {
      const lead = leads[index];
      if (this?.in) fillParameter(this, model);
      else if (lead) {
        // The class is given lazily again. Otherwise Swagger would skip a name that it already has, and not warn that
        // two classes share it.
        const type = (): Type => standIn(lead, others);
        return schema.type === 'array' ? [type] : type;
      } else if (this) {
        // For `@ApiQuery({ type: TheModel })`, which keeps the schema only if it sees no type.
        this.schema = structuredClone(schema);
        delete this.schema.writeOnly;
        Object.defineProperty(this, 'type', { enumerable: false });
        return 'string';
      }
      return String;
    },
  }));
}

function recordModel(model: Type): (() => void)[] {
  const all = componentsOf(model);
  // The properties get keys of their own, so that nothing from `@ApiProperty` or Nest's compiler plugin is merged into
  // them.
  const keys = propertiesOf(model, all).map((metadata, index) => {
    Reflect.defineMetadata('swagger/apiModelProperties', metadata, model.prototype, `tt.${index}`);
    return `tt.${index}`;
  });
  return [...recordComponent(model, all[0]!), overridePropertiesWithUndo(model, keys)];
}

/** Every model's `_OPENAPI_METADATA_FACTORY`. */
export function metadataFactory(this: Type): object {
  // Swagger also asks each class that a model inherits from, `Model` among them.
  const isModel = ownDescriptionOf(this) !== undefined && modelOf(this) !== undefined;
  if (isModel && !state.paused && !state.recorded.has(this)) state.recorded.set(this, recordModel(this));
  return {};
}

/** Runs `build` with all the metadata that `metadataFactory` recorded removed, and records none meanwhile. */
export function withoutMetadata<T>(build: () => T): T {
  for (const undo of [...state.recorded.values()].flat()) undo();
  state.recorded.clear();
  state.paused = true;
  try {
    return build();
  } finally {
    state.paused = false;
  }
}
