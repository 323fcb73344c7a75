import { makeMemberDecorator } from './decorate.js';
import { describeRule } from '../describe/rule.js';
import { linkRules } from '../linking/rules.js';
import type { MethodMarker, RuleOptions } from '../typings/options.js';

/**
 * Makes a method that returns a boolean a check on the whole instance, at construction and at each write.
 *
 * @example
 * ;@model
 * class Stay extends Model<Stay> {
 *   ;@has(Int) from!: number;
 *   ;@has(Int) to!: number;
 *   ;@rule({ path: 'to', message: 'must be later' }) isInOrder() { return this.from < this.to; }
 * }
 * new Stay({ from: 5, to: 3 }); // ValidationError: Stay.to: must be later
 */
export function rule(options?: RuleOptions): MethodMarker;
export function rule(...args: unknown[]): MethodMarker {
  return makeMemberDecorator('rule', args, {
    describe: (origin, where) => describeRule(origin, where, linkRules),
  });
}
