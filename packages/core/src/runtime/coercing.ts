// Parsers that preprocess or coerce a value before another parser sees it.
import { pendingCount } from './async.js';
import { DefinitionError, ValidationError } from './errors.js';
import { type Fault, FAULT_PARAMS, firstMessages, type Hint, otherFault, withHint } from './issue.js';
import { attempt, type Checker, FAIL, type Parser, type Place, report, restore, step } from './run.js';
import { printable } from './text.js';

type Conversion = (value: unknown) => unknown;

/** Gives what the value stands for, or `undefined` when it stands for nothing. It has no effects. */
export type Reader = (value: never, argument: never) => unknown;

export interface LinkedBuiltInCoercion {
  readonly from: Checker;
  readonly read: Reader;
  readonly argument: unknown;
  readonly hint: ((value: never, argument: never, secret?: boolean) => Hint | undefined) | undefined;
  /** The parser that checks the result. */
  readonly next: Parser;
}

export interface LinkedDeclaredCoercion {
  readonly from: Checker;
  readonly convert: Conversion;
  readonly next: Parser;
}

/** Runs a user's conversion. What it throws becomes issues. */
function convertAt(convert: Conversion, value: unknown, at: Place, fault: Fault): unknown {
  // The conversion may change an object in place, and what a `verify` test said of it before would then be wrong.
  if (typeof value === 'object') at.run.spare?.onObjects.clear();
  try {
    return convert(value);
  } catch (error) {
    if (error instanceof DefinitionError) throw error;
    // A thrown message often quotes the value.
    if (error instanceof ValidationError && error.issues.length > 0 && !fault.secret) {
      for (const issue of error.issues) {
        const message = firstMessages.get(issue) ?? issue.message;
        report(issue.path.reduce(step, at), { ...issue, message, worded: true }, undefined);
      }
      return FAIL;
    }
    const thrown = typeof error === 'string' ? error : (error as Error | undefined)?.message;
    const message =
      fault.secret || typeof thrown !== 'string' ? 'could not be converted' : printable(thrown, 300);
    const params = fault.secret
      ? undefined
      : (error as { [FAULT_PARAMS]?: Fault['params'] } | undefined)?.[FAULT_PARAMS];
    return report(at, otherFault(fault, { code: 'coercion', message, params, worded: true }), value);
  }
}

export function preprocessParser(convert: Conversion, parse: Parser, fault: Fault): Parser {
  return (input, at) => {
    const value = convertAt(convert, input, at, fault);
    return value === FAIL ? FAIL : parse(value, at);
  };
}

/** Gives the value to `passing` if it passes as it is, and to `failing` if not. */
export function checkFirstParser(check: Checker, passing: Parser | undefined, failing: Parser): Parser {
  return (value, at) => {
    if (!check(value, at.run)) return failing(value, at);
    return passing ? passing(value, at) : value;
  };
}

/**
 * Like `checkFirstParser`, for a type that holds a foreign schema. A checker cannot wait for its answer, so an async
 * run asks `verify` whether the value passes.
 */
export function verifyFirstParser(verify: Parser, passing: Parser, failing: Parser, inSync: Parser): Parser {
  return (value, at) => {
    if (!at.run.async) return inSync(value, at);
    const pending = pendingCount(at.run);
    if (attempt(verify, value, at).result !== FAIL) return passing(value, at);
    return pendingCount(at.run) > pending ? FAIL : failing(value, at);
  };
}

/** Converts a value of the coercion's source type, and gives any other value to `otherwise`. */
export function declaredCoercionParser(
  { from, convert, next }: LinkedDeclaredCoercion,
  otherwise: Parser,
  fault: Fault,
): Parser {
  const parse = preprocessParser(convert, next, fault);
  return (value, at) => (from(value, at.run) ? parse(value, at) : otherwise(value, at));
}

/** Reads a value if it can, and otherwise gives it to `otherwise`. If that refuses it too, the hint becomes the message. */
export function builtInCoercionParser(
  { from, read, argument, hint, next }: LinkedBuiltInCoercion,
  otherwise: Parser,
): Parser {
  return (value, at) => {
    if (!from(value, at.run)) return otherwise(value, at);
    const result = read(value as never, argument as never);
    if (result !== undefined) return next(result, at);
    const { findings } = at.run;
    const first = findings.length;
    const other = otherwise(value, at);
    const fault = findings[first]?.fault;
    const cause = fault && !fault.worded && hint?.(value as never, argument as never, fault.secret);
    if (cause) findings[first] = { at, fault: withHint(fault, cause), value };
    return other;
  };
}

/** Lets the members' own coercions try first, and turns to `fallback` where `applies` and they fail. */
export function fallbackParser(parse: Parser, applies: readonly Checker[], fallback: Parser): Parser {
  return (value, at) => {
    if (!applies.some((from) => from(value, at.run))) return parse(value, at);
    const tried = attempt(parse, value, at);
    if (tried.result === FAIL) return fallback(value, at);
    restore(at.run, tried);
    return tried.result;
  };
}
