// The description of a type, from which its functions are made. docs/architecture.md explains how the parts fit.
import type { Code } from '../codegen/code.js';
import type { Reader } from '../runtime/coercing.js';
import type { ConstraintTest } from '../runtime/constraints.js';
import type { BaseFault, Fault, Hint, Message } from '../runtime/issue.js';
import type { Checker, Parser, Place } from '../runtime/run.js';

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
  /** Whether `generate` may be used. It is false in the interpreted mode. */
  readonly generates: boolean;
  checker(def: Def): Checker;
  parser(def: Def, mode: number): Parser;
  /** Calls a top-level exported function that makes a closure. */
  call<A extends unknown[], R>(factory: (...args: A) => R, ...args: A): R;
  /** Makes a function from code. */
  generate<F>(name: string, parameters: Code, body: Code): F;
  /** Puts off some linking until its result is asked for, which a recursive type needs. */
  later<T>(link: () => T): () => T;
  /**
   * Present where `parser` gives encoders or decoders. It says whether one may change a value that passes the type's
   * check, so that it must be called for such a value too.
   */
  readonly rewrites?: (def: Def) => boolean;
}

/** Writes the schemas of a kind's members. Kinds write draft 2020-12, and other targets are derived. */
export interface SchemaWriter {
  /** The coercions that the schema must allow for. There are none when it describes output. */
  readonly mode: number;
  readonly io: 'input' | 'output';
  write(def: Def, mode?: number): JsonSchema;
}

/** How a kind reads input that is all text, such as a form. */
export interface TextReading {
  /** What nested keys spell for it. */
  readonly nests?: 'list' | 'object';
  /** Makes a parser that gives the input its structure and hands it to `parse`. */
  readonly parser: (link: Linker, parse: Parser, fault: Fault) => Parser;
}

/** The encoded form of a kind whose values are written as text. */
export interface TextForm {
  /** What the text must be. It completes the message "must be …". */
  readonly is: string;
  /** Both what `write` gives and what `read` gets must match it. */
  readonly pattern: RegExp;
  readonly write: (value: never) => string;
  /** Gives `undefined` for text that stands for no value. */
  readonly read: (text: string) => unknown;
}

/** The encoded form of a kind whose values are written as those of another type, as a Set is written as an array. */
export interface WireForm {
  /** What `write` takes and `read` gives. It need not check what `type` does. */
  readonly outer: Def;
  readonly type: Def;
  /** What either function throws becomes an issue. */
  readonly write: (value: never) => unknown;
  readonly read: (wire: never) => unknown;
}

/** An attribute or a computed value, as it is encoded. */
export interface ModelField {
  readonly key: string;
  /** Its key in the data. */
  readonly path: string;
  readonly def: Def;
  readonly optional: boolean;
  readonly hidden: boolean;
  readonly computed: boolean;
  /** Whether nothing but the data would give it a value. */
  isRequired(): boolean;
}

/** What core needs in order to encode and decode a model. */
export interface ModelForm {
  readonly Class: abstract new (...args: never[]) => unknown;
  readonly fields: readonly ModelField[];
  readonly strict: boolean;
  /** Links the function that runs the synchronous rules, if there are any. */
  linkRules(link: Linker): ((self: never, at: Place) => boolean) | undefined;
  /** Links the parser that builds an instance from the valid values of these fields, by `path`. */
  linkRestore(link: Linker, mode: number, fault: Fault, fields: readonly ModelField[]): Parser;
}

/** The structure of a type: a scalar, an array, a union. Other code asks these fields, and never the `id`. */
export interface Kind {
  /** Kinds with the same id differ only in their parameters. It is how a kind recognises its own sort. */
  readonly id: string;
  /** The types and plain values that stand between the brackets of its name. */
  readonly parameters?: readonly unknown[];
  /** Gives the name, where that is not `id[parameters]`. */
  readonly name?: () => string;
  /** How tightly the name binds: 1 for a union, 2 for an intersection, 3 for a complement. */
  readonly precedence?: number;
  /** What is reported for a value that is not of this kind. */
  readonly fault: BaseFault;
  /** Bits from modes.ts. Those of its members are added by `flagsOf`. */
  readonly flags?: number;
  /** The types that it contains, such as an array's item type. */
  readonly members?: readonly Def[];
  /** The members whose coercions it runs, where it only checks the others. */
  readonly coercing?: readonly Def[];
  /** Gives the members that may not be declared until the type's first use. */
  readonly lateMembers?: () => readonly Def[];
  /** The kind is a model. Its members are visited when an instance is built, and not when one is checked. */
  readonly isModel?: boolean;

