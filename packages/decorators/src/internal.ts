// What the other tt packages need beyond the public API. It is unsupported, and may change in any release.
export { isOpen } from './api/activate.js';
export { addModelStatic, modelClasses, watchModels } from './api/statics.js';
export {
  type Attribute,
  descriptionOf,
  type ModelDescription,
  ownDescriptionOf,
} from './describe/model-description.js';
export { linkInstantiate } from './linking/instantiate.js';
export { knownShape, type ShapeLinker } from './linking/known-shape.js';
export { linkAwaiting, linkModel } from './linking/link-model.js';
export { derivedClass } from './runtime/derived.js';
export { COMPILED, type Constructor, type ModelPlan, recordOf } from './runtime/model-plan.js';
export { mirrorClass } from './runtime/mirror-class.js';
export { addAfter, addAround, addBefore, type Modifier } from './runtime/modifiers.js';
export { composeRoles } from './runtime/roles.js';
export { uncheckedError, wrapClass, type Wrapping } from './runtime/wrap-class.js';
export { methodSignaturesOf, signatureOf } from './signatures/declared.js';
export { describeSignature } from './signatures/describe-signature.js';
export { linkSignature } from './signatures/link.js';
export { listChecker, listed, listOf } from './signatures/runtime/calls.js';
export type { SignaturePlan } from './signatures/runtime/signature-plan.js';
export { wrapFunction } from './signatures/runtime/wrap.js';
export type { SignatureDescription } from './signatures/signature-description.js';
