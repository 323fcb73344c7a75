// The package's entry wherever Node's modules may be missing, as in a browser.
export { Async } from './catalogue/async.js';
export * from './catalogue/synchronous.js';
export { type Lines, lines, type LinesOptions } from './files/lines.js';
export { Capabilities } from './catalogue/library.js';
export type { BareCapabilityType, CapabilityType } from './typings/capability-type.js';
export type { AsyncCapabilityMethods, CapabilityMethods } from './typings/methods.js';
