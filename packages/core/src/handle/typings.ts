// The static side of types. These declarations refer to each other, so they share a file.
import type { Annotations } from '../engine/def.js';
import type { WhereOptions } from '../engine/refine.js';
import type { Class } from '../base-kinds/instance-of.js';
import type { Result } from '../runtime/entries.js';
import type { Issue } from '../runtime/issue.js';
import type { Verification } from '../runtime/verify.js';
import type { CheckObject, EitherWay, ForeignSchema, StandardProps } from '../base-kinds/standard-schema.js';

/** Makes a type nominal: only a value that came through the branded type has it. */
export interface Brand<Name extends string> {
  readonly '~brand': { readonly [K in Name]: true };
}

/** A coercion that a library holds by name. */
export interface NamedCoercion<Out = unknown, From = unknown> {
  readonly name: string;
  readonly from: Type<From, unknown>;
  convert(value: From): Out;
}

/** A guard, except for a value whose static type is `Out` already: that would be `never` once refused. */
type Check<Out> = {
  // At a call of an overloaded property, an editor shows the overload's comment and not the property's.
  /**
   * @example
   * // Whether the value passes as it is.
   * Int.check(42); // => true
   * Int.check(1.5); // => false
   */
  check(value: Out): boolean;
  /**
   * @example
   * // Whether the value passes as it is. If so, TypeScript knows its type.
   * const given: unknown = 'tea';
   * Str.check(given) && given.toUpperCase(); // => 'TEA'
   */
  check(value: unknown): value is Out;
}['check'];

/**
 * What the static type of a value adds to `Out`. An object with no further keys adds nothing, and nor does a lone literal:
 * they would only stop the result from being given other values of the type.
 */
type Known<Given, Out, All = Given> = Given extends object
  ? keyof Given extends keyof Out
    ? unknown[] extends Out
      ? Given
      : Record<string, unknown> extends Out
        ? Given
        : unknown
    : Given
  : [All] extends [Given]
    ? General<Given>
    : Given;

type General<T> = T extends string
  ? string
  : T extends number
    ? number
    : T extends boolean
      ? boolean
      : T extends bigint
        ? bigint
        : unknown;

type Kept<Given, Out> = unknown extends Given
  ? unknown
  : [Out & Known<Given, Out>] extends [never]
    ? unknown
    : Known<Given, Out>;

/** An `assert`, whose result keeps what is known of its argument. */
export type Assert<Out> = {
  /**
   * @example
   * // The value, if it passes as it is.
   * PositiveInt.assert(3); // => 3
   * PositiveInt.assert(0); // ValidationError: expected PositiveInt, got 0
   */
  <Given>(value: Given): Out & Kept<Given, Out>;
  (value: unknown): Out;
};

interface Statics<out Out, In> {
  readonly out: Out;
  readonly in: EitherWay<In>;
}

/** An immutable description of a set of values. `Out` passes it, and `In` is what `parse` can turn into that. */
export interface Type<out Out = unknown, In = NoInfer<Out>> {
  /** For the type checker only: it is not there at run time. */
  readonly '~types': Statics<Out, In>;
  /** Standard Schema and Standard JSON Schema. */
  readonly '~standard': StandardProps<Out, In>;
  /** The type as the type language writes it, such as `ArrayRef[Int|Str]`. */
  readonly name: string;
  /** The type that this one narrows. */
  readonly parent: Type | undefined;
  /** The parent, its parent, and so on. */
  readonly parents: readonly Type[];
  /** What the type was parameterised with. */
  readonly parameters: readonly unknown[];
  /** Whether `parse` can change a value. */
  readonly hasCoercion: boolean;

