// What happens to an instance once it is known to be valid: triggers, `BUILD`, freezing.
import { errorOf, type Keyed, start } from '@tt/core/internal';
import { revokeBrand } from './brand.js';
import { readValue, readStored, writeStored, writeValue } from './storage.js';
import { type Constructor, findPlan, type Finish, type Instance, type Slot } from './model-plan.js';
import { verifySlots } from './verify.js';

export function makeTriggersFinish(slots: readonly Slot[], next: Finish | undefined): Finish {
  return (self, input, at, given) => {
    // The values are taken first: a trigger that writes another attribute fires that one's trigger itself.
    const values = slots.map((slot) => (given![slot.index] ? readValue(self, slot) : undefined));
    slots.forEach(
      ({ trigger }, index) => values[index] === undefined || trigger!(self, values[index], undefined),
    );
    return next ? next(self, input, at) : self;
  };
}

/** Makes the function that calls each class's own `BUILD`, parents first. */
export function makeBuildFinish(Raw: Constructor): Finish {
  const owners: { BUILD(input: Keyed): void }[] = [];
  for (let owner = Raw.prototype; owner; owner = Object.getPrototypeOf(owner)) {
    if (Object.hasOwn(owner, 'BUILD')) owners.unshift(owner);
  }
  return (self, input) => {
    for (const owner of owners) owner.BUILD.call(self, input);
    return self;
  };
}

/** A stored value has been through the hooks once, so whatever they write over one of these is put back. */
export function makeRestoringFinish(slots: readonly Slot[], hooks: Finish): Finish {
  return (self, input, at, given) => {
    const stored = slots.filter((slot) => slot.optional || Object.hasOwn(input, slot.path));
    const before = stored.map((slot) => readStored(self, slot));
    hooks(self, input, at, given);
    stored.forEach(
      (slot, index) => readStored(self, slot) === before[index] || writeStored(self, slot, before[index]),
    );
    return self;
  };
}

export function freeze(self: Instance): Instance {
  return Object.freeze(self);
}

/** A frozen model's fields have no guards, so what its hooks assign is checked before it is frozen. */
export function makeFreezeFinish(hooks: Finish): Finish {
  return (self, input, at, given) => {
    const plan = findPlan(self)!;
    const before = plan.slots.map((slot) => readStored(self, slot));
    hooks(self, input, at, given);
    const changed = plan.slots.filter(
      (slot) => !slot.guard && !slot.cell && !Object.is(readStored(self, slot), before[slot.index]),
    );
    for (const slot of changed) if (slot.frozen) writeValue(self, slot, readValue(self, slot));
    const root = start();
    root.run.options = at.run.options;
    if (changed.length > 0 && !verifySlots(self, plan, changed, root)) {
      revokeBrand(self);
      throw errorOf(root, plan.name);
    }
    return freeze(self);
  };
}

/** In an async model, the hooks wait until the whole input has passed. */
export function makeDeferredFinish(finish: Finish): Finish {
  return (self, input, at, given) => {
    at.run.async!.tasks.push({ last: true, perform: () => !!finish(self, input, at, given) });
    return self;
  };
}
