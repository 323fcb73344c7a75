import { type INestApplication, type INestApplicationContext, Logger } from '@nestjs/common';
import { DefinitionError } from '@tt/core';
import { type Def, isClass, needAtMost } from '@tt/core/internal';
import { decoratorOf } from '../pipes/declared-type.js';
import { isModelPipe, pipesOfCheckedApps } from '../pipes/model-pipe.js';
import { isModulePipe } from '../pipes/module-pipes.js';
import {
  leftOversUnder,
  modelsUnder,
  type TransformerStore,
  transformerStores,
  validatedClassesUnder,
} from './class-validator.js';
import { contextWarning, textWarning } from './compiled.js';
import { hasDrafts, parsingProblem } from './linking.js';
import { messageRoutesOf } from './messages.js';
import { nestedKeysWarning } from './nested-keys.js';
import { pathWarning } from './paths.js';
import { classValidates, otherProblem, problemOf } from './problems.js';
import { argumentProblem } from './resolver-problems.js';
import { argumentTypeOf, resolverRoutesOf } from './resolvers.js';
import { returnsProblem } from './returned.js';
import {
  givenTypes,
  type Internals,
  internalsOf,
  type Parameter,
  type Route,
  routesOf,
  schemaOf,
  typeOf,
} from './routes.js';
import { serializerWarning } from './serializer.js';

/** Something that is wrong with a route. A warning does not stop the app from starting. */
interface Problem {
  readonly line: string;
  readonly isWarning: boolean;
}

const DATA_DECORATORS: Partial<Record<Route['transport'], string>> = {
  graphql: 'Args',
  rpc: 'Payload',
  ws: 'MessageBody',
};

function* problemsOf(
  route: Route,
  isExpress: boolean,
  stores: readonly TransformerStore[],
): Generator<Problem> {
  const handler = `${route.controller.name}.${route.name}`;
  const lineFor = ({ index }: Parameter, decorator: string, problem: string): string =>
    `${handler}, parameter ${index + 1}, ${decorator}: ${problem}`;
  // An app that sets up its own pipes may have asked about its HTTP routes alone, and must still start.
  const hasModule = route.pipes.some(isModulePipe);
  const isWarning = !hasModule && route.transport !== 'http';
  const brokenType = (parameter: Parameter, decorator: string, def?: Def): Problem | undefined => {
    const types = [...(def ? [def] : []), ...givenTypes(parameter, [...route.pipes, ...parameter.pipes])];
    for (const type of types) {
      const problem = parsingProblem(type, parameter);
      // An app without the module must still start and serve its other routes.
      if (problem)
        return { line: lineFor(parameter, decorator, problem), isWarning: !hasModule && !hasDrafts(type) };
    }
    return undefined;
  };
  for (const parameter of route.parameters) {
    const { metatype } = parameter;
    const decorator = decoratorOf(parameter, DATA_DECORATORS[route.transport]);
    const def = argumentTypeOf(route, parameter) ?? typeOf(parameter, route);
    const broken = brokenType(parameter, decorator, def);
    if (broken) yield broken;
    if (broken && !broken.isWarning) continue;
    const unchecked =
      route.transport === 'graphql'
        ? argumentProblem(route, parameter)
        : problemOf(route, parameter, isExpress);
    if (unchecked) yield { line: lineFor(parameter, decorator, unchecked), isWarning };
    // The checks below walk the type, which a broken one may not allow.
    if (broken) continue;
    const isOld =
      isClass(metatype) &&
      [...route.pipes, ...parameter.pipes].some((pipe) => classValidates(pipe, parameter));
    const mixed = def ? validatedClassesUnder(def) : isOld ? modelsUnder(metatype, stores) : [];
    for (const problem of unchecked ? [] : mixed)
      yield { line: lineFor(parameter, decorator, problem), isWarning };
    for (const problem of def ? leftOversUnder(def) : [])
      yield { line: lineFor(parameter, decorator, problem), isWarning: !hasModule };
    const warnings = [
      nestedKeysWarning(route, parameter),
      pathWarning(route, parameter),
      hasModule && def && textWarning(def, parameter),
      hasModule && def && contextWarning(def),
    ];
    for (const warning of warnings)
      if (warning) yield { line: lineFor(parameter, decorator, warning), isWarning: true };
  }
  for (const parameter of route.otherParameters) {
    const broken = parameter.takesPipes && brokenType(parameter, parameter.decorator);
    if (broken) yield broken;
    const problem = otherProblem(route, parameter);
    // What the app gives may be right as it is, so that is no reason to stop it from starting.
    const mayBeRight = parameter.isFromApp && !schemaOf(parameter);
    if (problem)
      yield { line: lineFor(parameter, parameter.decorator, problem), isWarning: isWarning || mayBeRight };
  }
  const returns = returnsProblem(route);
  if (returns) yield { line: `${handler}, @Returns(): ${returns}`, isWarning: false };
}

/** Throws the problems of some routes, or logs those that are only warnings. */
export function reportProblems(app: Internals, routes: readonly Route[], isExpress: boolean): void {
  const stores = transformerStores();
  const lines: string[] = [];
  for (const { line, isWarning } of routes.flatMap((route) => [...problemsOf(route, isExpress, stores)])) {
    if (isWarning) new Logger('checkRoutes').warn(line);
    else lines.push(line);
  }
  // It is only a warning, since an attribute may have `@Expose`, and a route may never return the model.
  const warning = serializerWarning(app, routes);
  if (warning) new Logger('checkRoutes').warn(warning);
  if (lines.length > 0) throw new DefinitionError(lines.join('\n'));
  for (const pipe of routes.flatMap((route) => route.pipes).filter(isModelPipe)) pipesOfCheckedApps.add(pipe);
}

/**
 * Throws a `DefinitionError` that lists each parameter of a handler that no pipe would check, each type that would fail
 * every request, and each model that is nested under a class-validator class or holds one. `ModelModule` calls it at
 * start-up. Without the module, call it after `useGlobalPipes`; it then only logs what it finds in resolvers,
 * microservices and gateways.
 *
 * @example
 * import { NestFactory } from '@nestjs/core';
 *
 * const app = await NestFactory.create(class AppModule {});
 * app.useGlobalPipes(new ModelPipe());
 * checkRoutes(app); // It throws if a route would go unchecked.
 */
export function checkRoutes(app: INestApplicationContext): void {
  needAtMost(1, 'checkRoutes', arguments);
  const internals = internalsOf(app, 'checkRoutes');
  const isExpress = (app as Partial<INestApplication>).getHttpAdapter?.().getType() === 'express';
  reportProblems(
    internals,
    [...routesOf(internals), ...resolverRoutesOf(internals), ...messageRoutesOf(internals)],
    isExpress,
  );
}
