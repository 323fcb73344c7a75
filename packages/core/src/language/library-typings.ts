// The static side of libraries.
import type { PrefixedBy } from '../catalogue/bitfield.js';
import type { Assert, Infer, Input, NamedCoercion, Type, TypeLike } from '../handle/typings.js';

type TypeKeys<Types> = { [K in keyof Types]: Types[K] extends Type ? K : never }[keyof Types] & string;
type AsType<T> = T extends Type ? T : Type<Infer<T>, Input<T>>;

/** Each type, with its `check` as `isX`, its `assert` as `assertX` and its `parse` as `toX`. */
export type LibraryExports<Types> = Readonly<Types> & {
  readonly [K in TypeKeys<Types> as `is${K}`]: (value: unknown) => value is Infer<Types[K]>;
} & {
  readonly [K in TypeKeys<Types> as `assert${K}`]: Assert<Infer<Types[K]>>;
} & {
  readonly [K in TypeKeys<Types> as `to${K}`]: (value: unknown) => Infer<Types[K]>;
};

/** A named set of types and coercions. */
export interface Library<Types = unknown> {
  /** For the type checker only: it is not there at run time. */
  readonly '~library': Types;
  readonly name: string;
  /** Each type, with its `check` as `isX`, its `assert` as `assertX` and its `parse` as `toX`. */
  readonly exports: LibraryExports<Types>;
  /** The names of the types, inherited ones first. */
  readonly typeNames: string[];
  /** The names of the coercions, inherited ones first. */
  readonly coercionNames: string[];
  /** Whether there is a type of this name. */
  hasType(name: string): boolean;
  /** The type of this name, if there is one. */
  getType<Name extends keyof Types & string>(name: Name): Types[Name];
  getType(name: string): Type | undefined;
  /** Adds a type, by default under its own name, and gives it back with that name. */
  addType<T extends TypeLike, Name extends string = string>(
    type: T,
    name?: Name,
  ): AsType<T> & PrefixedBy<T, Name>;
  addType<T extends TypeLike, Name extends string = string>(
    name: Name,
    type: T,
  ): AsType<T> & PrefixedBy<T, Name>;
  /** Whether there is a coercion of this name. */
  hasCoercion(name: string): boolean;
  /** The coercion of this name, if there is one. */
  getCoercion(name: string): NamedCoercion | undefined;
  /** Adds a coercion, and gives it back for `plusCoercions`. It joins `exports`, but not their static type. */
  addCoercion<From extends TypeLike, Out>(
    name: string,
    from: From,
    convert: (value: Infer<From>) => Out,
  ): NamedCoercion<Out, Infer<From>>;
  addCoercion<Out, From>(coercion: NamedCoercion<Out, From>): NamedCoercion<Out, From>;
  /** Refuses any further additions. */
  makeImmutable(): this;
}

type Inherited<Parents> = Parents extends readonly [{ readonly '~library': infer Types }, ...infer Rest]
  ? Types & Inherited<Rest>
  : unknown;
type Merged<Own, Others> = {
  [K in keyof Own | keyof Others]: K extends keyof Own
    ? AsType<Own[K]> & PrefixedBy<Own[K], K>
    : Others[K & keyof Others];
} & {};

/** The library of these types, and those of its parents that they do not override. */
// The condition always holds. It makes TypeScript write out the result, since a user's declarations cannot name this alias.
export type LibraryOf<Types, Parents> = [Types] extends [unknown]
  ? Library<Merged<Types, Inherited<Parents>>>
  : never;
