export { withModels } from './openapi/with-models.js';
export { ModelPipe } from './pipes/model-pipe.js';
export type { PipeOptions } from './pipes/refusal.js';
export { typePipe } from './pipes/type-pipe.js';
export { checkRoutes } from './routes/check-routes.js';
