// A changed copy of an instance. It follows the order of construction, but from values that are parsed already.
import { cached, errorOf, failed, type Keyed, needAtMost, type Place, setOwn } from '@tt/core/internal';
import type { ExactArgs } from '../typings/exact-args.js';
import { startByName } from './attribute-names.js';
import { parseChanges } from './attributes.js';
import { type Collection, isOfSubclass, shallowCopy, sortOf } from './collections.js';
import { makeComplete } from './complete.js';
import { makeInstantiate } from './create.js';
import { makeLateDefaultsStep } from './defaults.js';
import { makeBuildFinish, makeFreezeFinish, makeTriggersFinish } from './hooks.js';
import { planFor } from './instances.js';
import { type LayOut, makeLayOut } from './lay-out.js';
import { DRAFT, type Instance, MODEL, type ModelPlan, type ModelRecord, type Slot } from './model-plan.js';
import { makeRulesStep } from './rules.js';
import { readValue, writeStored } from './storage.js';
import { needSync, parseValue } from './writes.js';

/** Of the late defaults only the lazy ones run, for the rules that use them. The others' values are kept. */
const completeOf = cached((plan: ModelPlan) => {
  const slots = plan.slots.map((slot) => (slot.lazy ? slot : { ...slot, late: false }));
  const parsers = slots.map((slot) => slot.parse);
  const layOutAll = plan.layOut ?? makeLayOut(plan.slots);
  const skipped = plan.slots.filter((slot) => slot.late && !slot.lazy);
  const layOut: LayOut = (self, values) => {
    layOutAll(self, values);
    // A place was kept among the keys for each late default.
    for (const slot of skipped) if (values[slot.index] === undefined) writeStored(self, slot, undefined);
  };
  return makeComplete(layOut, [makeLateDefaultsStep(slots, parsers), makeRulesStep(plan.rules ?? [])]);
});

/** A draft's late defaults may still be to come. */
const completeDraftOf = cached(({ layOut, slots, rules }: ModelPlan) =>
  makeComplete(layOut!, [makeLateDefaultsStep(slots, []), makeRulesStep(rules!)]),
);

const hooksOf = cached(({ Raw, plan }: ModelRecord) =>
  makeTriggersFinish(
    plan().slots.filter((slot) => slot.trigger),
    makeBuildFinish(Raw),
  ),
);

/** The value of an attribute that does not change. It is checked as it stands, since its contents may have changed. */
function keptValue(source: Instance, plan: ModelPlan, slot: Slot, root: Place, runsHooks: boolean): unknown {
  // A rule that uses a lazy attribute must see its new value.
  if (slot.lazy && slot.late) needSync(plan, slot);
  if (slot.lazy) return undefined;
  const held = readValue(source, slot);
  if (held === undefined && slot.late && DRAFT in source) return undefined;
  // A delegated method, a trigger or `BUILD` may change a collection in place, which must not reach the other instance.
  const isShared =
    (!!slot.delegate || runsHooks) && !slot.box && sortOf(held) && !isOfSubclass(held as object);
  const value = isShared ? shallowCopy(held as Collection) : held;
  // An async check cannot be waited for, and a foreign schema need not accept its own output.
  if (value !== undefined && (slot.waits || slot.foreign)) return value;
  return parseValue(slot, value, root, plan.verifiers!()[slot.index]);
}

/** What the constructor and `BUILD` get. They may read a value by its `initArg` or by its name, as after `new`. */
function inputOf(slots: readonly Slot[], values: readonly unknown[]): Keyed {
  const input: Keyed = {};
  const given = slots.filter((slot) => !slot.closed && values[slot.index] !== undefined);
  for (const { path, index } of given) setOwn(input, path, values[index]);
  for (const { key, index } of given) {
    if (!Object.hasOwn(input, key)) Object.defineProperty(input, key, { value: values[index] });
  }
  return input;
}

/**
 * A new instance with some attributes changed, by name, read-only ones too. Hidden values are kept, lazy ones are
 * built anew, and the rules run. Throws `ValidationError`, and writes nothing to the original.
 *
 * @example
 * ;@model({ frozen: true })
 * class Point extends Model<Point> {
 *   ;@has(Int) readonly x!: number;
 *   ;@has(Int) readonly y!: number;
 * }
 * toPlain(copyWith(new Point({ x: 1, y: 2 }), { y: 5 })); // => { x: 1, y: 5 }
 */
export function copyWith<T extends object>(instance: T, changes: NoInfer<Partial<ExactArgs<T>>>): T {
  needAtMost(2, 'copyWith', arguments);
  const plan = planFor(instance, 'copyWith');
  const record: ModelRecord = Object.getPrototypeOf(instance)[MODEL];
  if (record.isPositional) {
    throw new TypeError(
      `copyWith cannot know the arguments of ${plan.name}'s constructor, which has @signatureFor: use new`,
    );
  }
  const root = startByName();
  const parsed = parseChanges(plan, changes, root, (slot) => needSync(plan, slot), true);
  const changed = new Map(parsed.map(([slot, value]) => [slot, value]));
  const runsHooks = 'BUILD' in instance || parsed.some(([slot]) => slot.trigger);
  const values = plan.slots.map((slot) =>
    changed.has(slot) ? changed.get(slot) : keptValue(instance as Instance, plan, slot, root, runsHooks),
  );
  if (values.some((value) => failed(value, root))) throw errorOf(root, plan.name);

  const input = inputOf(plan.slots, values);
  const copy = makeInstantiate(record.Raw, record.Class, plan.brand)([input]);
  const complete = DRAFT in instance ? completeDraftOf(plan) : completeOf(plan);
  if (!complete(copy, values, root, false)) throw errorOf(root, plan.name);

  // The plans in earlier output of `tt compile` do not say whether they freeze.
  const freezes = plan.frozen ?? Object.isFrozen(instance);
  const hooks = hooksOf(record);
  const isChanged = plan.slots.map((slot) => changed.has(slot));
  return (freezes ? makeFreezeFinish(hooks) : hooks)(copy, input, root, isChanged) as T;
}
