import type { Type } from '@tt/core';
import { type Class, need, needOne, wrap } from '@tt/core/internal';
import { descriptionOf } from '../describe/model-description.js';
import { isRequired } from '../linking/probe.js';
import type { Access, HasOptions } from '../typings/options.js';
import { accessOf, initArgOf, isFrozen, isLazy } from '../describe/effective-options.js';

/** An attribute's declaration, with what it inherits and what its class sets. */
export interface AttributeInfo extends HasOptions {
  readonly name: string;
  readonly isa: Type;
  readonly is: Access;
  /** Whether input must give it. */
  readonly required: boolean;
  readonly initArg: string | null;
  readonly lazy: boolean;
  readonly hidden?: boolean;
  /** True for `hidden: 'output'`: though hidden, it is among an instance's keys. */
  readonly listed?: boolean;
}

/** The attributes of a model, in declared order, the inherited ones first. */
export function attributesOf(model: Class): AttributeInfo[] {
  needOne('attributesOf', arguments);
  const description = descriptionOf(model);
  need(description !== undefined, 'attributesOf', 'a class that has @model', model);
  const { options } = description;
  return description.attributes.map((attribute) => ({
    ...(options.coerce !== undefined && { coerce: options.coerce }),
    ...(attribute.options as HasOptions & { hidden?: boolean }),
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
