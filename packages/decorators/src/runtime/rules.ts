import { DefinitionError } from '@tt/core';
import { errorOf, FAIL, isThenable, type Place, report, step } from '@tt/core/internal';
import { isBuilt } from './brand.js';
import { type LazyFailure, lazyFailureOf, reportLazyFailure } from './lazy-failures.js';
import { allOrNothing, readValue, writeChanges } from './storage.js';
import type {
  Change,
  Construction,
  Instance,
  LinkedRule,
  ModelPlan,
  Slot,
  ConstructionStep,
} from './model-plan.js';
import { warnOfMessage } from './warnings.js';

/** A class's rules, and the functions that run them. Each function is there only if it has rules to run. */
export interface LinkedRules extends Pick<ModelPlan, 'passesRules' | 'asyncRulesStep'> {
  readonly rules: readonly LinkedRule[];
  readonly asyncRules: readonly LinkedRule[];
  readonly rulesStep?: ConstructionStep;
  /** Runs every synchronous rule. */
  readonly rulesCheck?: (self: Instance, at: Place) => boolean;
}

function callRule(self: Instance, rule: LinkedRule, at: Place): unknown {
  if (rule.partial && rule.uses.some((slot) => readValue(self, slot) === undefined)) return true;
  return rule.call ? rule.call(self, rule, at) : (self[rule.method] as () => unknown)();
}

function reportUnlessPassed(answer: unknown, self: Instance, rule: LinkedRule, at: Place): boolean {
  if (answer === FAIL) return false;
  if (answer !== true && answer) warnOfMessage(rule, answer);
  return !!answer || report(rule.path.reduce(step, at), rule.fault, self) !== FAIL;
}

/** A rule has read a lazy attribute that could not be built. If that is another instance's, the rule fails. */
function reportUnbuilt(failure: LazyFailure, self: Instance, rule: LinkedRule, at: Place): boolean {
  return failure.self === self ? reportLazyFailure(failure, at) : reportUnlessPassed(false, self, rule, at);
}

/** Runs each rule that `applies`, and gives true if all pass. */
export function passesRules(
  self: Instance,
  rules: readonly LinkedRule[],
  at: Place,
  applies: (uses: readonly Slot[]) => boolean,
): boolean {
  let passed = true;
  let unbuilt: Slot[] | undefined;
  for (const rule of rules) {
    if (!applies(rule.uses) || unbuilt?.some((slot) => rule.uses.includes(slot))) continue;
    let answer: unknown;
    try {
      answer = callRule(self, rule, at);
    } catch (error) {
      const failure = lazyFailureOf(error);
      passed = !unbuilt?.includes(failure.slot) && reportUnbuilt(failure, self, rule, at);
      if (failure.self === self) (unbuilt ??= []).push(failure.slot);
      continue;
    }
    // A promise is always truthy, so it would let everything through.
    if (isThenable(answer)) {
      answer.then(undefined, () => undefined);
      throw new DefinitionError(
        `${rule.fault.expected} returned a promise: declare it with @rule({ async: true })`,
      );
    }
    passed = reportUnlessPassed(answer, self, rule, at) && passed;
  }
  return passed;
}

export function makeRulesCheck(rules: readonly LinkedRule[]): (self: Instance, at: Place) => boolean {
  return (self, at) => passesRules(self, rules, at, () => true);
}

function areValid(construction: Construction, uses: readonly Slot[]): boolean {
  return uses.every((slot) => !construction.invalid[slot.index]);
}

export function makeRulesStep(rules: readonly LinkedRule[]): ConstructionStep {
  return (construction) => {
    if (!passesRules(construction.self, rules, construction.at, (uses) => areValid(construction, uses)))
      construction.failed = true;
  };
}

/** An async rule waits for the async checks of the attributes that it uses, and for no others. */
export function makeAsyncRulesStep(rules: readonly LinkedRule[]): ConstructionStep {
  return (construction) => {
    const { self, at, taskCounts } = construction;
    const { tasks } = at.run.async!;
    const ofLateDefaults = tasks.slice(taskCounts!.at(-1));
    for (const rule of rules) {
      if (!areValid(construction, rule.uses)) continue;
      const after = rule.uses.flatMap(({ index, late }) =>
        tasks.slice(taskCounts![index], taskCounts![index + 1]).concat(late ? ofLateDefaults : []),
      );
      const perform = async (): Promise<boolean> => {
        try {
          return reportUnlessPassed(await callRule(self, rule, at), self, rule, at);
        } catch (error) {
          return reportUnbuilt(lazyFailureOf(error), self, rule, at);
        }
      };
      tasks.push({ perform, after });
    }
  };
}

/** Stores, runs the rules, then the triggers. If any fails, every attribute is put back: a trigger may write others. */
export function applyWithRulesAndTriggers(
  self: Instance,
  plan: ModelPlan,
  changes: readonly Change[],
  root: Place,
): void {
  const olds = changes.map(([slot, , inPlace]) => (inPlace ? inPlace.old : readValue(self, slot)));
  // A copy may be filled in one attribute at a time, and a rule cannot run before it has all that it uses.
  const isLacking = (slot: Slot): boolean =>
    !slot.optional && !slot.lazy && readValue(self, slot) === undefined;
  const isAffected = (uses: readonly Slot[]): boolean =>
    changes.some(([slot]) => uses.includes(slot)) && (isBuilt(self) || !uses.some(isLacking));
  allOrNothing(self, plan.slots, () => {
    writeChanges(self, changes);
    const values = changes.map(([slot]) => readValue(self, slot));
    if (plan.passesRules?.(self, plan.rules!, root, isAffected) === false) throw errorOf(root, plan.name);
    changes.forEach(
      ([{ trigger }, , , isDefault], index) =>
        isDefault || values[index] === undefined || trigger?.(self, values[index], olds[index]),
    );
  });
}
