// Runs a `@verify` method, which is a rule that gets the run's context and reports issues of its own.
import type { Verification } from '@tt/core';
import {
  awaitedReportsOf,
  type CheckedReport,
  FAIL,
  faultOfReport,
  followPath,
  type Place,
  report,
  reportsOf,
} from '@tt/core/internal';
import type { Instance, LinkedRule, RuleCaller } from './model-plan.js';

type Test = (self: Instance, verification: Verification) => unknown;

/** Makes the `call` of a linked rule. */
export function makeVerifyCaller(method: string, async: boolean): RuleCaller {
  const test: Test = (self, verification) => (self[method] as (given: Verification) => unknown)(verification);
  const finish = (
    reports: readonly CheckedReport[],
    self: Instance,
    { fault }: LinkedRule,
    at: Place,
  ): unknown => {
    for (const each of reports) {
      // A rule's fault counts as worded, which would make its message win as that of `withMessage` does.
      report(
        followPath(each.path, self, at).at,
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
