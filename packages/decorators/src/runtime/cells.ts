// Where an attribute's value is kept, whatever its form. Nothing here checks anything.
import { setOwn } from '@tt/core/internal';
import { type Instance, type Slot, STATE } from './model-plan.js';

/** What is stored for an attribute. It builds nothing. */
export function stored(self: Instance, { key, cell, guard, index }: Slot): unknown {
  if (cell) return self[cell];
  // An optional attribute can be deleted like any optional property.
  if (!Object.hasOwn(self, key)) return undefined;
  return guard ? (self[STATE] as unknown[])[index] : self[key];
}

/** The value, or `undefined` if it is not set. */
export function peek(self: Instance, slot: Slot): unknown {
  return slot.unbox ? slot.unbox(stored(self, slot)) : stored(self, slot);
}

/** Gives the instance an attribute's property, which is among its keys only while it is `present`. */
export function place(self: Instance, slot: Slot, value: unknown, present: boolean): void {
  const { key, guard } = slot;
  if (guard) Object.defineProperty(self, key, present ? guard : { ...guard, enumerable: false });
  else if (slot.hidden)
    Object.defineProperty(self, key, { value, writable: true, configurable: true, enumerable: false });
  else if (present) setOwn(self, key, value);
  else delete self[key];
}

export function store(self: Instance, slot: Slot, value: unknown): void {
  const present = value !== undefined || !!slot.lazy;
  if (slot.cell) {
    self[slot.cell] = value;
  } else if (!slot.guard) {
    place(self, slot, value, present);
  } else {
    (self[STATE] as unknown[])[slot.index] = value;
    if (!slot.optional || Object.prototype.propertyIsEnumerable.call(self, slot.key) === present) return;
    place(self, slot, value, present);
    // A Proxy that tracks keys, as Vue's does, sees `set` and `delete` but not `defineProperty`.
    const nudge = Symbol();
    self[nudge] = true;
    delete self[nudge];
  }
}

/** Stores a value that has passed. */
export function put(self: Instance, slot: Slot, value: unknown): void {
  store(self, slot, slot.box ? slot.box(value) : value);
}

export function cellKey(key: string): symbol {
  return Symbol.for(`tt.value.${key}`);
}
