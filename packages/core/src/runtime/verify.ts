// Runs `verify` tests, which get the run's context and report issues of their own.
import type { ConstraintTask } from './async.js';
import type { Context } from './context.js';
import { DefinitionError } from './errors.js';
import { type CheckedReport, type Fault, otherFault, type Report } from './issue.js';
import { earlierVerdict } from './look-ahead.js';
import { isObject, isThenable, type Keyed } from './objects.js';
import { followPath } from './reported-paths.js';
import { FAIL, type Place, report, type Run } from './run.js';
import { settings } from './settings.js';

/** What a `verify` test gets beside the value. */
export interface Verification {
  /** The context that was given to `parserFor`. In any other call it is `undefined`. */
  readonly context: Context | undefined;
  /** Refuses the value with an issue. Call it once for each thing that is wrong. */
  readonly report: (issue?: Report) => void;
}

export type VerifyTest = (value: never, verification: Verification) => unknown;

function checkedReport(given: unknown): CheckedReport {
  const { path = [], message, code, params, ...others } = Object(given) as Report;
  const keys = [path].flat();
  const isSound =
    isObject(given) &&
    Object.keys(others).length === 0 &&
    keys.every((key) => typeof key === 'string' || typeof key === 'number') &&
    [message, code].every((text) => text === undefined || typeof text === 'string') &&
    (params === undefined || isObject(params));
  if (!isSound)
    throw new DefinitionError('report takes { path, message, code, params }, with text for message');
  return { path: keys, message, code, params: params && { ...params } };
}

/** Makes what a test is given, and the function that ends the test and gives its reports. */
function begin(run: Run | undefined): [Verification, end: () => CheckedReport[]] {
  const reports: CheckedReport[] = [];
  let isOver = false;
  const note = (given: unknown = {}): void => {
    // The value has been accepted or refused by now, so the issue would be lost.
    if (isOver)
      throw new DefinitionError('report was called after its test had ended: await all of its work');
    if (reports.length <= settings.maxIssues) reports.push(checkedReport(given));
  };
  const end = (): CheckedReport[] => {
    isOver = true;
    return reports;
  };
  return [{ context: run?.options?.context, report: note }, end];
}

function callNow(test: VerifyTest, value: unknown, run: Run | undefined, fix: string): CheckedReport[] {
  const [verification, end] = begin(run);
  const answer = test(value as never, verification);
  if (!isThenable(answer)) return end();
  answer.then(undefined, () => undefined);
  throw new DefinitionError(`A synchronous test returned a promise: declare it with ${fix}`);
}

/** What a synchronous test reports of a value. `fix` is how to declare it if it turns out to be async. */
export function reportsOf(
  test: VerifyTest,
  value: unknown,
  run: Run | undefined,
  fix: string,
): readonly CheckedReport[] {
  const reports = (run && earlierVerdict(run, test, value)) ?? callNow(test, value, run, fix);
  run?.verdicts?.push({ test, value, reports });
  return reports;
}

export async function awaitedReportsOf(test: VerifyTest, value: unknown, run: Run): Promise<CheckedReport[]> {
  const [verification, end] = begin(run);
  await test(value as never, verification);
  return end();
}

/** The fault of a report. `fault` is the test's own, and is worded if `withMessage` has replaced its message. */
export function faultOfReport({ path, message, code, params }: CheckedReport, fault: Fault): Fault {
  const own = fault.worded && path.length === 0 ? fault.message : message;
  return otherFault(fault, {
    code: code ?? 'custom',
    message: own ?? 'is not valid',
    params,
    worded: own !== undefined,
  });
}

/** Turns reports into findings, and gives true if there were none. */
function reportAll(reports: readonly CheckedReport[], value: unknown, at: Place, fault: Fault): boolean {
  for (const each of reports) {
    const { at: place, holder, isInModel } = followPath(each.path, value, at);
    const found = each.path.length > 0 ? (holder as Keyed | undefined)?.[each.path.at(-1)!] : value;
    const own = faultOfReport(each, fault);
    // The instance may be of a subclass, with secrets that the type knows nothing of.
    report(place, isInModel ? { ...own, secret: true } : own, found);
  }
  return reports.length === 0;
}

/** The constraint of `verify`. A parser adds `at` and `fault`, and gets `FAIL` once the issues are reported. */
export function passesVerify(
  value: unknown,
  test: VerifyTest,
  run?: Run,
  at?: Place,
  fault?: Fault,
): boolean | typeof FAIL {
  const reports = reportsOf(test, value, run, 'verifyAsync');
  return at ? reportAll(reports, value, at, fault!) || FAIL : reports.length === 0;
}

export async function performVerify(this: ConstraintTask): Promise<boolean> {
  const { constraint, value, at } = this;
  return reportAll(await awaitedReportsOf(constraint.test, value, at.run), value, at, constraint.fault);
}
