export { args, argsPos, compile, signature } from './functions.js';
export { signatureFor } from './signature-for.js';

// A user's declarations must be able to name whatever a call returns.
export type { ParameterSpec, SignatureDecorator, SignatureSpec } from './typings.js';