  /** The predicate of a kind with no members. Such a kind needs neither `checker` nor `parser`. */
  readonly test?: (value: unknown) => boolean;
  readonly checker?: (link: Linker, name: string) => Checker;
  /** Gives the check as an expression. `value` is a variable, and `run` is in scope. */
  readonly inline?: (value: Code, link: Linker) => Code;
  readonly parser?: (link: Linker, mode: number, fault: Fault) => Parser;
  readonly fromText?: TextReading;
  readonly schema?: (writer: SchemaWriter) => JsonSchema;
  /** No value that `JSON.parse` can give passes this kind. */
  readonly notJson?: boolean;
  /** Its check calls code that is not ours, so it must not be run twice on one value. */
  readonly callsOut?: boolean;

  // The way out and back. A kind with none of these three is encoded as its other fields suggest: see encoding/shapes.ts.
  readonly text?: TextForm;
  readonly wire?: () => WireForm;
  readonly model?: () => ModelForm;
  /** Links what a model's `toJSON` does with a type that holds this kind, if the value alone cannot tell its form. */
  readonly linkToJson?: (link: Linker, holder: Def) => (value: unknown) => unknown;

  /** Gives the type that does this kind's work. The kind itself adds at most `null` and `undefined`. */
  readonly wraps?: () => Def;
  /** For `Optional` and its kin, gives the same around another type. */
  readonly rewrap?: (member: Def) => Def;
  /** A key, an item or an argument of this kind may be left out. */
  readonly optional?: boolean;
  /** A key of this kind that is left out is not checked at all, since the kind may refuse `undefined`. */
  readonly skipsMissing?: boolean;
  /** An attribute of this kind may be left unset, even if a `Dict` would need its key. */
  readonly mayBeUnset?: boolean;
  /** The type that takes all the remaining items or keys as one value, if the kind is a `Slurpy`. */
  readonly slurps?: Def;
  /** Every value that it accepts, where there are only a few. */
  readonly values?: readonly unknown[];
  /** The TypeScript enum that `values` came from. */
  readonly table?: object;
  /** It accepts no object, so a union of objects can still dispatch on a key with this kind beside them. */
  readonly isPrimitive?: boolean;
  /** It coerces from data that is likely to be meant for something else, so other coercions are tried first. */
  readonly coercesLast?: boolean;
  /** It keeps its members in an array, under the keys of a plain object, or in a `Set` or a `Map`. */
  readonly container?: 'list' | 'object' | 'collection';
  /**
   * For a collection whose members are each checked alone, wherever they stand. It gives a kind for what is left to
   * check, such as the number of items. `members` is then the item, or the key and the value.
   */
  readonly frame?: () => Kind;
  /** For a list with a type for each position: every item passes one of these. */
  readonly itemTypes?: readonly Def[];
  /** The type of its keys. Where keys are text, checking one runs this type's coercions. */
  readonly keyType?: Def;
  /** The type of the items that a value will take or give later. They are not visited when the value is checked. */
  readonly futureItem?: Def;
  /** It accepts exactly what one or more of these types accept. */
  readonly anyOf?: () => readonly Def[];
  /** It accepts exactly what all of these types accept. */
  readonly allOf?: readonly Def[];
  /** A class that every value which it accepts is an instance of. */
  readonly instancesOf?: unknown;
  /** Gives the types of the keys that it reads from its input, so that a union can dispatch on one. */
  readonly fields?: () => ReadonlyMap<string, Def>;
  /** The keys whose values it holds weakly. A copy would be collected, so an async parse makes none. */
  readonly heldWeakly?: readonly (string | null)[];
  /** Whether it accepts all that the other kind does. Without this, parameters are compared one by one. */
  readonly covers?: (other: Kind, isSubtype: (a: Def, b: Def) => boolean) => boolean;
}

/** A further test, such as a minimum, on values that have passed the kind and the constraints before it. */
export interface Constraint {
  /** A top-level exported function, which gets the value and `argument`. */
  readonly test: ConstraintTest;
  readonly argument?: unknown;
  /** Types that the test uses. With these, it gets `[argument, ...their checkers]`. The checkers read text. */
  readonly members?: readonly Def[];
  /** Gives the test as an expression. */
  readonly inline?: (value: Code) => Code;
  readonly fault: BaseFault;
  /** The constraint comes from `where` or `verify`, and `argument` is the user's own test. */
  readonly custom?: boolean;
  readonly async?: boolean;
  /** The constraint comes from `verify`: its test needs the run, and reports its own issues. */
  readonly reports?: boolean;
  readonly schema?: JsonSchema;
  /** `schema` accepts more than the test does, or validators need not enforce it. */
  readonly loose?: boolean;
  /** Whether a value that passed those other constraints is certain to pass this one too. */
  readonly follows?: (constraints: readonly Constraint[], kind: Kind) => boolean;
}

