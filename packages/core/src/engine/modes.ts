// A mode is a set of bits that says which coercions a parser may use. A type's flags are a set of bits that says
// what the type contains. The first six bits serve as both, and the others say which they are.

/** A plain object becomes a model instance. */
export const CONSTRUCT = 1;
/** Coercions from `plusCoercions` and the like. */
export const DECLARED = 2;
/** The catalogue's own coercions, which read text. */
export const BUILT_IN = 4;
/** `preprocess`, which changes even a value that passes. */
export const PREPROCESS = 8;
/** All input is text, at any depth: nested keys are read, and a model's attributes coerce unless they say otherwise. */
export const TEXT = 16;
/** Values must not be shown in issues. */
export const SECRET = 32;

/** The mode of `validate` and of `coerce: false`. */
export const VERIFY = 0;
/** The mode of `parse` and of `coerce: true`. */
export const COERCE = 15;

/** Flag: it has an async constraint. */
export const ASYNC = 64;
/** Flag: building a model within it takes an async constraint. Checking an instance does not. */
export const ASYNC_BUILD = 128;
/** Flag: it holds a foreign schema, whose output may differ from its input in any mode. */
export const FOREIGN = 256;
/** Flag: its checker needs a run. */
export const RECURSIVE = 512;
/** Flag: its JSON Schema accepts more than it does. */
export const LOOSE = 1024;
/** Flag: it has a synchronous `verify` test, which must not run twice on one value. */
export const HAS_VERIFY = 4096;
/** Flag: `JSON.stringify` by itself would lose or refuse some of its values. */
export const UNLIKE_JSON = 2048;
