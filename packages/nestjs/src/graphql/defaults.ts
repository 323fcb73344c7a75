// GraphQL publishes a default, and fills it in before the model sees the input. So only a constant may be one.
import type { Type } from '@tt/core';
import {
  cached,
  currentLinker,
  flagsOf,
  isAsync,
  type Keyed,
  reachable,
  SECRET,
  wrap,
} from '@tt/core/internal';
import {
  type Attribute,
  linkInstantiate,
  type ModelDescription,
  ownDescriptionOf,
} from '@tt/decorators/internal';
import { initialisersOf, spells } from './initialisers.js';
import { ancestryOf } from './store.js';

function isLiteral(value: unknown): boolean {
  if (Array.isArray(value)) return value.every(isLiteral);
  return value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
}

/** What the constructor leaves when it is given nothing. No check, rule or `BUILD` runs. */
const sampleOf = cached((description: ModelDescription): Keyed => {
  try {
    return linkInstantiate(currentLinker(), description).instantiate([{}]);
  } catch {
    return {};
  }
});

/** The value of an attribute's field initialiser, if that is written as a literal and nothing can replace it. */
function literalInitialiserOf(description: ModelDescription, attribute: Attribute): unknown {
  const { key, def } = attribute;
  for (const Class of ancestryOf(description.Raw).reverse()) {
    const parent =
      ownDescriptionOf(Class) ?? (Class === description.Raw && description.source && description);
    if (parent && parent.source)
      return parent.linkInitialisers && literalInitialiserOf(parent.source, attribute);
    if (parent) continue;
    const initialisers = initialisersOf(Class);
    if (!initialisers) return undefined;
    const written = initialisers.get(key);
    if (!written) continue;
    const enums = [...reachable(def, { intoModels: false })].flatMap(({ kind }) => kind.table ?? []);
    const value = sampleOf(description)[key];
    return spells(written, value, enums) ? value : undefined;
  }
  return undefined;
}

/** The default that the schema shows for an attribute, or `undefined` if the model is left to fill it. */
export function shownDefaultOf(description: ModelDescription, attribute: Attribute): unknown {
  const { def, options } = attribute;
  if (options.hidden || options.builder || options.required || flagsOf(def) & SECRET) return undefined;
  const value =
    options.default === undefined ? literalInitialiserOf(description, attribute) : options.default;
  // A default that has yet to be coerced is not of the field's type.
  return isLiteral(value) && (isAsync(def) || wrap<Type>(def).check(value)) ? value : undefined;
}
