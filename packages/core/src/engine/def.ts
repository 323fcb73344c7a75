// What a type is, before anything is made to run. docs/architecture.md explains how the parts fit.
import type { Code } from '../codegen/code.js';
import type { Reader } from '../runtime/coercing.js';
import type { BaseFault, Fault, Message } from '../runtime/issue.js';
import type { ConstraintTest } from '../runtime/constraints.js';
import type { Checker, Parser } from '../runtime/run.js';

/** A JSON Schema. */
export type JsonSchema = Record<string, unknown>;

/** What `describe` adds to a type's JSON Schema. */
export interface Annotations {
  readonly description?: string;
  readonly examples?: readonly unknown[];
  readonly deprecated?: boolean;
}

/**
 * Turns descriptions into functions. Each function must come from `call`, `generate` or `later`, or be a
 * top-level export, with only data, such functions and users' own values as its inputs. That is what lets
 * `tt compile` write the same functions out as a module.
 */
export interface Linker {
  /** Whether `generate` may be used. */
  readonly generates: boolean;
  checker(def: Def): Checker;
  parser(def: Def, mode: number): Parser;
  /** Calls a top-level exported function that makes a closure. */
  call<A extends unknown[], R>(factory: (...args: A) => R, ...args: A): R;
  generate<F>(name: string, parameters: Code, body: Code): F;
  /** A function that links on demand, for recursion. */
  later<T>(link: () => T): () => T;
}

/** Writes the schemas of a kind's members. Kinds write draft 2020-12, and other targets are derived. */
export interface SchemaWriter {
  /** The coercions to allow for: none when describing output. */
  readonly mode: number;
  readonly io: 'input' | 'output';
  write(def: Def, mode?: number): JsonSchema;
}

/** The structure of a type: a scalar, an array, a union. */
export interface Kind {
  /** Kinds with the same id differ only in their parameters. */
  readonly id: string;
  /** Descriptions and plain values, as the type language lists them. */
  readonly parameters?: readonly unknown[];
  /** The name, where it is not `id[parameters]`. */
  readonly name?: () => string;
  /** How tightly the name binds: 1 for a union, 2 for an intersection, 3 for a complement. */
  readonly precedence?: number;
  readonly fault: BaseFault;
  readonly flags?: number;
  readonly members?: readonly Def[];
  /** Members that may not exist until first use. */
  readonly lateMembers?: () => readonly Def[];
  /** A model: its members matter for building a value, and not for checking one. */
  readonly isModel?: boolean;

  /** The predicate of a kind with no members. Such a kind needs neither `checker` nor `parser`. */
  readonly test?: (value: unknown) => boolean;
  readonly checker?: (link: Linker, name: string) => Checker;
  /** The check as an expression. `value` is a variable, and `run` is in scope. */
  readonly inline?: (value: Code, link: Linker) => Code;
  readonly parser?: (link: Linker, mode: number, fault: Fault) => Parser;
  readonly schema?: (writer: SchemaWriter) => JsonSchema;
  /** No JSON value passes it. */
  readonly notJson?: boolean;

  /** It adds nothing to this type, or only `null` and `undefined`, and leaves the reporting to it. */
  readonly wraps?: () => Def;
  /** Its key may be missing. */
  readonly optional?: boolean;
  /** Every value that it accepts, where they are few. */
  readonly values?: readonly unknown[];
  /** It accepts what any of these, or all of these, accept. */
  readonly anyOf?: () => readonly Def[];
  readonly allOf?: readonly Def[];
  /** The class of all that it accepts. */
  readonly instancesOf?: unknown;
  /** The types of the keys that it reads from its input, so that a union can dispatch on one. */
  readonly fields?: () => ReadonlyMap<string, Def>;
  /** Whether it accepts all that the other kind does, where comparing parameters one by one cannot tell. */
  readonly covers?: (other: Kind, isSubtype: (a: Def, b: Def) => boolean) => boolean;
}

