import { DefinitionError } from '@tt/core';
import { CLASS_TYPE } from '@tt/core/internal';
import type { Awaiting } from './awaited-members.js';
import {
  COMPILED,
  type Constructor,
  type Instance,
  MODEL,
  type ModelRecord,
  type ModelPlan,
  recordOf,
} from './model-plan.js';

/** A top-level function that adds to a prototype, and the data that it takes. */
export type Install = readonly [install: (prototype: object, data: never) => void, data: unknown];

export interface Wrapping {
  readonly name: string;
  /** What the class offers wherever a type is expected. */
  readonly type: () => unknown;
  /** The type for a subclass that is no model. */
  readonly otherType?: (subclass: Constructor) => unknown;
  readonly installs?: readonly Install[];
  /** Present if the prototype has members that are needed before the first instance is built. */
  readonly awaiting?: Awaiting;
  /** Links the check of the constructor's own arguments. */
  readonly prepare?: () => (args: unknown[]) => unknown[];
  /** The class has no attribute, rule or `BUILD` to protect, so a subclass needs no decorator. */
  readonly open?: boolean;
}

/** The error for a class that would give an unchecked instance. */
export function uncheckedError(target: { name: string }): DefinitionError {
  const name = recordOf(target)?.Class.name;
  return new DefinitionError(
    name === undefined
      ? `${target.name} would be unchecked: put @model on it` +
          (COMPILED in target
            ? ' and compile it together with its parent, or hold an instance in place of extending'
            : ', above any decorator that replaces the class, and build instances after the class, not in its static fields')
      : `Inside its own body, this compiler's "new ${name}" skips the checks: ` +
          `use ${'parse' in target ? name : `toType(${name})`}.parse(…), or new this.constructor(…). ` +
          'If a library was given the class by its decorator, put that decorator above @model',
  );
}

/** Makes the wrapper class: a subclass of `Raw` with the checks of a plan that is linked at first use. */
export function wrapClass(Raw: Constructor, link: () => ModelPlan, wrapping: Wrapping): Constructor {
  let linked: ModelPlan | undefined;
  let prepare: ((args: unknown[]) => unknown[]) | undefined;
  const plan = (): ModelPlan => {
    if (linked) return linked;
    linked = link();
    stopAwaiting?.();
    for (const [key, member] of linked.members ?? []) Object.defineProperty(Class.prototype, key, member);
    return linked;
  };

  /** The plan, once `new` has no field to watch. For most classes that is from the second instance on. */
  let unwatched: ModelPlan | undefined;
  const createAndWatch = (args: unknown[]): Instance => {
    const { create, watchFields } = linked ?? plan();
    const self = create(args);
    if (!watchFields?.(self, args[0])) unwatched = linked;
    return self;
  };

  const Class: Constructor = class extends Raw {
    constructor(...args: unknown[]) {
      if (wrapping.prepare) args = (prepare ??= wrapping.prepare())(args);
      // The plan runs `Raw` itself, from code of its own, which V8 can specialise for this one class.
      if (new.target === Class) return unwatched ? unwatched.create(args) : createAndWatch(args);
      const child = recordOf(new.target);
      if (child ? child.Class !== new.target && !child.adopt : !wrapping.open)
        throw uncheckedError(new.target);
      super(...args);
      child?.plan().handOver?.(this, Class, args);
    }
  };

  const record: ModelRecord = { Class, Raw, plan, isPositional: !!wrapping.prepare };
  for (const holder of [Raw, Class, Class.prototype]) {
    // `Raw` may itself be a wrapper class, under a second class decorator.
    if (!recordOf(holder)) Object.defineProperty(holder, MODEL, { value: record });
  }
  Object.defineProperties(Class, { name: { value: wrapping.name }, length: { value: Raw.length } });
  Object.defineProperty(recordOf(Raw) === record ? Raw : Class, CLASS_TYPE, {
    get(this: Constructor) {
      return recordOf(this) ? wrapping.type() : wrapping.otherType?.(this);
    },
  });
  const stopAwaiting = wrapping.awaiting?.(Class.prototype, plan);
  for (const [install, data] of wrapping.installs ?? []) install(Raw.prototype, data as never);
  return Class;
}

/** Links the class's plan, which prepares its prototype for instances, and gives back the parser. */
export function whenReady<F>(Class: Constructor, parse: F): F {
  recordOf(Class)!.plan();
  return parse;
}
