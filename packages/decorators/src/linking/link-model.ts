import { CONSTRUCT, flagsOf, functionName, js, type Linker, SECRET } from '@tt/core/internal';
import { hasDrafts } from '../describe/effective-options.js';
import { usesArgument } from '../compat/transpiled-source.js';
import { lineage } from '../notes/class-notes.js';
import type { ModelDescription, ModelMembers } from '../describe/model-description.js';
import { inspect, toJSON } from '../runtime/appearance.js';
import { verifyWaiting } from '../runtime/async-copies.js';
import { type Awaiting, makeAwaiting } from '../runtime/awaited-members.js';
import { brandMember } from '../runtime/brand.js';
import { makeCellGetter, makeCellSetter } from '../runtime/cells.js';
import { makeCreate, makeCreateFromArguments } from '../runtime/create.js';
import { makeDefaultMaker } from '../runtime/defaults.js';
import { type Getter, guardAfterDelete } from '../runtime/guards.js';
import { makePositionalCreate } from '../runtime/hand-over.js';
import {
  BUILT,
  type Constructor,
  MODEL,
  type ModelPlan,
  recordOf,
  type Slot,
} from '../runtime/model-plan.js';
import { applyWithRulesAndTriggers } from '../runtime/rules.js';
import { makeUndoingApply } from '../runtime/mutations.js';
import { makeFieldWatcher } from '../runtime/warnings.js';
import { hasBuildArgs, linkBuilder, NOT_AN_OBJECT } from './builder.js';
import { withDrafts } from './drafts.js';
import { linkInstantiate } from './instantiate.js';
import type { ShapeLinker } from './known-shape.js';
import { initialisedKeys } from './probe.js';
import { linkComputed, linkMembers, linkSetter } from './slots.js';
import { linkBrand, linkStorage } from './storage.js';

type Member = NonNullable<ModelPlan['members']>[number];

const INSPECT = Symbol.for('nodejs.util.inspect.custom');

function linkAccessor(
  link: Linker,
  Raw: Constructor,
  { key, unbox, inDrafts }: Slot,
  cell: symbol,
): PropertyDescriptor {
  const generalGet = link.call(makeCellGetter, Raw, key, cell, !!unbox);
  const body = js`return this[${cell}] ?? ${generalGet}.call(this);`;
  return {
    get: link.generates && !unbox ? link.generate<Getter>(functionName('get_', key), js``, body) : generalGet,
    set: link.call(makeCellSetter, Raw, key, cell, linkSetter(link, key, inDrafts)),
    configurable: true,
  };
}

function linkPrototype(
  link: Linker,
  Raw: Constructor,
  slots: readonly Slot[],
  computed: readonly Slot[],
): Member[] {
  const members = slots.flatMap((slot): Member[] => {
    if (slot.cell) return [[slot.key, linkAccessor(link, Raw, slot, slot.cell)]];
    return slot.guard && (slot.optional || slot.inDrafts)
      ? [[slot.key, link.call(guardAfterDelete, slot.key, slot.guard.set!)]]
      : [];
  });
  // A `toJSON` or an inspector that the user wrote wins. Wrapper classes are skipped, since a parent's plan may or
  // may not have added its own by this time.
  const written = lineage(Raw).filter(({ prototype }) => !recordOf(prototype));
  const offer = (key: string | symbol, value: unknown): unknown =>
    written.some(({ prototype }) => Object.hasOwn(prototype, key)) ||
    members.push([key, { value, writable: true, configurable: true }]);
  if (slots.some((slot) => slot.guard ?? slot.cell ?? slot.hidden)) offer(INSPECT, inspect);
  if (computed.length > 0 || slots.some((slot) => slot.cell ?? slot.hidden ?? slot.toJson))
    offer('toJSON', toJSON);
  return members;
}

function linkApply(link: Linker, slots: readonly Slot[], hasRules: boolean): ModelPlan['apply'] {
  const hasTriggers = slots.some((slot) => slot.trigger);
  const apply = hasRules || hasTriggers ? applyWithRulesAndTriggers : undefined;
  return hasTriggers && slots.some((slot) => slot.delegate) ? link.call(makeUndoingApply, apply!) : apply;
}

