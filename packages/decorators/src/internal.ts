// What the other tt packages need beyond the public API. It is unsupported, and may change in any release.
export { linkModel } from './linking/link-model.js';
export { isOpen } from './models/activate.js';
export * from './models/description.js';
export { addModelStatic } from './models/statics.js';
export { derivedClass } from './runtime/derived.js';
export { addAfter, addAround, addBefore, type Modifier } from './runtime/modifiers.js';
export * from './runtime/plan.js';
export { composeRoles } from './runtime/roles.js';
export * from './runtime/wrap-class.js';
export * from './signatures/internal.js';
