import type { RunOptions } from './context.js';
import type { CheckedReport, Fault } from './issue.js';
import { settings } from './settings.js';

/** What a parser returns for a value that it refused, after it has reported why. */
export const FAIL: unique symbol = Symbol.for('tt.fail');

/** Says whether a value passes. `run` is always given to a type that is `RECURSIVE`. */
export type Checker = (value: unknown, run?: Run) => boolean;

/** Returns the value, perhaps coerced, or `FAIL`. */
export type Parser = (value: unknown, at: Place) => unknown;

/** Where a value lies in the input. Places link upwards, so no path is built unless there is an issue. */
export interface Place {
  readonly run: Run;
  readonly parent: Place | undefined;
  readonly key: string | number;
  /** The value here is the tail of a list, which starts at this index. */
  readonly offset?: number;
  /** The value here is a list whose items had these indexes in the input. */
  readonly indexes?: readonly number[];
}

/** A fault that was found at a place. It becomes an `Issue` only when the run ends, since a union may take it back. */
export interface Finding {
  readonly at: Place;
  readonly fault: Fault;
  readonly value: unknown;
}

/** Work that an async parse does after the synchronous pass. */
export interface Task {
  /** Gives or promises whether the task passed. Only `performAll` calls it. */
  readonly perform: () => unknown;
  /** It is skipped unless all of these passed. */
  readonly after?: readonly Task[];
  /** It runs after all the other tasks, and only if the whole input is valid. */
  readonly last?: boolean;
  passed?: boolean;
}

/** The state of one call of `parse`, `validate` or the like. */
export interface Run {
  readonly findings: Finding[];
  /** How many levels of recursion are open now. */
  depth: number;
  /** How many levels have been entered in all. */
  steps: number;
  /** False unless the input is too deep. It is then true, until it becomes the place where that was first reported. */
  tooDeep: Place | boolean;
  /** Results worth keeping, by the function that gave them and then by value. */
  memo: Map<unknown, Map<unknown, unknown>> | undefined;
  /** Some of the values that recursive types are parsing further up, the nearest first. They show cycles. */
  ancestors: Ancestor | undefined;
  /** Present in an async parse only. */
  async: AsyncState | undefined;
  /** The input comes from the program's own code, so a model takes an attribute by its name too. */
  byName?: boolean;
  /** The keys that were given for a sensitive key type. An issue's path has `*` in their place. */
  secretKeys?: Set<unknown>;
  /** The context and messages of this call. */
  options?: RunOptions;
  /** During a look ahead, the verdicts that it has used so far. See look-ahead.ts. */
  verdicts?: Verdict[];
  /** The verdicts that a look ahead has set aside for the parser. */
  spare?: SpareVerdicts;
  /** What a programmer could do about some of the findings. Only an error's lines show it. */
  advice?: Advice;
}

export interface Advice {
  /** Gives the text that ends a finding's line, which may be empty. */
  on(found: Finding): string;
}

/** What a `verify` test reported about a value. */
export interface Verdict {
  readonly test: unknown;
  readonly value: unknown;
  readonly reports: readonly CheckedReport[];
}

/** Verdicts by test and then by value. Those on objects are dropped when a conversion may have changed an object. */
export type SpareVerdicts = Record<'onObjects' | 'onPrimitives', Map<unknown, Map<unknown, Verdict[]>>>;

export interface Ancestor {
  readonly value: unknown;
  readonly parse: Parser;
  readonly at: Place;
  readonly outer: Ancestor | undefined;
}

export interface AsyncState {
  readonly tasks: Task[];
  /** What is kept from one pass to the next: the answers of async foreign schemas, and the copy of the input. */
  readonly answers: Map<unknown, unknown>;
  /** The answers that are still to come. The synchronous pass is run again once it can read them. */
  readonly waits: PromiseLike<unknown>[];
  /** Gives what the caller gets for a result that has passed. */
  finish?: (result: unknown) => unknown;
}

/** The findings and tasks that `attempt` took back out of a run. */
export interface Trace {
  readonly findings: readonly Finding[];
  readonly tasks: readonly Task[];
}

export function startRun(): Run {
  return {
    findings: [],
    depth: 0,
    steps: 0,
    tooDeep: false,
    memo: undefined,
    ancestors: undefined,
    async: undefined,
    byName: false,
  };
}

/** The place of the whole input in a new run. */
export function start(): Place {
  return { run: startRun(), parent: undefined, key: '' };
}

/** The place of a member. */
export function step(at: Place, key: string | number): Place {
  return { run: at.run, parent: at, key };
}

/** The keys that lead to a place. */
export function pathOf(at: Place): (string | number)[] {
  let length = 0;
  for (let place = at; place.parent; place = place.parent) length++;
  const path = new Array<string | number>(length);
  for (let place = at; place.parent; place = place.parent) {
    const { key, parent } = place;
    path[--length] = typeof key === 'number' ? (parent.indexes?.[key] ?? key + (parent.offset ?? 0)) : key;
  }
  return path;
}

/** Whether a finding is about the value at a place, and not about one of its members. */
export function isAbout(found: Finding, at: Place): boolean {
  return found.at.parent === at.parent && found.at.key === at.key;
}

/** True when nothing more will be reported, so a loop over the input should stop. */
export function isFull(run: Run): boolean {
  return run.tooDeep !== false || run.findings.length > settings.maxIssues;
}

/** Records that a value was refused. */
export function report(at: Place, fault: Fault, value: unknown): typeof FAIL {
  const { run } = at;
  if (run.tooDeep === true) run.tooDeep = at;
  if (!isFull(run)) run.findings.push({ at, fault, value });
  return FAIL;
}

/** Remembers something about a value for the rest of the run. `owner` keeps one use apart from another. */
export function keep(run: Run, owner: unknown, value: unknown, result: unknown): void {
  const memo = (run.memo ??= new Map());
  memo.set(owner, (memo.get(owner) ?? new Map()).set(value, result));
}

export function recall(run: Run, owner: unknown, value: unknown): unknown {
  return run.memo?.get(owner)?.get(value);
}

/** Runs a parser and takes what it found back out of the run. `restore` puts it back. */
export function attempt(parse: Parser, value: unknown, at: Place): Trace & { readonly result: unknown } {
  const { findings, async } = at.run;
  const found = findings.length;
  const queued = async?.tasks.length ?? 0;
  const result = parse(value, at);
  return { result, findings: findings.splice(found), tasks: async?.tasks.splice(queued) ?? [] };
}

export function restore(run: Run, trace: Trace): void {
  for (const { at, fault, value } of trace.findings) report(at, fault, value);
  for (const task of trace.tasks) run.async!.tasks.push(task);
}