/** The keys of `linkPrototype`'s members that a copy depends on. They are known before anything is linked. */
function awaitedKeys({ attributes }: ModelMembers, Raw: Constructor): (string | symbol)[] {
  const hides = attributes.some(({ options }) => options.hidden);
  return [
    ...attributes.filter(({ isAccessor }) => isAccessor).map(({ key }) => key),
    // An instance of the parent that is given this prototype must not pass on the strength of the parent's brand.
    ...(MODEL in Raw.prototype ? [BUILT] : []),
    ...(hides ? [INSPECT, 'toJSON'].filter((key) => !(key in Raw.prototype)) : []),
  ];
}

/** Links what holds the place of those keys until the plan is linked, for a class that has any. */
export function linkAwaiting(link: Linker, members: ModelMembers, Raw: Constructor): Awaiting | undefined {
  const keys = awaitedKeys(members, Raw);
  return keys.length > 0 ? link.call(makeAwaiting, keys) : undefined;
}

/** Whether the class's own code may take values from the input. */
function usesInput(description: ModelDescription): boolean {
  const { Raw } = description;
  // The constructors of `Model` and of wrapper classes only pass the input on.
  const written = lineage(Raw).filter(
    (each) => !recordOf(each.prototype) && !Object.hasOwn(each, 'safeParseAsync'),
  );
  return hasBuildArgs(description) || 'BUILD' in Raw.prototype || written.some(usesArgument);
}

/** Whether `new` could be given a value for a field that is no attribute, and drop it unnoticed. */
function mayDropFields(link: ShapeLinker, description: ModelDescription): boolean {
  if (description.prepareArguments || description.options.strict) return false;
  const shape = link.shapeOf?.(description);
  return !shape || shape.hasOtherFields || shape.mayGainFields;
}

function settlesCoercion({ attributes, options }: ModelDescription): boolean {
  return attributes.every(
    (each) => (each.options.coerce ?? options.coerce) !== undefined && !(flagsOf(each.def) & CONSTRUCT),
  );
}

/** A model's plan. It holds only data, linked functions and the user's own values, so it can be written out. */
export function linkModel(link: Linker, description: ModelDescription): ModelPlan {
  const { Class, Raw, def, prepareArguments } = description;
  const name = description.name || 'anonymous';
  const { slots, rules, asyncRules, passesRules, asyncRulesStep, verifiers } = linkMembers(link, description);
  const { instantiate, handOver, inheritedTable } = linkInstantiate(link, description);
  const fault = {
    ...NOT_AN_OBJECT,
    expected: name,
    ...(flagsOf(def) & SECRET && { secret: true }),
  };
  const computed = (description.computed ?? []).map((getter) => linkComputed(link, getter));
  const build = linkBuilder(link, description, CONSTRUCT, fault);
  const brand = linkBrand(link, description);
  const create = prepareArguments
    ? link.call(makePositionalCreate, instantiate, build, name, inheritedTable)
    : hasBuildArgs(description)
      ? link.call(makeCreateFromArguments, build, name)
      : link.call(makeCreate, Class, build, name);
  const plan: ModelPlan = {
    name,
    slots,
    byKey: new Map(slots.map((slot) => [slot.key, slot])),
    create,
    brand,
    layOut: linkStorage(link, description).layOut,
    members: [...linkPrototype(link, Raw, slots, computed), [BUILT, link.call(brandMember, brand)]],
    computed: computed.length > 0 ? computed : undefined,
    watchFields: mayDropFields(link, description)
      ? link.call(makeFieldWatcher, slots, name, usesInput(description))
      : undefined,
    rules,
    passesRules,
    verifyWaiting: asyncRules.length > 0 || slots.some((slot) => slot.waits) ? verifyWaiting : undefined,
    hasAsyncRules: asyncRules.length > 0,
    ...(asyncRules.some((rule) => rule.call) && { hasAsyncVerify: true }),
    ...(settlesCoercion(description) && { settlesCoercion: true }),
    asyncRulesStep,
    apply: linkApply(link, slots, rules.length > 0),
    defaultOf: slots.some((slot) => slot.clearable && !slot.optional && !slot.lazy)
      ? link.call(
          makeDefaultMaker,
          instantiate,
          link.later(() => initialisedKeys(description)),
          !prepareArguments,
        )
      : undefined,
    handOver,
    verifiers,
    frozen: !!description.options.frozen,
  };
  return hasDrafts(description) ? withDrafts(link, description, plan) : plan;
}
