// Checkers and parsers that add constraints, or a message, to another checker or parser.
import { DefinitionError } from './errors.js';
import type { Fault } from './issue.js';
import { isThenable } from './objects.js';
import { type Checker, FAIL, isAbout, type Parser, type Place, report, type Run, startRun } from './run.js';
import { passes } from './scalars.js';

/** A parser gives `at` and `fault` too. A test that uses them to report its own issues then gives `FAIL`. */
export type ConstraintTest = (
  value: never,
  argument: never,
  run?: Run,
  at?: Place,
  fault?: Fault,
) => boolean | typeof FAIL;

export interface LinkedConstraint {
  readonly test: ConstraintTest;
  readonly argument: unknown;
}

/** The verdict of a user's test. A promise is always truthy, so it would let everything through. */
export function verdict(answer: unknown): boolean {
  if (typeof answer === 'boolean') return answer;
  if (!isThenable(answer)) return !!answer;
  answer.then(undefined, () => undefined);
  throw new DefinitionError('A synchronous test returned a promise: declare it with whereAsync');
}

export function passesTest(value: unknown, test: (value: unknown) => unknown): boolean {
  return verdict(test(value));
}

export function checkerWithConstraints(check: Checker, constraints: readonly LinkedConstraint[]): Checker {
  return (value, run) => {
    if (!passes(check, value, run)) return false;
    for (let index = 0; index < constraints.length; index++) {
      const { test, argument } = constraints[index]!;
      if (!test(value as never, argument as never, run)) return false;
    }
    return true;
  };
}

/** The parser of a kind that has no members. */
export function leafParser(check: Checker, fault: Fault): Parser {
  return (value, at) => (check(value, at.run) ? value : report(at, fault, value));
}

/** Stops at the first constraint that fails, since each may rely on those before it. */
export function parserWithConstraints(
  parse: Parser,
  constraints: readonly (LinkedConstraint & { fault: Fault })[],
): Parser {
  return (input, at) => {
    const value = parse(input, at);
    if (value === FAIL) return FAIL;
    for (let index = 0; index < constraints.length; index++) {
      const { test, argument, fault } = constraints[index]!;
      const passed = test(value as never, argument as never, at.run, at, fault);
      if (passed === FAIL) return FAIL;
      if (!passed) return report(at, fault, value);
    }
    return value;
  };
}

/** Changes what is said about the value itself. Issues of its members stay as they are. */
export function rewordedParser(parse: Parser, change: Partial<Fault>): Parser {
  return (value, at) => {
    const { findings } = at.run;
    const first = findings.length;
    const result = parse(value, at);
    for (let index = first; index < findings.length; index++) {
      const found = findings[index]!;
      if (isAbout(found, at)) findings[index] = { ...found, fault: { ...found.fault, ...change } };
    }
    return result;
  };
}

/** Parses for the result alone, from within a checker. */
function parseQuietly(parse: Parser, value: unknown, outer: Run | undefined): unknown {
  const run: Run = { ...(outer ?? startRun()), findings: [], async: undefined };
  const result = parse(value, { run, parent: undefined, key: '' });
  if (outer && run.tooDeep) outer.tooDeep ||= true;
  return result;
}

/** A checker for a type whose constraints must see the output of a foreign schema, which only a parser has. */
export function checkerFromParser(verify: Parser): Checker {
  return (value, run) => parseQuietly(verify, value, run) !== FAIL;
}

function keepsText(given: unknown, result: unknown): boolean {
  if (Array.isArray(given) && Array.isArray(result))
    return given.every((item, i) => keepsText(item, result[i]));
  return typeof given !== 'string' || typeof result !== 'string' || given === result;
}

/**
 * A checker for keys and pieces of strings, which are text whatever they stand for. So `'42'` passes as an
 * `Int`, but `'A'` does not pass as a `LowerCaseStr`: that coercion would rewrite the text, not read it.
 */
export function textChecker(parse: Parser): Checker {
  return (value, run) => {
    const result = parseQuietly(parse, value, run);
    return result !== FAIL && keepsText(value, result);
  };
}
