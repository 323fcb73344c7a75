import { makeMemberDecorator } from './decorate.js';
import type { MethodMarker } from '../typings/options.js';

/** Calls this method before the inherited one of that name, with the same arguments. */
export function before(name: string): MethodMarker;
export function before(...args: unknown[]): MethodMarker {
  return makeMemberDecorator('before', args);
}

/** Calls this method after the inherited one of that name, with the same arguments. */
export function after(name: string): MethodMarker;
export function after(...args: unknown[]): MethodMarker {
  return makeMemberDecorator('after', args);
}

/** Calls this method in place of the inherited one of that name, with that one and then the arguments. */
export function around(name: string): MethodMarker;
export function around(...args: unknown[]): MethodMarker {
  return makeMemberDecorator('around', args);
}