  /**
   * Whether the value passes as it is.
   *
   * @example
   * Int.check(42); // => true
   * Int.check('42'); // => false
   */
  readonly check: Check<Out>;
  /**
   * The value if it passes as it is; otherwise throws `ValidationError`.
   *
   * @example
   * Int.assert(42); // => 42
   * Int.assert('42'); // ValidationError: expected Int
   */
  readonly assert: Assert<Out>;
  /**
   * Every issue of the value as it is.
   *
   * @example
   * ArrayRef(Int).validate([1, 'two', null]).map((issue) => issue.path); // => [[1], [2]]
   */
  readonly validate: (value: unknown) => Issue[];
  /**
   * The coerced value if that passes, or else the value itself.
   *
   * @example
   * Int.coerce('42'); // => 42
   * Int.coerce('many'); // => 'many'
   */
  readonly coerce: (value: unknown) => unknown;
  /**
   * Coerces and checks; throws `ValidationError`.
   *
   * @example
   * Int.parse('42'); // => 42
   * Int.parse('many'); // ValidationError: expected Int
   */
  readonly parse: (value: unknown) => Out;
  /**
   * Coerces and checks; gives the value or the issues.
   *
   * @example
   * Int.safeParse('42'); // => { ok: true, value: 42 }
   * Int.safeParse('many').ok; // => false
   */
  readonly safeParse: (value: unknown) => Result<Out>;
  /**
   * `parse`, with async rules.
   *
   * @example
   * const FreeName = Str.whereAsync(async (name) => name !== 'admin');
   * await FreeName.parseAsync('ada'); // => 'ada'
   */
  readonly parseAsync: (value: unknown) => Promise<Out>;
  /** `safeParse`, with async rules. */
  readonly safeParseAsync: (value: unknown) => Promise<Result<Out>>;
  /** The message of the first issue, if there is one. */
  getMessage(value: unknown): string | undefined;
  /** Lines that trace why the value is refused; none if it passes. */
  explain(value: unknown): string[];

  /**
   * A subtype. The test sees only values that passed this type.
   *
   * @example
   * const Even = Int.where((n) => n % 2 === 0, { message: 'must be even' });
   * Even.parse('4'); // => 4
   * Even.parse(3); // ValidationError: must be even
   */
  where<Narrow extends Out>(
    test: (value: Out) => value is Narrow,
    options?: WhereOptions<Out>,
  ): Retyped<this, Narrow, In>;
  where(test: (value: Out) => unknown, options?: WhereOptions<Out>): this;
  /**
   * A subtype whose test runs last, in `parseAsync`.
   *
   * @example
   * const FreeName = Str.whereAsync(async (name) => name !== 'admin', { message: 'is taken' });
   * await FreeName.parseAsync('admin'); // ValidationError: is taken
   */
  whereAsync(test: (value: Out) => PromiseLike<unknown> | boolean, options?: WhereOptions<Out>): this;
  /**
   * A subtype whose test gets the context of `parserFor`, and may report several issues at paths of its own. What it
   * returns is ignored.
   *
   * @example
   * const Stay = Dict({ from: Int, to: Int }).verify(({ from, to }, { report }) => {
   *   if (to <= from) report({ path: 'to', message: 'must be later' });
   * });
   * Stay.parse({ from: 5, to: 3 }); // ValidationError: to: must be later
   */
  verify(test: (value: Out, verification: Verification) => unknown): this;
  /**
   * `verify`, with a test that runs last, in `parseAsync`.
   *
   * @example
   * const isTaken = async (name: string) => name === 'admin';
   * const FreeName = Str.verifyAsync(async (name, { report }) => {
   *   if (await isTaken(name)) report({ message: 'is taken' });
   * });
   * await FreeName.parseAsync('admin'); // ValidationError: is taken
   */
  verifyAsync(test: (value: Out, verification: Verification) => unknown): this;
  /**
   * The union with another type.
   *
   * @example
   * Int.or(Literal('all')).check('all'); // => true
   */
  or<T extends TypeLike>(
    other: T,
  ): UnionType<Out | Infer<T>, In | Input<T>> & Shared<this | T, Out | Infer<T>>;
  /**
   * The union with other types.
   *
   * @example
   * Int.or(Str, Null).check(null); // => true
   */
  or<T extends Several>(
    ...others: T
  ): UnionType<Out | Infer<T[number]>, In | Input<T[number]>> &
    Shared<this | T[number], Out | Infer<T[number]>>;
  /**
   * The intersection with another type.
   *
   * @example
   * PositiveInt.and(MultipleOf(5)).check(12); // => false
   */
  and<T extends TypeLike>(other: T): Type<Out & Infer<T>, In & Input<T>> & Refinable<this | T>;
  /**
   * The intersection with other types.
   *
   * @example
   * Int.and(NumRange(0, 60), MultipleOf(5)).check(45); // => true
   */
  and<T extends Several>(...others: T): Type<Out & AllOut<T>, In & AllIn<T>> & Refinable<this | T[number]>;
  /** Everything that this type refuses. */
  not(): Type<unknown>;

