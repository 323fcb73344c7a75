// Reads and writes an attribute's value, whether it is in a plain field, behind a guard or in a cell. A copy of an
// instance may have a plain field in place of either, and is read and written as it is. Nothing here checks a value.
import { setOwn } from '@tt/core/internal';
import { isBuilt } from './brand.js';
import { type Change, DRAFT, type Instance, MODEL, type Slot, STATE } from './model-plan.js';

/** A property of the object, or of the instance that it was made from with `Object.create`, but not of its class. */
function propertyOf(self: Instance, key: string): PropertyDescriptor | undefined {
  for (let holder = self; holder && !Object.hasOwn(holder, MODEL); holder = Object.getPrototypeOf(holder)) {
    const property = Object.getOwnPropertyDescriptor(holder, key);
    if (property) return property;
  }
  return undefined;
}

/** Whether the object has this slot's own guard, so that every value behind it has been checked. */
export function isGuarded(self: Instance, { key, guard }: Slot): boolean {
  return !!guard && STATE in self && propertyOf(self, key)?.get === guard.get;
}

/** Whether the value is in the attribute's cell, or in the list behind its guard. Only there is it ever boxed. */
function isInStorage(self: Instance, { key, cell, guard }: Slot): boolean {
  if (cell) return cell in self && !Object.hasOwn(self, key);
  if (!guard) return false;
  // An optional attribute can be deleted like any optional property.
  return isBuilt(self) ? Object.hasOwn(self, key) : STATE in self && !!propertyOf(self, key)?.get;
}

function readStorage(self: Instance, { cell, index }: Slot): unknown {
  return cell ? self[cell] : (self[STATE] as unknown[])[index];
}

function readField(self: Instance, { key, cell, lazy }: Slot): unknown {
  // Without its cell, an `accessor` reads whatever the class itself keeps, if it keeps anything.
  return Object.hasOwn(self, key) || (cell ? !lazy : propertyOf(self, key)) ? self[key] : undefined;
}

/** What is stored for an attribute, still boxed if it is weak or lazy. It does not build a lazy default. */
export function readStored(self: Instance, slot: Slot): unknown {
  return isInStorage(self, slot) ? readStorage(self, slot) : readField(self, slot);
}

/** An attribute's value, or `undefined` if it is not set. It does not build a lazy default. */
export function readValue(self: Instance, slot: Slot): unknown {
  if (!isInStorage(self, slot)) return readField(self, slot);
  return slot.unbox ? slot.unbox(readStorage(self, slot)) : readStorage(self, slot);
}

/** Whether the instance is a draft, whose required attributes come and go among its keys as optional ones do. */
function isInDraft(self: Instance, slot: Slot): boolean {
  return !!slot.inDrafts && DRAFT in self;
}

function defineField(self: Instance, key: string, value: unknown, enumerable: boolean): void {
  Object.defineProperty(self, key, { value, writable: true, configurable: true, enumerable });
}

/** Gives a new instance an attribute's property, which is among its keys only while it is `present`. */
export function defineAttribute(self: Instance, slot: Slot, value: unknown, present: boolean): void {
  const { key } = slot;
  const guard = isInDraft(self, slot) && slot.guard ? { ...slot.guard, configurable: true } : slot.guard;
  if (guard) Object.defineProperty(self, key, present ? guard : { ...guard, enumerable: false });
  else if (slot.hidden && !slot.listed) defineField(self, key, value, false);
  else if (!present) delete self[key];
  else if (Object.hasOwn(self, key)) self[key] = value;
  else setOwn(self, key, value);
}

function writeField(self: Instance, { key, hidden, listed }: Slot, value: unknown): void {
  const property = Object.getOwnPropertyDescriptor(self, key);
  const isListed = value !== undefined && (!hidden || !!listed);
  // Assigning is what a sealed object allows, and what a Proxy or another library's setter sees.
  if (property && (property.set || property.enumerable === isListed)) self[key] = value;
  else if (value === undefined && Object.isExtensible(self)) delete self[key];
  else if (isListed && !(key in self)) self[key] = value;
  // A property that was deleted from an object that is not extensible could not be put back.
  else if (property ?? value !== undefined) defineField(self, key, value, isListed);
}

function writeGuarded(self: Instance, slot: Slot, value: unknown): void {
  const present = value !== undefined || !!slot.lazy;
  const changesKeys =
    (slot.optional || isInDraft(self, slot)) &&
    Object.getOwnPropertyDescriptor(self, slot.key)?.enumerable !== (present && slot.guard!.enumerable);
  // This comes first because it is the step that can throw, as it does for a sealed instance.
  if (changesKeys) defineAttribute(self, slot, value, present);
  (self[STATE] as unknown[])[slot.index] = value;
  // A Proxy that tracks keys, as Vue's does, sees `set` and `delete` but not `defineProperty`.
  const nudge = changesKeys && Symbol();
  if (nudge && Reflect.set(self, nudge, true)) delete self[nudge];
}

/** Whether a write goes to the attribute's cell or guard. A guard that was deleted is given back. */
function writesToStorage(self: Instance, slot: Slot): boolean {
  return isInStorage(self, slot) || (!!slot.guard && STATE in self && !propertyOf(self, slot.key));
}

function writeStorage(self: Instance, slot: Slot, stored: unknown): void {
  if (slot.cell) return void (self[slot.cell] = stored);
  // A copy may have been given the very list that the original uses.
  if (slot.optional && !Object.hasOwn(self, slot.key) && !isBuilt(self))
    Reflect.set(self, STATE, [...(self[STATE] as unknown[])]);
  writeGuarded(self, slot, stored);
}

/** Replaces what is stored for an attribute with something that `readStored` gave, or with `undefined`. */
export function writeStored(self: Instance, slot: Slot, stored: unknown): void {
  if (writesToStorage(self, slot)) writeStorage(self, slot, stored);
  else writeField(self, slot, slot.unbox && typeof stored === 'symbol' ? slot.unbox(stored) : stored);
}

/** Stores a value that has passed its checks. */
export function writeValue(self: Instance, slot: Slot, value: unknown): void {
  const stored = slot.box ? slot.box(value) : value;
  if (writesToStorage(self, slot)) writeStorage(self, slot, stored);
  else writeField(self, slot, slot.unbox ? slot.unbox(stored) : stored);
}

export function writeChanges(self: Instance, changes: readonly Change[]): void {
  for (const [slot, value, inPlace] of changes) if (!inPlace) writeValue(self, slot, value);
}

/** Makes a change, and puts every attribute back if it throws. */
export function allOrNothing(self: Instance, slots: readonly Slot[], change: () => void): void {
  const before = slots.map((slot) => readStored(self, slot));
  try {
    change();
  } catch (error) {
    for (const [index, slot] of slots.entries()) {
      if (!Object.is(readStored(self, slot), before[index])) writeStored(self, slot, before[index]);
    }
    throw error;
  }
}
