import { makeVerifyCaller } from '../runtime/verify-method.js';
import type { MethodMarker, VerifyOptions } from '../typings/options.js';
import { makeMemberDecorator } from './decorate.js';

/**
 * Makes a method a check on the whole instance, run when a `@rule` would be. It gets `{ context, report }`, and may
 * report several issues at paths of its own. What it returns is ignored.
 */
export function verify(options?: VerifyOptions): MethodMarker;
export function verify(...args: unknown[]): MethodMarker {
  return makeMemberDecorator('verify', args, makeVerifyCaller);
}
