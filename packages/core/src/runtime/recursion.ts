// Bounds the depth and the work of types that are recursive, or that nest many unions and intersections.
import { performAll } from './async.js';
import {
  type Checker,
  FAIL,
  isFull,
  keep,
  type Parser,
  pathOf,
  type Place,
  recall,
  report,
  restore,
  type Run,
  step,
  type Task,
  type Trace,
} from './run.js';
import type { Fault } from './issue.js';
import { settings } from './settings.js';

/**
 * A result that took more steps than this is kept for the rest of the run. A union that tries a second member
 * on the same subtree then finds it done, which is what keeps nested unions linear. Cheap results are
 * worked out again, so that a wide tree does not pay for a table of all its leaves.
 *
 * A step that goes no `levels` deeper enters a union or intersection with several more inside it, and so stands for
 * much more work than a step of recursion does.
 */
const worthKeeping = (levels: number): number => (levels > 0 ? 32 : 8);

/** No regular expression is used here: V8 aborts the process if it has to compile one on a full stack. */
function isStackOverflow(error: unknown): boolean {
  const message = `${(error as Error | undefined)?.message}`;
  return message.startsWith('Maximum call stack') || message === 'too much recursion';
}

/** Calls `visit` `levels` deeper, or gives `refusal` and stops the run where that is too deep. */
function descend<C, R>(
  run: Run,
  levels: number,
  visit: (value: unknown, context: C) => R,
  value: unknown,
  context: C,
  refusal: R,
): R {
  const { depth } = run;
  if (depth + levels > settings.maxDepth) run.tooDeep ||= true;
  if (run.tooDeep !== false) return refusal;
  run.steps++;
  run.depth = depth + levels;
  try {
    const result = visit(value, context);
    run.depth = depth;
    return result;
  } catch (error) {
    // With `maxDepth` raised or very heavy levels, the stack runs out first. Other errors are the user's own.
    if (depth < 16 || !isStackOverflow(error)) throw error;
    run.tooDeep ||= true;
    return refusal;
  }
}

export function guardedChecker(target: () => Checker, levels: number): Checker {
  let check: Checker | undefined;
  const enough = worthKeeping(levels);
  return (value, given) => {
    const run = given!;
    check ??= target();
    const known = run.memo?.get(check)?.get(value) as boolean | undefined;
    if (known !== undefined) return known;
    const { steps } = run;
    const passed = descend(run, levels, check, value, run, false);
    if (run.steps - steps > enough) keep(run, check, value, passed);
    return passed;
  };
}

interface Remembered extends Trace {
  readonly at: Place;
  readonly result: unknown;
}

function replay(known: Remembered, at: Place): unknown {
  const { length } = pathOf(known.at);
  const findings = known.findings.map((found) => ({
    ...found,
    at: pathOf(found.at).slice(length).reduce(step, at),
  }));
  restore(at.run, { findings, tasks: known.tasks });
  return known.result;
}

/**
 * Like `descend`, but stops when the same parser meets the same value again further down.
 *
 * Text does that when it is read as a list of one, whose item a recursive type would wrap again without end. It is
 * refused in the usual way. Any other value does it when it contains itself, which ends the run. To keep that test
 * cheap, such a value is compared only with the one at the last depth that was a power of two, which finds a cycle
 * within a few turns.
 */
function descendOnce(levels: number, parse: Parser, value: unknown, at: Place, fault: Fault): unknown {
  const { run } = at;
  const { depth, ancestors: outer } = run;
  const isText = typeof value === 'string';
  for (let ancestor = outer; ancestor; ancestor = ancestor.outer) {
    if (ancestor.parse === parse && ancestor.value === value) {
      if (isText) return report({ ...ancestor.at, run }, fault, value);
      run.tooDeep ||= true;
    }
    if (!isText && typeof ancestor.value !== 'string') break;
  }
  if (isText || (depth > 1 && (depth & (depth - 1)) === 0)) run.ancestors = { parse, value, at, outer };
  const result = descend(run, levels, parse, value, at, FAIL);
  run.ancestors = outer;
  return result;
}

/** Folds the tasks queued since `from` into one of each sort, so that outer levels neither copy nor repeat them. */
function foldTasks(run: Run, from: number): void {
  const { tasks } = run.async!;
  if (tasks.length - from < 2) return;
  const queued = tasks.splice(from);
  for (const last of [false, true]) {
    const group: Task[] = queued.filter((task) => !!task.last === last);
    // Starting from a promise keeps nested groups off the stack.
    const perform = (): Promise<boolean> => Promise.resolve().then(() => performAll(group, run));
    if (group.length > 0) tasks.push(group.length === 1 ? group[0]! : { perform, last });
  }
}

export function guardedParser(target: () => Parser, levels: number, fault: Fault): Parser {
  let parse: Parser | undefined;
  return (value, at) => {
    const { run } = at;
    if (isFull(run)) return report(at, fault, value);
    parse ??= target();
    const known = recall(run, parse, value) as Remembered | undefined;
    if (known) return replay(known, at);
    const { steps, findings, async } = run;
    const found = findings.length;
    const queued = async?.tasks.length;
    const result = descendOnce(levels, parse, value, at, fault);
    if (run.tooDeep) return report(at, fault, value);
    // A union repeats its members' tasks after the pass, where `steps` does not see the cost.
    const waits = async !== undefined && async.tasks.length > queued! && run.steps - steps > 1;
    if (waits) foldTasks(run, queued!);
    if (waits || run.steps - steps > worthKeeping(levels)) {
      keep(run, parse, value, {
        at,
        result,
        findings: findings.slice(found),
        tasks: async?.tasks.slice(queued) ?? [],
      });
    }
    return result;
  };
}
