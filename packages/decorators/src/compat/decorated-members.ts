// Finds the attributes that another decorator has given a getter and setter. No decorator is told of the others.
import { cached } from '@tt/core/internal';
import type { Attribute, ModelDescription } from '../describe/model-description.js';
import { declaredAccessor } from '../runtime/cells.js';
import type { Constructor } from '../runtime/model-plan.js';
import { isAsDeclared } from './transpiled-source.js';

function isDecorated(Raw: Constructor, { key, isAccessor, origins }: Attribute): boolean {
  const { get, set } = declaredAccessor(Raw, key);
  if (!get || !set) return false;
  if (isAccessor) return !isAsDeclared(get, `get ${key}`) || !isAsDeclared(set, `set ${key}`);
  // A field hides what a base class has under its name. Only a decorator can have put an accessor beside the field.
  return origins.some(({ owner }) => Object.getOwnPropertyDescriptor(owner.prototype, key)?.get === get);
}

export const decoratedKeys: (description: ModelDescription) => readonly string[] = cached(
  ({ Raw, attributes }: ModelDescription) =>
    attributes.filter((attribute) => isDecorated(Raw, attribute)).map(({ key }) => key),
);
