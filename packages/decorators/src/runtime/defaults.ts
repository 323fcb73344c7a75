// Defaults that are made for an instance that exists: builders, lazy attributes, and what a clearer goes back to.
import { FAIL, failed, isReference, type Parser, type Place } from '@tt/core/internal';
import { startByName } from './attribute-names.js';
import { asInput, type Instantiate } from './create.js';
import { lazyError, lazyFailureOf, reportLazyFailure } from './lazy-failures.js';
import { readValue, writeValue, writeStored, readStored } from './storage.js';
import type { Instance, ModelPlan, Slot, ConstructionStep } from './model-plan.js';
import { parseValue } from './writes.js';

/** Stored for a lazy attribute that was built as `undefined`, so that it is not built again. */
const NOTHING: unique symbol = Symbol.for('tt.nothing');

/** Makes the function that a `builder` or a `trigger` stands for when it names a method. */
export function makeMethodCaller(name: string): (self: unknown, ...args: unknown[]) => unknown {
  return (self, ...args) => (self as Record<string, (...args: unknown[]) => unknown>)[name]!(...args);
}

/**
 * Makes a plan's `defaultOf`. An initialiser runs only as a part of the constructor, so that is run on a sample, with
 * the instance's other values as its input.
 */
export function makeDefaultMaker(
  instantiate: Instantiate,
  initialised: () => ReadonlySet<string>,
  takesInput: boolean,
): ModelPlan['defaultOf'] {
  return (self, { key, path, default: make }) => {
    const input = asInput(self);
    delete input[path];
    const initial = initialised().has(key) ? instantiate(takesInput ? [input] : [])[key] : undefined;
    return initial !== undefined ? initial : typeof make === 'function' ? make(self) : make;
  };
}

function buildDefault(self: Instance, slot: Slot, at: Place, parse?: Parser): unknown {
  const make = slot.default;
  const value = parseValue(slot, typeof make === 'function' ? make(self) : make, at, parse);
  // An instance that was frozen afterwards has nowhere to keep the value of a lazy accessor.
  if (slot.cell && Object.isFrozen(self)) return value;
  if (value === undefined && slot.lazy) writeStored(self, slot, NOTHING);
  else if (value !== FAIL) writeValue(self, slot, value);
  return value;
}

function buildsLateDefault(self: Instance, slot: Slot, at: Place, parse?: Parser): boolean {
  try {
    return buildDefault(self, slot, at, parse) !== FAIL;
  } catch (error) {
    const failure = lazyFailureOf(error);
    if (failure.self !== self) throw error;
    return reportLazyFailure(failure, at);
  }
}

/** Makes the step that fills in the defaults which read the instance. None of them runs once anything has failed. */
export function makeLateDefaultsStep(slots: readonly Slot[], parsers: readonly Parser[]): ConstructionStep {
  return (construction) => {
    for (const slot of slots) {
      if (!slot.late || readStored(construction.self, slot) !== undefined) continue;
      construction.failed ||= !buildsLateDefault(
        construction.self,
        slot,
        construction.at,
        parsers[slot.index],
      );
      construction.invalid[slot.index] = construction.failed;
    }
  };
}

export function readLazily(self: Instance, slot: Slot, subject: string): unknown {
  const value = readValue(self, slot);
  if (value !== undefined || readStored(self, slot) === NOTHING) return value;
  const root = startByName();
  const built = buildDefault(self, slot, root);
  if (failed(built, root)) throw lazyError({ self, slot, root }, subject);
  return slot.frozen ? readValue(self, slot) : built;
}

export function unboxLazy(value: unknown): unknown {
  return value === NOTHING ? undefined : value;
}

export function boxWeakly(value: unknown): unknown {
  return isReference(value) ? new WeakRef(value) : value;
}

export function unboxWeak(value: unknown): unknown {
  return isReference(value) ? (value as unknown as WeakRef<object>).deref() : unboxLazy(value);
}
