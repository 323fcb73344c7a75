// The static type of text in the type language. It is one tail-recursive loop with a stack of open brackets, so
// that nesting costs the checker no depth. What it cannot follow is `unknown`: mistakes are for run time to report.
import type * as catalogue from '../catalogue/index.js';
import type { Infer, Input, OptionalType, SlurpyType, Type } from '../handle/typings.js';

// An overridable name may stand for a type of the user's own, so its static type is not known.
type Names = typeof catalogue;
type Aliases = { Map: 'HashMap'; Object: 'Obj'; StrictNum: 'Num' };
type Canonical<Name> = Name extends keyof Aliases ? Aliases[Name] : Name;

/** A type or a parameter that has been read. */
type Item = [out: unknown, input: unknown, mark: unknown];
type Unknown = [unknown, unknown, ''];
type Plain<Value> = [Value, Value, ''];

type Space = ' ' | '\n' | '\t' | '\r';
type Stop = Space | '[' | ']' | '(' | ')' | ',' | '|' | '&' | '~' | '=' | '"' | "'" | '/';
/** After a very long gap it leaves a mark that nothing follows. */
type Trim<S, Steps extends 0[] = []> = S extends `${Space}${infer Rest}`
  ? Steps['length'] extends 80
    ? '"'
    : Trim<Rest, [...Steps, 0]>
  : S;

/** The word at the start, and the rest. It reads two characters a step, and gives up on a very long one. */
type Word<S, Read extends string = '', Steps extends 0[] = []> = Steps['length'] extends 40
  ? ['', '']
  : S extends `${infer A}${infer B}${infer Rest}`
    ? A extends Stop
      ? [Read, S]
      : B extends Stop
        ? [`${Read}${A}`, `${B}${Rest}`]
        : Word<Rest, `${Read}${A}${B}`, [...Steps, 0]>
    : S extends Stop
      ? [Read, S]
      : [`${Read}${S & string}`, ''];

type Keywords = { true: true; false: false; null: null; undefined: undefined; undef: undefined };
type Spelt<W> = W extends keyof Keywords
  ? Keywords[W]
  : W extends `${infer N extends number}`
    ? N
    : W extends `${infer N extends bigint}n`
      ? N
      : W extends `${'+' | '-' | number}${string}`
        ? string | number
        : W;

type Bare<Name> = Name extends keyof Names
  ? Names[Name] extends Type
    ? [Infer<Names[Name]>, Input<Names[Name]>, Name extends 'Optional' | 'Slurpy' ? Name : '']
    : Unknown
  : Unknown;

type RestOf<T> = [Extract<T, readonly unknown[]>] extends [never]
  ? unknown[]
  : Extract<T, readonly unknown[]>;
type TupleSide<Items, Side extends 0 | 1, Done extends unknown[] = []> = Items extends [
  infer First extends Item,
  ...infer Rest,
]
  ? First[2] extends 'Slurpy'
    ? [...Done, ...RestOf<First[Side]>]
    : TupleSide<Rest, Side, First[2] extends 'Optional' ? [...Done, First[Side]?] : [...Done, First[Side]]>
  : Done;

type Field = [key: string, item: Item];
type Flat<T> = { [K in keyof T]: T[K] } & {};
type Fields<F extends Field, Side extends 0 | 1> = Flat<
  { [E in F as E[1][2] extends 'Optional' ? never : E[0]]: E[1][Side] } & {
    [E in F as E[1][2] extends 'Optional' ? E[0] : never]?: E[1][Side];
  }
>;
type DictOf<Items, F extends Field = never> = Items extends [
  [infer Key extends string, ...unknown[]],
  infer Value extends Item,
  ...infer Rest,
]
  ? DictOf<Rest, F | [Key, Value]>
  : Items extends []
    ? [Fields<F, 0>, Fields<F, 1>, '']
    : [Fields<F, 0> & Record<string, unknown>, Fields<F, 1> & Record<string, unknown>, ''];

type Table<K, V> = [K] extends [string]
  ? string extends K
    ? Record<string, V>
    : Partial<Record<K, V>>
  : Record<string, V>;

/** What each type makes of its first two parameters. Only the member that is asked for is worked out. */
interface Applied<A extends Item, B extends Item, All extends Item[]> {
  ArrayRef: [A[0][], readonly A[1][] | (A[1] & string), ''];
  HashRef: [Record<string, A[0]>, Record<string, A[1]>, ''];
  HashMap: [Table<A[0], B[0]>, Record<string, B[1]>, ''];
  SetRef: [Set<A[0]>, ReadonlySet<A[1]> | readonly A[1][] | (A[1] & string), ''];
  MapRef: [Map<A[0], B[0]>, ReadonlyMap<A[1], B[1]>, ''];
  Optional: [A[0] | undefined, A[1] | undefined, 'Optional'];
  Nullable: [A[0] | null, A[1] | null, ''];
  Maybe: [A[0] | null | undefined, A[1] | null | undefined, ''];
  Slurpy: [A[0], A[1], 'Slurpy'];
  CycleTuple: [All[number][0][], readonly All[number][1][], ''];
  Enum: [All[number][0], All[number][0] | string, ''];
  Literal: [A[0], A[0] | string, ''];
  Bitfield: [number, number | string, ''];
}

