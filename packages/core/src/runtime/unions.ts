import { performAll } from './async.js';
import { readForm } from './forms.js';
import type { BaseFault, Fault } from './issue.js';
import { reportMissing } from './keys.js';
import { isObject, isRecord, readGiven } from './objects.js';
import {
  attempt,
  type Checker,
  FAIL,
  type Finding,
  isAbout,
  type Parser,
  type Place,
  report,
  restore,
  step,
  type Task,
  type Trace,
} from './run.js';
import { shorten } from './text.js';

export interface UnionMember {
  /** Absent where only parsing can tell, as with a foreign schema. */
  readonly check: Checker | undefined;
  /** A value that passes `check` needs no preprocessing and has no async checks to wait for. */
  readonly settled: boolean;
  /** Its coercions are tried after those of the other members. */
  readonly isLast?: boolean;
  readonly parse: Parser;
  /** Present when the union has async constraints. */
  readonly verify: Parser | undefined;
}

export interface UnionTag {
  readonly key: string;
  readonly fault: Fault;
  /** The indexes of the members that have the tag, where other members take objects too. */
  readonly tagged?: readonly number[];
}

/** A union's fault. It says "must be text or a number" if each member is of a different sort, and else is general. */
export function unionFault(sorts: readonly (string | undefined)[]): BaseFault {
  if (sorts.includes(undefined) || new Set(sorts).size < sorts.length)
    return { code: 'type', message: 'does not match any of the allowed forms', params: { type: 'Union' } };
  const message = shorten(`must be ${sorts.join(' or ')}`, 200);
  return { code: 'type', message, params: { type: 'Union', sorts: Object.freeze(sorts) } };
}

export function anyChecker(checks: readonly Checker[]): Checker {
  return (value, run) => {
    for (const check of checks) if (check(value, run)) return true;
    return false;
  };
}

export function taggedChecker(
  key: string,
  cases: ReadonlyMap<unknown, Checker>,
  otherwise: Checker,
): Checker {
  return (value, run) => ((isObject(value) && cases.get(value[key])) || otherwise)(value, run);
}

export function taggedParser(key: string, cases: ReadonlyMap<unknown, Parser>, otherwise: Parser): Parser {
  return (value, at) => ((isObject(value) && cases.get(readGiven(value, key))) || otherwise)(value, at);
}

/** A task that runs the chosen member's async checks. If they fail, another member may still accept the same result. */
function eitherTask(
  tasks: readonly Task[],
  others: readonly UnionMember[],
  result: unknown,
  at: Place,
): Task {
  const { run } = at;
  const perform = async (): Promise<boolean> => {
    const found = run.findings.length;
    if (await performAll(tasks, run)) return true;
    const findings = run.findings.splice(found);
    for (const { verify } of others) {
      const tried = attempt(verify!, result, at);
      if (tried.result !== FAIL && (await performAll(tried.tasks, run))) return true;
      run.findings.length = found;
    }
    restore(run, { findings, tasks: [] });
    return false;
  };
  return { perform };
}

/** Puts the chosen member's tasks back in the run. */
function queueTasks(
  tasks: readonly Task[],
  chosen: UnionMember,
  members: readonly UnionMember[],
  result: unknown,
  at: Place,
): void {
  const checks = tasks.filter((task) => !task.last);
  const others = chosen.verify ? members.filter((other) => other !== chosen) : [];
  if (checks.length > 0) at.run.async!.tasks.push(eitherTask(checks, others, result, at));
  restore(at.run, { findings: [], tasks: tasks.filter((task) => task.last) });
}

/** Reports the issues of the one member that the value was evidently meant for, or else one issue for all. */
function reportUnion(
  traces: readonly Trace[],
  value: unknown,
  at: Place,
  fault: Fault,
  tag: UnionTag | undefined,
): typeof FAIL {
  const isWrongSort = (found: Finding): boolean =>
    isAbout(found, at) && ['type', 'enum'].includes(found.fault.code) && !found.fault.worded;
  const isWrongTag = (found: Finding): boolean => found.at.parent === at && found.at.key === tag?.key;
  let near = traces.filter(({ findings }) => findings.length > 0 && !findings.some(isWrongSort));
  const isObjectMeant = near.length > 1;
  if (isObjectMeant) near = near.filter(({ findings }) => !findings.some(isWrongTag));
  const fields = readForm(value) ?? value;
  const given = tag && isRecord(fields) ? readGiven(fields, tag.key) : undefined;
  if (near.length > 1 && tag?.tagged && given !== undefined) {
    const tagged = near.filter((trace) => tag.tagged!.includes(traces.indexOf(trace)));
    if (tagged.length > 0) near = tagged;
  }
  if (near.length === 1) {
    restore(at.run, near[0]!);
    return FAIL;
  }
  if (!tag || near.length > 0 || !isRecord(fields)) return report(at, fault, value);
  // Where only some members have the tag, its absence is no fault in itself.
  if (tag.tagged && (!isObjectMeant || given === undefined)) return report(at, fault, value);
  return given === undefined
    ? reportMissing(at, tag.key, tag.fault.expected)
    : report(step(at, tag.key), tag.fault, given);
}

/** Members that take the value as it is come first. Then each is tried in order, with its coercions. */
export function unionParser(members: readonly UnionMember[], fault: Fault, tag?: UnionTag): Parser {
  return (value, at) => {
    const traces: Trace[] = [];
    for (let round = 0; round < 3; round++) {
      for (let index = 0; index < members.length; index++) {
        const member = members[index]!;
        if (traces[index] || (round === 1 && member.isLast)) continue;
        if (round === 0 && member.check) {
          if (!member.check(value, at.run)) continue;
          if (member.settled) return value;
        }
        const tried = (traces[index] = attempt(member.parse, value, at));
        if (tried.result === FAIL) continue;
        if (tried.tasks.length > 0) queueTasks(tried.tasks, member, members, tried.result, at);
        return tried.result;
      }
    }
    return reportUnion(traces, value, at, fault, tag);
  };
}
