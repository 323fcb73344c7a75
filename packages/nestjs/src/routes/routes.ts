// Reads an app's routes from where Nest's router and @nestjs/swagger read them. It is the same in Nest 11 and 12.
import type { ArgumentMetadata, INestApplicationContext, Type } from '@nestjs/common';
import { type Def, need, toDef } from '@tt/core/internal';
import type { Transport } from '../pipes/call.js';
import { isTtSchema, modelOf } from '../pipes/declared-type.js';
import { HANDLER_PIPE } from '../pipes/module-pipes.js';
import { defOfPipe } from '../pipes/type-pipe.js';

/** A `@Body()`, `@Query()` or `@Param()` of a handler, or the data of a message, which counts as a body. */
export interface Parameter extends ArgumentMetadata {
  readonly index: number;
  /** The parameter's own pipes, each an instance or a class. */
  readonly pipes: readonly object[];
}

export interface Route {
  readonly transport: Transport;
  /** The class that has the handler, such as a controller or a gateway. */
  readonly controller: Type;
  readonly name: string;
  readonly handler: object;
  /** The pipes of the app, the controller and the handler, which see every parameter. */
  readonly pipes: readonly object[];
  readonly parameters: readonly Parameter[];
  /** The parameters that `ModelPipe` leaves alone: `@Headers()`, those of custom decorators, and so on. */
  readonly otherParameters: readonly OtherParameter[];
  /** The paths of the app, the module, the controller and the handler, of which the route's own is made. */
  readonly paths: readonly string[];
}

export interface OtherParameter extends Parameter {
  /** Its decorator, as an error names it. */
  readonly decorator: string;
  /** Nest runs no pipe on some decorators' values. */
  readonly takesPipes: boolean;
  /** The app's own code gives the value, so it may be an instance already, as a guard's user often is. */
  readonly isFromApp: boolean;
}

/** Stands for a pipe that a factory makes for each request, of which nothing can be known beforehand. */
export const UNSEEN_PIPE: object = Object.freeze({});

/** What Nest keeps of a provider. */
interface Provider {
  readonly metatype: Type | null;
  readonly instance?: object;
  /** What a factory is called with. An alias is a factory that gives back what it is called with. */
  readonly inject?: readonly unknown[] | null;
  readonly isAlias?: boolean;
}

export interface ModuleOfApp {
  readonly metatype: Type;
  readonly controllers: Map<unknown, { metatype: Type }>;
  readonly providers: Map<unknown, Provider>;
  addInjectable(provider: { provide: unknown; useValue: unknown }, subtype: string): unknown;
}

export interface Internals {
  container: { getModules(): Map<string, ModuleOfApp> & { applicationId: string } };
  config: {
    getGlobalPipes(): object[];
    getGlobalRequestPipes(): Provider[];
    getGlobalPrefix(): string;
    getGlobalInterceptors(): object[];
    getGlobalRequestInterceptors(): { metatype: object }[];
  };
}

interface Recorded {
  index: number;
  data?: string;
  pipes?: (object | undefined)[];
}

/** The sources of parameters, keyed by their numbers in Nest's `RouteParamtypes`. */
const SOURCES: Record<string, Parameter['type']> = { 3: 'body', 4: 'query', 5: 'param' };

/** The pipes that `@UsePipes` gave a class or a handler. */
export function pipesOn(target: object): object[] {
  const pipes: (object | undefined)[] = Reflect.getMetadata('__pipes__', target) ?? [];
  return pipes.filter((pipe): pipe is object => !!pipe && pipe !== HANDLER_PIPE);
}

type OtherSource = Pick<OtherParameter, 'decorator' | 'takesPipes' | 'isFromApp'>;

/** The other decorators, by the same numbers. */
const OTHER_SOURCES: Record<string, OtherSource> = {
  0: { decorator: '@Req()', takesPipes: false, isFromApp: false },
  6: { decorator: '@Headers()', takesPipes: false, isFromApp: false },
  7: { decorator: '@Session()', takesPipes: false, isFromApp: true },
  8: { decorator: '@UploadedFile()', takesPipes: true, isFromApp: true },
  9: { decorator: '@UploadedFiles()', takesPipes: true, isFromApp: true },
  10: { decorator: '@HostParam()', takesPipes: false, isFromApp: false },
  11: { decorator: '@Ip()', takesPipes: false, isFromApp: false },
  14: { decorator: '@Cookies()', takesPipes: true, isFromApp: false },
  15: { decorator: '@SignedCookies()', takesPipes: true, isFromApp: false },
};

