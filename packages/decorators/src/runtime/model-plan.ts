// What a model is at call time. `linkModel` makes a plan, and everything in this folder only reads it. The output
// of `tt compile` shares these keys and shapes with later releases, so a field may be added but not renamed.
import type { Type } from '@tt/core';
import type { Fault, Keyed, Message, Parser, Place } from '@tt/core/internal';
import type { Adviser } from './coercion-advice.js';

/** An instance of a model. */
export type Instance = Record<string | symbol, unknown>;
export type Constructor = new (...args: unknown[]) => Instance;

/** The key of a `ModelRecord`: on the wrapper class, on its prototype and on the raw class. */
export const MODEL: unique symbol = Symbol.for('tt.model');

/** The key of the list in which an instance keeps the values behind its guards. */
export const STATE: unique symbol = Symbol.for('tt.state');

/** The key under which a wrapper class's prototype offers `has` of its `Brand`. */
export const BUILT: unique symbol = Symbol.for('tt.built');

/** Marks the instances that one class has built. See brand.ts. */
export interface Brand {
  readonly has: (self: object) => boolean;
  readonly stamp: (self: object) => void;
  /** How many of the class's constructors are running. */
  constructing: number;
}

/** The key under which a draft keeps its `Draft`. */
export const DRAFT: unique symbol = Symbol.for('tt.draft');

/** How far a draft has come. */
export interface Draft {
  /** For each slot, whether it has been written. */
  filled: readonly boolean[];
  /** Nothing but `null` has been written to it. */
  isBlank: boolean;
  /** It has passed a check as a whole. */
  wasAccepted: boolean;
  /** Its late defaults are running. */
  isSettling: boolean;
  /** It is being written to another draft, and passes as it is until that one is checked. */
  isExcused: boolean;
}

/** Marks a class whose declarations `tt compile` has taken out, so that nothing can inherit them. */
export const COMPILED: unique symbol = Symbol.for('tt.compiled');

/** An attribute as the runtime sees it. It is a plain field unless it has `guard` or `cell`. */
export interface Slot {
  readonly key: string;
  readonly index: number;
  /** Its key in the input and in issues. */
  readonly path: string;
  /** Input that has the attribute's name in place of its `path` would lose that value unnoticed. */
  readonly renamed?: boolean;
  readonly expected: string;
  readonly parse: Parser;
  readonly adviser?: Adviser;
  readonly is?: 'ro' | 'rwp';
  /** It has `initArg: null`, so it is closed to input: only an initialiser or a default gives it a value. */
  readonly closed?: boolean;
  /** It has `required: true`, so input must give it, even if an initialiser or the constructor has set it. */
  readonly demanded?: boolean;
  readonly optional?: boolean;
  /** The user's own message for when it is missing. */
  readonly missing?: Message;
  readonly hidden?: boolean;
  /** Though hidden, it is among the instance's keys. */
  readonly listed?: boolean;
  /** A primitive, or a function of the instance. */
  readonly default?: unknown;
  /** The default waits until the other attributes are in place. */
  readonly late?: boolean;
  /** Gives the value at first read. */
  readonly lazy?: (self: Instance, slot: Slot, subject: string) => unknown;
  /**
   * `box` turns a value into what is stored for it, such as a `WeakRef`, and `unbox` turns that back into the
   * value.
   */
  readonly box?: (value: unknown) => unknown;
  readonly unbox?: (stored: unknown) => unknown;
  readonly trigger?: (self: unknown, value: unknown, old: unknown) => void;
  /** Gives the value in place of `lazy`, where it may have to wait for a draft to be filled. */
  readonly read?: Slot['lazy'];
  /** Its class has drafts, in which even a required attribute may be unset. */
  readonly inDrafts?: boolean;
  /** Its value is a frozen copy, which `box` makes. */
  readonly frozen?: boolean;
  /** Calls a method of the value for `handles`, with the checks of a write if that changes it. */
  readonly delegate?: (
    self: Instance,
    plan: ModelPlan,
    slot: Slot,
    value: object,
    name: string,
    args: unknown[],
  ) => unknown;
  /** Gives what `JSON.stringify` is to write, for a type with values that it would lose or refuse. */
  readonly toJson?: (value: unknown) => unknown;
  /** It may be cleared, though it is read-only. */
  readonly clearable?: boolean;
  /** Its type or one of its rules is async, so it cannot be written. */
  readonly waits?: boolean;
  /** Its type holds a foreign schema, so its value may not pass that type again. */
  readonly foreign?: boolean;
  /** The getter and setter that each instance gets as its own property. The value is in the `STATE` list. */
  readonly guard?: PropertyDescriptor;
  /**
   * For an `accessor` attribute, the symbol under which the instance keeps the value. The getter and setter are on
   * the prototype.
   */
  readonly cell?: symbol;
}

/** Runs a rule that reports its own issues. It gives true, or `FAIL` once it has reported, or a promise of either. */
export type RuleCaller = (self: Instance, rule: LinkedRule, at: Place) => unknown;

export type MakeRuleCaller = (method: string, async: boolean) => RuleCaller;

