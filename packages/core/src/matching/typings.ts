// The static side of `match` and `matcher`.
import type { Class } from '../base-kinds/instance-of.js';
import type { Infer, Input, TypeLike } from '../handle/typings.js';

/** What a branch is given. Another library's schema may convert, and the branch gets the value from before that. */
type Passing<T> = T extends { readonly '~types': { readonly out: unknown } } | Class
  ? Infer<T>
  : T extends { readonly '~standard': unknown }
    ? Input<T>
    : Infer<T>;

/** The type as a check sees it, to a few levels: nothing is `readonly`, and an interface is a plain object. */
type AsChecked<T, Levels extends 0[] = []> = Levels['length'] extends 4
  ? T
  : T extends string | number | boolean | bigint | symbol | ((...args: never[]) => unknown)
    ? T
    : T extends ReadonlyMap<infer Key, infer Item>
      ? Map<Key, Item>
      : T extends ReadonlySet<infer Item>
        ? Set<Item>
        : { -readonly [K in keyof T]: AsChecked<T[K], [...Levels, 0]> };

/** The members of `Value` that are not wholly within `Covered`. */
type LeftOut<Value, Covered> = Value extends Covered
  ? never
  : [AsChecked<Value>] extends [Covered]
    ? never
    : Value;

type Overlap<Value, Out> = Value extends Out
  ? Value
  : [AsChecked<Value>] extends [Out]
    ? Value & Out
    : Extract<Out, Value>;

/** What a type guard for `Out` would make of `Value`. */
type Narrowed<Value, Out> = unknown extends Value
  ? Out
  : [Overlap<Value, Out>] extends [never]
    ? Value & Out
    : Overlap<Value, Out>;

type IsUnion<T, Whole = T> = T extends unknown ? ([Whole] extends [T] ? false : true) : never;

/** No value has this type, so the compiler's error shows the members that have no branch. */
interface NoBranchFor<Members> {
  readonly '~noBranchFor': Members;
}

/** `Value` itself, unless it is a union with a member that is not covered. */
type Exhaustive<Value, Covered> = unknown extends Covered
  ? Value
  : true extends IsUnion<Value>
    ? [LeftOut<Value, Covered>] extends [never]
      ? Value
      : NoInfer<Exclude<Value, LeftOut<Value, Covered>> | NoBranchFor<LeftOut<Value, Covered>>>
    : Value;

/** The type that is inferred for a last function is `unknown`, and not `any`. */
type IfOtherwise<Inferred, Then> = [unknown, keyof Inferred] extends [Inferred, never] ? Then : never;

/** The index of the last function, if there is one. After a spread list, any index is `number`. */
type OtherwiseIndex<Types> = Types extends readonly [...infer Earlier, infer Last]
  ? IfOtherwise<Last, Exclude<keyof Types, keyof Earlier>>
  : Types extends readonly (infer Each)[]
    ? IfOtherwise<Each, number>
    : never;

/** Any value at all. Naming what the context expects keeps a result such as `{ kind: 'circle' }` from being widened. */
type Returned<Expected> = Expected | NonNullable<unknown> | null | undefined | void;

/** The union of the results. The condition always holds, and is there so that `Expected` is inferred from the context. */
type ResultOf<Results extends readonly unknown[], Expected> = [Results] extends [unknown]
  ? Results[number]
  : Expected;

// TypeScript infers one list from each mapped type, so the types and the results have one each.
type Branches<Value, Types, Results, Expected> = {
  [K in keyof Types]: K extends OtherwiseIndex<Types>
    ? (value: Value) => Returned<Expected>
    : readonly [
        type: Types[K] & TypeLike,
        action: (value: Narrowed<Value, Passing<Types[K]>>) => Returned<Expected>,
      ];
} & {
  [K in keyof Results]: number extends K
    ? unknown
    : K extends OtherwiseIndex<Types>
      ? (value: never) => Results[K]
      : readonly [type: unknown, action: (value: never) => Results[K]];
} & {
  // A function with no parameter is typed before the lists above are known, and takes its context from here.
  readonly [index: number]:
    | readonly [type: unknown, action: (value: never) => Returned<Expected>]
    | ((value: never) => Returned<Expected>);
};

/** The function that `matcher` makes. Each member of a union that it is given must be within `Covered`. */
export type Matcher<Covered, Result> = <Value>(value: Exhaustive<Value, Covered>) => Result;

export type Match = <Value, Types extends readonly unknown[], Results extends readonly unknown[], Expected>(
  value: Exhaustive<Value, Passing<Types[number]>>,
  ...branches: Branches<Value, Types, Results, Expected>
) => ResultOf<Results, Expected>;

export type MakeMatcher = <Types extends readonly unknown[], Results extends readonly unknown[], Expected>(
  ...branches: Branches<unknown, Types, Results, Expected>
) => Matcher<Passing<Types[number]>, ResultOf<Results, Expected>>;
