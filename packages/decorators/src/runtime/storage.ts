// Reads and writes an attribute's value, whether it is in a plain field, behind a guard or in a cell. Nothing here
// checks anything.
import { setOwn } from '@tt/core/internal';
import { type Change, type Instance, type Slot, STATE } from './model-plan.js';

/** What is stored for an attribute, still boxed if it is weak or lazy. It does not build a lazy default. */
export function readStored(self: Instance, { key, cell, guard, index }: Slot): unknown {
  if (cell) return self[cell];
  // An optional attribute can be deleted like any optional property.
  if (!Object.hasOwn(self, key)) return undefined;
  return guard ? (self[STATE] as unknown[])[index] : self[key];
}

/** An attribute's value, or `undefined` if it is not set. It does not build a lazy default. */
export function readValue(self: Instance, slot: Slot): unknown {
  return slot.unbox ? slot.unbox(readStored(self, slot)) : readStored(self, slot);
}

/** Gives the instance an attribute's property, which is among its keys only while it is `present`. */
export function defineAttribute(self: Instance, slot: Slot, value: unknown, present: boolean): void {
  const { key, guard } = slot;
  if (guard) Object.defineProperty(self, key, present ? guard : { ...guard, enumerable: false });
  else if (slot.hidden && !slot.listed)
    Object.defineProperty(self, key, { value, writable: true, configurable: true, enumerable: false });
  else if (present) setOwn(self, key, value);
  else delete self[key];
}

/** Replaces what is stored for an attribute. The value must be boxed already, if the slot boxes its values. */
export function writeStored(self: Instance, slot: Slot, value: unknown): void {
  const present = value !== undefined || !!slot.lazy;
  if (slot.cell) {
    self[slot.cell] = value;
  } else if (!slot.guard) {
    defineAttribute(self, slot, value, present);
  } else {
    (self[STATE] as unknown[])[slot.index] = value;
    if (!slot.optional) return;
    const isListed = Object.getOwnPropertyDescriptor(self, slot.key)?.enumerable;
    if (isListed === (present && slot.guard.enumerable)) return;
    defineAttribute(self, slot, value, present);
    // A Proxy that tracks keys, as Vue's does, sees `set` and `delete` but not `defineProperty`.
    const nudge = Symbol();
    self[nudge] = true;
    delete self[nudge];
  }
}

/** Stores a value that has passed its checks. */
export function writeValue(self: Instance, slot: Slot, value: unknown): void {
  writeStored(self, slot, slot.box ? slot.box(value) : value);
}

export function writeChanges(self: Instance, changes: readonly Change[]): void {
  for (const [slot, value, inPlace] of changes) if (!inPlace) writeValue(self, slot, value);
}

/** The symbol under which an instance keeps the value of an `accessor` attribute. */
export function cellKey(key: string): symbol {
  return Symbol.for(`tt.value.${key}`);
}