  /**
   * A copy with a coercion that is tried before the others.
   *
   * @example
   * const Rounded = Int.plusCoercions(Num, Math.round);
   * Rounded.parse(2.6); // => 3
   */
  plusCoercions<F extends TypeLike>(
    from: F,
    convert: (value: Infer<F>) => unknown,
  ): Retyped<this, Out, In | Infer<F>>;
  plusCoercions<From>(coercion: NamedCoercion<unknown, From>): Retyped<this, Out, In | From>;
  /** A copy with a coercion that is tried after the others. */
  plusFallbackCoercions<F extends TypeLike>(
    from: F,
    convert: (value: Infer<F>) => unknown,
  ): Retyped<this, Out, In | Infer<F>>;
  plusFallbackCoercions<From>(coercion: NamedCoercion<unknown, From>): Retyped<this, Out, In | From>;
  /** A copy without its coercions from these types. */
  minusCoercions(...from: TypeLike[]): this;
  /** A copy in which nothing coerces, members included. */
  noCoercions(): Retyped<this, Out, Out>;
  /**
   * A copy that first hands every value to a function, even one that would pass.
   *
   * @example
   * Email.preprocess((value) => String(value).toLowerCase()).parse('Ada@Example.com'); // => 'ada@example.com'
   */
  preprocess(convert: (value: unknown) => unknown): Retyped<this, Out, unknown>;

  /**
   * A copy with a name, which errors and JSON Schema use.
   *
   * @example
   * IntRange(1, 5).named('Stars').name; // => 'Stars'
   */
  named(name: string): this;
  /**
   * A copy with its own message. The issues of its members keep theirs.
   *
   * @example
   * IntRange(1, 5).withMessage('give 1 to 5 stars').parse(6); // ValidationError: give 1 to 5 stars
   */
  withMessage(message: string | ((value: unknown) => string)): this;
  /**
   * A copy with annotations for JSON Schema.
   *
   * @example
   * toJSONSchema(Int.describe({ description: 'In cents' })).description; // => 'In cents'
   */
  describe(annotations: Annotations): this;
  /**
   * The same type with a nominal `Out`.
   *
   * @example
   * const UserId = PositiveInt.brand<'UserId'>();
   * const pathOf = (id: Infer<typeof UserId>) => '/users/' + id; // It takes no plain number.
   * pathOf(UserId.parse(7)); // => '/users/7'
   */
  brand<Name extends string>(): Retyped<this, Branded<Out, Name>, In>;
  /**
   * A copy whose values are never shown in an issue, and whose choices and examples stay out of JSON Schema.
   *
   * @example
   * const issues = StrLength(32).sensitive().validate('my-token');
   * JSON.stringify(issues).includes('my-token'); // => false
   */
  sensitive(): this;

  /** Whether all of this type's values are certain to pass the other. */
  isSubtypeOf(other: TypeLike): boolean;
  /** Whether all of the other type's values are certain to pass this one. */
  isSupertypeOf(other: TypeLike): boolean;
  /** Whether each is a subtype of the other. */
  equals(other: TypeLike): boolean;
  /** The name. */
  toString(): string;
}

type Several = readonly [TypeLike, ...TypeLike[]];

/** The static type of what passes all of a list of types. */
export type AllOut<T> = T extends readonly [infer First, ...infer Rest]
  ? Infer<First> & AllOut<Rest>
  : unknown;
/** The static type of what all of a list of types can parse. */
export type AllIn<T> = T extends readonly [infer First, ...infer Rest] ? Input<First> & AllIn<Rest> : unknown;

