// An instance of a model as the input of another, whose keys need not be the names of the instance's attributes.
import { isGiven, type Keyed, readGiven, setOwn } from '@tt/core/internal';
import { findPlan, type Slot } from './model-plan.js';

/** The attribute of the source that a slot should read, if that is not the property under the slot's input key. */
function counterpartOf({ key, path }: Slot, source: Keyed, theirs: readonly Slot[]): Slot | undefined {
  const namesake = theirs.find((slot) => slot.key === key);
  if (namesake?.path === path) return key === path ? undefined : namesake;
  return isGiven(source, path) ? undefined : (theirs.find((slot) => slot.path === path) ?? namesake);
}

/** The input, with each attribute under the key that the slots read, if it is an instance that has it under another. */
export function withInputKeys(input: Keyed, slots: readonly Slot[]): Keyed {
  const theirs = findPlan(input)?.slots;
  if (!theirs) return input;
  const open = slots.filter((slot) => !slot.closed);
  const sources = open.map((slot) => counterpartOf(slot, input, theirs)?.key);
  if (!sources.some(Boolean)) return input;
  const renamed: Keyed = {};
  for (const key of Object.keys(input)) if (!sources.includes(key)) setOwn(renamed, key, input[key]);
  for (const [index, { path }] of open.entries())
    setOwn(renamed, path, readGiven(input, sources[index] ?? path));
  return renamed;
}
