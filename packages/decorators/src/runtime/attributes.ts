// What users do to single attributes by name.
import {
  errorOf,
  failed,
  isGiven,
  isRecord,
  type Keyed,
  needAtMost,
  type Place,
  report,
  reportUnknown,
  start,
} from '@tt/core/internal';
import type { Args, AttributeKey } from '../typings/args.js';
import { startByName } from './attribute-names.js';
import { postponeDefault } from './drafts.js';
import { readValue, writeStored } from './storage.js';
import { planFor, slotFor } from './instances.js';
import { type Change, findPlan, type Instance, type ModelPlan, type Slot } from './model-plan.js';
import { commit, needWritable, parseValue, writeSlot } from './writes.js';

/**
 * Writes an attribute with its checks, even one that is `'rwp'` or `'bare'`.
 *
 * @example
 * ;@model
 * class Counter extends Model<Counter> {
 *   ;@has(Int, { is: 'rwp' }) readonly count: number = 0;
 * }
 * const counter = new Counter({});
 * write(counter, 'count', 1);
 * counter.count; // => 1
 */
export function write<T extends object>(instance: T, key: AttributeKey<T>, value: unknown): void {
  needAtMost(3, 'write', arguments);
  const plan = planFor(instance, 'write');
  writeSlot(instance as Instance, plan, slotFor(plan, key), value, 'rwp');
}

/**
 * Whether an attribute has a value. It does not build a lazy one.
 *
 * @example
 * ;@model
 * class User extends Model<User> {
 *   ;@has(Optional(Str)) nickname?: string;
 * }
 * isSet(new User({}), 'nickname'); // => false
 */
export function isSet<T extends object>(instance: T, key: AttributeKey<T>): boolean {
  needAtMost(2, 'isSet', arguments);
  return readValue(instance as Instance, slotFor(planFor(instance, 'isSet'), key)) !== undefined;
}

function resetSlot(self: Instance, plan: ModelPlan, slot: Slot): void {
  needWritable(self, plan, slot, 'ro');
  if (postponeDefault(self, plan, slot)) return;
  const root = startByName();
  const value = parseValue(slot, plan.defaultOf?.(self, slot), root);
  if (failed(value, root)) throw errorOf(root, plan.name);
  commit(self, plan, [[slot, value, undefined, true]], root);
}

/**
 * Unsets an optional attribute, or has a lazy one built again at its next read. Any other that has a `clearer` goes
 * back to its default.
 *
 * @example
 * ;@model
 * class User extends Model<User> {
 *   ;@has(Optional(Str)) nickname?: string;
 * }
 * const user = new User({ nickname: 'Addie' });
 * clear(user, 'nickname');
 * user.nickname; // => undefined
 */
export function clear<T extends object>(instance: T, key: AttributeKey<T>): void {
  needAtMost(2, 'clear', arguments);
  const plan = planFor(instance, 'clear');
  const slot = slotFor(plan, key);
  if (slot.lazy && !slot.late) writeStored(instance as Instance, slot, undefined);
  else if (slot.lazy) commit(instance as Instance, plan, [[slot, undefined]], start());
  else if (slot.clearable && !slot.optional) resetSlot(instance as Instance, plan, slot);
  else writeSlot(instance as Instance, plan, slot, undefined, slot.clearable ? 'ro' : 'rwp');
}

/**
 * The attributes that an instance of a model has set, hidden ones and accessors included. Any other value is
 * returned as it is.
 */
function changesIn(source: unknown): unknown {
  const entries = findPlan(source)?.slots.map(
    (slot) => [slot.key, readValue(source as Instance, slot)] as const,
  );
  return entries ? Object.fromEntries(entries.filter(([, value]) => value !== undefined)) : source;
}

/**
 * Parses changes that are given by attribute name, and throws unless all are valid. `admit` sees each attribute
 * first. With `rebuilds`, `undefined` for a lazy attribute is no mistake, since it will be built anew.
 */
export function parseChanges(
  plan: ModelPlan,
  changes: unknown,
  root: Place,
  admit: (slot: Slot) => void,
  rebuilds = false,
): Change[] {
  const source = changesIn(changes);
  const fault = {
    code: 'type',
    message: 'must be an object',
    params: { type: 'HashRef' },
    expected: plan.name,
    secret: true,
  };
  const given: Keyed = isRecord(source, plan.byKey.keys()) ? source : {};
  if (given !== source) report(root, fault, source);
  const slots = plan.slots.filter(
    ({ key, lazy }) => isGiven(given, key) && !(rebuilds && lazy && given[key] === undefined),
  );
  for (const slot of slots) admit(slot);
  const parsed = slots.map((slot): Change => [slot, parseValue(slot, given[slot.key], root)]);
  const hasUnknown = reportUnknown(given, new Set(plan.byKey.keys()), root, fault);
  if (given !== source || hasUnknown || parsed.some(([, value]) => failed(value, root))) {
    throw errorOf(root, plan.name);
  }
  return parsed;
}

/**
 * Writes several attributes and runs the rules once. If anything fails, nothing changes.
 *
 * @example
 * ;@model
 * class Point extends Model<Point> {
 *   ;@has(Int) x = 0;
 *   ;@has(Int) y = 0;
 * }
 * const point = assign(new Point({}), { x: 1, y: 2 });
 * assign(point, { x: 5, y: 0.5 }); // ValidationError: Point.y: expected Int
 * point.x; // => 1
 */
export function assign<T extends object>(instance: T, changes: Args<T>): T {
  needAtMost(2, 'assign', arguments);
  const plan = planFor(instance, 'assign');
  const self = instance as Instance;
  const root = startByName();
  commit(
    self,
    plan,
    parseChanges(plan, changes, root, (slot) => needWritable(self, plan, slot)),
    root,
  );
  return instance;
}
