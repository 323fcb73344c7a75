// Finds the field initialisers that always give the same value, as far as samples can show it.
import { cached, currentLinker } from '@tt/core/internal';
import { initArgOf } from '../describe/effective-options.js';
import type { ModelDescription } from '../describe/model-description.js';
import type { Instance } from '../runtime/model-plan.js';
import { linkInstantiate } from './instantiate.js';
import { initialisedKeys, placeholder } from './probe.js';

function isSame(a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) || !Array.isArray(b)) return Object.is(a, b);
  return a.length === b.length && a.every((item, index) => isSame(item, b[index]));
}

/** A year, a month, a day, an hour and so on, so that every part of a date differs. */
const LONG_AGO = ((((365 + 32) * 24 + 1) * 60 + 1) * 60 + 1) * 1000 + 1;

/**
 * Runs a synchronous function with `Date` set back, so that an initialiser which reads the clock gives another value.
 * It is not set forward, since a generator of rising ids would stay in the future. If `Date` is fixed, it runs nothing.
 */
function inThePast<T>(run: () => T): T | undefined {
  const Real = Date;
  const now = (): number => Real.now() - LONG_AGO;
  const Past = new Proxy(Real, {
    get: (target, key) => (key === 'now' ? now : Reflect.get(target, key)),
    apply: () => new Real(now()).toString(),
    construct: (target, args, Class) => Reflect.construct(target, args.length > 0 ? args : [now()], Class),
  });
  try {
    return Reflect.set(globalThis, 'Date', Past) ? run() : undefined;
  } finally {
    Reflect.set(globalThis, 'Date', Real);
  }
}

/** The value of each initialiser that is the same in two samples, made at different times and from different input. */
export const constantInitialisers: (description: ModelDescription) => ReadonlyMap<string, unknown> = cached(
  (description: ModelDescription) => {
    const { attributes } = description;
    const constants = new Map<string, unknown>();
    const keys = initialisedKeys(description);
    if (keys.size === 0) return constants;
    const { instantiate } = linkInstantiate(currentLinker(), description);
    const sampleOf = (input: object): Instance | undefined => {
      try {
        return instantiate([input]);
      } catch {
        return undefined;
      }
    };
    const first = sampleOf({});
    for (const key of keys) {
      const others = attributes.filter((each) => each.key !== key);
      const input = Object.fromEntries(others.map((each) => [initArgOf(each), placeholder()]));
      const second = inThePast(() => sampleOf(input));
      if (first && second && isSame(first[key], second[key])) constants.set(key, first[key]);
    }
    return constants;
  },
);
