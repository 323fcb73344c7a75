// The static side of the encoded form. A type's statics say only what its values and its input are, so the form is
// worked out from the values, and a `Codec` leaves a mark among the input.
import type { Infer, Input } from './typings.js';

/** Among the input of a `Codec`: its values, with a note of their encoded form. No value has the property. */
export type EncodedAs<Out, Data> = Out & { readonly '~encoded': readonly [value: Out, data: Data] };

type Method = (...args: never[]) => unknown;

/** The data of the codec that takes `Out`, in a list so that `never` can say that there is none. */
type ByCodec<Out, In> = In extends { readonly '~encoded': readonly [infer Value, infer Data] }
  ? Out extends Value
    ? [Data]
    : never
  : never;

type ItemsOf<In> = In extends readonly (infer Item)[] | ReadonlySet<infer Item> ? Item : never;
type KeysOf<In> = In extends ReadonlyMap<infer Key, unknown> ? Key : never;
type ValuesOf<In> = In extends ReadonlyMap<unknown, infer Value> ? Value : never;
type At<In, Key> = In extends object ? (Key extends keyof In ? In[Key] : never) : never;

/** Where nothing can be left out, `undefined` is written as `null`. */
type Item<Out, In> = Out extends undefined ? null : Form<Out, In>;

type DataKeys<Out> = {
  [Key in keyof Out]-?: Key extends '~inputs' | '~brand' | symbol
    ? never
    : 0 extends 1 & Out[Key]
      ? Key
      : [NonNullable<Out[Key]>] extends [never]
        ? Key
        : NonNullable<Out[Key]> extends Method
          ? never
          : Key;
}[keyof Out];

type UnsetKeys<Out> = {
  [Key in keyof Out]-?: unknown extends Out[Key] ? never : undefined extends Out[Key] ? Key : never;
}[keyof Out];

type Flat<T> = { [Key in keyof T]: T[Key] } & {};

type Fields<Out, In, Keys extends keyof Out> = Flat<
  { -readonly [Key in keyof Pick<Out, Exclude<Keys, UnsetKeys<Out>>>]: Form<Out[Key], At<In, Key>> } & {
    -readonly [Key in Extract<Keys, UnsetKeys<Out>>]?: Form<Exclude<Out[Key], undefined>, At<In, Key>>;
  }
>;

/** TypeScript cannot see a model's options, so the attributes are under their own names, and other keys are unknown. */
type OfModel<Out> = Fields<Out, never, DataKeys<Out>> & Record<string, unknown>;

type OfObject<Out, In> = Out extends { readonly '~inputs': unknown }
  ? OfModel<Out>
  : string extends keyof Out
    ? { [Key in keyof Out]: Item<Out[Key], At<In, Key>> }
    : Exclude<keyof Out, '~brand'> extends DataKeys<Out>
      ? Fields<Out, In, DataKeys<Out>>
      : unknown;

type OfList<Out extends readonly unknown[], In> = number extends Out['length']
  ? Out extends readonly [infer First, ...infer Rest]
    ? [Item<First, At<In, '0'>>, ...OfList<Rest, ItemsOf<In>[]>]
    : Item<Out[number], ItemsOf<In>>[]
  : { -readonly [Index in keyof Out]: Item<Out[Index], At<In, Index>> };

type OfMap<Key, Value, In> = [Key, ByCodec<Key, KeysOf<In>>] extends [string, never]
  ? string extends Key
    ? Record<string, Item<Value, ValuesOf<In>>>
    : Partial<Record<Key & string, Item<Value, ValuesOf<In>>>>
  : [Item<Key, KeysOf<In>>, Item<Value, ValuesOf<In>>][];

type OwnForm<Out, In> = Out extends string | number | boolean | null | undefined
  ? Out
  : Out extends bigint | Date | Uint8Array | { readonly href: string; readonly searchParams: object }
    ? string
    : Out extends readonly unknown[]
      ? OfList<Out, In>
      : Out extends ReadonlyMap<infer Key, infer Value>
        ? OfMap<Key, Value, In>
        : Out extends ReadonlySet<infer Member>
          ? Item<Member, ItemsOf<In>>[]
          : Out extends Method | symbol
            ? never
            : [keyof Out] extends [never]
              ? Out
              : OfObject<Out, In>;

type Form<Out, In> = unknown extends Out
  ? Out
  : Out extends unknown
    ? [ByCodec<Out, In>] extends [never]
      ? OwnForm<Out, In>
      : ByCodec<Out, In>[0]
    : never;

/** The static type of what `encode` gives, as in `Encoded<typeof Order>`. */
export type Encoded<T> = T extends abstract new (...args: never[]) => infer Instance
  ? T extends
      | { readonly '~types': unknown }
      | DateConstructor
      | StringConstructor
      | NumberConstructor
      | BooleanConstructor
    ? Item<Infer<T>, Input<T>>
    : OfModel<Instance>
  : Item<Infer<T>, Input<T>>;

/** A value that `encode` takes. It only reads, so collections may be read-only. */
export type Encodable<Out> = Out extends readonly unknown[]
  ? { readonly [Index in keyof Out]: Encodable<Out[Index]> }
  : Out extends Map<infer Key, infer Value>
    ? ReadonlyMap<Key, Encodable<Value>>
    : Out extends Set<infer Member>
      ? ReadonlySet<Encodable<Member>>
      : Out extends Record<string, unknown>
        ? { [Key in keyof Out]: Encodable<Out[Key]> }
        : Out;
