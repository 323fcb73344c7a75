// Attributes whose getter and setter come from other code, such as MobX's `@observable`. That code keeps the value.
// The cell, or the entry in the list behind the guard, becomes an accessor that leads to it.
import { DefinitionError } from '@tt/core';
import { errorOf, FAIL, failed, type Parser, setOwn, start } from '@tt/core/internal';
import { declaredAccessor } from './cells.js';
import type { Instantiate } from './create.js';
import type { LayOut } from './lay-out.js';
import type { Constructor, ConstructionStep, Instance, Slot } from './model-plan.js';
import { readValue } from './storage.js';
import { parseValue } from './writes.js';

/** For each slot, the parser that checks what other code made of its value, if it can be checked again. */
export type Recheckers = readonly (Parser | undefined)[];

export interface Sharing {
  readonly name: string;
  readonly Raw: Constructor;
  readonly slots: readonly Slot[];
  /** The keys of the attributes whose getter and setter on the prototype come from another decorator. */
  readonly decorated: readonly string[];
  readonly recheckers: () => Recheckers;
  readonly frozen?: boolean;
}

/** The accessor that the constructor put on the instance in place of an attribute, as `makeObservable` does. */
function ownAccessor(self: Instance, slot: Slot, { name, frozen }: Sharing): PropertyDescriptor | undefined {
  const property = Object.getOwnPropertyDescriptor(self, slot.key);
  if (!property?.get || !property.set) return undefined;
  if (property.configurable) return property;
  if (!slot.guard && !slot.cell && !slot.hidden && !frozen) return undefined;
  throw new DefinitionError(
    `${name}.${slot.key} cannot be guarded, since the constructor made it a getter and setter that cannot be ` +
      "replaced. With MobX, write @observable accessor, or configure({ safeDescriptors: false }), or use is: 'bare'",
  );
}

/** Refuses other code that keeps a changeable copy of a frozen value, as MobX's deep `@observable` does. */
function needFrozen(slot: Slot, given: unknown, kept: unknown, { name }: Sharing, undo?: () => void): void {
  if (kept === given || Object.isFrozen(kept)) return;
  undo?.();
  throw new DefinitionError(
    `${name}.${slot.key} is frozen, but its setter keeps a copy that can be changed. ` +
      'With MobX, write @observableRef, or use frozen: false',
  );
}

/** Makes the setter that hands a checked value on, and refuses what the other setter makes of it if that is invalid. */
function makeHandingOn(self: Instance, slot: Slot, other: PropertyDescriptor, sharing: Sharing) {
  return (value: unknown): void => {
    const old = other.get!.call(self);
    other.set!.call(self, value);
    if (slot.frozen)
      needFrozen(slot, value, other.get!.call(self), sharing, () => other.set!.call(self, old));
    const recheck = (slot.guard ?? slot.cell) && sharing.recheckers()[slot.index];
    if (!recheck || Object.is(other.get!.call(self), value)) return;
    const root = start();
    if (!failed(parseValue(slot, readValue(self, slot), root, recheck), root)) return;
    other.set!.call(self, old);
    throw errorOf(root, sharing.name);
  };
}

function share(
  self: Instance,
  slot: Slot,
  other: PropertyDescriptor,
  values: unknown[],
  sharing: Sharing,
): void {
  const value = values[slot.index];
  const [holder, key] = slot.guard ? [values, slot.index] : [self, slot.cell ?? slot.key];
  Object.defineProperty(holder, key, {
    // These keep to the instance itself, since a Proxy of it could not reach `#private` storage.
    get: () => other.get!.call(self),
    set: sharing.frozen && !slot.guard && !slot.cell ? undefined : makeHandingOn(self, slot, other, sharing),
    enumerable: !slot.hidden || !!slot.listed,
    configurable: true,
  });
  if (!Object.is(other.get!.call(self), value)) other.set!.call(self, value);
  if (slot.frozen) needFrozen(slot, value, other.get!.call(self), sharing);
}

/**
 * Makes a `LayOut` that leaves other code its getters and setters, and removes any field that would hide an `accessor`.
 * Looking for them takes time, so it stops if a class's first instance has neither.
 */
export function makeSharingLayOut(layOut: LayOut, sharing: Sharing): LayOut {
  const { Raw, slots, decorated } = sharing;
  let shares: boolean | undefined;
  const layOutShared: LayOut = (self, values) => {
    const others = slots.map(
      (slot) =>
        ownAccessor(self, slot, sharing) ??
        (decorated.includes(slot.key) ? declaredAccessor(Raw, slot.key) : undefined),
    );
    shares ??= others.some(Boolean) || slots.some(({ cell, key }) => cell && Object.hasOwn(self, key));
    // A field of the same name would stand in front of the prototype's checks.
    for (const slot of slots) if (slot.cell) delete self[slot.key];
    layOut(self, values);
    for (const slot of slots) if (others[slot.index]) share(self, slot, others[slot.index]!, values, sharing);
  };
  return (self, values) => (shares === false ? layOut(self, values) : layOutShared(self, values));
}

/** Makes an `Instantiate` that turns into fields the initial values that went to other decorators' setters. */
export function makeInstantiateWithFields(
  instantiate: Instantiate,
  Raw: Constructor,
  keys: readonly string[],
): Instantiate {
  return (args) => {
    const self = instantiate(args);
    for (const key of keys)
      if (!Object.hasOwn(self, key)) setOwn(self, key, declaredAccessor(Raw, key).get!.call(self));
    return self;
  };
}

/** Makes the step that checks what other decorators made of a new instance's values. */
export function makeRecheckStep(slots: readonly Slot[], recheckers: Recheckers): ConstructionStep {
  return (construction) => {
    const { self, at, invalid } = construction;
    for (const slot of slots) {
      const recheck = recheckers[slot.index];
      if (!recheck || invalid[slot.index]) continue;
      const value = readValue(self, slot);
      if (value === undefined && (slot.late ?? slot.lazy)) continue;
      if (parseValue(slot, value, at, recheck) === FAIL) construction.failed = invalid[slot.index] = true;
    }
  };
}
