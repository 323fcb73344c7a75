export { ModelArgs, ModelInput, ModelObject } from './graphql/decorators.js';
