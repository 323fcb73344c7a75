import {
  attempt,
  describeValue,
  FAIL,
  type Parser,
  type Place,
  report,
  reportMissing,
  restore,
  step,
} from '@tt/core/internal';
import { parseNamed } from './named.js';
import type { Call, LinkedOverload, LinkedParameter } from './signature-plan.js';
import { parseArgument, parseValue } from './values.js';

function reportSurplus({ max, expected }: LinkedOverload, count: number, at: Place): typeof FAIL {
  const limit = max === 0 ? 'no arguments' : `at most ${max} argument${max === 1 ? '' : 's'}`;
  const fault = {
    code: 'too_big',
    expected,
    received: `${count} argument${count === 1 ? '' : 's'}`,
    message: `takes ${limit}, got ${count}`,
    params: { maximum: max, unit: 'argument', count },
    worded: true,
  };
  return report(at, fault, undefined);
}

/** What a `Slurpy` takes of `args`, as a list, or `FAIL`. */
function parseRest(
  { rest, positional }: LinkedOverload,
  args: readonly unknown[],
  call: Call,
  at: Place,
): unknown {
  const place = rest!.name === undefined ? { ...at, offset: positional.length } : step(at, rest!.name);
  const items = parseValue(rest!, args.slice(positional.length), place, call.checks);
  // A coercion may have gathered the items into one value, such as a Set.
  return items === FAIL || Array.isArray(items) ? items : [items];
}

/** Parses the argument at an index, which may lie beyond the last of `args`. */
function parseAt(
  parameter: LinkedParameter,
  args: readonly unknown[],
  index: number,
  call: Call,
  at: Place,
): unknown {
  const key = typeof parameter.key === 'number' ? index : parameter.key;
  if (parameter.optional || index < args.length)
    return parseArgument(parameter, args[index], call, step(at, key));
  return call.checks ? reportMissing(at, key, parameter.expected) : undefined;
}

/** The arguments that the function gets, or `FAIL`. */
function parseOverload(overload: LinkedOverload, call: Call, at: Place): unknown {
  const { positional, named, rest, tail, min, max } = overload;
  const { args, checks } = call;
  // A tail takes the last arguments, but none that a required parameter before it needs.
  const tailStart = tail ? Math.max(args.length, min) - tail.length : args.length;
  const front = tail ? args.slice(0, tailStart) : args;
  let list: unknown[] = [];
  for (let index = 0; index < positional.length; index++)
    list.push(parseAt(positional[index]!, front, index, call, at));
  if (named) list.push(parseNamed(named, front, positional.length, call, at));
  const items = rest && parseRest(overload, front, call, at);
  const hasItems = Array.isArray(items) && items.length > 0;
  if (hasItems) list = list.concat(items);
  tail?.forEach((parameter, index) => list.push(parseAt(parameter, args, tailStart + index, call, at)));
  if (args.length > max)
    return checks
      ? reportSurplus(overload, args.length, at)
      : list.concat(front.slice(max - (tail?.length ?? 0)));
  if (items === FAIL || list.includes(FAIL)) return FAIL;
  // What was left out stays left out, so that `arguments.length` is still the caller's. A tail keeps its places.
  if (!tail && !hasItems) while (list.length > args.length && list[list.length - 1] === undefined) list.pop();
  return list;
}

function reportNoOverload(overloads: readonly LinkedOverload[], { args }: Call, at: Place): typeof FAIL {
  // Only the sorts of the values are shown, since nothing says which of them is a secret.
  const sorts = args.slice(0, 8).map((value) => describeValue(value, true));
  const received = `(${sorts.join(', ')}${args.length > 8 ? ', …' : ''})`;
  const expected = overloads.map((overload) => overload.expected).join(' or ');
  const params = { reason: 'no-overload', overloads: overloads.map((overload) => overload.expected) };
  return report(
    at,
    { code: 'type', expected, received, message: `must be called with ${expected}`, params },
    undefined,
  );
}

/**
 * Tries, in order, the overloads that take that many arguments. Choosing needs the checks, so they run even when
 * they are turned off.
 */
function parseFirstOverload(overloads: readonly LinkedOverload[], call: Call, at: Place): unknown {
  const { length } = call.args;
  const fitting = overloads.filter(({ min, max }) => length >= min && length <= max);
  if (fitting.length === 1) return parseOverload(fitting[0]!, call, at);
  const checked = call.checks ? call : { ...call, checks: true };
  for (const overload of fitting) {
    const tried = attempt((_, place) => parseOverload(overload, checked, place), undefined, at);
    if (tried.result === FAIL) continue;
    restore(at.run, tried);
    return tried.result;
  }
  if (call.checks) return reportNoOverload(overloads, call, at);
  at.run.tooDeep = false;
  return call.args;
}

/** Makes the parser that turns a `Call` into the list of arguments. */
export function makeCallParser(overloads: readonly LinkedOverload[]): Parser {
  const [only] = overloads;
  if (!only) return (call) => (call as Call).args;
  return overloads.length === 1
    ? (call, at) => parseOverload(only, call as Call, at)
    : (call, at) => parseFirstOverload(overloads, call as Call, at);
}
