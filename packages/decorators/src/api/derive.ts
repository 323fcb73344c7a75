// Models made from other models.
import { DefinitionError } from '@tt/core';
import {
  type Class,
  currentLinker,
  type Linker,
  need,
  needAtMost,
  needOne,
  suggestion,
} from '@tt/core/internal';
import { withoutUndefined } from '../describe/attribute.js';
import { initArgOf } from '../describe/effective-options.js';
import { linkInstantiate } from '../linking/instantiate.js';
import { type SourceInitialisers, derivedClass } from '../runtime/derived.js';
import type { Model } from '../runtime/model.js';
import { copyMetadata, metadataNames } from '../runtime/transparency.js';
import type { Args, DataKey, InputsOf } from '../typings/args.js';
import { wrapModel } from './activate.js';
import { type Attribute, descriptionOf, type ModelDescription } from '../describe/model-description.js';
import { initialisedKeys } from '../linking/probe.js';

/** A model class whose instances have `Fields`. */
export type DerivedModel<Fields, Wider> = Omit<typeof Model, 'prototype'> &
  (new (args?: Args<Fields, Wider>) => Fields & { readonly '~inputs': Wider });

function sourceOf(model: unknown, caller: string): ModelDescription {
  const source = descriptionOf(model);
  need(source !== undefined && !source.prepareArguments, caller, 'a class that has @model', model);
  return source;
}

function copyAttribute(attribute: Attribute, partial: boolean): Attribute {
  const { options } = attribute;
  const is = options.is === 'lazy' ? 'ro' : options.is;
  const unset =
    partial && ({ required: false, default: undefined, builder: undefined, lazy: undefined, is } as const);
  return {
    ...attribute,
    isAccessor: false,
    options: withoutUndefined({ ...options, trigger: undefined, ...unset }),
  };
}

function derive(
  source: ModelDescription,
  prefix: string,
  kept: readonly Attribute[],
  partial = false,
): never {
  const all = source.attributes.map((attribute) => attribute.key);
  const keys = kept.map((attribute) => attribute.key);
  const linkInitialisers = (link: Linker): SourceInitialisers => ({
    instantiate: linkInstantiate(link, source).instantiate,
    initialised: kept
      .filter(({ key }) => initialisedKeys(source).has(key))
      .map((each) => [each.key, initArgOf(each)]),
  });
  const rules = source.rules
    .map((rule) => ({ ...rule, uses: rule.uses ?? all, partial: partial || rule.partial }))
    .filter((rule) => rule.uses.every((key) => keys.includes(key)));
  const attributes = kept.map((attribute) => copyAttribute(attribute, partial));
  const members = { options: source.options, attributes, rules, redeclared: [], installs: [], installed: [] };
  const Raw = derivedClass(source.Raw, all, partial ? undefined : () => linkInitialisers(currentLinker()));
  const Class = wrapModel(Raw, prefix + source.name, members, {
    source,
    ...(!partial && { linkInitialisers }),
  });
  // What decorators said of the members goes with them. What they said of the class, such as its name in OpenAPI, does not.
  const { prototype } = source.Class;
  for (const key of [...keys, ...Reflect.ownKeys(Raw.prototype)])
    copyMetadata(prototype, Class.prototype, key, metadataNames(prototype, key));
  // The callers state the class's static type.
  return Class as never;
}

function select(model: unknown, keys: unknown, caller: string, prefix: string, keeps: boolean): never {
  const source = sourceOf(model, caller);
  const all = source.attributes.map((attribute) => attribute.key);
  need(Array.isArray(keys), `${caller}(${source.name})`, "a list of attributes' names", keys);
  for (const key of keys.map(String)) {
    if (all.includes(key)) continue;
    const fix = suggestion(key, all) || `; it has ${all.join(', ')}`;
    throw new DefinitionError(`${caller} finds no attribute "${key}" in ${source.name}${fix}`);
  }
  return derive(
    source,
    prefix,
    source.attributes.filter(({ key }) => keys.includes(key) === keeps),
  );
}

/**
 * A model with the same attributes, each optional and with no default, as the body of a PATCH has them.
 *
 * @example
 * ;@model
 * class User {
 *   ;@has(Str) name!: string;
 *   ;@has(Int) age!: number;
 * }
 * toPlain(partialOf(User).parse({ age: 37 })); // => { age: 37 }
 */
export function partialOf<T>(model: Class<T>): DerivedModel<Partial<Pick<T, DataKey<T>>>, InputsOf<T>> {
  needOne('partialOf', arguments);
  const source = sourceOf(model, 'partialOf');
  return derive(source, 'Partial', source.attributes, true);
}

/**
 * A model with only these attributes.
 *
 * @example
 * ;@model
 * class User {
 *   ;@has(Int) id!: number;
 *   ;@has(Str) name!: string;
 * }
 * toPlain(pickOf(User, ['id']).parse({ id: 1, name: 'Ada' })); // => { id: 1 }
 */
export function pickOf<T, const K extends DataKey<T>>(
  model: Class<T>,
  keys: readonly K[],
): DerivedModel<Pick<T, K>, Omit<InputsOf<T>, Exclude<keyof T, K>>> {
  needAtMost(2, 'pickOf', arguments);
  return select(model, keys, 'pickOf', 'Picked', true);
}

/**
 * A model without these attributes.
 *
 * @example
 * ;@model
 * class User {
 *   ;@has(Int) id!: number;
 *   ;@has(Str) name!: string;
 * }
 * toPlain(omitOf(User, ['id']).parse({ name: 'Ada' })); // => { name: 'Ada' }
 */
export function omitOf<T, const K extends DataKey<T>>(
  model: Class<T>,
  keys: readonly K[],
): DerivedModel<Pick<T, Exclude<DataKey<T>, K>>, Omit<InputsOf<T>, K>> {
  needAtMost(2, 'omitOf', arguments);
  return select(model, keys, 'omitOf', 'Omitted', false);
}
