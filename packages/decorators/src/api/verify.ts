import { describeRule } from '../describe/rule.js';
import { linkRules } from '../linking/rules.js';
import { makeVerifyCaller } from '../runtime/verify-method.js';
import type { MethodMarker, VerifyOptions } from '../typings/options.js';
import { makeMemberDecorator } from './decorate.js';

/**
 * Makes a method a check on the whole instance, run when a `@rule` would be. It gets `{ context, report }`, and may
 * report several issues at paths of its own. What it returns is ignored.
 *
 * @example
 * ;@model
 * class Team extends Model<Team> {
 *   ;@has(ArrayRef(Str)) names!: string[];
 *   ;@verify() hasNoRepeats({ report }: Verification) {
 *     this.names.forEach((name, i) => {
 *       if (this.names.indexOf(name) < i) report({ path: ['names', i], message: 'is a repeat' });
 *     });
 *   }
 * }
 * new Team({ names: ['Ada', 'Ada'] }); // ValidationError: Team.names[1]: is a repeat
 */
export function verify(options?: VerifyOptions): MethodMarker;
export function verify(...args: unknown[]): MethodMarker {
  return makeMemberDecorator('verify', args, {
    describe: (origin, where) => ({
      ...describeRule(origin, where, linkRules),
      makeCaller: makeVerifyCaller,
    }),
  });
}
