// Makes values that sit behind accessors show in `console.log` and JSON, and keeps hidden ones out of both.
import { type Keyed, setOwn, tagOf } from '@tt/core/internal';
import { isBuilt } from './brand.js';
import { readValue } from './storage.js';
import { findPlan, type Instance } from './model-plan.js';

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
 * The `toJSON` of a class with `accessor` attributes, which are not among an instance's own keys, or with hidden
 * ones, which may be among the keys of a copy.
 */
export function toJSON(this: Instance): Keyed {
  const plan = findPlan(this);
  if (!plan || (isBuilt(this) && !plan.slots.some((slot) => slot.cell ?? slot.listed))) return this;
  const keys = [...plan.slots.map((slot) => slot.key), ...Object.keys(this)];
  return Object.fromEntries(
    keys.filter((key) => !plan.byKey.get(key)?.hidden).map((key) => [key, this[key]]),
  );
}