/** A `@rule` or a `@verify`. */
export interface LinkedRule {
  readonly method: string;
  readonly uses: readonly Slot[];
  readonly path: readonly (string | number)[];
  readonly fault: Fault;
  /** The rule applies only when every attribute that it uses is set. */
  readonly partial?: boolean;
  /** For a `@verify`, what to call in place of the method. */
  readonly call?: RuleCaller;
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
  /** For each slot, whether it lacks a valid value. */
  readonly invalid: boolean[];
  /** In an async parse, the number of tasks that were queued before each attribute, and after the last. */
  readonly taskCounts: readonly number[] | undefined;
  failed: boolean;
}

/** Work on an instance that has its values: filling in late defaults, or running rules. */
export type ConstructionStep = (construction: Construction) => void;

/**
 * The last stage of building a valid instance: its triggers, its `BUILD` methods and freezing. `given` says, for each
 * slot that has a trigger, whether its value came from the input.
 */
export type Finish = (self: Instance, input: Keyed, at: Place, given?: readonly boolean[]) => Instance;

/** Gives a new instance its attributes, and then its brand. It keeps `values` as the instance's state. */
export type LayOut = (self: Instance, values: unknown[]) => void;

/**
 * An attribute's new value. With `inPlace`, it is stored already, and only its contents have changed.
 * A default fires no trigger.
 */
export type Change = readonly [
  slot: Slot,
  value: unknown,
  inPlace?: { readonly old: unknown },
  isDefault?: boolean,
];

export interface ModelPlan {
  readonly name: string;
  readonly slots: readonly Slot[];
  readonly byKey: ReadonlyMap<string, Slot>;
  /** What `new` does. */
  readonly create: (args: unknown[], self?: Instance) => Instance;
  /** Looks at what `new` made and what it was given. It answers false once it has nothing left to warn of. */
  readonly watchFields?: (self: Instance, input: unknown) => boolean;
  /** The properties that the wrapper class's prototype must have before there is an instance. */
  readonly members?: readonly (readonly [key: string | symbol, descriptor: PropertyDescriptor])[];
  /** The getters that have `@computed`. */
  readonly computed?: readonly Slot[];
  /** The synchronous rules. */
  readonly rules?: readonly LinkedRule[];
  /** Runs those of the rules that apply. Only a plan with rules has it, so that compiled output can do without. */
  readonly passesRules?: (
    self: Instance,
    rules: readonly LinkedRule[],
    at: Place,
    applies: (uses: readonly Slot[]) => boolean,
  ) => boolean;
  /** Checks some attributes of a copy, if the class has async checks. */
  readonly verifyWaiting?: (self: Instance, plan: ModelPlan, slots: readonly Slot[], at: Place) => boolean;
  readonly hasAsyncRules?: boolean;
  /** One of the async rules is a `@verify`. */
  readonly hasAsyncVerify?: true;
  /** Each attribute says whether it coerces, and none holds a model, so text is read alike wherever it comes from. */
  readonly settlesCoercion?: true;
  /** Queues the async rules. */
  readonly asyncRulesStep?: ConstructionStep;
  readonly brand?: Brand;
  readonly layOut?: LayOut;
  /** Makes anew, unchecked, the value that an attribute would get if input gave none. */
  readonly defaultOf?: (self: Instance, slot: Slot) => unknown;
  /** Stores checked values, where rules or triggers must see them. */
  readonly apply?: (self: Instance, plan: ModelPlan, changes: readonly Change[], root: Place) => void;
  /** Saves what a parent model's constructor left, before this class's own initialisers overwrite it. */
  readonly handOver?: (self: Instance, parent: Constructor, args: unknown[]) => void;
  /** A parser that does not coerce for each attribute, with which `revalidate` checks the values as they are. */
  readonly verifiers?: () => readonly Parser[];
  /** Checks a draft, if the class has them. Of the attributes that are set, only `slots` need checking. */
  readonly verifyDraft?: (self: Instance, plan: ModelPlan, slots: readonly Slot[], at: Place) => boolean;
  /** Each instance is frozen after `BUILD`. */
  readonly frozen?: boolean;
}

/** What a model's classes keep under `MODEL`. */
export interface ModelRecord {
  /** `Class` is the wrapper class, which users see. `Raw` is the class as they wrote it. */
  readonly Class: Constructor;
  readonly Raw: Constructor;
  readonly plan: () => ModelPlan;
  /** The constructor takes arguments of its own, which `@signatureFor` checks, and not the attributes' input. */
  readonly isPositional?: boolean;
  /** The brand, and the symbol of each cell. They are kept here so that every linker uses the same ones. */
  brand?: Brand;
  cells?: Map<string, symbol>;
  /** The class as a type, once a static of `Model` has looked it up. */
  type?: Type<never, unknown>;
  /** Takes over an instance of `Raw` itself, so that it is checked too. See compat/adoption.ts. */
  adopt?: (self: Instance, args: unknown[]) => void;
}

export interface RecordHolder {
  readonly [MODEL]?: ModelRecord;
}

/** The record of this very class, not one that it inherits. */
export function recordOf(target: object): ModelRecord | undefined {
  return Object.hasOwn(target, MODEL) ? (target as RecordHolder)[MODEL] : undefined;
}

/** The plan of a value's class, if it is a model. It asks the prototype, so that no Proxy wraps the answer. */
export function findPlan(value: unknown): ModelPlan | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  return (Object.getPrototypeOf(value) as RecordHolder | null)?.[MODEL]?.plan();
}