const CUSTOM: OtherSource = { decorator: 'a custom decorator', takesPipes: true, isFromApp: true };

/** A handler's parameters. `implied` are those that Nest gives it if it has no parameter decorator. */
export function parametersOf(
  controller: Type,
  name: string,
  others = OTHER_SOURCES,
  implied: Record<string, Recorded> = {},
): Pick<Route, 'parameters' | 'otherParameters'> {
  const recorded: Record<string, Recorded> =
    Reflect.getMetadata('__routeArguments__', controller, name) ?? implied;
  const declared: Type[] = Reflect.getMetadata('design:paramtypes', controller.prototype, name) ?? [];
  const parameters: Parameter[] = [];
  const otherParameters: OtherParameter[] = [];
  for (const [key, { pipes = [], ...rest }] of Object.entries(recorded).sort(
    ([, a], [, b]) => a.index - b.index,
  )) {
    const source = key.split(':')[0]!;
    const parameter = { ...rest, metatype: declared[rest.index], pipes: pipes.filter((pipe) => !!pipe) };
    const other = source.endsWith('__customRouteArgs__') ? CUSTOM : others[source];
    if (SOURCES[source]) parameters.push({ ...parameter, type: SOURCES[source] });
    else if (other) otherParameters.push({ ...parameter, type: 'custom', ...other });
  }
  return { parameters, otherParameters };
}

/** The pipe, or the pipe's class, behind an `APP_PIPE` that is not a singleton. */
function scopedPipe({ metatype, instance, inject, isAlias }: Provider): object | undefined {
  if (!inject) return metatype ?? instance;
  return isAlias && typeof inject[0] === 'function' ? inject[0] : UNSEEN_PIPE;
}

/** The methods of a class that have some metadata. */
export function handlersOf(controller: Type, key: string): [name: string, handler: object][] {
  const members = new Map<string, unknown>();
  for (let holder = controller.prototype; holder; holder = Object.getPrototypeOf(holder)) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(holder))) {
      if (name !== 'constructor' && !members.has(name)) members.set(name, value);
    }
  }
  return [...members].filter(
    (entry): entry is [string, object] =>
      typeof entry[1] === 'function' && Reflect.hasMetadata(key, entry[1]),
  );
}

/** What Nest keeps of an app. */
export function internalsOf(app: INestApplicationContext, owner: string): Internals {
  const { container, config } = (app ?? {}) as Partial<Internals>;
  need(!!container && !!config, owner, 'the app that NestFactory.create gives', app);
  return { container, config };
}

export function globalPipesOf({ config }: Internals): object[] {
  return [...config.getGlobalPipes(), ...config.getGlobalRequestPipes().map(scopedPipe)].filter(
    (pipe) => !!pipe,
  );
}

/** Every HTTP handler of an app. */
export function routesOf(app: Internals): Route[] {
  const { container, config } = app;
  const global = globalPipesOf(app);
  const modules = container.getModules();
  // A controller may be in several modules, each of which `RouterModule` may have given a path.
  const prefixes = new Map<Type, unknown[]>();
  for (const { metatype, controllers } of modules.values()) {
    const path: unknown = Reflect.getMetadata(`__module_path__${modules.applicationId}`, metatype);
    for (const each of controllers.values())
      prefixes.set(each.metatype, [...(prefixes.get(each.metatype) ?? [config.getGlobalPrefix()]), path]);
  }
  return [...prefixes].flatMap(([controller, before]) =>
    handlersOf(controller, 'path').map(([name, handler]) => ({
      transport: 'http' as const,
      controller,
      name,
      handler,
      pipes: [...global, ...pipesOn(controller), ...pipesOn(handler)],
      ...parametersOf(controller, name),
      paths: [...before, Reflect.getMetadata('path', controller), Reflect.getMetadata('path', handler)]
        .flat()
        .filter((path) => typeof path === 'string'),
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

/** The type that a parameter of a route is parsed as, if tt parses it. */
export function typeOf(parameter: Parameter, route: Route): Def | undefined {
  return givenTypes(parameter, [...route.pipes, ...parameter.pipes])[0] ?? modelOf(parameter.metatype);
}

/** Whether a pipe, or a pipe's class, is of a class. */
export function isPipeOf(pipe: object, base: abstract new (...args: never[]) => object): boolean {
  return pipe === base || (typeof pipe === 'function' ? pipe.prototype : pipe) instanceof base;
}
