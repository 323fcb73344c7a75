import { issueLines, type Subject, ValidationError } from './errors.js';
import type { Issue } from './issue.js';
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

/** The run's findings, closed by the limit that stopped it. */
function findingsOf(root: Place): readonly Finding[] {
  const { findings, tooDeep } = root.run;
  const { maxIssues, maxDepth } = settings;
  if (findings.length > maxIssues) {
    const message = `has more problems than the ${maxIssues} listed`;
    return [...findings.slice(0, maxIssues), limitFinding(root, 'too_many_issues', message, maxIssues)];
  }
  if (!tooDeep) return findings;
  const message = `is nested more than ${maxDepth} levels deep, or contains itself`;
  return [...findings, limitFinding(tooDeep === true ? root : tooDeep, 'too_deep', message, maxDepth)];
}

function toIssue({ at, fault, value }: Finding): Issue {
  const { code, expected, message, params } = fault;
  const issue: Issue = {
    path: pathOf(at),
    code,
    expected,
    received: fault.received ?? describeValue(value, fault.secret),
    message: typeof message === 'string' ? message : String(message(value)),
  };
  const { secretKeys } = at.run;
  if (secretKeys) {
    if (code === 'unknown_key' && secretKeys.has(at.key)) issue.message = 'unknown key';
    issue.path = issue.path.map((key) => (secretKeys.has(key) ? '*' : key));
  }
  if (params) issue.params = { ...params };
  if (settings.messages) issue.message = settings.messages(issue) ?? issue.message;
  return issue;
}

/** The issues of a finished run. */
export function issuesOf(root: Place): Issue[] {
  return findingsOf(root).map(toIssue);
}

/** The error for a finished run. `subject` starts each line: the name of a class, a method or a type. */
export function errorOf(root: Place, subject: Subject): ValidationError {
  const findings = findingsOf(root);
  const issues = findings.map(toIssue);
  // An issue's message is for whoever supplied the value. The error is for a programmer, so it names the type.
  const texts = issues.map(({ code, expected, received, message }, index) => {
    const { fault } = findings[index]!;
    if (fault.worded || message !== fault.message) return message;
    return code === 'missing'
      ? `required but missing (expected ${expected})`
      : `expected ${expected}, got ${received}`;
  });
  return new ValidationError(issues, issueLines(issues, subject, texts));
}
