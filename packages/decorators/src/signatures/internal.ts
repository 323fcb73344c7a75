// What `tt compile` needs. A compiled method is the undecorated one under `wrapFunction(method, () => plan)`.
export { methodSignaturesOf, signatureOf } from './declared.js';
export { describeSignature } from './describe.js';
export type { SignatureDescription } from './description.js';
export { linkSignature } from './link.js';
export { listChecker, listed, listOf } from './runtime/calls.js';
export type { Plan as SignaturePlan } from './runtime/plan.js';
export { wrapFunction } from './runtime/wrap.js';