type Apply<Head, All extends Item[]> = Head extends '('
  ? All[0]
  : Head extends 'Dict'
    ? DictOf<All>
    : Head extends 'Tuple'
      ? [TupleSide<All, 0>, Readonly<TupleSide<All, 1>>, '']
      : [Head, All] extends [keyof Applied<Item, Item, []>, [Item, ...Item[]]]
        ? Applied<All[0], All[1], All>[Head & keyof Applied<Item, Item, []>]
        : Bare<Head>;

/** An open bracket: the parameters so far, then the union and intersection under way, and a pending prefix. */
type Frame = [head: unknown, done: Item[], any: Item | [], all: Item | [], prefix: unknown];
type Open<Head> = [Head, [], [], [], ''];

type Either<A, B> = A extends Item ? (B extends Item ? [A[0] | B[0], A[1] | B[1], ''] : A) : B;
type Both<A, B extends Item> = A extends Item ? [A[0] & B[0], A[1] & B[1], ''] : B;
type Prefixed<Prefix, I extends Item> = Prefix extends ''
  ? I
  : Prefix extends 'slurpy'
    ? [I[0], I[1], 'Slurpy']
    : Unknown;
type Put<F extends Frame, I> = [
  F[0],
  F[1],
  F[2],
  Both<F[3], Prefixed<F[4], I extends Item ? I : Unknown>>,
  '',
];
type Closed<F extends Frame> = Either<F[2], F[3]> extends infer Last extends Item ? [...F[1], Last] : F[1];
type Prefix<F extends Frame, P> = [F[0], F[1], F[2], F[3], F[4] extends '' ? P : F[4]];

/** The rest of the text, the innermost frame and those around it; or `[]` where the text cannot be followed. */
type State = [text: string, frame: Frame, outer: Frame[]];

type AfterWord<W, Rest, F extends Frame, Outer extends Frame[]> = W extends '' | 'q' | 'qw' | 'qr'
  ? []
  : Rest extends `=>${string}`
    ? [Rest, Put<F, Plain<W>>, Outer]
    : Rest extends `[${infer Inner}`
      ? [Inner, Open<Canonical<W>>, [F, ...Outer]]
      : W extends 'slurpy'
        ? [Rest, Prefix<F, W>, Outer]
        : [Rest, Put<F, F[0] extends 'Enum' | 'Literal' ? Plain<Spelt<W>> : Bare<Canonical<W>>>, Outer];

/** The text after a regular expression, unless a slash in it may be escaped or in a class. */
type AfterPattern<S> = S extends `${infer Body}/${infer Rest}`
  ? Body extends `${string}\\`
    ? 0
    : Word<Rest>[1] extends `${']' | ','}${string}`
      ? Word<Rest>[1]
      : 0
  : 0;

type Step<S, F extends Frame, Outer extends Frame[]> = S extends `${infer C}${infer Rest}`
  ? C extends ',' | '='
    ? [Rest extends `>${infer After}` ? After : Rest, [F[0], Closed<F>, [], [], ''], Outer]
    : C extends ']' | ')'
      ? Outer extends [infer Parent extends Frame, ...infer Others]
        ? [Rest, Put<Parent, Apply<F[0], Closed<F>>>, Others]
        : []
      : C extends '|'
        ? [Rest, [F[0], F[1], Either<F[2], F[3]>, [], ''], Outer]
        : C extends '&' | '~'
          ? [Rest, C extends '~' ? Prefix<F, C> : F, Outer]
          : C extends '('
            ? [Rest, Open<C>, [F, ...Outer]]
            : C extends '"' | "'"
              ? Rest extends `${infer Text}${C}${infer After}`
                ? Text extends `${string}\\${string}`
                  ? []
                  : [After, Put<F, Plain<Text>>, Outer]
                : []
              : C extends '/'
                ? [AfterPattern<Rest>, F, Outer]
                : Word<S> extends [infer W, infer After]
                  ? AfterWord<W, Trim<After>, F, Outer>
                  : []
  : [];

type Run<Now, Steps extends 0[] = []> = Now extends State
  ? Trim<Now[0]> extends ''
    ? [Closed<Now[1]>, Now[2]] extends [[infer Only extends Item], []]
      ? Only
      : Unknown
    : Steps['length'] extends 200
      ? Unknown
      : Now[2]['length'] extends 12
        ? Unknown
        : Run<Step<Trim<Now[0]>, Now[1], Now[2]>, [...Steps, 0]>
  : Unknown;

/** Text with a hole in it, such as `ArrayRef[${string}]`, could be anything. */
type Read<S extends string> = Record<never, never> extends Record<S, 0> ? Unknown : Run<[S, Open<''>, []]>;

/** The `Type` for text in the type language. */
export type TextType<S extends string> =
  Read<S> extends [infer Out, infer In, infer Mark]
    ? [Mark] extends ['Optional']
      ? OptionalType<Out, In>
      : [Mark] extends ['Slurpy']
        ? SlurpyType<Out, In>
        : Type<Out, In>
    : Type;

/** The static type of the values that pass the text's type. */
export type InferText<S extends string> = Read<S> extends [infer Out, ...unknown[]] ? Out : unknown;
