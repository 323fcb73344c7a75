// The package's entry wherever Node's modules may be missing, as in a browser.
export { Async } from './async.js';
export * from './catalogue.js';
export { type Lines, lines, type LinesOptions } from './files/lines.js';
export { Capabilities } from './library.js';
export type { BareCapabilityType, CapabilityType } from './types/capability-type.js';
export type { AsyncCapabilityMethods, CapabilityMethods } from './types/methods.js';
