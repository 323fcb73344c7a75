// What the other tt packages need beyond the public API. It is unsupported, and may change in any release, which is
// why they depend on exactly this version.
export { foreignChecker, foreignParser } from './base-kinds/foreign.js';
export { type Class, extendsClass, instanceChecker, instanceOf, isClass } from './base-kinds/instance-of.js';
export { intersection } from './base-kinds/intersection.js';
export { lazy } from './base-kinds/lazy.js';
export { typeMaker } from './base-kinds/makers.js';
export { ANY, leaf, OBJ, REF, STR } from './base-kinds/scalars.js';
export type { ForeignSchema } from './base-kinds/standard-schema.js';
export { CLASS_TYPE, DEF, toDef } from './base-kinds/to-def.js';
export { linkUnionMember, sortOf, union } from './base-kinds/union.js';
export { optionalOf } from './catalogue/absence.js';
export { arrayShapeOf } from './catalogue/array.js';
export { mostBytesOf } from './catalogue/file.js';
export { hasMethods } from './catalogue/objects.js';
export { slurped } from './catalogue/slurpy.js';
export { restParser, takesPairs } from './catalogue/tuple.js';
export { type Code, join, js, literal, local, type Source } from './codegen/code.js';
export { linkCoderEntry, linkEncode, whyNotCoded } from './encoding/entry-points.js';
export { encodedDef } from './encoding/schema.js';
export { withCoercions } from './engine/coercions.js';
export { need, needAtMost, needFunction, needOne, needOptions } from './engine/declaring.js';
export {
  type BuiltInCoercion,
  cached,
  type Constraint,
  type Converter,
  type DeclaredCoercion,
  type Def,
  define,
  derive,
  isBare,
  isDef,
  type JsonSchema,
  type Kind,
  type Linker,
  type ModelField,
  type ModelForm,
  type SchemaWriter,
} from './engine/def.js';
export { entryPoints, standardEntry } from './engine/entry-points.js';
export { type Entry, ENTRY_WIRING, type EntryParts, makeEntry } from './engine/entry-wiring.js';
export {
  flagsOf,
  isLazy,
  isOptional,
  ownSecrecyOf,
  reachable,
  requireSync,
  resolved,
  secrecyOf,
} from './engine/flags.js';
export {
  checkExpression,
  isPure,
  parseStatements,
  recordStatements,
  refuseUnknownStatements,
  unknownKeyStatements,
} from './engine/inline.js';
export { withPreprocess } from './engine/coercions.js';
export { createLinker, currentLinker, interpreter } from './engine/linker.js';
export {
  ASYNC,
  ASYNC_BUILD,
  BUILT_IN,
  COERCE,
  CONSTRUCT,
  DECLARED,
  FOREIGN,
  HAS_VERIFY,
  LOOSE,
  PREPROCESS,
  RECURSIVE,
  SECRET,
  TEXT,
  UNLIKE_JSON,
  VERIFY,
} from './engine/modes.js';
export {
  expectedOf,
  functionName,
  literalName,
  nameOf,
  nameWithParameters,
  operandName,
} from './engine/names.js';
export { declaredNaming, nestingOf } from './engine/nesting.js';
export { type LinkedParsers, optionedEntries, type ParserOptions } from './engine/optioned-entries.js';
export { refine, restate } from './engine/refine.js';
export { isAsync, linkWaitingParser, mayWait } from './engine/waiting.js';
export { linkParsers } from './handle/parser-for.js';
export { parameterisable, wrap } from './handle/type.js';
export type { AllIn, AllOut } from './handle/typings.js';
export { LIBRARY, LIBRARY_FUNCTION } from './language/library.js';
export { lookupDef } from './language/lookup.js';
export type { InferText, TextType } from './language/text-typings.js';
export { LINK_MATCHER, linkMatch } from './matching/link.js';
export { asyncState, makeParseAsync, makeStandardEither, parseAndWait, performAll } from './runtime/async.js';
export { preprocessParser } from './runtime/coercing.js';
export { leafParser } from './runtime/constraints.js';
export type { RunOptions } from './runtime/context.js';
export { dateHint, readDate } from './runtime/dates.js';
export { asItIs } from './runtime/encoding/values.js';
export {
  failed,
  makeCheckInRun,
  makeParse,
  makeStandard,
  type Result,
  standardResult,
  valueOf,
} from './runtime/entries.js';
export { isForm, readForm } from './runtime/forms.js';
export { isBlank, isUnread, readObject, requiredParser, settle } from './runtime/from-text.js';
export {
  type CheckedReport,
  type Fault,
  FAULT_PARAMS,
  type Hint,
  hint,
  type Message,
} from './runtime/issue.js';
export { extraKeys, reportMissing, reportUnknown } from './runtime/keys.js';
export { jsonValue } from './runtime/json-value.js';
export { isList, isWalkable } from './runtime/lists.js';
export { suggestion } from './runtime/nearest.js';
export type { Naming } from './runtime/nested-keys.js';
export {
  isBuiltIn,
  isGiven,
  isObject,
  isPlainObject,
  isRecord,
  isReference,
  isThenable,
  type Keyed,
  own,
  readGiven,
  setOwn,
  tagOf,
} from './runtime/objects.js';
export { errorOf, issuesOf } from './runtime/outcome.js';
export { integerHint, numberHint, readBigInteger, readInteger, readNumber } from './runtime/readers.js';
export {
  type Advice,
  attempt,
  type Checker,
  type Finding,
  FAIL,
  isAbout,
  isFull,
  keep,
  type Parser,
  type Place,
  recall,
  report,
  restore,
  type Run,
  start,
  step,
  type Trace,
} from './runtime/run.js';
export { withoutChoices } from './runtime/secrets.js';
export { processWide, settings } from './runtime/settings.js';
export { describeValue, formatPath, printable, quote, shorten } from './runtime/text.js';
export { type UnionMember, unionFault, unionParser } from './runtime/unions.js';
export { followPath } from './runtime/reported-paths.js';
export { awaitedReportsOf, faultOfReport, reportsOf } from './runtime/verify.js';
export { parserWithOptions } from './runtime/with-options.js';
export { writeSchema } from './schema/json-schema.js';
