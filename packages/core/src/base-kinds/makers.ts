// Functions that make types, such as `Enum` and `ArrayRef`, carry a mark that says how they take parameters.
import { needAtMost, needOne } from '../engine/declaring.js';

/** How a function that makes types takes its parameters, in code and in the type language. */
export interface ParameterSyntax {
  /** The most arguments that it has a use for. Any number, unless given. */
  readonly most?: number;
  /** A number after its one argument is let through, as the index that `Array.from` passes. Released programs rely on it. */
  readonly allowsIndex?: boolean;
  /** What the error for a surplus argument says that it takes, where the number alone would not help. */
  readonly takes?: string;
  /** A bare word among its parameters is text, and not the name of a type. */
  readonly words?: boolean;
  /** Each parameter is the name of a registered class. */
  readonly classes?: boolean;
  /** Its parameters start with `key=>value` pairs, which code gives as one object. */
  readonly pairs?: boolean;
  /** Its parameters are two limits and two flags. Code gives the flags as options. */
  readonly range?: boolean;
  /** A parameter may be given twice, and then counts once. */
  readonly repeats?: boolean;
  /** Empty brackets mean that it has no members. For any other type, they change nothing. */
  readonly mayBeEmpty?: boolean;
}

const SYNTAX: unique symbol = Symbol.for('tt.parameterSyntax');

/** The function's mark, if it makes types. */
export function syntaxOf(given: unknown): ParameterSyntax | undefined {
  return typeof given === 'function' ? (given as { [SYNTAX]?: ParameterSyntax })[SYNTAX] : undefined;
}

/** A function that makes types. It refuses surplus arguments, and is never taken for a class or for `() => TheType`. */
export function typeMaker<F>(
  name: string,
  make: (...args: never[]) => unknown,
  syntax: ParameterSyntax = {},
): F {
  const { most = Infinity, takes, allowsIndex } = syntax;
  const maker = (...given: never[]): unknown => {
    if (allowsIndex) needOne(name, given, takes);
    else needAtMost(most, name, given, takes);
    return make(...given);
  };
  // The caller states the function's overloads.
  return Object.defineProperties(maker, { name: { value: name }, [SYNTAX]: { value: syntax } }) as F;
}
