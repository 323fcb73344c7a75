// Changes Swagger's metadata temporarily. @nestjs/swagger has no hook that is told the route, so while `withModels`
// builds a document, each handler gets an extension that identifies its route, and each model a placeholder name.
import type { Type } from '@nestjs/common';
import type { Route } from '../routes/routes.js';

export const ROUTE_MARK = 'x-tt-route';
export const EXTENSION = 'swagger/apiExtension';
export const SCHEMA = 'swagger/apiSchema';

export function standInName(index: number): string {
  return `tt.stand-in.${index}`;
}

/** The name that `getSchemaPath` gives a class. */
export function swaggerName(model: Type): string {
  return (
    (Reflect.getOwnMetadata(SCHEMA, model) as { name?: string }[] | undefined)?.at(-1)?.name ?? model.name
  );
}

/** Sets metadata, and gives the function that puts back what was there. */
export function overrideWithUndo(key: string, target: object, value: unknown): () => void {
  const before: unknown = Reflect.getOwnMetadata(key, target);
  Reflect.defineMetadata(key, value, target);
  return () =>
    before === undefined ? Reflect.deleteMetadata(key, target) : Reflect.defineMetadata(key, before, target);
}

/** Makes Swagger see only these properties of a model, whatever `@ApiProperty` and Nest's compiler plugin say. */
export function overridePropertiesWithUndo(model: Type, keys: readonly string[]): () => void {
  // Swagger adds each of the plugin's fields unless the list `includes` it, so the list claims to include everything.
  const list = Object.assign(
    keys.map((key) => `:${key}`),
    { includes: () => true },
  );
  return overrideWithUndo('swagger/apiModelPropertiesArray', model.prototype, list);
}

/** Runs `build` while each route is marked with its index, and each model has the placeholder name for its index. */
export function whileMarked<T>(routes: readonly Route[], models: readonly Type[], build: () => T): T {
  const undo = [
    ...routes.map(({ handler }, index) =>
      overrideWithUndo(EXTENSION, handler, {
        ...Reflect.getMetadata(EXTENSION, handler),
        [ROUTE_MARK]: index,
      }),
    ),
    ...models.map((model, index) => overrideWithUndo(SCHEMA, model, [{ name: standInName(index) }])),
    ...models.map((model) => overridePropertiesWithUndo(model, [])),
  ];
  try {
    return build();
  } finally {
    // Controllers can inherit the same handler, so it may have been marked twice.
    for (const each of undo.reverse()) each();
  }
}
