// The static side of capability types.
import type { HasMethodsType, Infer, ObjectRefinements, Type, TypeLike } from '@tt/core';
import type { AllIn, AllOut } from '@tt/core/internal';
import type { Lines } from '../files/lines.js';
import type { FileUrl, FileHandle } from '../files/text-file.js';
import type { Method } from '../runtime/wrapper-plan.js';
import type { AsyncCapabilityMethods, CapabilityMethods } from './methods.js';

type Visiting<Name extends string, Item> = Name extends unknown
  ? { [Key in Name]: (callback: (item: Item) => never) => unknown } & {
      readonly [Symbol.asyncIterator]?: undefined;
    }
  : never;

/** A copy of a shape, so that a user's `.d.ts` files can spell it out without importing its name. */
type Unnamed<T> = { [Key in keyof T]: T[Key] };

/** A file's items are text, so it is no source of anything else. */
type IfText<Item, Source> = string extends Item ? Source : [Item] extends [string] ? Source : never;

/** A string is iterable, but is not an `object`. */
type Collection<Item> =
  | (Iterable<Item> & object)
  | (ArrayLike<Item> & { readonly call?: undefined } & object)
  | Visiting<'each' | 'forEach' | 'grep' | 'filter' | 'map', Item>
  | (() => IterableIterator<Item> | IfText<Item, Lines>)
  | IfText<Item, Lines | Unnamed<FileUrl> | Unnamed<FileHandle>>;

type AsyncCollection<Item> =
  AsyncIterable<Item> | (() => AsyncIterable<Item> | IfText<Item, Lines<true>>) | IfText<Item, Lines<true>>;

/** A function is called with an item to add it, and with nothing to take one. */
type Calling<M, Item, Result> = 'peek' extends M
  ? never
  : [M] extends ['enqueue' | 'push']
    ? (item: Item) => unknown
    : () => Result;

type Source<M extends Method, Item, IsAsync> =
  | Pick<CapabilityMethods<Item>, M>
  | Collection<Item>
  | (IsAsync extends true
      ? AsyncCollection<Item> | Calling<M, Item, Item | undefined | PromiseLike<Item | undefined>>
      : Calling<M, Item, Item | undefined>);

type Wrapper<M extends Method, Item, IsAsync> = IsAsync extends true
  ? Pick<AsyncCapabilityMethods<Item>, M>
  : Pick<CapabilityMethods<Item>, M>;

type Capable<IsAsync> = {
  readonly '~capability': { readonly method: Method; readonly item: unknown; readonly async: IsAsync };
};

type ItemOfAll<T> = T extends readonly [infer First extends Capable<boolean>, ...infer Rest]
  ? First['~capability']['item'] & ItemOfAll<Rest>
  : unknown;

/** A type of objects that have the methods `M`, over items of type `Item`. */
export interface CapabilityType<
  M extends Method,
  Item = unknown,
  IsAsync extends boolean = false,
> extends HasMethodsType<Wrapper<M, Item, IsAsync>, Wrapper<M, Item, IsAsync> | Source<M, Item, IsAsync>> {
  /** For the type checker only: it is not there at run time. */
  readonly '~capability': { readonly method: M; readonly item: Item; readonly async: IsAsync };
  /** Both capabilities, coercing to one wrapper. An item type on either holds for both. */
  and<OtherM extends Method, OtherItem>(other: {
    readonly '~capability': { readonly method: OtherM; readonly item: OtherItem; readonly async: IsAsync };
  }): CapabilityType<M | OtherM, Item & OtherItem, IsAsync>;
  /** Several capabilities, coercing to one wrapper. */
  and<Others extends readonly [Capable<IsAsync>, ...Capable<IsAsync>[]]>(
    ...others: Others
  ): CapabilityType<M | Others[number]['~capability']['method'], Item & ItemOfAll<Others>, IsAsync>;
  /** The intersection with other types. */
  and<T extends readonly TypeLike[]>(
    ...others: T
  ): Type<
    Wrapper<M, Item, IsAsync> & AllOut<T>,
    (Wrapper<M, Item, IsAsync> | Source<M, Item, IsAsync>) & AllIn<T>
  > &
    ObjectRefinements;
}

/** A capability that works as it is, and can be called with a type for its items. */
export interface BareCapabilityType<M extends Method> extends CapabilityType<M> {
  <T extends TypeLike>(item: T): CapabilityType<M, Infer<T>>;
}
