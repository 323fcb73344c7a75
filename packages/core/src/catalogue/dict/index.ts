import { need, needAtMost, needOne } from '../../engine/declaring.js';
import { type Def, define, derive } from '../../engine/def.js';
import { REF, ANY } from '../../base-kinds/scalars.js';
import { toDef } from '../../base-kinds/to-def.js';
import { DefinitionError } from '../../runtime/errors.js';
import { suggestion } from '../../runtime/nearest.js';
import { isPlainObject } from '../../runtime/objects.js';
import { quote } from '../../runtime/text.js';
import { parameterisable } from '../../handle/type.js';
import type { Infer, Input, OptionalType, SlurpyType, Type, TypeLike } from '../../handle/typings.js';
import { optionalOf } from '../absence.js';
import { FROM_FORM } from '../from-form.js';
import { needSlurpable, slurped, slurpy } from '../slurpy.js';
import { type DictKind, dictKind } from './kind.js';
import type { DictKeys } from './keys.js';

/** The keys of a `Dict` and their types. */
export type Shape = Readonly<Record<string, TypeLike>>;

type Flat<T> = { [K in keyof T]: T[K] } & {};
type OptionalKeys<S> = { [K in keyof S]: S[K] extends { readonly '~optional': true } ? K : never }[keyof S];

/** The other keys' values may be of the declared types too, or TypeScript would find the two at odds. */
type WithRest<Declared, Rest> = [Rest] extends [never]
  ? Declared
  : unknown extends Rest
    ? Declared & Record<string, unknown>
    : string extends keyof Rest
      ? Declared & Record<string, Rest[keyof Rest] | Declared[keyof Declared]>
      : Declared & Rest;

type DictOut<S, R> = WithRest<
  Flat<
    { -readonly [K in Exclude<keyof S, OptionalKeys<S>>]: Infer<S[K]> } & {
      -readonly [K in OptionalKeys<S>]?: Infer<S[K]>;
    }
  >,
  Infer<R>
>;
type DictIn<S, R> = WithRest<
  Flat<
    { -readonly [K in Exclude<keyof S, OptionalKeys<S>>]: Input<S[K]> } & {
      -readonly [K in OptionalKeys<S>]?: Input<S[K]>;
    }
  >,
  Input<R>
>;

/** An object with declared keys. */
export interface DictType<S, R = never> extends Type<DictOut<S, R>, DictIn<S, R>> {
  /** The type of each key. */
  readonly shape: { readonly [K in keyof S]: S[K] extends Type ? S[K] : Type<Infer<S[K]>, Input<S[K]>> };
  /**
   * A `Dict` with more keys. A key that is already there gets the new type.
   *
   * @example
   * Dict({ x: Int }).extend({ y: Int }).check({ x: 1, y: 2 }); // => true
   */
  extend<More extends Shape>(more: More): DictType<Flat<Omit<S, keyof More> & More>, R>;
  /**
   * A `Dict` with only these keys.
   *
   * @example
   * Dict({ x: Int, y: Int }).pick('x').check({ x: 1 }); // => true
   */
  pick<K extends keyof S & string>(...keys: (K | readonly K[])[]): DictType<Pick<S, K>, R>;
  /**
   * A `Dict` without these keys.
   *
   * @example
   * Dict({ x: Int, y: Int }).omit('x').check({ y: 2 }); // => true
   */
  omit<K extends keyof S & string>(...keys: (K | readonly K[])[]): DictType<Omit<S, K>, R>;
  /**
   * A `Dict` in which every key is optional.
   *
   * @example
   * Dict({ x: Int, y: Int }).partial().check({}); // => true
   */
  partial(): DictType<{ [K in keyof S]: OptionalType<Infer<S[K]> | undefined, Input<S[K]> | undefined> }, R>;
  /**
   * A `Dict` whose `parse` drops unknown keys. Its `check` refuses them.
   *
   * @example
   * Dict({ x: Int }).strip().parse({ x: 1, y: 2 }); // => { x: 1 }
   */
  strip(): DictType<S>;
}

