// Defaults that read the instance: builders, and lazy attributes.
import { FAIL, isReference, type Parser, type Place, start, valueOf } from '@tt/core/internal';
import { peek, put, store, stored } from './cells.js';
import type { Instance, Slot, Step } from './model-plan.js';
import { parseValue } from './writes.js';

/** Stored for a lazy attribute that was built as `undefined`, so that it is not built again. */
const NOTHING: unique symbol = Symbol.for('tt.nothing');

export function makeMethodCaller(name: string): (self: Instance) => unknown {
  return (self) => (self[name] as () => unknown)();
}

function buildDefault(self: Instance, slot: Slot, at: Place, parse?: Parser): unknown {
  const make = slot.default;
  const value = parseValue(slot, typeof make === 'function' ? make(self) : make, at, parse);
  if (value === undefined && slot.lazy) store(self, slot, NOTHING);
  else if (value !== FAIL) put(self, slot, value);
  return value;
}

/** A default that reads the instance never sees an invalid one. */
export function makeLateDefaultsStep(slots: readonly Slot[], parsers: readonly Parser[]): Step {
  return (draft) => {
    for (const slot of slots) {
      if (!slot.late || stored(draft.self, slot) !== undefined) continue;
      draft.failed ||= buildDefault(draft.self, slot, draft.at, parsers[slot.index]) === FAIL;
      draft.invalid[slot.index] = draft.failed;
    }
  };
}

export function readLazily(self: Instance, slot: Slot, subject: string): unknown {
  const value = peek(self, slot);
  if (value !== undefined || stored(self, slot) === NOTHING) return value;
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
