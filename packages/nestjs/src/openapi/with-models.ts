import type { INestApplicationContext } from '@nestjs/common';
import { type Def, need, needAtMost, toDef } from '@tt/core/internal';
import { isTtSchema } from '../pipes/declared-type.js';
import { internalsOf, type Route, routesOf, typeOf } from '../routes/routes.js';
import { Components, type Direction } from './components.js';
import { ROUTE_MARK, standInName, swaggerName, whileMarked } from './swagger-metadata.js';
import { withoutMetadata } from './metadata-factory.js';
import { modelClasses } from './model-classes.js';
import { describeOperation, type Operation } from './operation.js';
import { COMPONENTS, mapObjects, referencesIn } from './references.js';

type PathItems = Record<string, object>;

interface Document {
  openapi: string;
  paths: PathItems;
  webhooks?: PathItems;
  components?: { schemas?: Record<string, unknown> };
}

interface Options {
  /** Nest 12 asks this about each Standard Schema that it meets. */
  standardSchemaConverter?: (schema: unknown, context: unknown) => unknown;
}

type CreateDocument = (app: INestApplicationContext, config: object, options?: Options) => Document;

/** Puts the schema of a type in place of each reference to its stand-in. */
type Fill = <T>(node: T, io: Direction) => T;

function makeFiller(standIns: readonly Def[], components: Components): Fill {
  const defs = new Map<unknown, Def>(standIns.map((def, index) => [COMPONENTS + standInName(index), def]));
  return (node, io) =>
    mapObjects(node, (each) => {
      const { $ref, ...rest } = each;
      return defs.has($ref) ? { ...components.write(defs.get($ref)!, io), ...rest } : each;
    });
}

function describePaths(
  paths: PathItems,
  routes: readonly Route[],
  components: Components,
  fill: Fill,
): PathItems {
  const entries = Object.entries(paths).map(([path, item]) => [
    path,
    mapObjects(item, (each) => {
      const { [ROUTE_MARK]: index, ...given } = each;
      if (typeof index !== 'number') return each;
      const { requestBody, parameters, ...rest } = describeOperation(
        given as Operation,
        path,
        routes[index]!,
        components,
      );
      return { ...given, ...rest, ...fill({ parameters, ...(requestBody && { requestBody }) }, 'input') };
    }),
  ]);
  return Object.fromEntries(entries);
}

/** The names of the classes that parameters are declared as, where a type describes the parameter. */
function pipedClassNames(routes: readonly Route[]): string[] {
  return routes.flatMap((route) =>
    route.parameters.flatMap((each) => (each.metatype && typeOf(each, route) ? each.metatype.name : [])),
  );
}

function isEmptyComponent(schema: unknown): boolean {
  return JSON.stringify(schema) === '{"type":"object","properties":{}}';
}

function createDocument(
  create: CreateDocument,
  app: INestApplicationContext,
  config: object,
  options: Options = {},
): Document {
  const routes = routesOf(internalsOf(app, 'createDocument'));
  const models = modelClasses(routes, config, options);
  const standIns = models.map((model) => toDef(model));
  // Nest's own converter would leave a recursive type's `#` pointing at the whole document.
  const standardSchemaConverter = (schema: unknown, context: unknown): unknown =>
    isTtSchema(schema)
      ? { schema: { $ref: COMPONENTS + standInName(standIns.push(toDef(schema)) - 1) } }
      : options.standardSchemaConverter?.(schema, context);
  const built = whileMarked(routes, models, () =>
    create(app, config, { ...options, standardSchemaConverter }),
  );

  const components = new Components(built.openapi);
  const fill = makeFiller(standIns, components);
  const described = {
    ...built,
    paths: describePaths(built.paths, routes, components, fill),
    ...(built.webhooks && { webhooks: describePaths(built.webhooks, routes, components, fill) }),
  };
  const schemas = { ...built.components?.schemas };
  const parameterTypes = new Set(routes.flatMap((route) => route.parameters.map((each) => each.metatype)));
  const references = referencesIn(described);
  for (const [index, model] of models.entries()) {
    const isWanted = !parameterTypes.has(model) || references.has(COMPONENTS + swaggerName(model));
    // A model from `extraModels` is kept, since references that were written by hand may point to it.
    if (standInName(index) in schemas && isWanted)
      components.keep(components.write(standIns[index]!, 'output'));
    delete schemas[standInName(index)];
  }
  // Swagger makes components of these when they are all that was recorded of a body's type.
  for (const name of ['Function', 'Object']) if (!references.has(COMPONENTS + name)) delete schemas[name];
  // It also makes an empty one of a plain class that `typePipe` gives, as through a `Codec`.
  for (const name of pipedClassNames(routes))
    if (!references.has(COMPONENTS + name) && isEmptyComponent(schemas[name])) delete schemas[name];
  const document = fill({ ...described, components: { ...built.components, schemas } }, 'output');
  const names = new Map(models.map((each) => [each.name, swaggerName(each)]));
  return components.finish(document, (title) => names.get(title) ?? title);
}

/**
 * `SwaggerModule`'s `createDocument`, made to know `typePipe` parameters, and to describe a model's requests and
 * responses apart.
 *
 * @example
 * import { NestFactory } from '@nestjs/core';
 * import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
 *
 * const app = await NestFactory.create(class AppModule {});
 * const config = new DocumentBuilder().setTitle('Shop').build();
 * withModels(SwaggerModule).createDocument(app, config).info.title; // => 'Shop'
 */
export function withModels<S extends { createDocument: (...args: never[]) => unknown }>(
  swagger: S,
): Pick<S, 'createDocument'> {
  needAtMost(1, 'withModels', arguments);
  need(typeof swagger?.createDocument === 'function', 'withModels', 'SwaggerModule', swagger);
  // Swagger's own types are not named here, so that an app without it still compiles.
  const create = swagger.createDocument.bind(swagger) as unknown as CreateDocument;
  const wrapped: CreateDocument = (...args) => withoutMetadata(() => createDocument(create, ...args));
  return { createDocument: wrapped as unknown as S['createDocument'] };
}
