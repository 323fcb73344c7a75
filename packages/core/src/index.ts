export * from './catalogue/index.js';
export { defineType, Intersection, Lazy, Not, Union } from './catalogue/combinators.js';
export { configure } from './configure.js';
export { library } from './language/library.js';
export { Registry, registry, t } from './language/registry.js';
export { Standard } from './language/standard.js';
export { DefinitionError, ValidationError } from './runtime/errors.js';
export { toJSONSchema } from './schema/index.js';
export { toType } from './type.js';

// A user's declarations must be able to name whatever a call returns.
export type { BitfieldMembers, BitfieldType } from './catalogue/bitfield.js';
export type { EnumType } from './catalogue/choices.js';
export type { DictType } from './catalogue/dict/index.js';
export type { HasMethodsType, InstanceOfType, ObjectRefinements, ObjectType } from './catalogue/objects.js';
export type { TupleOf } from './catalogue/tuple.js';
export type { JsonSchema } from './engine/description.js';
export type { Class } from './kinds/instance-of.js';
export type { Result } from './runtime/entries.js';
export type { Issue } from './runtime/issue.js';
export type { EitherWay } from './types/standard.js';
export type { Library, LibraryExports } from './types/library.js';
export type {
  Brand,
  Infer,
  Input,
  NamedCoercion,
  OptionalType,
  SlurpyType,
  Type,
  TypeLike,
  UnionType,
} from './types/type.js';
