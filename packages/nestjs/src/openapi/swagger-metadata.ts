// @nestjs/swagger has no hook that is told the route. So while `withModels` builds a document, each handler carries
// an extension that says which route it is, and each model a name that stands in for its schema.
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

/** Has Swagger see just these properties of a model, whatever `@ApiProperty` and the compiler plugin say. */
export function overridePropertiesWithUndo(model: Type, keys: readonly string[]): () => void {
  // The plugin's fields are added while the document is built, each unless the list includes it.
  const list = Object.assign(
    keys.map((key) => `:${key}`),
    { includes: () => true },
  );
  return overrideWithUndo('swagger/apiModelPropertiesArray', model.prototype, list);
}

/** Runs `build` with the marks in place. A route's mark, and a model's stand-in, go by its index. */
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
