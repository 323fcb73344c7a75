// Reads an app's routes from where Nest's router and @nestjs/swagger read them. It is the same in Nest 11 and 12.
import type { ArgumentMetadata, INestApplicationContext, Type } from '@nestjs/common';
import { type Def, need, toDef } from '@tt/core/internal';
import { isTtSchema } from '../pipes/declared-type.js';
import { defOfPipe } from '../pipes/type-pipe.js';

/** A `@Body()`, `@Query()` or `@Param()` of a handler. */
export interface Parameter extends ArgumentMetadata {
  readonly index: number;
  /** The parameter's own pipes, each an instance or a class. */
  readonly pipes: readonly object[];
}

export interface Route {
  readonly controller: Type;
  readonly name: string;
  readonly handler: object;
  /** The pipes of the app, the controller and the handler, which see every parameter. */
  readonly pipes: readonly object[];
  readonly parameters: readonly Parameter[];
}

interface Internals {
  container: { getModules(): Map<string, { controllers: Map<unknown, { metatype: Type }> }> };
  config: { getGlobalPipes(): object[]; getGlobalRequestPipes(): { metatype: Type }[] };
}

interface Recorded {
  index: number;
  data?: string;
  pipes?: (object | undefined)[];
  schema?: unknown;
}

/** The sources of parameters, keyed by their numbers in Nest's `RouteParamtypes`. */
const SOURCES: Record<string, Parameter['type']> = { 3: 'body', 4: 'query', 5: 'param' };

function pipesOn(target: object): object[] {
  return Reflect.getMetadata('__pipes__', target) ?? [];
}

function parametersOf(controller: Type, name: string): Parameter[] {
  const recorded: Record<string, Recorded> =
    Reflect.getMetadata('__routeArguments__', controller, name) ?? {};
  const declared: Type[] = Reflect.getMetadata('design:paramtypes', controller.prototype, name) ?? [];
  return Object.entries(recorded)
    .flatMap(([key, { pipes = [], ...rest }]) => {
      const type = SOURCES[key.split(':')[0]!];
      const parameter = { ...rest, type, metatype: declared[rest.index], pipes: pipes.filter(Boolean) };
      return type ? [parameter as Parameter] : [];
    })
    .sort((a, b) => a.index - b.index);
}

function handlersOf(controller: Type): [name: string, handler: object][] {
  const members = new Map<string, unknown>();
  for (let holder = controller.prototype; holder; holder = Object.getPrototypeOf(holder)) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(holder))) {
      if (name !== 'constructor' && !members.has(name)) members.set(name, value);
    }
  }
  return [...members].filter(
    (entry): entry is [string, object] =>
      typeof entry[1] === 'function' && Reflect.hasMetadata('path', entry[1]),
  );
}

/** Every HTTP handler of an app. */
export function routesOf(app: INestApplicationContext, owner: string): Route[] {
  const { container, config } = (app ?? {}) as Partial<Internals>;
  need(!!container && !!config, owner, 'the app that NestFactory.create gives', app);
  const global = [...config.getGlobalPipes(), ...config.getGlobalRequestPipes().map((each) => each.metatype)];
  const wrappers = [...container.getModules().values()].flatMap((module) => [...module.controllers.values()]);
  return [...new Set(wrappers.map((each) => each.metatype))].flatMap((controller) =>
    handlersOf(controller).map(([name, handler]) => ({
      controller,
      name,
      handler,
      pipes: [...global, ...pipesOn(controller), ...pipesOn(handler)].filter(Boolean),
      parameters: parametersOf(controller, name),
    })),
  );
}

/** The Standard Schema of a parameter, which Nest 12 takes as `@Body({ schema })`. */
export function schemaOf(parameter: Parameter): unknown {
  return (parameter as { schema?: unknown }).schema;
}

/** The types that a parameter was given by name: those of its `typePipe`s, and then its schema if that is tt's. */
export function givenTypes(parameter: Parameter, pipes: readonly object[]): Def[] {
  const schema = schemaOf(parameter);
  return [...pipes.flatMap((pipe) => defOfPipe(pipe) ?? []), ...(isTtSchema(schema) ? [toDef(schema)] : [])];
}

/** Whether a pipe, or a pipe's class, is of a class. */
export function isPipeOf(pipe: object, base: abstract new (...args: never[]) => object): boolean {
  return pipe === base || (typeof pipe === 'function' ? pipe.prototype : pipe) instanceof base;
}
