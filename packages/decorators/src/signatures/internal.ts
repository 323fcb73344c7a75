// What `tt compile` needs. A compiled method is the undecorated one under `wrapFunction(method, () => plan)`.
export { methodSignaturesOf, signatureOf } from './declared.js';
export { describeSignature } from './describe-signature.js';
export type { SignatureDescription } from './signature-description.js';
export { linkSignature } from './link.js';
export { listChecker, listed, listOf } from './runtime/calls.js';
export type { SignaturePlan } from './runtime/signature-plan.js';
export { wrapFunction } from './runtime/wrap.js';
