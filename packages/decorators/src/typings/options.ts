// The static side of the decorators' options.
import type { Encodable, TypeLike } from '@tt/core';
import type { Role } from './roles.js';

// A decorator's options are written before the class that they go on is known. Annotate `self` to have it checked.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Self = any;

// A coercion gets whatever was given. Annotate its parameter to say what it expects.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Given = any;

/** A role, a capability or any other type that a value must have as well, or a list of them. */
export type Does = Role | TypeLike | string | readonly (Role | TypeLike | string)[];

/** Who may write an attribute, and how it is kept. */
export type Access = 'rw' | 'ro' | 'rwp' | 'lazy' | 'bare';

/** The options of `@model`. A subclass inherits them. */
export interface ModelOptions {
  /** Refuses unknown keys, which are otherwise dropped. */
  readonly strict?: boolean;
  /** The `coerce` of attributes that do not say. */
  readonly coerce?: boolean;
  /** The `is` of attributes that do not say. */
  readonly is?: Access;
  /** Freezes each instance after `BUILD`. `'deep'` is also the `frozen: true` of attributes that do not say. */
  readonly frozen?: boolean | 'deep';
  /** With `'missing'`, a `null` in the input that the attribute's type refuses counts as not given. */
  readonly nulls?: 'keep' | 'missing';
  /** `new` with no argument gives a draft, which an ORM or the like fills one checked write at a time. */
  readonly drafts?: boolean;
  /** Makes the `initArg` of each attribute that gives none, from its name. */
  readonly keys?: 'snake_case' | 'kebab-case' | 'SCREAMING_SNAKE_CASE' | ((name: string) => string);
}

/** The options of `@has`. */
export interface HasOptions<Value = unknown> {
  /** `'rw'` checks each write; `'ro'` refuses them; `'rwp'` allows `write`; `'lazy'` builds at first read; `'bare'` is unguarded. */
  readonly is?: Access;
  /** Roles or capabilities that the value must have as well. */
  readonly does?: Does;
  /** True runs every coercion, and false none. Unset, only nested models are built. A function converts each value. */
  readonly coerce?: boolean | ((value: Given) => unknown);
  /** True unless there is a default, an initialiser or a builder, or the type is `Optional` or `Maybe`. */
  readonly required?: boolean;
  /** A primitive, or a function that gives the value. */
  readonly default?: string | number | boolean | bigint | symbol | null | ((self: Self) => unknown);
  /** The name of a method that gives the default. */
  readonly builder?: string;
  /** The default waits for the first read. */
  readonly lazy?: boolean;
  /** The key in the input, or `null` if input cannot set it. */
  readonly initArg?: string | null;
  /** Called after a value is given or written: a function, or the name of a method that takes `value` and `old`. */
  readonly trigger?: string | ((self: Self, value: Value, old: Value | undefined) => void);
  /** The name of a method to add, which says whether the attribute is set. */
  readonly predicate?: string;
  /** The name of a method to add, which unsets the attribute. One that cannot be unset goes back to its default. */
  readonly clearer?: string;
  /**
   * Methods to delegate to the value: a list, a role, a `HasMethods`, or a map from this class's names to the value's.
   * `{ addOne: ['add', 1] }` binds the first arguments.
   */
  readonly handles?:
    | readonly string[]
    | Readonly<Record<string, string | readonly [method: string, ...bound: unknown[]]>>
    | Role
    | { readonly methods: readonly string[] };
  /** This attribute's wording by issue code, `missing` included. The issues of its members keep theirs. */
  readonly messages?: Readonly<Record<string, string | ((value: unknown) => string) | undefined>>;
  /** Holds the value weakly. */
  readonly weakRef?: boolean;
  /** Keeps a copy of the value, in which no array, plain object, Set or Map can be changed. */
  readonly frozen?: boolean;
  /** Leaves it out of JSON, `toPlain`, `console.log` and issues. `true` leaves it out of the keys too. */
  readonly hidden?: boolean | 'output';
}

/** The options of `@rule`. */
export interface RuleOptions {
  /** The attributes that the method reads. All of them, unless given. */
  readonly uses?: readonly string[];
  /** Where the issue is reported. The instance itself, unless given. */
  readonly path?: string | readonly (string | number)[];
  readonly message?: string | ((self: Self) => string);
  /** The code, in place of `custom`. */
  readonly code?: string;
  /** The method returns a promise, so the model is built with `parseAsync`. */
  readonly async?: boolean;
}

/** The options of `@verify`. */
export type VerifyOptions = Pick<RuleOptions, 'uses' | 'async'>;

type Fits<Value, Target, Key> = Key extends keyof Target
  ? [Value] extends [Target[Key]]
    ? unknown
    : { readonly 'the field must accept': Value }
  : unknown;

/** Whether it is the type that `HasMethods` gives, all of whose keys are methods that may return anything. */
type IsMethods<T> = T[keyof T] extends (...args: never[]) => infer Result
  ? 0 extends 1 & Result
    ? true
    : false
  : false;

type WithoutMethods<T> = T extends readonly unknown[] | Record<string, unknown>
  ? IsMethods<T> extends true
    ? never
    : { [Key in keyof T]: WithoutMethods<T[Key]> }
  : T extends Map<infer Key, infer Item>
    ? Map<Key, WithoutMethods<Item>>
    : T extends Set<infer Item>
      ? Set<WithoutMethods<Item>>
      : T;

/** `HasMethods` names only the methods that matter, so its field may be of any type that has them, such as `Console`. */
type Misfit<Value, Field> = [Value] extends [Field]
  ? void
  : [WithoutMethods<Value>, NonNullable<Field>] extends [Field, Encodable<Value>]
    ? void
    : { 'the type gives': Value; 'but the field holds': Field };

/** A decorator for a field or an `accessor` that can hold `Value`, in either dialect. */
export interface AttributeDecorator<Value> {
  (
    target: unknown,
    context: { kind: 'field' | 'accessor'; access: { set: (object: never, value: Value) => void } },
  ): void;
  <Target, Key extends string>(
    target: Target,
    key: Key & Fits<Value, Target, Key>,
    descriptor?: unknown,
  ): void;
  // A field that fits neither of those comes to one of these. TypeScript then refuses what the decorator returns, in a
  // message that starts with the two types.
  <Field>(
    target: unknown,
    context: { kind: 'field' | 'accessor'; access: { set: (object: never, value: Field) => void } },
  ): Misfit<Value, Field>;
  <Target, Key extends string & keyof Target>(
    target: Target,
    key: Key,
    descriptor?: unknown,
  ): Misfit<Value, Target[Key]>;
}

type Gives<Value, Target, Key> = Key extends keyof Target
  ? [Target[Key]] extends [Encodable<Value>]
    ? unknown
    : { readonly 'the getter must give': Value }
  : unknown;

/** A decorator for a getter that gives `Value`, in either dialect. */
export interface ComputedDecorator<Value> {
  (getter: (this: never) => Encodable<Value>, context: { kind: 'getter' }): void;
  <Target, Key extends string>(
    target: Target,
    key: Key & Gives<Value, Target, Key>,
    descriptor: PropertyDescriptor,
  ): void;
}

/** A decorator for a method, in either dialect. */
export interface MethodMarker {
  (method: unknown, context: { kind: 'method' }): void;
  (target: object, key: string, descriptor: PropertyDescriptor): void;
}

/**
 * The type itself. On a field, it stops `emitDecoratorMetadata` from naming a class that is not loaded yet,
 * so that models in two modules can import each other.
 */
export type Related<T> = T;
