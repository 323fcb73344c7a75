import { issueLines, type Subject, ValidationError } from './errors.js';
import { firstMessages, type Issue } from './issue.js';
import { didYouMean } from './nearest.js';
import { fitIssues } from './refusal-size.js';
import { type Finding, type Place, pathOf } from './run.js';
import { settings } from './settings.js';
import { describeValue } from './text.js';

function limitFinding(at: Place, code: string, message: string, maximum: number): Finding {
  const fault = {
    code,
    message,
    expected: `at most ${maximum}`,
    received: 'more',
    params: { maximum },
    worded: true,
  };
  return { at, fault, value: undefined };
}

/** The first findings, and one which says that there are more. */
function firstFindings(findings: readonly Finding[], count: number, root: Place): Finding[] {
  const message = `has more problems than the ${count} listed`;
  return [...findings.slice(0, count), limitFinding(root, 'too_many_issues', message, count)];
}

/** The run's findings, closed by the limit that stopped it. */
function findingsOf(root: Place): readonly Finding[] {
  const { findings, tooDeep } = root.run;
  const { maxIssues, maxDepth } = settings;
  if (findings.length > maxIssues) return firstFindings(findings, maxIssues, root);
  if (!tooDeep) return findings;
  const message = `is nested more than ${maxDepth} levels deep, or contains itself`;
  return [...findings, limitFinding(tooDeep === true ? root : tooDeep, 'too_deep', message, maxDepth)];
}

/** Looking for a suggestion takes time, so only this many of a refusal's first issues get one. */
const MOST_SUGGESTED = 10;

function toIssue({ at, fault, value }: Finding, index: number): Issue {
  const { code, expected } = fault;
  let params = fault.params ?? fault.lateParams?.();
  let path = pathOf(at);
  const received = fault.received ?? describeValue(value, fault.secret);
  let { message } = fault;
  if (typeof message !== 'string') message = String(message(value));
  const { secretKeys } = at.run;
  if (secretKeys) {
    if (code === 'unknown_key' && secretKeys.has(at.key)) {
      message = 'unknown key';
      params = undefined;
    }
    path = path.map((key) => (secretKeys.has(key) ? '*' : key));
  }
  // Adding `params` afterwards would cost a second allocation.
  const issue: Issue = params
    ? { path, code, expected, received, message, params: { ...params } }
    : { path, code, expected, received, message };
  // How near a secret came to a choice would show part of it.
  const best =
    fault.suggest && params && !fault.secret && !fault.worded && index < MOST_SUGGESTED
      ? fault.suggest(value, fault.choices ?? params.values)
      : undefined;
  if (best !== undefined) issue.message += didYouMean((issue.params!.suggestion = best));
  const messages = at.run.options?.messages ?? settings.messages;
  if (messages && messages === settings.messages) firstMessages.set(issue, issue.message);
  if (messages) issue.message = messages(issue) ?? issue.message;
  return issue;
}

/** As many of the run's findings as a refusal has room for, and the issue of each. */
function listed(root: Place): [findings: readonly Finding[], issues: Issue[]] {
  const findings = findingsOf(root);
  const issues = findings.map(toIssue);
  const count = fitIssues(issues);
  if (count === issues.length) return [findings, issues];
  const fewer = firstFindings(findings, count, root);
  return [fewer, [...issues.slice(0, count), toIssue(fewer[count]!, count)]];
}

/** The issues of a finished run. */
export function issuesOf(root: Place): Issue[] {
  return listed(root)[1];
}

/** The error for a finished run. `subject` starts each line: the name of a class, a method or a type. */
export function errorOf(root: Place, subject: Subject): ValidationError {
  const [findings, issues] = listed(root);
  // An issue's message is for whoever supplied the value. The error is for a programmer, so it names the type.
  const texts = issues.map(({ code, expected, received, message, params }, index) => {
    const { fault } = findings[index]!;
    if (fault.params?.readBy) return `${message} (${fault.params.readBy} would read it)`;
    const fix = didYouMean(params?.suggestion);
    if (fault.worded || message !== fault.message + fix) return message;
    return code === 'missing'
      ? `required but missing (expected ${expected})`
      : `expected ${expected}, got ${received}${root.run.advice?.on(findings[index]!) || fix}`;
  });
  return new ValidationError(issues, issueLines(issues, subject, texts));
}
