// Runs a `@verify` method, which is a rule that gets the run's context and reports issues of its own.
import type { Verification } from '@tt/core';
import {
  awaitedReportsOf,
  type CheckedReport,
  FAIL,
  faultOfReport,
  type Place,
  report,
  reportsOf,
  step,
} from '@tt/core/internal';
import type { Instance, LinkedRule, RuleCaller, Slot } from './model-plan.js';

type Test = (self: Instance, verification: Verification) => unknown;

/** Makes the `call` of a linked rule. A path that starts with the name of one of `slots` gets its input key instead. */
export function makeVerifyCaller(method: string, slots: readonly Slot[], async: boolean): RuleCaller {
  const test: Test = (self, verification) => (self[method] as (given: Verification) => unknown)(verification);
  const inputKeys = new Map<unknown, string>(slots.map(({ key, path }) => [key, path]));
  const finish = (
    reports: readonly CheckedReport[],
    self: Instance,
    { fault }: LinkedRule,
    at: Place,
  ): unknown => {
    for (const each of reports) {
      const path = each.path.map((key, depth) => (depth === 0 ? (inputKeys.get(key) ?? key) : key));
      // A rule's fault counts as worded, which would make its message win as that of `withMessage` does.
      report(
        path.reduce(step, at),
        { ...faultOfReport(each, { ...fault, worded: false }), worded: true },
        self,
      );
    }
    return reports.length === 0 || FAIL;
  };
  return async
    ? async (self, rule, at) => finish(await awaitedReportsOf(test, self, at.run), self, rule, at)
    : (self, rule, at) => finish(reportsOf(test, self, at.run, '@verify({ async: true })'), self, rule, at);
}
