// The static side of a model's input. It is all lazy mapped types, so that a class costs little until it is built.

type Method = (...args: never[]) => unknown;

/** The keys of a class that hold data. */
export type DataKey<T> = {
  [K in keyof T]-?: K extends '~inputs' | symbol
    ? never
    : 0 extends 1 & T[K]
      ? K
      : NonNullable<T[K]> extends Method
        ? never
        : K;
}[keyof T];

/** An attribute's name. Any text is allowed, since the type checker cannot see private fields. */
export type AttributeKey<T> = (keyof T & string) | (string & {});

/** A field's type, in which each model may also be given as its own input. */
type Loose<T> = T extends { readonly '~inputs': unknown }
  ? T | Args<T>
  : T extends readonly unknown[]
    ? number extends T['length']
      ? readonly Loose<T[number]>[]
      : { readonly [K in keyof T]: Loose<T[K]> }
    : T extends Record<string, unknown>
      ? { [K in keyof T]: Loose<T[K]> }
      : T extends ReadonlyMap<infer K, infer V>
        ? ReadonlyMap<K, Loose<V>>
        : T extends ReadonlySet<infer V>
          ? ReadonlySet<Loose<V>>
          : T;

/** The wider inputs that a class has from `Model`. */
export type InputsOf<Self> = Self extends { readonly '~inputs': infer Wider } ? Wider : object;

type Fields<Self, Wider> = {
  [K in DataKey<Self> | keyof Wider]?:
    (K extends keyof Self ? Loose<Self[K]> : never) | (K extends keyof Wider ? Wider[K] : never) | undefined;
};

/** What a model's constructor takes: its data fields, each optional, and whatever `WiderInputs` adds. */
export type Args<Self, WiderInputs = object> = Fields<Self, WiderInputs & InputsOf<Self>>;
