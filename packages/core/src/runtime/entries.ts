// The functions that users call, each made from a checker or a parser.
import { DefinitionError } from './errors.js';
import type { Issue } from './issue.js';
import { errorOf, issuesOf } from './outcome.js';
import { type Checker, FAIL, type Parser, type Place, start, startRun } from './run.js';

/** What `safeParse` returns. */
export type Result<T> = { ok: true; value: T } | { ok: false; issues: Issue[] };

export function failed(result: unknown, root: Place): boolean {
  return result === FAIL || root.run.tooDeep !== false;
}

export function resultOf(value: unknown, root: Place): Result<unknown> {
  return failed(value, root) ? { ok: false, issues: issuesOf(root) } : { ok: true, value };
}

export function valueOf(value: unknown, root: Place, subject: string): unknown {
  if (failed(value, root)) throw errorOf(root, subject);
  return value;
}

/** `check` for a recursive type, which needs a run to count its depth in. */
export function makeCheckInRun(check: Checker): (value: unknown) => boolean {
  return (value) => {
    const run = startRun();
    return check(value, run) && !run.tooDeep;
  };
}

/**
 * Up to its version 4, @nestjs/config takes any object with a `validate` for a Joi schema, and would read a list of
 * issues as success. It is known by the `allowUnknown` that it always passes. The default keeps `length` at 1.
 */
export function makeValidate(verify: Parser): (value: unknown, options?: unknown) => Issue[] {
  return (value, options = undefined) => {
    if ((options as { allowUnknown?: unknown } | undefined)?.allowUnknown !== undefined)
      throw new DefinitionError('A type is not a Joi schema: give ConfigModule { validate: TheType.parse }');
    const root = start();
    return failed(verify(value, root), root) ? issuesOf(root) : [];
  };
}

export function makeAssert(verify: Parser, subject: string): (value: unknown) => unknown {
  return (value) => {
    const root = start();
    valueOf(verify(value, root), root, subject);
    return value;
  };
}

export function makeCoerce(parse: Parser): (value: unknown) => unknown {
  return (value) => {
    const root = start();
    const result = parse(value, root);
    return failed(result, root) ? value : result;
  };
}

export function makeParse(parse: Parser, subject: string): (value: unknown) => unknown {
  return (value) => {
    const root = start();
    return valueOf(parse(value, root), root, subject);
  };
}

export function makeSafeParse(parse: Parser): (value: unknown) => Result<unknown> {
  return (value) => {
    const root = start();
    return resultOf(parse(value, root), root);
  };
}

/** Makes the function that an async type has in place of each synchronous method. */
export function makeSyncRefusal(name: string): () => never {
  return () => {
    throw new DefinitionError(`${name} has async checks: use parseAsync or safeParseAsync`);
  };
}

/** A result as Standard Schema spells it. */
export function standardResult<T>(result: Result<T>): { value: T } | { issues: Issue[] } {
  return result.ok ? { value: result.value } : { issues: result.issues };
}

export function makeStandard(parse: Parser): (value: unknown) => unknown {
  const safeParse = makeSafeParse(parse);
  return (value) => standardResult(safeParse(value));
}
