import { makeMemberDecorator } from './decorate.js';
import { MODIFYING } from '../describe/modifier.js';
import type { DecoratorName } from '../notes/class-notes.js';
import type { MethodMarker } from '../typings/options.js';

/** A modifier of several methods is one decorator for each. Arguments that are not names are left to be refused. */
function makeModifier(decorator: DecoratorName, args: readonly unknown[]): MethodMarker {
  const brought = { modifying: MODIFYING };
  if (typeof args[0] !== 'string') return makeMemberDecorator(decorator, args, brought);
  const decorators = [...new Set(args)].map((name) =>
    makeMemberDecorator<(...given: unknown[]) => void>(decorator, [name], brought),
  );
  return (...given: unknown[]) => decorators.map((decorate) => decorate(...given))[0];
}

/**
 * Calls this method before each of the methods that are named, with the same arguments.
 *
 * @example
 * ;@model
 * class Door {
 *   log: string[] = [];
 *   open() { this.log.push('open'); }
 *   ;@before('open') knock() { this.log.push('knock'); }
 * }
 * const door = new Door();
 * door.open();
 * door.log; // => ['knock', 'open']
 */
export function before(...names: string[]): MethodMarker {
  return makeModifier('before', names);
}

/**
 * Calls this method after each of the methods that are named, with the same arguments.
 *
 * @example
 * ;@model
 * class Door {
 *   log: string[] = [];
 *   close() { this.log.push('close'); }
 *   ;@after('close') lock() { this.log.push('lock'); }
 * }
 * const door = new Door();
 * door.close();
 * door.log; // => ['close', 'lock']
 */
export function after(...names: string[]): MethodMarker {
  return makeModifier('after', names);
}

/**
 * Calls this method in place of each of the methods that are named, with that method and then the arguments.
 *
 * @example
 * ;@model
 * class Host {
 *   greet(name: string) { return 'Hello, ' + name; }
 *   ;@around('greet') shout(greet: (name: string) => string, name: string) { return greet(name) + '!'; }
 * }
 * new Host().greet('Ada'); // => 'Hello, Ada!'
 */
export function around(...names: string[]): MethodMarker {
  return makeModifier('around', names);
}
