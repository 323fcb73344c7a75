import { addModelStatic } from '@tt/decorators/internal';
import { metadataFactory } from './openapi/metadata-factory.js';

// The package's one side effect, which package.json declares to bundlers.
addModelStatic('_OPENAPI_METADATA_FACTORY', metadataFactory);

export { withModels } from './openapi/with-models.js';
export { ModelPipe } from './pipes/model-pipe.js';
export type { PipeOptions } from './pipes/exceptions.js';
export { typePipe } from './pipes/type-pipe.js';
export { checkRoutes } from './routes/check-routes.js';
