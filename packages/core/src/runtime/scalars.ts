import type { Checker, Run } from './run.js';

export const isString = (value: unknown): boolean => typeof value === 'string';
export const isFiniteNumber = (value: unknown): boolean => Number.isFinite(value);
export const isInteger = (value: unknown): boolean => Number.isSafeInteger(value);
export const isBoolean = (value: unknown): boolean => typeof value === 'boolean';

/**
 * Calls a checker from code that many types share. V8 cannot inline a call that has many targets, so the
 * commonest ones each get a call of their own.
 */
export function passes(check: Checker, value: unknown, run: Run | undefined): boolean {
  if (check === isString) return isString(value);
  if (check === isInteger) return isInteger(value);
  if (check === isFiniteNumber) return isFiniteNumber(value);
  return check === isBoolean ? isBoolean(value) : check(value, run);
}
