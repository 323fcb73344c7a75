import {
  extraKeys,
  FAIL,
  isGiven,
  isObject,
  isRecord,
  type Keyed,
  type Place,
  quote,
  readGiven,
  report,
  reportMissing,
  reportUnknown,
  setOwn,
  step,
} from '@tt/core/internal';
import type { Call, LinkedNamedParameter, LinkedNames } from './signature-plan.js';
import { parseArgument, parseValue } from './values.js';

function parseName(parameter: LinkedNamedParameter, given: Keyed, call: Call, at: Place): unknown {
  const { key, spellings, optional, expected } = parameter;
  let spelling: string | undefined;
  let value: unknown;
  for (const candidate of spellings) {
    const found = readGiven(given, candidate);
    if (found === undefined) continue;
    if (spelling === undefined) {
      spelling = candidate;
      value = found;
    } else if (call.checks) {
      const message = `is also given as ${quote(spelling)}: give only one of them`;
      const params = { reason: 'given-twice', key: spelling };
      const fault = { code: 'unknown_key', expected, message, params, worded: true, secret: true };
      return report(step(at, candidate), fault, found);
    }
  }
  if (spelling === undefined && !optional && !spellings.some((each) => isGiven(given, each))) {
    return call.checks ? reportMissing(at, key, expected) : undefined;
  }
  return parseArgument(parameter, value, call, step(at, spelling ?? key));
}

/** The keys that are not declared, or `FAIL`. */
function parseOthers({ known, rest, fault }: LinkedNames, given: Keyed, call: Call, at: Place): unknown {
  if (!rest && call.checks) return reportUnknown(given, known, at, fault) ? FAIL : undefined;
  const others: Keyed = {};
  for (const key of extraKeys(given, known)) setOwn(others, key, given[key]);
  return rest ? parseValue(rest, others, at, call.checks) : others;
}

/** A new object of the named arguments, each under its own key, or `FAIL`. */
export function parseNamed(
  names: LinkedNames,
  args: readonly unknown[],
  index: number,
  call: Call,
  at: Place,
): unknown {
  const given = args[index] === undefined ? {} : args[index];
  if (!isRecord(given, names.known)) return call.checks ? report(step(at, index), names.fault, given) : given;
  const result: Keyed = {};
  let failed = false;
  for (const parameter of names.parameters) {
    const value = parseName(parameter, given, call, at);
    if (value === FAIL) failed = true;
    else if (value !== undefined || (call.checks && !parameter.optional))
      setOwn(result, parameter.key, value);
  }
  const others = parseOthers(names, given, call, at);
  if (failed || others === FAIL) return FAIL;
  // A coercion of the other keys may have produced a declared one, which must not replace the checked value.
  if (isObject(others)) for (const key of extraKeys(others, names.known)) setOwn(result, key, others[key]);
  return result;
}
