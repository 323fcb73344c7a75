// Makes values that sit behind accessors show in `console.log` and JSON, and keeps hidden ones out of both.
import { type Keyed, setOwn, start, tagOf, valueOf } from '@tt/core/internal';
import { isBuilt } from './brand.js';
import { readValue } from './storage.js';
import { findPlan, type Instance, type Slot } from './model-plan.js';
import { parseValue } from './writes.js';

/** Each instance keeps one view, which is how Node can tell that it has come round a cycle. */
const views = new WeakMap<object, Instance>();

/** Node's `inspect.custom`: an object of the same class, with the values as plain properties. */
export function inspect(this: Instance, _depth?: number, options?: { showHidden?: boolean }): object {
  const plan = findPlan(this);
  if (!plan || views.get(this) === this) return this;
  if (
    !options?.showHidden &&
    isBuilt(this) &&
    !plan.slots.some((slot) => slot.guard ?? slot.cell ?? slot.listed)
  )
    return this;
  const view: Instance =
    views.get(this) ??
    Object.setPrototypeOf(tagOf(this) === 'Error' ? new Error() : {}, Object.getPrototypeOf(this));
  views.set(this, view).set(view, view);
  const { slots, byKey } = plan;
  for (const key of Object.getOwnPropertyNames(view)) delete view[key];
  const cells = slots.filter((slot) => slot.cell).map((slot) => slot.key);
  for (const key of [...cells, ...Object.getOwnPropertyNames(this)]) {
    const slot = byKey.get(key);
    // An error's stack is an accessor that only works on the error itself.
    const other = key === 'stack' ? { value: this.stack } : Object.getOwnPropertyDescriptor(this, key);
    if (!slot) Object.defineProperty(view, key, { ...other, configurable: true });
    else if (!slot.hidden && readValue(this, slot) !== undefined) setOwn(view, key, readValue(this, slot));
  }
  return view;
}

/**
 * The `toJSON` of a class with `accessor` attributes, which are not among an instance's own keys; with hidden ones,
 * which may be among the keys of a copy; with computed values; or with values that JSON would lose.
 */
export function toJSON(this: Instance): Keyed {
  const plan = findPlan(this);
  if (!plan) return this;
  const { name, slots, byKey, computed } = plan;
  if (isBuilt(this) && !computed && !slots.some((slot) => slot.cell ?? slot.listed ?? slot.toJson))
    return this;
  const json: Keyed = {};
  const add = (key: string, value: unknown, slot?: Slot): void =>
    setOwn(json, key, slot?.toJson && value !== undefined ? slot.toJson(value) : value);
  for (const key of new Set([...slots.map((slot) => slot.key), ...Object.keys(this)]))
    if (!byKey.get(key)?.hidden) add(key, this[key], byKey.get(key));
  for (const slot of computed ?? []) {
    const [root, value] = [start(), this[slot.key]];
    valueOf(parseValue(slot, value, root), root, name);
    add(slot.key, value, slot);
  }
  return json;
}
