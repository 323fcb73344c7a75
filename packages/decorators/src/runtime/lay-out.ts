import { defineAttribute } from './storage.js';
import { type Brand, type Instance, type LayOut, type Slot, STATE } from './model-plan.js';

export type { LayOut };

/** Runs just before a new instance gets its cells. */
export type PrepareCells = (self: Instance) => void;

type Field = readonly [key: string, descriptor: PropertyDescriptor];

/**
 * Attributes become properties in declared order, whatever the constructor left. V8 keeps an object's fast
 * shape only if properties are removed last to first, so the fields are taken off that way and put back.
 */
export function makeLayOut(slots: readonly Slot[], brand?: Brand, prepareCells?: PrepareCells): LayOut {
  const fields = slots.filter((slot) => !slot.cell);
  const cells = slots.filter((slot) => slot.cell);
  const boxed = slots.filter((slot) => slot.box);
  const known = new Set(fields.map((slot) => slot.key));
  const isGuarded = fields.some((slot) => slot.guard);

  return (self, values) => {
    for (const { index, box } of boxed) values[index] = box!(values[index]);
    const keys = Object.keys(self);
    let kept = 0;
    let done = 0;
    for (; kept < keys.length; kept++) {
      const key = keys[kept]!;
      const slot = fields[done];
      if (key === slot?.key && !slot.guard && !slot.hidden && values[slot.index] !== undefined) {
        self[key] = values[slot.index];
        done++;
      } else if (known.has(key)) break;
    }

    // The fields that are not attributes, grouped by the attribute that they follow.
    let others: Map<string, Field[]> | undefined;
    let tail: Field[] | undefined;
    for (let index = keys.length - 1; index >= kept; index--) {
      const key = keys[index]!;
      if (!known.has(key)) {
        (tail ??= []).unshift([key, Object.getOwnPropertyDescriptor(self, key)!]);
      } else if (tail) {
        (others ??= new Map()).set(key, tail);
        tail = undefined;
      }
      Reflect.deleteProperty(self, key);
    }

    if (isGuarded) Object.defineProperty(self, STATE, { value: values, writable: true });
    for (; done < fields.length; done++) {
      const slot = fields[done]!;
      const value = values[slot.index];
      defineAttribute(self, slot, value, value !== undefined || !!(slot.late ?? slot.lazy));
      if (others)
        for (const [key, field] of others.get(slot.key) ?? []) Object.defineProperty(self, key, field);
    }
    prepareCells?.(self);
    for (const { cell, index } of cells) self[cell!] = values[index];
    brand?.stamp(self);
  };
}

/**
 * Removes the fields that are `present`, last to first, except for at most `kept` that stand in their declared places. It gives
 * false if one that would have to go is no attribute or cannot be removed, which is a case for the general `LayOut`.
 */
function removeFields(self: Instance, present: string[], keys: readonly string[], kept: number): boolean {
  let start = 0;
  while (start < kept && present[start] === keys[start]) start++;
  for (let index = start; index < present.length; index++)
    if (present[index] !== keys[index] && !keys.includes(present[index]!)) return false;
  for (let index = present.length - 1; index >= start; index--)
    if (!Reflect.deleteProperty(self, present[index]!)) return false;
  return true;
}

/** Readies an instance for its plain fields to be assigned in order. `kept` is the index of the first that is absent. */
export type MakeRoom = (self: Instance, kept: number) => boolean;

/**
 * Makes the test of whether an instance may bypass its `LayOut`. The first may not, since the `LayOut` learns about the
 * class from it. None may if the constructor made a getter of one of the first's `keys`, as MobX's does, or gave it a
 * field that would hide one of its `accessors`.
 */
export function makePlainFieldsTest(
  keys: readonly string[],
  accessors: readonly string[] = [],
): (self: Instance) => boolean {
  let isPlain: boolean | undefined;
  return (self) => {
    if (isPlain !== undefined) return isPlain;
    isPlain =
      !keys.some((key) => Object.getOwnPropertyDescriptor(self, key)?.get) &&
      !accessors.some((key) => Object.hasOwn(self, key));
    return false;
  };
}

export function makeRoomMaker(keys: readonly string[]): MakeRoom {
  const hasPlainFields = makePlainFieldsTest(keys);
  return (self, kept) => hasPlainFields(self) && removeFields(self, Object.keys(self), keys, kept);
}

/** Whether the attributes are all guarded, and none is lazy, weak or frozen. */
export function hasOnlyGuards(slots: readonly Slot[]): boolean {
  return slots.length > 0 && slots.every((slot) => slot.guard && !slot.unbox && !slot.box);
}

/**
 * Makes a quicker `LayOut` for a class that has only guards. It falls back on the general one if the constructor left
 * any other field.
 */
export function makeGuardsLayOut(slots: readonly Slot[], brand: Brand, generalLayOut: LayOut): LayOut {
  const keys = slots.map((slot) => slot.key);
  const guards = slots.map((slot) => slot.guard!);
  const whileAbsent = slots.map(({ guard, late }) => (late ? guard! : { ...guard, enumerable: false }));

  return (self, values) => {
    if (!removeFields(self, Object.keys(self), keys, 0)) return generalLayOut(self, values);
    Object.defineProperty(self, STATE, { value: values, writable: true });
    for (let index = 0; index < keys.length; index++)
      Object.defineProperty(self, keys[index]!, (values[index] === undefined ? whileAbsent : guards)[index]!);
    brand.stamp(self);
  };
}
