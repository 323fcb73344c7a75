export { type AttributeInfo, attributesOf } from './api/attributes-of.js';
export { computed } from './api/computed.js';
export { has } from './api/has.js';
export { type DerivedModel, omitOf, partialOf, pickOf } from './api/derive.js';
export { model } from './api/model.js';
export { rule } from './api/rule.js';
export { verify } from './api/verify.js';
export { after, around, before } from './api/modifiers.js';
export { ConsumerOf, role, withRoles } from './api/role.js';
export { assign, clear, isSet, write } from './runtime/attributes.js';
export { copyWith } from './runtime/copy-with.js';
export { create, isModel } from './runtime/model-classes.js';
export { Model } from './runtime/model.js';
export { revalidate } from './runtime/revalidate.js';
export { does } from './runtime/roles.js';
export { toPlain } from './runtime/to-plain.js';
export type { Args, DataKey } from './typings/args.js';
export type { Defaulted, ExactArgs } from './typings/exact-args.js';
export type {
  AttributeDecorator,
  ComputedDecorator,
  HasOptions,
  MethodMarker,
  ModelOptions,
  Related,
  RuleOptions,
} from './typings/options.js';
export type { Role, RoleBase } from './typings/roles.js';
export * from './signatures/index.js';
