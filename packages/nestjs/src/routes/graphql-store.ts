// Reads what the decorators of @nestjs/graphql recorded. Its two stores are globals, so the package need not be installed.
import type { Type } from '@nestjs/common';

/** The type that a `@Field` or an `@Args` names. */
export interface Declared {
  /** A class, a scalar or an enum. */
  readonly named: unknown;
  /** The number of lists around it. */
  readonly depth: number;
  readonly nullable: boolean | 'items' | 'itemsAndList' | undefined;
  readonly defaultValue: unknown;
}

interface Typed {
  readonly typeFn: () => unknown;
  readonly options: Pick<Declared, 'nullable' | 'defaultValue'> & { isArray?: boolean; arrayDepth?: number };
}

interface Stored {
  readonly params: { getByName(method: string): (Typed & { index: number })[] };
  readonly fields: { getAll(): (Typed & { name: string })[] };
}

interface Stores {
  readonly GqlLazyMetadataStorageHost?: {
    load(classes: object[], options: { skipFieldLazyMetadata: true }): void;
  };
  readonly GqlTypeMetadataStorage?: { metadataByTargetCollection: { get(Class: object): Stored } };
}

/** What is stored for a class and for each of its parents, nearest first. */
function storedFor(Class: object): Stored[] {
  const { GqlLazyMetadataStorageHost: pending, GqlTypeMetadataStorage: store } = globalThis as Stores;
  if (!store || Class === Function.prototype) return [];
  try {
    pending?.load([Class], { skipFieldLazyMetadata: true });
  } catch {
    // An app whose schema is a file need not name its types. In any other, Nest throws the same error again.
  }
  return [store.metadataByTargetCollection.get(Class), ...storedFor(Object.getPrototypeOf(Class))];
}

function declaredBy({ typeFn, options }: Typed): Declared {
  // Nest learns that the type is a list as it calls this function.
  const named = typeFn();
  const { isArray, arrayDepth = 1, nullable, defaultValue } = options;
  return { named, depth: isArray ? arrayDepth : 0, nullable, defaultValue };
}

/** What `@Args` says of a parameter of a resolver's method. */
export function declaredArgument(resolver: Type, method: string, index: number): Declared | undefined {
  const parameters = storedFor(resolver).flatMap(({ params }) => params.getByName(method));
  const found = parameters.find((each) => each.index === index);
  return found && declaredBy(found);
}

/** Whether a class has `@InputType`, `@ArgsType` or the like. */
export function isGraphQlClass(named: unknown): named is Type {
  return typeof named === 'function' && Reflect.hasMetadata('graphql:class_type', named);
}

/** Each `@Field` of a class, with the inherited ones. */
export function declaredFields(Class: Type): (readonly [key: string, declared: Declared])[] {
  const all = storedFor(Class).flatMap(({ fields }) => fields.getAll());
  const byKey = new Map(all.reverse().map((each) => [each.name, each]));
  return Array.from(byKey, ([key, field]) => [key, declaredBy(field)]);
}
