// The description of a signature: what was declared, checked for mistakes, with no functions linked yet.
import type { Def } from '@tt/core/internal';

/** A type, and the kinds of coercion that apply to it. */
export interface Value {
  readonly def: Def;
  readonly mode: number;
}

export interface Parameter extends Value {
  /** A positional parameter may have none. */
  readonly name: string | undefined;
  readonly aliases: readonly string[];
  /** A primitive, a function of `this`, or `undefined` for none. */
  readonly fallback: unknown;
}

/** Parameters, and the `Slurpy` that takes what they leave. */
export interface Parameters {
  readonly parameters: readonly Parameter[];
  readonly rest: Parameter | undefined;
}

/** One way to call a function. With `named`, `positional` is the head. */
export interface Overload {
  readonly positional: Parameters;
  readonly named: Parameters | undefined;
  /** The required parameters that take the last arguments. */
  readonly tail: readonly Parameter[];
}

/** The immutable description of a signature. */
export interface SignatureDescription {
  /** What starts the lines of an error, such as `Horse.addFoal`. */
  readonly subject: string;
  /** It belongs to an `async` function, so async types can be awaited. */
  readonly async: boolean;
  /** Empty if only the result is declared. */
  readonly overloads: readonly Overload[];
  readonly returns: Value | undefined;
}

/** Every parameter of an overload. */
export function parametersOf({ positional, named, tail }: Overload): Parameter[] {
  const all = [...positional.parameters, positional.rest, ...(named?.parameters ?? []), named?.rest, ...tail];
  return all.filter((parameter) => parameter !== undefined);
}
