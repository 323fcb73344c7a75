// What a model is at call time. `linkModel` makes a plan, and everything in this folder only reads it.
import type { Fault, Keyed, Parser, Place } from '@tt/core/internal';

/** An instance of a model. */
export type Instance = Record<string | symbol, unknown>;
export type Constructor = new (...args: unknown[]) => Instance;

/** The key of a `ModelRecord`, on a model's class, on the class that it wraps, and on its prototype. */
export const MODEL: unique symbol = Symbol.for('tt.model');

/** The key of the list in which an instance keeps the values behind its guards. */
export const STATE: unique symbol = Symbol.for('tt.state');

/** Marks a class whose declarations `tt compile` has taken out, so that nothing can inherit them. */
export const COMPILED: unique symbol = Symbol.for('tt.compiled');

/** An attribute. It is a plain field unless it has `guard` or `cell`. */
export interface Slot {
  readonly key: string;
  readonly index: number;
  /** Its key in the input and in issues. */
  readonly path: string;
  readonly expected: string;
  readonly parse: Parser;
  readonly is?: 'ro' | 'rwp';
  /** Input cannot set it. */
  readonly closed?: boolean;
  /** What the constructor left in it does not count. */
  readonly demanded?: boolean;
  readonly optional?: boolean;
  readonly hidden?: boolean;
  /** A primitive, or a function of the instance. */
  readonly default?: unknown;
  /** The default waits until the other attributes are in place. */
  readonly late?: boolean;
  /** Gives the value at first read. */
  readonly lazy?: (self: Instance, slot: Slot, subject: string) => unknown;
  /** Between a value and what is stored for it. */
  readonly box?: (value: unknown) => unknown;
  readonly unbox?: (stored: unknown) => unknown;
  readonly trigger?: (self: unknown, value: unknown, old: unknown) => void;
  /** It may be cleared, though it is read-only. */
  readonly clearable?: boolean;
  /** Writing it would take an async check. */
  readonly waits?: boolean;
  /** The accessors that each instance gets as its own. The value is in `STATE`. */
  readonly guard?: PropertyDescriptor;
  /** For the `accessor` keyword: the key of the value, whose accessors are on the prototype. */
  readonly cell?: symbol;
}

/** A `@rule`. */
export interface LinkedRule {
  readonly method: string;
  readonly uses: readonly Slot[];
  readonly path: readonly (string | number)[];
  readonly fault: Fault;
  /** It applies only when all that it uses is set. */
  readonly partial?: boolean;
}

/**
 * A parser that builds an instance. `args` are for the constructor, which otherwise gets `[value]`, and `self`
 * is an instance whose constructor has run already.
 */
export type Builder = (value: unknown, at: Place, args?: unknown[], self?: Instance) => unknown;

/** An instance that has its values but is not yet known to be valid. */
export interface Construction {
  readonly self: Instance;
  readonly at: Place;
  /** By attribute: it has no valid value. */
  readonly invalid: boolean[];
  /** In an async parse: the number of tasks before each attribute, and after the last. */
  readonly marks: readonly number[] | undefined;
  failed: boolean;
}

export type Step = (draft: Construction) => void;

/** What is done to a valid instance last. */
export type Finish = (self: Instance, input: Keyed, at: Place) => Instance;

export type Change = readonly [slot: Slot, value: unknown];

export interface ModelPlan {
  readonly name: string;
  readonly slots: readonly Slot[];
  readonly byKey: ReadonlyMap<string, Slot>;
  /** What `new` does. */
  readonly create: (args: unknown[], self?: Instance) => Instance;
  /** What the prototype needs before there is an instance. */
  readonly members?: readonly (readonly [key: string | symbol, descriptor: PropertyDescriptor])[];
  /** The synchronous rules. */
  readonly rules?: readonly LinkedRule[];
  readonly hasAsyncRules?: boolean;
  /** Stores checked values, where rules or triggers must see them. */
  readonly apply?: (self: Instance, plan: ModelPlan, changes: readonly Change[], root: Place) => void;
  /** Called when the constructor of a model among its parents is done. */
  readonly handOver?: (self: Instance, parent: Constructor, args: unknown[]) => void;
  /** A parser that does not coerce, for each attribute. Only `revalidate` needs it. */
  readonly verifiers?: () => readonly Parser[];
}

export interface ModelRecord {
  /** The class that users see, and the class as they wrote it. */
  readonly Class: Constructor;
  readonly Raw: Constructor;
  readonly plan: () => ModelPlan;
  /** Arranges to finish an instance of `Raw` itself. */
  adopt?: (self: Instance, args: unknown[]) => void;
}

export interface Holder {
  readonly [MODEL]?: ModelRecord;
}

/** The record of this very class, not one that it inherits. */
export function recordOf(target: object): ModelRecord | undefined {
  return Object.hasOwn(target, MODEL) ? (target as Holder)[MODEL] : undefined;
}

/** The plan of a value's class, if it is a model. It asks the prototype, so that no Proxy wraps the answer. */
export function findPlan(value: unknown): ModelPlan | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  return (Object.getPrototypeOf(value) as Holder | null)?.[MODEL]?.plan();
}
