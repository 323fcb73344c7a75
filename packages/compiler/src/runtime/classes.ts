// The functions that do the work of class decorators in compiled output.
import { DefinitionError } from '@tt/core';
import {
  COMPILED,
  composeRoles,
  type Constructor,
  type Modifier,
  type ModelPlan,
  recordOf,
  type SignaturePlan,
  uncheckedError,
  wrapClass,
  wrapFunction,
  type Wrapping,
} from '@tt/decorators/internal';
import type { Role } from '@tt/decorators';

/** Takes a class as it was written, and gives the one that users see. */
export type ClassDefiner = (Raw: Constructor) => Constructor;

export type CheckedMethod = readonly [key: string | symbol, isStatic: boolean, plan: () => SignaturePlan];

function mark(Class: Constructor): Constructor {
  return Object.defineProperty(Class, COMPILED, { value: true });
}

export function makeModelDefiner(
  plan: () => ModelPlan,
  wrapping: Wrapping,
  first?: ClassDefiner,
): ClassDefiner {
  return (Raw) => mark(wrapClass(first ? first(Raw) : Raw, plan, wrapping));
}

export function makeSignaturesDefiner(methods: readonly CheckedMethod[]): ClassDefiner {
  return (Raw) => {
    for (const [key, isStatic, plan] of methods) {
      const holder = isStatic ? Raw : Raw.prototype;
      Object.defineProperty(holder, key, { value: wrapFunction(holder[key], plan) });
    }
    return Raw;
  };
}

export function defineClass(define: ClassDefiner, Raw: Constructor): Constructor {
  return define(Raw);
}

/** Moves static fields from the class that the user wrote to the class that wraps it. */
export function moveStatics(Raw: Constructor, Class: Constructor): void {
  for (const key of Object.keys(Raw)) {
    Object.defineProperty(Class, key, Object.getOwnPropertyDescriptor(Raw, key)!);
    Reflect.deleteProperty(Raw, key);
  }
}

export function rawOf(Class: Constructor): Constructor {
  return recordOf(Class)!.Raw;
}

/**
 * Makes a class throw unless it is constructed through a model that extends it. This is for a class that has attributes
 * or rules but no `@model`, such as a role.
 */
export function requireModel(Class: Constructor): void {
  const Base = Object.getPrototypeOf(mark(Class)) as Constructor;
  const Checkpoint = class extends Base {
    constructor(...args: unknown[]) {
      if (!recordOf(new.target)) throw uncheckedError(new.target);
      super(...args);
    }
  };
  Object.setPrototypeOf(Class, Checkpoint);
}

/**
 * Installs a method modifier on a class that is not a model. If a method does not exist yet, a model must extend the
 * class, and installs the modifier.
 */
export function modify(
  Class: Constructor,
  install: (prototype: object, data: Modifier) => void,
  names: readonly string[],
  by: string,
): void {
  for (const name of new Set(names)) {
    if (typeof Class.prototype[name] === 'function') install(Class.prototype, [name, by]);
    else if (Object.getPrototypeOf(Class).prototype) requireModel(Class);
    else throw new DefinitionError(`${Class.name}.${by} finds no method "${name}" to modify`);
  }
}

/**
 * Replaces the live `withRoles`. A compiled role calls `requireModel` and `modify` itself, so this only composes the
 * classes.
 */
export function withRoles(Base: Constructor, ...roles: Role[]): Constructor {
  return composeRoles(Base, roles, () => false);
}
