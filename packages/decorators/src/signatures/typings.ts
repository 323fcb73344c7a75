// The static side of signatures.
import type { Infer, Input, TypeLike } from '@tt/core';
import type { TextType } from '@tt/core/internal';
import type { Does } from '../typings/options.js';
import type { Role } from '../typings/roles.js';

/** A type, or its name in the type language. */
type Isa = TypeLike | string;
type Primitive = string | number | bigint | boolean | symbol | null | undefined;

/** A parameter with options. */
export interface ParameterOptions {
  /** Its type. Without `isa` and `does`, any value will do. */
  readonly isa?: Isa;
  /** Roles or capabilities that the value must have as well. */
  readonly does?: Does;
  /** It may be left out, or be `undefined`. */
  readonly optional?: boolean;
  /** What stands in when it is left out or `undefined`: a primitive, or a function of `this` that makes the value. */
  readonly default?: Primitive | { make(self: unknown): unknown }['make'];
  /** True also reads text, such as `'42'` for an `Int`. False turns off every coercion. */
  readonly coerce?: boolean;
  /** What errors call a positional parameter. */
  readonly name?: string;
  /** Other keys under which a named parameter may be given. */
  readonly alias?: string | readonly string[];
}

/** A parameter: a type, its name in the type language, or options. */
export type ParameterSpec = Isa | ParameterOptions;

/** One way to call a function. */
export interface OverloadOptions {
  /** The arguments, in order. */
  readonly positional?: readonly ParameterSpec[];
  /** The keys of one object argument. */
  readonly named?: Readonly<Record<string, ParameterSpec>>;
  /** The arguments before the object of `named`. */
  readonly head?: readonly ParameterSpec[];
  /** The last arguments, after any optional or slurpy ones, or after the object of `named`. They are required. */
  readonly tail?: readonly ParameterSpec[];
  /** The `coerce` of each parameter that has none of its own. */
  readonly coerce?: boolean;
}

/** All that a signature can declare. */
export interface SignatureOptions extends OverloadOptions {
  /** Several ways to call the function. The first that fits is used. */
  readonly multiple?: readonly (OverloadOptions | readonly ParameterSpec[])[];
  /** The type of the result, or of what its promise resolves to. */
  readonly returns?: Isa;
}

/** A signature: options, or a list that is short for `positional`. */
export type SignatureSpec = SignatureOptions | readonly ParameterSpec[];

/**
 * The side from which a parameter's type is seen: the caller's, the body's, or a method's annotations, which serve
 * both.
 */
type View = 'in' | 'out' | 'method';

type Flat<T> = { [K in keyof T]: T[K] } & {};
type Option<S, K extends string, Otherwise> = S extends { readonly [_ in K]: infer V } ? V : Otherwise;
type OptionsOf<P> = P extends Isa ? { readonly isa: P } : P;
type Read<T> = T extends string ? TextType<T> : T;
type IsaOf<P> = Read<Option<OptionsOf<P>, 'isa', unknown>>;

/** An annotation may say more of a function or a hash than a type can, so those are not compared. */
type Loose<T> = T extends Primitive
  ? T
  : T extends readonly (infer Item)[]
    ? Loose<Item>[]
    : T extends (...args: never) => unknown
      ? Unchecked
      : string extends keyof T
        ? Unchecked
        : [keyof T] extends [never]
          ? Unchecked
          : T;
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only `any` is assignable both ways
type Unchecked = any;

type OutOf<T> = Infer<Read<T>>;
type InOf<T, Coerce> = [Coerce] extends [false] ? OutOf<T> : Input<Read<T>>;
type TypeOf<T, V extends View, Coerce> = V extends 'in' ? InOf<T, Coerce> : OutOf<T>;
type AllOf<T, V extends View, Coerce> = T extends readonly [infer First, ...infer Rest]
  ? AllOf<First, V, Coerce> & AllOf<Rest, V, Coerce>
  : T extends Isa
    ? TypeOf<T, V, Coerce>
    : T extends Role<infer Members>
      ? Members
      : unknown;

type HasDefault<P> = OptionsOf<P> extends { readonly default: NonNullable<unknown> | null } ? true : false;
type IsOptional<P> =
  OptionsOf<P> extends { readonly optional: true }
    ? true
    : IsaOf<P> extends { readonly '~optional': true }
      ? true
      : false;
type IsSlurpy<P> = IsaOf<P> extends { readonly '~slurpy': true } ? true : false;
type MayLack<P, V extends View> =
  HasDefault<P> extends true ? (V extends 'out' ? false : true) : IsOptional<P>;

type Declared<O, V extends View, Coerce> = AllOf<Option<O, 'isa', unknown>, V, Option<O, 'coerce', Coerce>> &
  AllOf<Option<O, 'does', unknown>, V, Option<O, 'coerce', Coerce>>;
type Exact<P, V extends View, Coerce> =
  MayLack<P, V> extends true
    ? Declared<OptionsOf<P>, V, Coerce> | undefined
    : HasDefault<P> extends true
      ? Exclude<Declared<OptionsOf<P>, V, Coerce>, undefined>
      : Declared<OptionsOf<P>, V, Coerce>;
type ValueOf<P, V extends View, Coerce> = V extends 'method'
  ? Loose<Exact<P, V, Coerce>>
  : Exact<P, V, Coerce>;

