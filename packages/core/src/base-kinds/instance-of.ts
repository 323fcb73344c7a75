import { js } from '../codegen/code.js';
import { type Def, define } from '../engine/def.js';
import type { Checker } from '../runtime/run.js';
import { ANY, inheritsFromFunction, OBJ, REF } from './scalars.js';

/** Any class, abstract ones too. */
export type Class<T = unknown> = abstract new (...args: never[]) => T;

/** Whether a function is a class, a built-in constructor, or a constructor written as a `function`. */
export function isClass(value: unknown): value is Class {
  if (typeof value !== 'function' || !Object.hasOwn(value.prototype ?? {}, 'constructor')) {
    return typeof value === 'function' && Object.keys(value.prototype ?? {}).length > 0;
  }
  const isFixed = Object.getOwnPropertyDescriptor(value, 'prototype')?.writable === false;
  return isFixed || /^[A-Z]/.test(value.name) || Reflect.ownKeys(value.prototype).length > 1;
}

export function instanceChecker(target: Class): Checker {
  return (value) => value instanceof target;
}

/** Whether `instanceof` asks the class, which may then claim any value. */
function hasOwnTest(target: Class): boolean {
  // The default is on `Function.prototype`, of whatever realm, which has no `prototype` of its own.
  return (
    !!target?.prototype &&
    (Object.hasOwn(target, Symbol.hasInstance) || hasOwnTest(Object.getPrototypeOf(target)))
  );
}

/** Whether every instance of `other` is one of `target`. */
export function extendsClass(other: unknown, target: Class): boolean {
  return (
    other === target ||
    (isClass(other) && !hasOwnTest(other) && !hasOwnTest(target) && other.prototype instanceof target)
  );
}

/** `Obj`, unless the class's instances include plain objects, plain arrays or functions. */
function parentOfInstances(target: Class): Def {
  const { prototype } = target;
  if (hasOwnTest(target)) return ANY;
  const isWider =
    !Object.getPrototypeOf(prototype) ||
    Array.isArray(prototype) ||
    typeof prototype === 'function' ||
    inheritsFromFunction(prototype);
  return isWider ? REF : OBJ;
}

export function instanceOf(target: Class): Def {
  const name = target.name || 'anonymous';
  return define(
    {
      id: 'InstanceOf',
      parameters: [target],
      name: () => `InstanceOf[${JSON.stringify(name)}]`,
      fault: {
        code: 'type',
        message: `must be an instance of ${name}`,
        params: { type: 'InstanceOf', class: name },
      },
      instancesOf: target,
      notJson: target !== Object && target !== Array,
      inline: (value) => js`(${value} instanceof ${target})`,
      checker: (link) => link.call(instanceChecker, target),
      covers: (other) => extendsClass(other.instancesOf, target),
    },
    { parent: parentOfInstances(target) },
  );
}
