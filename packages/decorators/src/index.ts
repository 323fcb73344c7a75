export { type AttributeInfo, attributesOf } from './attributes/attributes-of.js';
export { has } from './attributes/has.js';
export { type DerivedModel, omitOf, partialOf, pickOf } from './models/derive.js';
export { model } from './models/model.js';
export { rule } from './models/rule.js';
export { after, around, before } from './roles/modifiers.js';
export { ConsumerOf, role, withRoles } from './roles/role.js';
export { assign, clear, isSet, write } from './runtime/attributes.js';
export { Model } from './runtime/model.js';
export { revalidate } from './runtime/revalidate.js';
export { does } from './runtime/roles.js';
export { toPlain } from './runtime/to-plain.js';
export type { Args, DataKey } from './types/args.js';
export type {
  AttributeDecorator,
  HasOptions,
  MethodMarker,
  ModelOptions,
  Related,
  RuleOptions,
} from './types/options.js';
export type { Role, RoleBase } from './types/roles.js';
export * from './signatures/index.js';
