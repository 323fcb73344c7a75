// A call in full: parse the arguments, call the function, parse its result.
import { DefinitionError } from '@tt/core';
import {
  describeValue,
  errorOf,
  failed,
  formatPath,
  isThenable,
  type Parser,
  type Place,
  printable,
  parseAndWait,
  start,
  step,
  tagOf,
} from '@tt/core/internal';
import { makeCallParser } from './overloads.js';
import type { Call, Callable, SignaturePlan } from './signature-plan.js';
import { checksSignatures, parseValue } from './values.js';

/** A real promise. Another thenable, such as a query builder, may start work when its `then` is called. */
export function isPromise(value: unknown): value is Promise<unknown> {
  return isThenable(value) && tagOf(value) === 'Promise';
}

function argumentsOf(list: unknown, root: Place, subject: string): unknown[] {
  if (!failed(list, root)) return list as unknown[];
  throw errorOf(root, ([key = '', ...path]) => {
    const parameter = typeof key === 'number' ? `argument ${key + 1}` : printable(key, 64);
    return formatPath(subject === '' ? parameter : `${subject}(${parameter})`, path);
  });
}

function resultFrom(value: unknown, root: Place, subject: string): unknown {
  if (!failed(value, root)) return value;
  throw errorOf(root, (path) => formatPath(`${subject}() return value`, path.slice(1)));
}

/** Makes the function that gives the caller a result: parsed, or a promise of that. */
function makeResultChecker({ returns, awaitsResult, subject }: SignaturePlan): (result: unknown) => unknown {
  if (!returns) return (result) => result;
  const parse: Parser = (value, at) => parseValue(returns, value, step(at, 'return'), checksSignatures());
  const now = (value: unknown): unknown => {
    const root = start();
    return resultFrom(parse(value, root), root, subject);
  };
  const later = async (value: unknown): Promise<unknown> =>
    resultFrom(...(await parseAndWait(parse, value)), subject);
  return (result) => (isPromise(result) ? result.then(awaitsResult ? later : now) : now(result));
}

/** Makes the function that calls `target` with the plan's checks. */
export function makeCheckedFunction(plan: SignaturePlan, target: Callable): Callable {
  const { subject, shortcut } = plan;
  const parse = makeCallParser(plan.overloads);
  const checkResult = makeResultChecker(plan);
  const callOf = (self: unknown, args: unknown[]): Call => ({
    self,
    args,
    checks: checksSignatures(),
    defaults: undefined,
  });
  function parsing(this: unknown, ...args: unknown[]): unknown {
    const root = start();
    return checkResult(target.apply(this, argumentsOf(parse(callOf(this, args), root), root, subject)));
  }
  async function awaiting(this: unknown, ...args: unknown[]): Promise<unknown> {
    return checkResult(
      target.apply(this, argumentsOf(...(await parseAndWait(parse, callOf(this, args))), subject)),
    );
  }
  const inFull = plan.awaitsArguments ? awaiting : parsing;
  return shortcut ? shortcut(target, inFull, checkResult) : inFull;
}

export function listOf(...items: unknown[]): unknown[] {
  return items;
}

/** Gives back the first argument of `argsPos`, and throws unless it is a list. */
export function listed(list: unknown): readonly unknown[] {
  if (Array.isArray(list) || tagOf(list) === 'Arguments') return list as unknown[];
  // What was given in place of the list is likely to be an argument, which may be a secret.
  throw new DefinitionError(`argsPos needs an array or arguments first, got ${describeValue(list, true)}`);
}

/** Makes a function from a list of arguments to the checked list. */
export function listChecker(plan: SignaturePlan): (args: readonly unknown[]) => unknown[] {
  const check = makeCheckedFunction(plan, listOf);
  return (args) => check(...args) as unknown[];
}
