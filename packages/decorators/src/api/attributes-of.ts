import type { Type } from '@tt/core';
import { type Class, isPlainObject, need, needOne, wrap } from '@tt/core/internal';
import { delegations } from '../describe/added-methods.js';
import { withoutUndefined } from '../describe/attribute.js';
import { isRole } from '../describe/roles.js';
import { makeMethodCaller } from '../runtime/defaults.js';
import { type Attribute, descriptionOf } from '../describe/model-description.js';
import { isRequired } from '../linking/probe.js';
import type { Access, HasOptions, ModelOptions } from '../typings/options.js';
import { accessOf, coerceOf, initArgOf, isFrozen, isLazy } from '../describe/effective-options.js';

/** An attribute's declaration, with what it inherits and what its class sets. */
export interface AttributeInfo extends HasOptions {
  readonly name: string;
  readonly isa: Type;
  readonly is: Access;
  /** A function that was given for `coerce` is a part of `isa`. */
  readonly coerce?: boolean;
  /** A method's name is given as a function that calls the method. */
  readonly trigger?: Exclude<HasOptions['trigger'], string>;
  /** A role, or a map that binds arguments, is given as a map of the names alone. */
  readonly handles?:
    readonly string[] | Readonly<Record<string, string>> | { readonly methods: readonly string[] };
  /** Whether input must give it. */
  readonly required: boolean;
  readonly initArg: string | null;
  readonly lazy: boolean;
  readonly hidden?: boolean;
  /** True for `hidden: 'output'`: though hidden, it is among an instance's keys. */
  readonly listed?: boolean;
}

/** The options with each short form in its long form, so that a reader need know only those. */
function longForms({ key, options }: Attribute, model: ModelOptions): Partial<AttributeInfo> {
  const { trigger, handles } = options;
  const isShort = isRole(handles) || (isPlainObject(handles) && !Array.isArray(handles.methods));
  return withoutUndefined({
    ...options,
    coerce: coerceOf(options, model),
    trigger: typeof trigger === 'string' ? makeMethodCaller(trigger) : trigger,
    handles: isShort ? Object.fromEntries(delegations(handles, key)) : handles,
  }) as Partial<AttributeInfo>;
}

/**
 * The attributes of a model, in declared order, the inherited ones first.
 *
 * @example
 * ;@model
 * class User {
 *   ;@has(Str) name!: string;
 * }
 * attributesOf(User).map(({ name, required }) => [name, required]); // => [['name', true]]
 */
export function attributesOf(model: Class): AttributeInfo[] {
  needOne('attributesOf', arguments);
  const description = descriptionOf(model);
  need(description !== undefined, 'attributesOf', 'a class that has @model', model);
  const { options } = description;
  return description.attributes.map((attribute) => ({
    ...longForms(attribute, options),
    ...(attribute.options.hidden === 'output' && { hidden: true, listed: true }),
    name: attribute.key,
    isa: wrap(attribute.def),
    is: options.frozen ? 'ro' : accessOf(attribute, options),
    required: isRequired(description, attribute),
    initArg: initArgOf(attribute),
    lazy: isLazy(attribute, options),
    ...(isFrozen(attribute, options) && { frozen: true }),
  }));
}
