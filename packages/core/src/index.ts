export * from './catalogue/index.js';
export * from './catalogue/overridable.js';
export { defineType, Intersection, Lazy, Not, Union } from './catalogue/combinators.js';
export { Codec, Unchecked } from './catalogue/codec.js';
export { parameterised } from './catalogue/parameterised.js';
export { decode, encode } from './handle/encode.js';
export { configure } from './configure.js';
export { library } from './language/library.js';
export { Registry, registry, t } from './language/registry.js';
export { Standard } from './language/standard-library.js';
export { classifier } from './matching/classifier.js';
export { match, matcher } from './matching/match.js';
export { DefinitionError, ValidationError } from './runtime/errors.js';
export { parserFor } from './handle/parser-for.js';
export { toJSONSchema } from './handle/to-json-schema.js';
export { toType } from './handle/type.js';

// A user's declarations must be able to name whatever a call returns.
export type { BitfieldMembers, BitfieldType } from './catalogue/bitfield.js';
export type { Encodable, Encoded, EncodedAs } from './handle/encoded-typings.js';
export type { EnumType } from './catalogue/choices.js';
export type { DictType } from './catalogue/dict/index.js';
export type { HasMethodsType, InstanceOfType, ObjectType } from './catalogue/objects.js';
export type { ParameterisedType } from './catalogue/parameterised.js';
export type { Matcher } from './matching/typings.js';
export type { TupleOf } from './catalogue/tuple.js';
export type { JsonSchema } from './engine/def.js';
export type { Class } from './base-kinds/instance-of.js';
export type { Result } from './runtime/entries.js';
export type { Context } from './runtime/context.js';
export type { Issue } from './runtime/issue.js';
export type { Verification } from './runtime/verify.js';
export type { TypeParser } from './handle/parser-for.js';
export type { EitherWay } from './base-kinds/standard-schema.js';
export type { Library, LibraryExports } from './language/library-typings.js';
export type {
  Brand,
  Infer,
  Input,
  NamedCoercion,
  ObjectRefinements,
  OptionalType,
  SlurpyType,
  Type,
  TypeLike,
  UnionType,
} from './handle/typings.js';
