import type { Fault } from './issue.js';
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
}

/** A refusal. It becomes an `Issue` only at the end, since a union may take it back. */
export interface Finding {
  readonly at: Place;
  readonly fault: Fault;
  readonly value: unknown;
}

/** Work that an async parse does after the synchronous pass. */
export interface Task {
  /** Reports its own findings, and gives false if it had any. */
  readonly perform: () => boolean | Promise<boolean>;
  /** It is skipped unless all of these passed. */
  readonly after?: readonly Task[];
  /** It runs after all the other tasks, and only if the whole input is valid. */
  readonly last?: boolean;
  passed?: boolean;
}

/** The state of one call of `parse`, `validate` or the like. */
export interface Run {
  readonly findings: Finding[];
  /** Levels of recursion now open, and entered so far. */
  depth: number;
  steps: number;
  /** The input is too deep: the place where that was first reported, or true until then. */
  tooDeep: Place | boolean;
  /** Results worth keeping, by the function that gave them and then by value. */
  memo: Map<unknown, Map<unknown, unknown>> | undefined;
  /** The strings that recursive types are now parsing. */
  texts: OpenText | undefined;
  /** A value that is being parsed further up, and would show a cycle by coming again. */
  anchor: { readonly parse: Parser; readonly value: unknown } | undefined;
  /** Present in an async parse only. */
  async: AsyncState | undefined;
}

export interface OpenText {
  readonly text: string;
  readonly parse: Parser;
  readonly at: Place;
  readonly outer: OpenText | undefined;
}

export interface AsyncState {
  readonly tasks: Task[];
  /** Answers of async foreign schemas, which the pass needs and must be repeated with. */
  readonly answers: Map<unknown, Map<string, unknown>>;
  readonly waits: PromiseLike<unknown>[];
}

/** What an attempt added to a run. */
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
    texts: undefined,
    anchor: undefined,
    async: undefined,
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
    path[--length] = parent.offset && typeof key === 'number' ? key + parent.offset : key;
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
