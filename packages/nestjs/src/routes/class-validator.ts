// Finds classes of which one part is a model and another is class-validator's. Neither library checks the other's.
import { createRequire } from 'node:module';
import type { Type } from '@nestjs/common';
import { type Def, isClass, reachable } from '@tt/core/internal';
import { descriptionOf, type ModelDescription } from '@tt/decorators/internal';
import { isModelClass } from '../pipes/declared-type.js';

interface Validation {
  readonly target: unknown;
  readonly propertyName: string;
}

/** What class-transformer's `@Type` records. */
interface TypeMetadata {
  readonly typeFunction?: () => unknown;
  readonly options?: { discriminator?: { subTypes: { value: unknown }[] } };
}

/** The store of one copy of class-transformer, by class and then by property. */
export interface TransformerStore {
  readonly _typeMetadatas: Map<unknown, Map<string, TypeMetadata>>;
  readonly _transformMetadatas: Map<unknown, Map<string, unknown>>;
}

function lineageOf(Class: object): object[] {
  return Class === Function.prototype ? [] : [Class, ...lineageOf(Object.getPrototypeOf(Class))];
}

/** The properties that have class-validator's decorators. Its store is a list before version 0.14, and then a map. */
export function validatedKeys(Class: object): string[] {
  const { classValidatorMetadataStorage: storage } = globalThis as {
    classValidatorMetadataStorage?: { validationMetadatas: Validation[] | Map<unknown, Validation[]> };
  };
  const store = storage?.validationMetadatas ?? [];
  const found = lineageOf(Class).flatMap((each) =>
    Array.isArray(store) ? store.filter(({ target }) => target === each) : (store.get(each) ?? []),
  );
  return [...new Set(found.map(({ propertyName }) => propertyName))];
}

/** class-transformer does not export its store, so it is looked for among the modules that the app has loaded. */
export function transformerStores(): TransformerStore[] {
  const { cache } = createRequire(process.execPath);
  return Object.keys(cache)
    .filter((file) => /class-transformer[\\/]cjs[\\/]storage\.js$/.test(file))
    .flatMap((file) => cache[file]?.exports.defaultMetadataStorage ?? []);
}

function classesNamedBy({ typeFunction, options }: TypeMetadata): unknown[] {
  const subTypes = options?.discriminator?.subTypes.map(({ value }) => value) ?? [];
  try {
    return [typeFunction?.(), ...subTypes];
  } catch {
    // A function that chooses its class by the data needs a request.
    return subTypes;
  }
}

/** The classes that the properties of a class-validator class hold, each with its property. */
function nestedIn(
  Class: Type,
  stores: readonly TransformerStore[],
): (readonly [key: string, nested: Type])[] {
  // Parents come first, so that a subclass's `@Type` replaces theirs.
  const places = lineageOf(Class)
    .reverse()
    .flatMap((each) => stores.map((store) => ({ each, store })));
  const typed = new Map(places.flatMap(({ each, store }) => [...(store._typeMetadatas.get(each) ?? [])]));
  return [...new Set([...validatedKeys(Class), ...typed.keys()])].flatMap((key) => {
    // With no `@Type` in its way, a `@Transform` may build the value itself.
    const isTransformed = places.some(({ each, store }) => store._transformMetadatas.get(each)?.has(key));
    const declared: unknown[] = isTransformed
      ? []
      : [Reflect.getMetadata('design:type', Class.prototype, key)];
    const classes = typed.has(key) ? classesNamedBy(typed.get(key)!) : declared;
    return classes.filter(isClass).map((nested) => [key, nested as Type] as const);
  });
}

/** Describes each model that is nested, at any depth, under a class that is not one. */
export function modelsUnder(root: Type, stores: readonly TransformerStore[]): string[] {
  const problems = new Set<string>();
  const reached = new Set([root]);
  for (const Class of reached) {
    for (const [key, nested] of nestedIn(Class, stores)) {
      if (!isModelClass(nested)) reached.add(nested);
      else
        problems.add(
          `${Class.name}.${key} holds the model ${nested.name}, which class-validator cannot build or check. ` +
            `Make ${Class.name} a model too`,
        );
    }
  }
  return [...problems];
}

/** Describes the class-validator classes that a model asks for instances of. Nothing would make those from a request. */
function* instancesAskedFor(def: Def, holder: string | undefined, seen: Set<Def>): Generator<string> {
  // A coercion, a preprocessor or `BUILDARGS` may build the instance, and so may another pipe outside any model.
  if (seen.has(def) || def.preprocess.length > 0 || def.coercions.some((each) => 'convert' in each)) return;
  seen.add(def);
  const { instancesOf: Class, isModel, members = [], lateMembers } = def.kind;
  const description = isModel ? descriptionOf(Class) : undefined;
  if (description) {
    if ('BUILDARGS' in description.Class) return;
    for (const attribute of description.attributes.filter(({ options }) => options.initArg !== null))
      yield* instancesAskedFor(attribute.def, `${description.name}.${attribute.key}`, seen);
  } else if (holder && isClass(Class) && validatedKeys(Class).length > 0) {
    yield (
      `${holder} holds ${Class.name}, a class-validator class, which tt does not build, so it refuses every ` +
      `value. Make ${Class.name} a model too`
    );
  } else {
    for (const member of [...members, ...(lateMembers?.() ?? [])])
      yield* instancesAskedFor(member, holder, seen);
  }
}

/** Describes each class-validator class that is nested, at any depth, under a model within a type. */
export function validatedClassesUnder(root: Def): string[] {
  return [...new Set(instancesAskedFor(root, undefined, new Set()))];
}

/** Describes the properties of models that have class-validator's decorators and no `@has`, and so are dropped. */
export function leftOversUnder(root: Def): string[] {
  const models = [...reachable(root)].map(({ kind }) => kind.isModel && descriptionOf(kind.instancesOf));
  return [...new Set(models)]
    .filter((each): each is ModelDescription => !!each)
    .flatMap(({ name, Class, attributes }) =>
      validatedKeys(Class)
        .filter((key) => !attributes.some((attribute) => attribute.key === key))
        .map(
          (key) =>
            `${name}.${key} has class-validator's decorators and no @has, so a model drops it. Give it @has`,
        ),
    );
}
