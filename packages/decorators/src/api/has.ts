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

/**
 * Makes a field or an `accessor` an attribute of a `@model` class, with a type and options.
 *
 * @example
 * ;@model
 * class Item extends Model<Item> {
 *   ;@has(NonEmptyStr, { is: 'ro' }) readonly name!: string;
 *   ;@has(IntRange(0, 99)) stock = 0;
 * }
 * const item = new Item({ name: 'Tea' });
 * item.stock = 100; // ValidationError: Item.stock: expected IntRange[0,99], got 100
 * item.stock; // => 0
 */
export function has<Value>(
  isa: { readonly '~types': { readonly out: Value } },
  options?: HasOptions<NoInfer<Value>>,
): AttributeDecorator<Value>;
/**
 * Makes a field or an `accessor` an attribute of a `@model` class, with a type and options.
 *
 * @example
 * ;@model
 * class Item extends Model<Item> {
 *   ;@has('ArrayRef[Str]') tags!: string[];
 *   ;@has(URL) link!: URL;
 * }
 * new Item({ tags: ['tea'] }); // ValidationError: Item.link: required but missing
 */
export function has<T extends TypeLike | string>(
  isa: T,
  options?: HasOptions<ValueOf<T>>,
): AttributeDecorator<Held<T>>;
/**
 * Takes the type from the parent's declaration, or else from `design:type`.
 *
 * @example
 * ;@model
 * class Drink extends Model<Drink> {
 *   ;@has(Enum('hot', 'cold')) served!: string;
 * }
 * ;@model
 * class Tea extends Drink {
 *   ;@has() override served = 'hot';
 * }
 * new Tea({}).served; // => 'hot'
 */
export function has<Value = unknown>(
  options?: HasOptions<Value> & { readonly isa?: never },
): AttributeDecorator<never>;
/**
 * Makes a field or an `accessor` an attribute of a `@model` class, with its type among the options.
 *
 * @example
 * ;@model
 * class Item extends Model<Item> {
 *   ;@has({ isa: Int, coerce: true }) stock!: number;
 * }
 * Item.parse({ stock: '3' }).stock; // => 3
 */
export function has<T extends TypeLike | string>(
  options: { readonly isa: T } & HasOptions<ValueOf<T>>,
): AttributeDecorator<Held<T>>;
export function has(...args: unknown[]): unknown {
  return makeMemberDecorator('has', args);
}