function fieldsOf(shape: unknown, owner: string): Map<string, Def> {
  need(isPlainObject(shape), owner, 'an object of types', shape);
  const entries = Object.entries(shape).map(([key, each]) => {
    const def = toDef(each, `${owner}'s key ${quote(key)}`);
    if (slurped(def))
      throw new DefinitionError(`${owner}'s key ${quote(key)} is Slurpy: give that as the second argument`);
    return [key, def] as const;
  });
  return new Map(entries);
}

const extras: Def['extras'] = (def, wrap) => {
  const { declared } = def.kind as DictKind;
  const entries = [...declared.fields];
  /** A copy with other keys. A `where` test was written for the keys as they were, so none may be taken from it. */
  const reshape = (owner: string, changes: Partial<DictKeys>): unknown => {
    if (def.constraints.length > 0 && owner !== 'extend' && owner !== 'strip') {
      throw new DefinitionError(
        `${owner} would take keys away from a where test: call ${owner} first, and where after it`,
      );
    }
    const renamed = owner === 'strip' ? {} : { name: undefined, hasOwnName: false, annotations: undefined };
    // The parent may ask for keys that the `Slurpy` took, and that `strip` drops.
    const parent = owner === 'strip' && !declared.rest ? def.parent : DICT;
    return wrap(derive(def, { kind: dictKind({ ...declared, ...changes }), parent, ...renamed }));
  };
  const select =
    (owner: string, keeps: boolean) =>
    (...given: (string | string[])[]) => {
      const keys = given.flat();
      for (const key of keys) {
        need(typeof key === 'string', owner, 'the names of keys', key);
        if (!declared.fields.has(key))
          throw new DefinitionError(
            `${owner} finds no key ${quote(key)}${suggestion(key, declared.fields.keys())}`,
          );
      }
      return reshape(owner, { fields: new Map(entries.filter(([key]) => keys.includes(key) === keeps)) });
    };
  return {
    shape: Object.freeze(Object.fromEntries(entries.map(([key, each]) => [key, wrap(each)]))),
    extend(more: unknown) {
      needOne('extend', arguments);
      return reshape('extend', { fields: new Map([...entries, ...fieldsOf(more, 'extend')]) });
    },
    pick: select('pick', true),
    omit: select('omit', false),
    partial() {
      needAtMost(0, 'partial', arguments);
      return reshape('partial', { fields: new Map(entries.map(([key, each]) => [key, optionalOf(each)])) });
    },
    strip() {
      needAtMost(0, 'strip', arguments);
      return reshape('strip', { strips: true, rest: undefined });
    },
  };
};

const DICT: Def = define(dictKind({ fields: new Map(), rest: slurpy(ANY), strips: false }), {
  name: 'Dict',
  parameters: [],
  parent: REF,
  coercions: [FROM_FORM],
});

/**
 * An object with declared keys. It refuses other keys, unless a `Slurpy` takes them.
 *
 * @example
 * const Person = Dict({ name: Str, age: Optional(Int) });
 * Person.parse({ name: 'Ada', age: '36' }); // => { name: 'Ada', age: 36 }
 * Person.check({ name: 'Ada', admin: true }); // => false
 */
export const Dict: Type<Record<string, unknown>> & {
  <S extends Shape>(shape: S): DictType<S>;
  <S extends Shape, R extends SlurpyType<unknown, unknown>>(shape: S, rest: R): DictType<S, R>;
} = parameterisable(
  DICT,
  (shape: unknown, ...more: unknown[]) => {
    const rest = more.length > 0 ? toDef(more[0], "Dict's second argument") : undefined;
    if (rest && !slurped(rest)) {
      throw new DefinitionError(
        "Dict's second argument must be Slurpy(Any), or a Slurpy of a HashRef, HashMap or Dict",
      );
    }
    if (rest) needSlurpable(rest, 'Dict', false);
    return define(dictKind({ fields: fieldsOf(shape, 'Dict'), rest, strips: false }), {
      parent: DICT,
      coercions: [FROM_FORM],
      extras,
    });
  },
  { most: 2, pairs: true, mayBeEmpty: true },
);