/** Subtypes by what an object holds or turns into. */
export interface ObjectRefinements {
  /** A subtype whose properties pass these types. */
  withAttributeValues(shape: Readonly<Record<string, TypeLike>>): this;
  /** A subtype whose `String(value)` passes a type or matches a pattern. */
  stringifiesTo(target: TypeLike | RegExp): this;
  /** A subtype whose `Number(value)` passes a type. */
  numifiesTo(target: TypeLike): this;
}

/** What a union has because each of its members does. */
export type Shared<Members, Out> = [Members] extends [{ readonly values: readonly unknown[] }]
  ? { readonly values: readonly Out[] }
  : [Members] extends [{ readonly withAttributeValues: unknown }]
    ? ObjectRefinements
    : unknown;

/** What an intersection has if one of its members is an object type. */
export type Refinable<Members> = [Extract<Members, { readonly withAttributeValues: unknown }>] extends [never]
  ? unknown
  : ObjectRefinements;

type Branded<Out, Name extends string> = Out extends null | undefined ? Out : Out & Brand<Name>;

/** A type with other values. It stays optional or slurpy, and keeps members such as an `Enum`'s `values`. */
type Retyped<Self, Out, In> = Self extends { readonly '~optional': true }
  ? OptionalType<Out, In>
  : Self extends { readonly '~slurpy': true }
    ? SlurpyType<Out, In>
    : keyof Self extends keyof Type
      ? Type<Out, In>
      : Type<Out, In> & Omit<Self, keyof Type | `~${string}`>;

/** A type whose key or position may be missing. */
export interface OptionalType<out Out, In = Out> extends Type<Out, In> {
  readonly '~optional': true;
}

/** A type that stands for all the remaining items or keys. */
export interface SlurpyType<out Out, In = Out> extends Type<Out, In> {
  readonly '~slurpy': true;
}

/** A flat union. */
export interface UnionType<out Out, In = Out> extends Type<Out, In>, Iterable<Type<Out, In>> {
  readonly members: readonly Type<Out, In>[];
  /** The first member that the value passes. */
  findTypeFor(value: unknown): Type<Out, In> | undefined;
}

interface Typed<Out = unknown, In = unknown> {
  readonly '~types': { readonly out: Out; readonly in: In };
}

/** `BigInt`, by its shape. Where `lib` is older than ES2020, the name `BigIntConstructor` would match every type. */
interface BigIntFunction {
  (value: never): bigint;
  readonly asIntN: unknown;
}

/** Whatever may stand where a type is expected. */
export type TypeLike = Typed | Class | BigIntFunction | ForeignSchema | CheckObject | (() => unknown);

type BuiltIn<T, Otherwise> = T extends StringConstructor
  ? Typed<string, string>
  : T extends NumberConstructor
    ? Typed<number, number | string>
    : T extends BooleanConstructor
      ? Typed<boolean, boolean | string | number>
      : T extends BigIntFunction
        ? Typed<bigint, bigint | string | number>
        : T extends DateConstructor
          ? Typed<Date, Date | string>
          : Otherwise;

/** A model is built from what its constructor takes. Any other class must be given as an instance. */
type OfClass<T, Instance> = T extends { safeParse: unknown } & (abstract new (
  args: infer Args,
  ...rest: never[]
) => unknown)
  ? Typed<Instance, Instance | NonNullable<Args>>
  : Typed<Instance, Instance>;

type Convert<T> = T extends Typed
  ? T
  : BuiltIn<
      T,
      T extends Class<infer Instance>
        ? OfClass<T, Instance>
        : T extends {
              readonly '~standard': {
                readonly types?: { readonly input: infer In; readonly output: infer Out } | undefined;
              };
            }
          ? Typed<Out, In>
          : T extends { check(value: unknown): value is infer Out }
            ? Typed<Out, Out>
            : T extends () => infer Target
              ? Convert<Target>
              : Typed
    >;

/** The static type of the values that pass. */
export type Infer<T> = T extends Typed
  ? T['~types']['out']
  : Convert<T> extends Typed<infer Out>
    ? Out
    : never;

/** The static type of what `parse` can turn into a value that passes. */
export type Input<T> = T extends Typed
  ? T['~types']['in']
  : Convert<T> extends Typed<unknown, infer In>
    ? In
    : never;
