// What `tt compile` can tell of a class's instances from its source. Live code must be ready for any constructor, so
// it links what looks for other code's getters and for fields that are no attributes. Compiled output may do without.
import type { Linker } from '@tt/core/internal';
import { decoratedKeys } from '../compat/decorated-members.js';
import { mayReadArguments } from '../compat/transpiled-source.js';
import { hasDrafts, readsSelf } from '../describe/effective-options.js';
import { type Attribute, type ModelDescription, ownDescriptionOf } from '../describe/model-description.js';
import { lineage } from '../notes/class-notes.js';
import { Model } from '../runtime/model.js';
import type { Constructor } from '../runtime/model-plan.js';

/** The shape of a new instance that none of the user's code can reach before it is laid out. */
export interface KnownShape {
  /** The constructor leaves a field that is no attribute. */
  readonly hasOtherFields: boolean;
  /** The user's code gets the instance between then and the end of `new`, and may add a field. */
  readonly mayGainFields: boolean;
}

/** A linker that has the source of the classes. */
export interface ShapeLinker extends Linker {
  shapeOf?: (description: ModelDescription) => KnownShape | undefined;
}

/** Gives the fields that a class's own constructor defines, or `undefined` if it may do anything else with `this`. */
export type FieldsOf = (Class: Constructor) => readonly string[] | undefined;

/** A default that declares no parameter runs early, and is given the instance all the same. */
function mayReachEarly(attribute: Attribute): boolean {
  const given = attribute.options.default;
  return typeof given === 'function' && !readsSelf(attribute) && mayReadArguments(given);
}

/** Whether a prototype has a setter that is not tt's own, which an initial value could be assigned to. */
function hasOtherSetter(Class: Constructor, accessors: readonly string[]): boolean {
  // A wrapper class has a setter without a getter for each optional attribute, and may hold a place for `toJSON`.
  const isWrapper = !!ownDescriptionOf(Class);
  return Object.entries(Object.getOwnPropertyDescriptors(Class.prototype as object)).some(
    ([key, { get, set }]) => set && !accessors.includes(key) && !(isWrapper && (!get || key === 'toJSON')),
  );
}

export function knownShape(description: ModelDescription, fieldsOf: FieldsOf): KnownShape | undefined {
  const { Class, attributes, rules, redeclared } = description;
  if (hasDrafts(description) || redeclared.length + decoratedKeys(description).length > 0) return undefined;
  if (attributes.some(mayReachEarly)) return undefined;
  const accessors = attributes.filter(({ isAccessor }) => isAccessor).map(({ key }) => key);
  const fields: string[] = [];
  for (const each of lineage(Class)) {
    const own = each === (Model as unknown) || ownDescriptionOf(each) ? [] : fieldsOf(each);
    if (!own || hasOtherSetter(each, accessors) || own.some((key) => accessors.includes(key)))
      return undefined;
    fields.push(...own);
  }
  return {
    hasOtherFields: fields.some((field) => !attributes.some(({ key }) => key === field)),
    mayGainFields:
      'BUILD' in Class.prototype ||
      rules.length > 0 ||
      attributes.some((attribute) => attribute.options.trigger || readsSelf(attribute)),
  };
}
