// The static side of `create` and `copyWith`. Unlike `Args`, these types tell required keys from the others.
import type { DataKey, InputsOf } from './args.js';

/**
 * The type of a field that `create` may leave out, since it has an initialiser, a default or a builder. Its values
 * are those of `T`.
 */
export type Defaulted<T> = T | (T & { readonly '~defaulted': never });

type Mark = { readonly '~defaulted': never };

/** A field's type, in which each model may also be given as its own input. */
type Exact<T> = T extends { readonly '~inputs': unknown }
  ? T | ExactArgs<T>
  : T extends readonly unknown[]
    ? number extends T['length']
      ? readonly Exact<T[number]>[]
      : { readonly [K in keyof T]: Exact<T[K]> }
    : T extends Record<string, unknown>
      ? { [K in keyof T]: Exact<T[K]> }
      : T extends ReadonlyMap<infer K, infer V>
        ? ReadonlyMap<K, Exact<V>>
        : T extends ReadonlySet<infer V>
          ? ReadonlySet<Exact<V>>
          : T;

/** Without `strictNullChecks` every type takes `undefined`, so there only a `?` makes a key optional. */
type TakesUndefined<T, K extends keyof T> = undefined extends 0
  ? object extends Pick<T, K>
    ? true
    : false
  : undefined extends T[K]
    ? true
    : false;

type OptionalKey<T> = { [K in keyof T]-?: TakesUndefined<T, K> extends true ? K : never }[keyof T];

type DefaultedKey<T> = { [K in keyof T]-?: [Extract<T[K], Mark>] extends [never] ? never : K }[keyof T];

type RequiredKey<Self> = Exclude<
  DataKey<Self>,
  OptionalKey<Self> | DefaultedKey<Self> | OptionalKey<InputsOf<Self>>
>;

type Given<Self, K> =
  | (K extends keyof Self ? Exact<Exclude<Self[K], Mark>> : never)
  | (K extends keyof InputsOf<Self> ? InputsOf<Self>[K] : never);

/**
 * What `create` takes: the class's data fields, each required unless it is optional or `Defaulted`, and whatever the
 * `WiderInputs` of its `Model` add. A key that is optional there is optional here.
 */
export type ExactArgs<Self> = { [K in RequiredKey<Self>]: Given<Self, K> } & {
  [K in Exclude<DataKey<Self> | keyof InputsOf<Self>, RequiredKey<Self>>]?: Given<Self, K> | undefined;
};
