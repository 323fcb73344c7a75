// A draft: an instance that `new` made from no argument, for an ORM or the like to fill one attribute at a time. It has
// guards but no brand, so wherever its model is expected it is checked as it stands.
import { errorOf, FAIL, isList, isObject, own, type Place, step, valueOf } from '@tt/core/internal';
import { startByName } from './attribute-names.js';
import { refused } from './coercion-advice.js';
import type { Instantiate } from './create.js';
import { makeLateDefaultsStep } from './defaults.js';
import type { Setter } from './guards.js';
import {
  DRAFT,
  type Draft,
  findPlan,
  type Instance,
  type LayOut,
  type ModelPlan,
  type Slot,
} from './model-plan.js';
import { readStored, readValue, writeStored } from './storage.js';
import { commit, needWritable, parseValue } from './writes.js';

type Apply = NonNullable<ModelPlan['apply']>;

export interface DraftParts {
  readonly name: string;
  readonly slots: readonly Slot[];
  readonly instantiate: Instantiate;
  /** For each `accessor`, the function that reads its initial value. */
  readonly initialReaders: readonly (((self: Instance) => unknown) | undefined)[];
  /** It must not give the instance its class's brand. */
  readonly layOut: LayOut;
}

function draftOf(self: Instance): Draft | undefined {
  return self[DRAFT] as Draft | undefined;
}

/** The drafts that a value is, or that it lists. */
function draftsIn(value: unknown): Draft[] {
  return (isList(value) ? value : [value]).flatMap((each) => (isObject(each) && draftOf(each)) || []);
}

/** Makes what `new` runs for a class that has drafts. With any argument, that is `otherwise`. */
export function makeDraftingCreate(parts: DraftParts, otherwise: ModelPlan['create']): ModelPlan['create'] {
  const { name, slots, instantiate, initialReaders, layOut } = parts;
  return (args, adopted) => {
    if (args.length > 0) return otherwise(args, adopted);
    const self = adopted ?? instantiate([{}]);
    const draft: Draft = {
      filled: [],
      isBlank: true,
      wasAccepted: false,
      isSettling: false,
      isExcused: false,
    };
    // A Proxy may wrap the value of a property only if that is writable.
    Object.defineProperty(self, DRAFT, { value: draft, writable: true });
    const root = startByName();
    const values = slots.map((slot) => {
      const { key, index, default: fallback } = slot;
      let value = slot.demanded ? undefined : slot.cell ? initialReaders[index]!(self) : own(self, key);
      if (value === undefined && !slot.late && !slot.lazy)
        value = typeof fallback === 'function' ? fallback(self) : fallback;
      const at = step(root, slot.path);
      if (value !== undefined) value = slot.parse(value, at);
      return value === FAIL ? refused(at, slot.adviser) : value;
    });
    if (values.includes(FAIL)) throw errorOf(root, name);
    layOut(self, values);
    return self;
  };
}

/** Whether the attribute is required, and has neither a value nor a default that is still to come. */
function isMissing(self: Instance, slot: Slot): boolean {
  return !slot.optional && !slot.late && !slot.lazy && readValue(self, slot) === undefined;
}

function isComplete(self: Instance, { slots }: ModelPlan): boolean {
  return !slots.some((slot) => isMissing(self, slot));
}

/** Has a default that reads the instance wait again, if this is a draft that lacks something. Says whether it did. */
export function postponeDefault(self: Instance, plan: ModelPlan, slot: Slot): boolean {
  const draft = draftOf(self);
  if (!draft || !slot.late || isComplete(self, plan)) return false;
  draft.filled = draft.filled.map((isFilled, index) => isFilled && index !== slot.index);
  writeStored(self, slot, undefined);
  return true;
}

/**
 * Runs a draft's defaults that read the instance, if it has all that it requires. Gives false if one was refused. They
 * wait until they are needed, since whoever fills the draft may not be done.
 */
function settleDraft(self: Instance, plan: ModelPlan, at: Place): boolean {
  const draft = draftOf(self);
  if (!draft || draft.isSettling || !isComplete(self, plan)) return true;
  const due = plan.slots.filter((slot) => slot.lazy || !draft.filled[slot.index]);
  const construction = { self, at, invalid: [], taskCounts: undefined, failed: false };
  draft.isSettling = true;
  try {
    makeLateDefaultsStep(due, [])(construction);
  } finally {
    draft.isSettling = false;
  }
  return !construction.failed;
}