type RestOf<T> = [Extract<T, readonly unknown[]>] extends [never]
  ? unknown[]
  : Extract<T, readonly unknown[]>;

/** An element can be optional only if all that follow it are. */
type Prepend<Item, Lacks, Rest extends readonly unknown[]> = [Lacks, []] extends [true, Rest]
  ? [Item?, ...Rest]
  : [Item, ...Rest];

/** The list of arguments for a list of parameters, followed by `After`. */
export type PositionalOf<
  Ps,
  V extends View,
  Coerce = undefined,
  After extends unknown[] = [],
> = Ps extends readonly [infer First, ...infer Rest]
  ? IsSlurpy<First> extends true
    ? [...RestOf<ValueOf<First, V, Coerce>>]
    : Prepend<ValueOf<First, V, Coerce>, MayLack<First, V>, PositionalOf<Rest, V, Coerce, After>>
  : Ps extends readonly []
    ? After
    : unknown[];

type AliasOf<P> =
  Option<OptionsOf<P>, 'alias', never> extends infer A
    ? (A extends readonly (infer Each)[] ? Each : A) & string
    : never;
type KeysWhere<N, V extends View, Sort> = {
  [K in keyof N]: (
    IsSlurpy<N[K]> extends true
      ? 'slurpy'
      : MayLack<N[K], V> extends true
        ? 'optional'
        : V extends 'out'
          ? 'required'
          : [AliasOf<N[K]>] extends [never]
            ? 'required'
            : 'optional'
  ) extends Sort
    ? K
    : never;
}[keyof N];

/** The object of arguments for an object of parameters. */
export type NamedOf<N, V extends View, Coerce = undefined> = Flat<
  { [K in KeysWhere<N, V, 'required'>]: ValueOf<N[K], V, Coerce> } & {
    [K in KeysWhere<N, V, 'optional'>]?: ValueOf<N[K], V, Coerce>;
  } & (V extends 'in' ? { -readonly [K in keyof N as AliasOf<N[K]>]?: ValueOf<N[K], V, Coerce> } : unknown) &
    (V extends 'method'
      ? unknown
      : [KeysWhere<N, V, 'slurpy'>] extends [never]
        ? unknown
        : Record<string, unknown>)
>;

type NamedArgument<N, V extends View, Coerce> = V extends 'out'
  ? [NamedOf<N, V, Coerce>]
  : [KeysWhere<N, V, 'required'>] extends [never]
    ? [NamedOf<N, V, Coerce>?]
    : [NamedOf<N, V, Coerce>];

/** `List` and then `Tail`. A caller may leave out what is optional before a tail, and the body gets `undefined` for it. */
type Joined<List, Tail extends unknown[], V extends View> = List extends [infer First, ...infer Rest]
  ? [First, ...Joined<Rest, Tail, V>]
  : '0' extends keyof List
    ? List extends [(infer First)?, ...infer Rest]
      ? (V extends 'in' ? Tail : never) | [First | undefined, ...Joined<Rest, Tail, V>]
      : never
    : [...(List extends unknown[] ? List : never), ...Tail];

/** The list of arguments for a signature: a union of lists, where it has several overloads or a tail. */
export type ArgumentsOf<S, V extends View, Coerce = undefined> = S extends { readonly tail: infer Ps }
  ? Joined<FrontOf<S, V, Coerce>, PositionalOf<Ps, V, Option<S, 'coerce', Coerce>>, V>
  : FrontOf<S, V, Coerce>;

type FrontOf<S, V extends View, Coerce> = S extends readonly unknown[]
  ? PositionalOf<S, V, Coerce>
  : S extends { readonly positional: infer Ps }
    ? PositionalOf<Ps, V, Option<S, 'coerce', Coerce>>
    : S extends { readonly named: infer N }
      ? PositionalOf<
          Option<S, 'head', []>,
          V,
          Option<S, 'coerce', Coerce>,
          NamedArgument<N, V, Option<S, 'coerce', Coerce>>
        >
      : S extends { readonly multiple: readonly (infer Overload)[] }
        ? ArgumentsOf<Overload, V, Option<S, 'coerce', Coerce>>
        : Unchecked[];

/** What the body of a function may return. */
export type BodyResult<S> = S extends { readonly returns: infer T }
  ? InOf<T, Option<S, 'coerce', undefined>> | Promise<InOf<T, Option<S, 'coerce', undefined>>>
  : unknown;

/** What the caller gets when the body returns `R`. */
export type CallResult<S, R> = S extends { readonly returns: infer T }
  ? 0 extends 1 & R
    ? OutOf<T>
    : R extends Promise<unknown>
      ? Promise<OutOf<T>>
      : OutOf<T>
  : R;

/** Written as a method, so that an annotation may be wider than the parameter's type, or narrower. */
type MethodFor<S> = S extends { readonly multiple: unknown }
  ? (...args: never) => unknown
  : { method(...args: ArgumentsOf<S, 'method'>): unknown }['method'];

/** What `signatureFor` gives: a decorator for a method or a class, in either dialect. */
export interface SignatureDecorator<S> {
  <M extends MethodFor<S>>(method: M, context: { readonly kind: 'method' }): M;
  <C extends abstract new (...args: never) => unknown>(target: C, context?: { readonly kind: 'class' }): C;
  (target: object, key: string | symbol, descriptor: { readonly value?: MethodFor<S> }): void;
}
