// Defaults that read the instance: builders, and lazy attributes.
import { FAIL, isReference, type Parser, type Place, start, valueOf } from '@tt/core/internal';
import { readValue, writeValue, writeStored, readStored } from './storage.js';
import type { Instance, Slot, ConstructionStep } from './model-plan.js';
import { parseValue } from './writes.js';

/** Stored for a lazy attribute that was built as `undefined`, so that it is not built again. */
const NOTHING: unique symbol = Symbol.for('tt.nothing');

export function makeMethodCaller(name: string): (self: Instance) => unknown {
  return (self) => (self[name] as () => unknown)();
}

function buildDefault(self: Instance, slot: Slot, at: Place, parse?: Parser): unknown {
  const make = slot.default;
  const value = parseValue(slot, typeof make === 'function' ? make(self) : make, at, parse);
  if (value === undefined && slot.lazy) writeStored(self, slot, NOTHING);
  else if (value !== FAIL) writeValue(self, slot, value);
  return value;
}

/** Makes the step that fills in the defaults which read the instance. None of them runs once anything has failed. */
export function makeLateDefaultsStep(slots: readonly Slot[], parsers: readonly Parser[]): ConstructionStep {
  return (construction) => {
    for (const slot of slots) {
      if (!slot.late || readStored(construction.self, slot) !== undefined) continue;
      construction.failed ||=
        buildDefault(construction.self, slot, construction.at, parsers[slot.index]) === FAIL;
      construction.invalid[slot.index] = construction.failed;
    }
  };
}

export function readLazily(self: Instance, slot: Slot, subject: string): unknown {
  const value = readValue(self, slot);
  if (value !== undefined || readStored(self, slot) === NOTHING) return value;
  const root = start();
  return valueOf(buildDefault(self, slot, root), root, subject);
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