/** Checks a draft as it stands: its `slots`, all that is missing, the drafts that it holds, and every rule that can run. */
export function verifyDraft(self: Instance, plan: ModelPlan, slots: readonly Slot[], at: Place): boolean {
  const draft = draftOf(self)!;
  if (draft.isExcused) return true;
  const isSettled = settleDraft(self, plan, at) && isComplete(self, plan);
  const lacking = plan.slots.filter((slot) => {
    const value = readValue(self, slot);
    if (value === undefined && (slot.late || slot.lazy)) return !isSettled;
    if (value !== undefined && !slots.includes(slot) && draftsIn(value).length === 0) return false;
    return parseValue(slot, value, at, plan.verifiers!()[slot.index]) === FAIL;
  });
  const canRun = (uses: readonly Slot[]): boolean => !uses.some((slot) => lacking.includes(slot));
  const passed =
    (plan.passesRules?.(self, plan.rules!, at, canRun) ?? true) && isSettled && lacking.length === 0;
  // From here on another model may rely on it, so its rules no longer wait.
  if (passed) Object.assign(draft, { wasAccepted: true, isBlank: false });
  return passed;
}

/** The `read` of an attribute whose default is lazy or reads the instance, in a class that has drafts. */
export function readWhenComplete(self: Instance, slot: Slot, subject: string): unknown {
  if (draftOf(self) && readStored(self, slot) === undefined) {
    const plan = findPlan(self)!;
    if (!isComplete(self, plan)) return undefined;
    const root = startByName();
    if (!settleDraft(self, plan, root)) throw errorOf(root, subject);
  }
  return slot.lazy ? slot.lazy(self, slot, subject) : readValue(self, slot);
}

/**
 * Makes a setter that lets a draft's attribute be filled once, even if it is read-only. As in input, `undefined` leaves
 * a required one as it is. A draft may be given other drafts unfinished, since an ORM links rows before it fills them.
 */
export function makeFillingSetter(key: string): Setter {
  return function (value) {
    const plan = findPlan(this)!;
    const slot = plan.byKey.get(key)!;
    const draft = draftOf(this);
    const isFirst = draft && !draft.filled[slot.index];
    if (isFirst && value === undefined && !slot.optional) return;
    needWritable(this, plan, slot, isFirst ? 'ro' : undefined);
    const root = startByName();
    const excused = draft && !draft.wasAccepted ? draftsIn(value) : [];
    let parsed: unknown;
    try {
      for (const each of excused) each.isExcused = true;
      parsed = parseValue(slot, value, root);
    } finally {
      for (const each of excused) each.isExcused = false;
    }
    // For a join that found no row, an ORM fills a draft with nulls and then drops it.
    if (draft?.isBlank && value === null && parsed === FAIL) writeStored(this, slot, undefined);
    else commit(this, plan, [[slot, valueOf(parsed, root, plan.name)]], root);
  };
}

/**
 * Makes a plan's `apply` under which a draft's rules wait. While a draft is being filled, a default may be about to be
 * replaced, so a rule waits until all that it uses has been written. In a later change, it waits only for what is missing.
 */
export function makeWaitingApply(apply: Apply): Apply {
  return (self, plan, changes, root) => {
    const draft = draftOf(self);
    if (!draft) return apply(self, plan, changes, root);
    const before = draft.filled;
    const isChange = draft.wasAccepted || changes.some(([slot, , inPlace]) => before[slot.index] || inPlace);
    const filled = (draft.filled = [...before]);
    for (const [slot] of changes) filled[slot.index] = true;
    const isThere = (slot: Slot): boolean =>
      filled[slot.index] ||
      (isChange && (slot.late || slot.lazy ? isComplete(self, plan) : !isMissing(self, slot)));
    draft.isBlank &&= changes.every(([, value]) => value === null);
    const rules = draft.isBlank ? [] : plan.rules!.filter(({ uses }) => uses.every(isThere));
    try {
      apply(self, { ...plan, rules }, changes, root);
    } catch (error) {
      draft.filled = before;
      throw error;
    }
  };
}
