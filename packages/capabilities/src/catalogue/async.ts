import { DefinitionError, Intersection, type Type } from '@tt/core';
import { type Def, leaf, nameOf, parameterisable, REF, toDef, wrap } from '@tt/core/internal';
import { capability, capabilityOf } from './capability.js';
import { makeAsyncConverter } from '../runtime/async-wrapper.js';
import { isAsyncIterable } from '../iterables/protocols.js';
import type { CapabilityType } from '../typings/capability-type.js';
import type { CapabilityMethods, Promised } from '../typings/methods.js';

/** Whether a type consists of capabilities alone, so that nothing is lost when `Async` rebuilds it from them. */
function isPlain(def: Def): boolean {
  const own = capabilityOf(def);
  if (!own || own.mixed || def.constraints.length > 0 || def.strictMembers || def.sensitive) return false;
  return (
    def.message === undefined &&
    def.coercions.every((coercion) => coercion === own.conversion) &&
    def.preprocess.every((step) => step === own.preprocess) &&
    (def.kind.allOf?.every(isPlain) ?? true)
  );
}

function asynchronous(given: unknown): Def {
  const def = toDef(given, 'Async');
  if (!isPlain(def)) {
    throw new DefinitionError(
      `Async needs a capability, or several joined by and, got ${nameOf(def)}: add anything else to the result, as in Async(Greppable).where(…)`,
    );
  }
  const parts = capabilityOf(def)!.requirements.map((requirement) =>
    capability({ ...requirement, async: true, makeConverter: makeAsyncConverter }),
  );
  return parts.length === 1 ? parts[0]! : toDef(Intersection(...parts.map((part) => wrap(part))));
}

/** The methods of a capability with promises, as in `Async<Greppable<string>>`. */
export type Async<Capability> = Promised<Capability>;

/**
 * A capability with promises, which also coerces from async iterables and streams. Bare, it is an async iterable.
 *
 * @example
 * async function* numbers() {
 *   yield* [1, 2, 3];
 * }
 * await Async(Greppable(Int)).parse(numbers()).grep((n) => n > 1); // => [2, 3]
 */
export const Async: Type<AsyncIterable<unknown>> &
  (<M extends keyof CapabilityMethods<unknown>, Item>(capability: {
    readonly '~capability': { readonly method: M; readonly item: Item };
  }) => CapabilityType<M, Item, true>) = parameterisable(
  leaf('Async', REF, { is: 'an async iterable', test: isAsyncIterable }),
  asynchronous,
  { most: 1, allowsIndex: true },
);
