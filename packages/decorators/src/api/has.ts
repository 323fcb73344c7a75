import type { Infer, TypeLike } from '@tt/core';
import type { InferText } from '@tt/core/internal';
import { makeMemberDecorator } from './decorate.js';
import type { AttributeDecorator, HasOptions } from '../typings/options.js';

type ValueOf<T> = T extends string ? InferText<T> : Infer<T>;

/** Text that names a type or a class of the user's own has no static type beyond `object`, so it fits any field. */
type Held<T> = T extends string ? Fitting<InferText<T>> : Infer<T>;
type Fitting<T> = unknown extends T
  ? never
  : T extends readonly unknown[] | Record<string, unknown>
    ? { [Key in keyof T]: Fitting<T[Key]> }
    : T extends Map<infer Key, infer Item>
      ? Map<Fitting<Key>, Fitting<Item>>
      : T extends Set<infer Item>
        ? Set<Fitting<Item>>
        : [T, object] extends [object, T]
          ? never
          : T;

// The first overload is the commonest case of the second, and much less work for the type checker. TypeScript
// explains a call that fits no overload by the last one.

/** Makes a field or an `accessor` an attribute of a `@model` class, with a type and options. */
export function has<Value>(
  isa: { readonly '~types': { readonly out: Value } },
  options?: HasOptions<NoInfer<Value>>,
): AttributeDecorator<Value>;
/** Makes a field or an `accessor` an attribute of a `@model` class, with a type and options. */
export function has<T extends TypeLike | string>(
  isa: T,
  options?: HasOptions<ValueOf<T>>,
): AttributeDecorator<Held<T>>;
/** Takes the type from the parent's declaration, or else from `design:type`. */
export function has<Value = unknown>(
  options?: HasOptions<Value> & { readonly isa?: never },
): AttributeDecorator<never>;
/** Makes a field or an `accessor` an attribute of a `@model` class, with its type among the options. */
export function has<T extends TypeLike | string>(
  options: { readonly isa: T } & HasOptions<ValueOf<T>>,
): AttributeDecorator<Held<T>>;
export function has(...args: unknown[]): unknown {
  return makeMemberDecorator('has', args);
}
