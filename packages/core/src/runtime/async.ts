// An async parse is the synchronous pass, followed by the tasks that it queued.
import { failed, makeSyncRefusal, type Result, resultOf, standardResult, valueOf } from './entries.js';
import type { Fault } from './issue.js';
import {
  type AsyncState,
  FAIL,
  isFull,
  type Parser,
  type Place,
  report,
  type Run,
  start,
  type Task,
} from './run.js';

/** The run's async state. In a synchronous call there is none, and going on would skip a check. */
export function asyncState(run: Run, name: string): AsyncState {
  return run.async ?? makeSyncRefusal(name)();
}

/** How many answers the pass is waiting for. A parser that fails while this grows has given no verdict yet. */
export function pendingCount(run: Run): number {
  return run.async?.waits.length ?? 0;
}

const isNoObstacle = (earlier: Task): unknown => earlier.last || earlier.passed;

/** Performs tasks one at a time, so that a long list cannot flood a database with lookups. */
export async function performAll(tasks: readonly Task[], run: Run, withLast = true): Promise<boolean> {
  let allPassed = true;
  // An iterator that lives across `await` would cost an object for each task.
  for (let index = 0; index < tasks.length; index++) {
    const task = tasks[index]!;
    if (task.last && !withLast) continue;
    if (isFull(run)) return false;
    task.passed ??= (task.after?.every(isNoObstacle) ?? true) && outcomeOf(task, await task.perform());
    allPassed &&= task.passed;
  }
  return allPassed;
}

export interface AsyncConstraint {
  readonly test: (value: unknown) => unknown;
  readonly fault: Fault;
  /** Runs the test, if it is not one that simply says yes or no. */
  readonly perform?: (this: ConstraintTask) => Promise<boolean>;
}

/** A long list queues one for each item, so it holds its data itself: a closure would take twice the memory. */
export interface ConstraintTask extends Task {
  readonly constraint: AsyncConstraint;
  readonly value: unknown;
  readonly at: Place;
}

/** It gives the test's own promise and leaves the report to `outcomeOf`, which spares each item a second promise. */
function performConstraint(this: ConstraintTask): unknown {
  const { test } = this.constraint;
  return test(this.value);
}

function outcomeOf(task: Task, answer: unknown): boolean {
  if (!answer && task.perform === performConstraint) {
    const { at, constraint, value } = task as ConstraintTask;
    report(at, constraint.fault, value);
  }
  return !!answer;
}

/** Queues async constraints for each value that `parse` accepts. A constraint waits for those of its parent and members. */
export function parserWithAsyncConstraints(parse: Parser, constraints: readonly AsyncConstraint[]): Parser {
  return (input, at) => {
    const { tasks } = asyncState(at.run, constraints[0]!.fault.expected);
    const queued = tasks.length;
    const value = parse(input, at);
    if (value === FAIL) return FAIL;
    for (const constraint of constraints) {
      const after = tasks.length > queued ? tasks.slice(queued) : undefined;
      const task: ConstraintTask = {
        perform: constraint.perform ?? performConstraint,
        after,
        passed: undefined,
        constraint,
        value,
        at,
      };
      tasks.push(task);
    }
    return value;
  };
}

/** The synchronous pass of an async parse: its result, and the root of its run. */
type Pass = readonly [value: unknown, root: Place];

function pass(parse: Parser, input: unknown, answers: AsyncState['answers'] = new Map()): Pass {
  const root = start();
  root.run.async = { tasks: [], answers, waits: [] };
  return [parse(input, root), root];
}

/** Parses and then performs the tasks. It gives the value or `FAIL`, and the root of the run. */
export async function parseAndWait(
  parse: Parser,
  input: unknown,
  [value, root]: Pass = pass(parse, input),
): Promise<Pass> {
  const { run } = root;
  const { tasks, waits, answers } = run.async!;
  if (waits.length > 0) {
    await Promise.all(waits);
    return parseAndWait(parse, input, pass(parse, input, answers));
  }
  const passed =
    (await performAll(tasks, run, false)) && !failed(value, root) && (await performAll(tasks, run));
  const { finish } = run.async!;
  return [passed ? (finish ? finish(value) : value) : FAIL, root];
}

export function makeParseAsync(parse: Parser, subject: string): (value: unknown) => Promise<unknown> {
  return async (value) => valueOf(...(await parseAndWait(parse, value)), subject);
}

export function makeSafeParseAsync(parse: Parser): (value: unknown) => Promise<Result<unknown>> {
  return async (value) => resultOf(...(await parseAndWait(parse, value)));
}

export function makeStandardAsync(parse: Parser): (value: unknown) => Promise<unknown> {
  return async (value) => standardResult(resultOf(...(await parseAndWait(parse, value))));
}

/** For a type that holds a foreign schema, which shows whether it is async only by its answer. */
export function makeStandardEither(parse: Parser): (value: unknown) => unknown {
  const finish = (done: Pass): unknown => standardResult(resultOf(...done));
  return (value) => {
    const first = pass(parse, value);
    const { tasks, waits } = first[1].run.async!;
    return tasks.length + waits.length > 0 ? parseAndWait(parse, value, first).then(finish) : finish(first);
  };
}
