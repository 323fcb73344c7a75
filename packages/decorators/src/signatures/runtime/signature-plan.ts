// A linked signature: plain data and linked functions, and nothing of the declaration that it came from.
import type { Fault, Parser } from '@tt/core/internal';
import type { Adviser } from '../../runtime/coercion-advice.js';

/** Any function or method. */
export type Callable = (this: unknown, ...args: unknown[]) => unknown;

/** The type of an argument, of what a `Slurpy` takes, or of a result. */
export interface LinkedValue {
  readonly parse: Parser;
  readonly adviser?: Adviser;
  /** The parser can change a value, so it runs even when checks are off. */
  readonly coerces: boolean;
  /** It may build a model that has async rules, which turning checks off must not skip. */
  readonly buildsAsync: boolean;
}

export interface LinkedParameter extends LinkedValue {
  /** What starts the path of its issues: its name, or else its index. */
  readonly key: string | number;
  readonly expected: string;
  readonly optional: boolean;
  /** A primitive, a function of `this`, or `undefined` for none. */
  readonly fallback: unknown;
}

export interface LinkedNamedParameter extends LinkedParameter {
  readonly key: string;
  /** The key and its aliases. */
  readonly spellings: readonly string[];
}

/** The argument that is an object of named parameters. */
export interface LinkedNames {
  readonly parameters: readonly LinkedNamedParameter[];
  /** Every key and alias. */
  readonly known: ReadonlySet<string>;
  readonly rest: LinkedValue | undefined;
  readonly fault: Fault;
}

/** One way to call a function. */
export interface LinkedOverload {
  readonly positional: readonly LinkedParameter[];
  readonly rest: (LinkedValue & { readonly name: string | undefined }) | undefined;
  readonly named: LinkedNames | undefined;
  /** The parameters of the last arguments, if it has any. A `key` that is a number counts from the first of them. */
  readonly tail?: readonly LinkedParameter[];
  /** The fewest and the most arguments. */
  readonly min: number;
  readonly max: number;
  /** Its parameters as an error lists them. */
  readonly expected: string;
}

/** Makes a function that calls `target` at once if the arguments need no parsing, and `parsing` if they do. */
export type Shortcut = (
  target: Callable,
  parsing: Callable,
  checkResult: (result: unknown) => unknown,
) => Callable;

export interface SignaturePlan {
  /** What starts the lines of an error, such as `Horse.addFoal`. Empty for a checker with no name. */
  readonly subject: string;
  /** Empty if only the result is declared. */
  readonly overloads: readonly LinkedOverload[];
  readonly returns: LinkedValue | undefined;
  /** The arguments, or the result, may have checks that must be awaited. */
  readonly awaitsArguments: boolean;
  readonly awaitsResult: boolean;
  /** Absent in the interpreted mode. */
  readonly shortcut: Shortcut | undefined;
}

/** One call, which is what the parser of a signature gets as its value. */
export interface Call {
  readonly self: unknown;
  readonly args: readonly unknown[];
  readonly checks: boolean;
  /**
   * The defaults made so far. An async foreign schema makes the whole parse run again, and each must be made only
   * once.
   */
  defaults: Map<LinkedParameter, unknown> | undefined;
}
