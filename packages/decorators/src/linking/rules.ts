// Links a class's rules. Only the decorators that declare one refer to this file.
import type { Linker } from '@tt/core/internal';
import type { ModelDescription, ModelRule } from '../describe/model-description.js';
import type { LinkedRule, Slot } from '../runtime/model-plan.js';
import {
  type LinkedRules,
  makeAsyncRulesStep,
  makeRulesCheck,
  makeRulesStep,
  passesRules,
} from '../runtime/rules.js';

function linkRule(link: Linker, name: string, slots: readonly Slot[], rule: ModelRule): LinkedRule {
  const { method, uses, path = [], message = `does not satisfy ${method}`, code = 'custom', partial } = rule;
  const inputKey = (key: string | number, depth: number): string | number =>
    (depth === 0 && slots.find((slot) => slot.key === key)?.path) || key;
  return {
    method,
    uses: slots.filter((slot) => uses?.includes(slot.key) ?? true),
    path: [path].flat().map(inputKey),
    fault: {
      code,
      message,
      expected: `${name}.${method}`,
      worded: true,
      ...(rule.message === undefined && { params: { rule: method } }),
    },
    ...(partial && { partial }),
    ...(rule.makeCaller && { call: link.call(rule.makeCaller, method, !!rule.async) }),
  };
}

export function linkRules(link: Linker, description: ModelDescription, slots: readonly Slot[]): LinkedRules {
  const linked = (declared: readonly ModelRule[]): LinkedRule[] =>
    declared.map((rule) => linkRule(link, description.name, slots, rule));
  const rules = linked(description.rules.filter((rule) => !rule.async));
  const asyncRules = linked(description.rules.filter((rule) => rule.async));
  return {
    rules,
    asyncRules,
    ...(rules.length > 0 && {
      passesRules,
      rulesStep: link.call(makeRulesStep, rules),
      rulesCheck: link.call(makeRulesCheck, rules),
    }),
    ...(asyncRules.length > 0 && { asyncRulesStep: link.call(makeAsyncRulesStep, asyncRules) }),
  };
}
