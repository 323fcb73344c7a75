import { makeMemberDecorator } from './decorate.js';
import type { MethodMarker, RuleOptions } from '../typings/options.js';

/** Makes a method that returns a boolean a check on the whole instance, at construction and at each write. */
export function rule(options?: RuleOptions): MethodMarker;
export function rule(...args: unknown[]): MethodMarker {
  return makeMemberDecorator('rule', args);
}