/** Gives a function that converts a value: the user's own, or one made through the linker. */
export interface Converter {
  (link: Linker): (value: unknown) => unknown;
  /** For a preprocessor: the JSON that it may accept, where that is known. */
  readonly schema?: JsonSchema;
}

interface CoercionBase {
  /** The type of the values that the coercion is tried on. */
  readonly from: Def;
  /** The result's members are coerced too. Otherwise the result is only checked. */
  readonly deep?: boolean;
}

/** A coercion that comes with the catalogue, such as the one that reads `'42'` as an `Int`. */
export interface BuiltInCoercion extends CoercionBase {
  readonly read: Reader;
  readonly argument?: unknown;
  /** Says why `read` could not read a value, where that is not obvious. */
  readonly hint?: (value: never, argument: never, secret?: boolean) => Hint | undefined;
  /** The JSON that it may accept. */
  readonly schema?: JsonSchema;
  /** All that it gives is text, at any depth. */
  readonly givesText?: boolean;
  /** A top-level export that wraps the parser of its result. */
  readonly around?: (parse: Parser, fault: Fault) => Parser;
}

/** A coercion that was added with `plusCoercions` or the like. */
export interface DeclaredCoercion extends CoercionBase {
  readonly convert: Converter;
  /** It is tried only after the members' own coercions have failed. */
  readonly fallback?: boolean;
}

export type Coercion = BuiltInCoercion | DeclaredCoercion;

/** The immutable description behind a `Type`. */
export interface Def {
  readonly kind: Kind;
  readonly constraints: readonly Constraint[];
  /** The coercions, in the order in which they are tried. */
  readonly coercions: readonly Coercion[];
  /** The preprocessors, in the order in which they run. */
  readonly preprocess: readonly Converter[];
  /** Its members never coerce, as after `noCoercions`. */
  readonly strictMembers?: boolean;
  readonly parent?: Def;
  readonly name?: string | (() => string);
  readonly parameters?: readonly unknown[];
  /** The user chose the name. It then starts an error's lines, and JSON Schema refers to the type by it. */
  readonly hasOwnName?: boolean;
  readonly message?: Message;
  /** Links a parser to go around each of the type's own, such as one that rewords its issues. */
  readonly around?: (link: Linker, parse: Parser) => Parser;
  readonly sensitive?: boolean;
  /** Other types that were declared for the same value. If one of them holds a secret, the value is not shown. */
  readonly sharesValueWith?: readonly Def[];
  readonly annotations?: Annotations;
  /**
   * The type that this one is a copy of, if only its message or annotations were changed. JSON Schema refers to
   * the original's definition, and does not write a second one.
   */
  readonly original?: Def;
  /** Gives the properties that the `Type` has beyond the usual ones, such as a `Dict`'s `pick`. */
  readonly extras?: (def: Def, wrap: (def: Def) => unknown) => object;
  /** The part of `extras` that a union has too if each of its members does, and an intersection if one does. */
  readonly unionExtras?: Def['extras'];
  /** Called with each copy that `named` makes, so that the type can put its name to use. */
  readonly afterNaming?: (def: Def, name: string) => Def;
  /** Called with each intersection that this type is a member of, so that it can add to it, say a coercion. */
  readonly intersect?: (intersection: Def) => Def;
}

const IS_DEF: unique symbol = Symbol.for('tt.isDef');

/** The description of a type of that kind. */
export function define(kind: Kind, rest?: Partial<Def>): Def {
  return { kind, constraints: [], coercions: [], preprocess: [], ...rest, [IS_DEF]: true } as Def;
}

/** A copy of a description, with changes. */
export function derive(def: Def, changes: Partial<Def>): Def {
  return { ...def, original: undefined, ...changes };
}

export function isDef(value: unknown): value is Def {
  return typeof value === 'object' && value !== null && IS_DEF in value;
}

/** Whether the description adds nothing to its kind but perhaps a name. */
export function isBare(def: Def): boolean {
  const layers = def.constraints.length + def.coercions.length + def.preprocess.length;
  return (
    layers === 0 && !def.strictMembers && !def.sensitive && !def.sharesValueWith && def.message === undefined
  );
}

/** Computes something about an object once, and for no longer than the object lives. */
export function cached<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const cache = new WeakMap<K, V>();
  return (key) => {
    if (!cache.has(key)) cache.set(key, compute(key));
    return cache.get(key)!;
  };
}
