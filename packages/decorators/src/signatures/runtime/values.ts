import { attempt, FAIL, type Place, restore, settings } from '@tt/core/internal';
import { refused } from '../../runtime/coercion-advice.js';
import type { Call, LinkedParameter, LinkedValue } from './signature-plan.js';

export function checksSignatures(): boolean {
  return settings.checkSignatures;
}

/** With checks off, a value is still coerced where that succeeds, and is otherwise left as it is. */
export function parseValue(type: LinkedValue, value: unknown, at: Place, checks: boolean): unknown {
  if (checks) {
    const parsed = type.parse(value, at);
    return parsed === FAIL ? refused(at, type.adviser) : parsed;
  }
  if (!type.coerces) return value;
  const { result, tasks } = attempt(type.parse, value, at);
  at.run.tooDeep = false;
  if (result === FAIL) return value;
  if (type.buildsAsync) restore(at.run, { findings: [], tasks });
  return result;
}

function defaultOf(parameter: LinkedParameter, call: Call, at: Place): unknown {
  const { fallback } = parameter;
  if (typeof fallback !== 'function') return fallback;
  if (!at.run.async) return fallback(call.self);
  const made = (call.defaults ??= new Map());
  if (!made.has(parameter)) made.set(parameter, fallback(call.self));
  return made.get(parameter);
}

/** Parses an argument. The default replaces `undefined`, and blank text that a coercion read as `undefined`. */
export function parseArgument(parameter: LinkedParameter, given: unknown, call: Call, at: Place): unknown {
  if (parameter.fallback === undefined) return parseValue(parameter, given, at, call.checks);
  const value = given === undefined ? undefined : parseValue(parameter, given, at, call.checks);
  return value === undefined ? parseValue(parameter, defaultOf(parameter, call, at), at, call.checks) : value;
}
