import { addModelStatic, watchModels } from '@tt/decorators/internal';
import { excludeHidden } from './serializer/exclude-hidden.js';
import { metadataFactory } from './openapi/metadata-factory.js';

// The package's side effects, which package.json declares to bundlers.
addModelStatic('_OPENAPI_METADATA_FACTORY', metadataFactory);
watchModels(excludeHidden);

export { ModelModule } from './module/model-module.js';
export type { RequestContext } from './module/options.js';
export { withModels } from './openapi/with-models.js';
export { ModelPipe } from './pipes/model-pipe.js';
export type { PipeOptions } from './pipes/exceptions.js';
export { typePipe } from './pipes/type-pipe.js';
export { Returns } from './responses/returns.js';
export { checkRoutes } from './routes/check-routes.js';
