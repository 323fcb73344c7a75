// Finds which attributes have a field initialiser. Only constructing shows that, so a sample instance is
// constructed without checks and looked at.
import { cached, currentLinker, own } from '@tt/core/internal';
import { hasDefault, mayBeUnset } from '../describe/effective-options.js';
import { linkInstantiate } from './instantiate.js';
import type { Instance } from '../runtime/model-plan.js';
import type { Attribute, ModelDescription } from '../describe/model-description.js';

/**
 * A value that survives whatever a constructor does with it. Reading from it or calling it gives `next`, or itself.
 */
function placeholder(next?: object): object {
  const proxy: object = new Proxy(() => undefined, {
    get: (_, key) =>
      key === Symbol.toPrimitive ? () => '' : key === Symbol.iterator ? () => [].values() : (next ?? proxy),
    apply: () => next ?? proxy,
  });
  return proxy;
}

/** The attributes that the constructor or an initialiser gives a value. */
export const initialisedKeys: (description: ModelDescription) => ReadonlySet<string> = cached(
  (description: ModelDescription) => {
    const { instantiate } = linkInstantiate(currentLinker(), description);
    const given = placeholder(placeholder());
    for (const input of [{}, placeholder(given)]) {
      let sample: Instance;
      try {
        sample = instantiate([input]);
      } catch {
        continue;
      }
      const initialised = description.attributes.filter(({ key, isAccessor, options }) => {
        const value = isAccessor ? sample[key] : own(sample, key);
        return value !== undefined && value !== given && !options.required;
      });
      return new Set(initialised.map((attribute) => attribute.key));
    }
    return new Set<string>();
  },
);

/** Whether an attribute gets a value when input gives none. */
export function isFilled(description: ModelDescription, attribute: Attribute): boolean {
  return hasDefault(attribute) || initialisedKeys(description).has(attribute.key);
}

/** Whether input must give the attribute. */
export function isRequired(description: ModelDescription, attribute: Attribute): boolean {
  return !mayBeUnset(attribute) && !isFilled(description, attribute);
}
