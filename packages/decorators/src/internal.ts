// What the other tt packages need beyond the public API. It is unsupported, and may change in any release.
export { linkModel } from './linking/link-model.js';
export { isOpen } from './api/activate.js';
export * from './describe/model-description.js';
export { addModelStatic } from './api/statics.js';
export { derivedClass } from './runtime/derived.js';
export { addAfter, addAround, addBefore, type Modifier } from './runtime/modifiers.js';
export * from './runtime/model-plan.js';
export { composeRoles } from './runtime/roles.js';
export * from './runtime/wrap-class.js';
export * from './signatures/internal.js';
