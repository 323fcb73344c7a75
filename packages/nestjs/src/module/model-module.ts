import type { DynamicModule, HttpServer, OnModuleInit } from '@nestjs/common';
import type { ExternalContextCreator, ModuleRef } from '@nestjs/core';
import { DefinitionError } from '@tt/core';
import { needAtMost, processWide } from '@tt/core/internal';
import type { Observable } from 'rxjs';
import { ModulePipe } from '../pipes/module-pipes.js';
import { reportProblems } from '../routes/check-routes.js';
import { messageRoutesOf } from '../routes/messages.js';
import { resolverRoutesOf } from '../routes/resolvers.js';
import { type Internals, routesOf } from '../routes/routes.js';
import type { Installation } from './calls.js';
import { enhanceHandlers } from './handlers.js';
import { letMultipartThrough } from './multipart.js';
import { loadNestCore, type NestCore } from './nest-core.js';
import { type ModelModuleOptions, OWNER, type Settings, settingsOf } from './options.js';
import { enhanceResolvers, needEnhancedResolvers } from './resolvers.js';

type Container = Internals['container'] & {
  readonly applicationConfig: Internals['config'];
  getHttpAdapterRef(): HttpServer | undefined;
};

const installed = processWide('nestjs.installed', () => new WeakSet<object>());

/** Whether a microservice serves the app's handlers. Nest keeps no list of them before 11.1, so there it may. */
function hasMicroservice(container: Container): boolean {
  const modules = container.getModules() as { getRpcTargetRegistry?(): Observable<unknown> };
  let found = !modules.getRpcTargetRegistry;
  modules
    .getRpcTargetRegistry?.()
    .subscribe(() => (found = true))
    .unsubscribe();
  return found;
}

function start(container: Container, { check }: Settings): void {
  const app = { container, config: container.applicationConfig };
  const adapter = container.getHttpAdapterRef();
  if (adapter) letMultipartThrough(adapter);
  // A script or a worker may load the app's modules without the pipes of routes that it does not serve.
  if (!check || !(adapter || hasMicroservice(container))) return;
  reportProblems(
    app,
    [...(adapter ? [...routesOf(app), ...resolverRoutesOf(app)] : []), ...messageRoutesOf(app)],
    adapter?.getType() === 'express',
  );
}

function install(installation: Installation, creator: ExternalContextCreator): OnModuleInit {
  const { container } = installation.moduleRef as unknown as { container: Container };
  if (installed.has(container))
    throw new DefinitionError(`${OWNER}() is imported twice. Import it once, in the root module`);
  installed.add(container);
  const app = { container, config: container.applicationConfig };
  enhanceHandlers(app, installation);
  enhanceResolvers(creator, installation);
  return {
    async onModuleInit() {
      if (resolverRoutesOf(app).length > 0) await needEnhancedResolvers(creator);
      start(container, installation.settings);
    },
  };
}

class ModelCoreModule {}

function coreModule(core: NestCore, settings: Settings): DynamicModule {
  const pipe = new ModulePipe({ exceptionFactory: settings.exceptionFactory });
  const installer = {
    provide: 'tt.installer',
    inject: [core.ModuleRef, core.ExternalContextCreator],
    useFactory: (moduleRef: ModuleRef, creator: ExternalContextCreator) =>
      install({ core, moduleRef, settings, pipe: pipe.byHand }, creator),
  };
  return { module: ModelCoreModule, providers: [{ provide: core.APP_PIPE, useValue: pipe }, installer] };
}

/**
 * The whole set-up of an app, as one import.
 *
 * @example
 * import { Module } from '@nestjs/common';
 *
 * ;@Module({ imports: [ModelModule.forRoot()] })
 * class AppModule {}
 */
export class ModelModule {
  /**
   * Builds each parameter whose type is a model, over HTTP and in resolvers, microservices and gateways. It reads forms
   * as text, gives `verify` tests the request, and runs `checkRoutes` at start-up.
   *
   * @example
   * import { Module } from '@nestjs/common';
   *
   * const validation = ModelModule.forRoot({
   *   status: 422,
   *   messages: (request) => (request.headers['accept-language']?.startsWith('de') ? de : undefined),
   * });
   * ;@Module({ imports: [validation] })
   * class AppModule {}
   */
  static forRoot(options: ModelModuleOptions = {}): DynamicModule {
    needAtMost(1, 'ModelModule.forRoot', arguments);
    const settings = settingsOf(options);
    return { module: ModelModule, imports: [loadNestCore().then((core) => coreModule(core, settings))] };
  }
}