/** A further test on values that have passed the kind and the rules before it. */
export interface Constraint {
  /** A top-level exported function, which gets the value and `argument`. */
  readonly test: ConstraintTest;
  readonly argument?: unknown;
  /** Types that the test uses. It then gets `[argument, ...their checkers]`, which read text as they check. */
  readonly members?: readonly Def[];
  readonly inline?: (value: Code) => Code;
  readonly fault: BaseFault;
  /** `argument` is the user's own test. */
  readonly custom?: boolean;
  readonly async?: boolean;
  readonly schema?: JsonSchema;
  /** `schema` accepts more than the test does, or validators need not enforce it. */
  readonly loose?: boolean;
  /** Whether values that passed these rules must pass this one, though it is not among them. */
  readonly follows?: (constraints: readonly Constraint[], kind: Kind) => boolean;
}

/** Gives a function that converts a value: the user's own, or one made through the linker. */
export interface Converter {
  (link: Linker): (value: unknown) => unknown;
  /** For a preprocessor: the JSON that it may accept, where that is known. */
  readonly schema?: JsonSchema;
}

interface CoercionBase {
  readonly from: Def;
  /** The result's members are coerced too. Otherwise the result is only checked. */
  readonly deep?: boolean;
}

/** A built-in coercion. */
export interface BuiltInCoercion extends CoercionBase {
  readonly read: Reader;
  readonly argument?: unknown;
  /** Why a value that `read` declined is no good, where that is not obvious. */
  readonly hint?: (value: never, argument: never, secret?: boolean) => string | undefined;
  /** The JSON that it may accept. */
  readonly schema?: JsonSchema;
}

/** A declared coercion. */
export interface DeclaredCoercion extends CoercionBase {
  readonly convert: Converter;
  readonly fallback?: boolean;
}

export type Coercion = BuiltInCoercion | DeclaredCoercion;

/** The immutable description behind a `Type`. */
export interface Def {
  readonly kind: Kind;
  readonly constraints: readonly Constraint[];
  /** In the order in which they are tried. */
  readonly coercions: readonly Coercion[];
  /** In the order in which they run. */
  readonly preprocess: readonly Converter[];
  /** Its members do not coerce. */
  readonly strictMembers?: boolean;
  readonly parent?: Def;
  readonly name?: string | (() => string);
  readonly parameters?: readonly unknown[];
  /** The name is the user's own: it starts an error's lines, and JSON Schema refers to it. */
  readonly hasOwnName?: boolean;
  readonly message?: Message;
  readonly sensitive?: boolean;
  readonly annotations?: Annotations;
  /** This differs from that in wording and annotations only. */
  readonly original?: Def;
  /** Members that the `Type` has beyond the usual ones. `wrap` gives the `Type` of a description. */
  readonly extras?: (def: Def, wrap: (def: Def) => unknown) => object;
  /** The part of `api` that a union has too, when each of its members does. */
  readonly unionExtras?: Def['extras'];
  /** Gives an intersection that this is a member of something more, such as a coercion. */
  readonly intersect?: (intersection: Def) => Def;
}

const IS_DEF: unique symbol = Symbol.for('tt.isDef');

/** A description of a kind. */
export function define(kind: Kind, rest?: Partial<Def>): Def {
  return { kind, constraints: [], coercions: [], preprocess: [], ...rest, [IS_DEF]: true } as Def;
}

/** A changed copy. */
export function derive(def: Def, changes: Partial<Def>): Def {
  return { ...def, original: undefined, ...changes };
}

export function isDef(value: unknown): value is Def {
  return typeof value === 'object' && value !== null && IS_DEF in value;
}

/** Whether the description adds nothing to its kind but perhaps a name. */
export function isBare(def: Def): boolean {
  const layers = def.constraints.length + def.coercions.length + def.preprocess.length;
  return layers === 0 && !def.strictMembers && !def.sensitive && def.message === undefined;
}

/** Computes something about an object once, and for no longer than the object lives. */
export function cached<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const cache = new WeakMap<K, V>();
  return (key) => {
    if (!cache.has(key)) cache.set(key, compute(key));
    return cache.get(key)!;
  };
}
