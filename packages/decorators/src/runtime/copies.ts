// Checks a copy: an object that has a model's prototype but was not built by it, so that nothing vouches for it.
import {
  type Checker,
  FAIL,
  failed,
  type Fault,
  isReference,
  type Parser,
  type Place,
  report,
  type Run,
  settings,
  start,
} from '@tt/core/internal';
import { isBuilt, isUnderConstruction } from './brand.js';
import { BUILT, type Constructor, findPlan, type Instance, type ModelPlan, type Slot } from './model-plan.js';
import { isGuarded } from './storage.js';
import { verifySlots } from './verify.js';

/**
 * Whether each copy that has been met since the outermost one has passed, so that shared objects are checked once. One
 * that is still being checked counts as valid, which ends a cycle.
 */
let outcomes: Map<object, boolean> | undefined;
let depth = 0;

/** Runs in which copies pass, because their caller goes on to check each instance itself. */
export const trustingRuns: WeakSet<Run> = new WeakSet();

/**
 * Whether only a checked write can have given the attribute its value. That lets a Proxy of an instance, such as Vue's,
 * pass without tests that cannot be repeated. A clone has cells too, so an object in one may have been changed since,
 * and a draft's rules may not have run.
 */
function isVouchedFor(self: Instance, slot: Slot): boolean {
  const { cell, key, inDrafts } = slot;
  if (!cell) return isGuarded(self, slot);
  return !inDrafts && !Object.hasOwn(self, key) && self[cell] !== undefined && !isReference(self[cell]);
}

function verify(self: Instance, plan: ModelPlan, at: Place): boolean {
  // Nothing vouches for an instance whose brand was revoked.
  const slots = plan.slots.filter((slot) => Object.hasOwn(self, BUILT) || !isVouchedFor(self, slot));
  return (plan.verifyWaiting ?? verifySlots)(
    self,
    plan,
    slots.length < plan.slots.length ? slots : plan.slots,
    at,
  );
}

/** Checks a copy's values as they are, and its rules. */
function passes(self: Instance, at: Place): boolean {
  const plan = findPlan(self)!;
  const { run } = at;
  if (outcomes?.get(self) || isUnderConstruction(self, plan) || trustingRuns.has(run)) return true;
  if (depth >= settings.maxDepth) {
    run.tooDeep ||= true;
    return report(at, { code: 'type', expected: plan.name, message: 'is not valid' }, self) !== FAIL;
  }
  const known = (outcomes ??= new Map()).set(self, true);
  const { ancestors } = run;
  const queued = run.async?.tasks.length;
  let passed = false;
  depth++;
  // A cycle through instances is no fault, so a recursive type must not look for one beyond this point.
  run.ancestors = undefined;
  try {
    return (passed = verify(self, plan, at) && !run.tooDeep);
  } finally {
    run.ancestors = ancestors;
    // A union may take queued checks back, so they settle nothing.
    if (passed && queued !== run.async?.tasks.length) known.delete(self);
    else known.set(self, passed);
    if (--depth === 0) outcomes = undefined;
  }
}

/** Whether a copy is valid. Its `verify` tests run as a part of `outer`, if a parse is asking. */
export function checkCopy(self: Instance, outer?: Run): boolean {
  const root = start();
  Object.assign(root.run, { options: outer?.options, verdicts: outer?.verdicts, spare: outer?.spare });
  return outcomes?.get(self) ?? passes(self, root);
}

/** The parser for an object with a model's prototype. It keeps the object, or reports what is wrong with it. */
export function parseInstance(value: unknown, at: Place): unknown {
  return isBuilt(value as Instance) || (passes(value as Instance, at) && !failed(value, at)) ? value : FAIL;
}

/** The checker of a model. */
export function modelChecker(Class: Constructor): Checker {
  return (value, run) => value instanceof Class && (isBuilt(value) || checkCopy(value, run));
}

/** The parser of a model in a mode that builds nothing. */
export function verifyingParser(Class: Constructor, keep: Parser, fault: Fault): Parser {
  return (value, at) => (value instanceof Class ? keep(value, at) : report(at, fault, value));
}
