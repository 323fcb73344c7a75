import { syntaxOf } from '../base-kinds/makers.js';
import { need, needAtMost, needFunction, needOne, needOptions } from '../engine/declaring.js';
import { named } from '../engine/refine.js';
import { DEF, toDef } from '../base-kinds/to-def.js';
import { DefinitionError } from '../runtime/errors.js';
import { isObject, isPlainObject, type Keyed } from '../runtime/objects.js';
import { parameterisable, wrap } from '../handle/type.js';
import type { Library, LibraryOf } from './library-typings.js';
import type { NamedCoercion, Type, TypeLike } from '../handle/typings.js';
import { givesWay, shared, type Table } from './shared.js';

/** The key under which a library holds its `Contents`. */
export const LIBRARY: unique symbol = Symbol.for('tt.library');

/** The key under which an `isX`, `assertX` or `toX` holds `{ type, method }`: the method that it stands for. */
export const LIBRARY_FUNCTION: unique symbol = Symbol.for('tt.libraryFunction');

export interface Contents {
  readonly types: Table;
  readonly coercions: Map<string, NamedCoercion>;
}

const METHODS = { is: 'check', assert: 'assert', to: 'parse' } as const;

/** Most names pass this, which spares each start of a program the slow first use of a pattern for all of Unicode. */
const PLAIN_NAME = /^[A-Z]\w*$/;

export function contentsOf(given: unknown, owner: string): Contents {
  need(isObject(given) && LIBRARY in given, owner, 'a library', given);
  return given[LIBRARY] as Contents;
}

/** The name that a type was given, as opposed to one made up from its parts. */
export function givenName(type: unknown, owner: string): string {
  const { name, kind } = toDef(type, owner);
  const own =
    shared.builtIn.get(type as object) ??
    name ??
    (kind.name || kind.parameters?.length ? undefined : kind.id);
  return typeof own === 'string' ? own : '';
}

/** The type under a name. One that takes parameters still does. */
function withName(type: unknown, name: string, owner: string): object {
  if (shared.builtIn.has(type as object) && !(DEF in (type as object))) return type as object;
  const def = toDef(type, owner);
  const isCallable = typeof type === 'function' && DEF in type;
  if (givenName(type, owner) === name) return isCallable ? type : wrap(def);
  if (!isCallable) return wrap(named(def, name));
  // What `parameterised` makes has a `named` of its own, which names the results of its calls too.
  if (Object.hasOwn(type, 'named')) return (type as unknown as Type).named(name);
  return parameterisable(
    named(def, name),
    (...given) => toDef(Reflect.apply(type, undefined, given)),
    syntaxOf(type),
  );
}

function exportsOf(name: string, entry: object): Keyed {
  const functions = Object.entries(DEF in entry ? METHODS : {}).map(([prefix, method]) => {
    const type = entry as Type;
    const call = type[method as 'parse'];
    const exported = Object.defineProperties((value: unknown) => call(value), {
      name: { value: prefix + name },
      [LIBRARY_FUNCTION]: { value: { type, method } },
    });
    return [prefix + name, exported];
  });
  return Object.fromEntries([[name, entry], ...functions]);
}

/** What the parents hold, less what is overridden. Two of them may not disagree about a name. */
function inherit<T extends object>(
  tables: Map<string, T>[],
  overridden: object,
  owner: string,
): Map<string, T> {
  const all = new Map<string, T>();
  for (const [name, entry] of tables.flatMap((table) => [...table])) {
    if (Object.hasOwn(overridden, name)) continue;
    const earlier = all.get(name);
    if (earlier && givesWay(name, entry)) continue;
    if (earlier && !givesWay(name, earlier) && !isSameEntry(earlier, entry))
      throw new DefinitionError(`${owner} inherits two meanings of ${name}: extend only one, or override it`);
    all.set(name, entry);
  }
  return all;
}

/** Whether two are the same, or the same member of the catalogue in two copies of this package. */
export function isSameEntry(a: object, b: object): boolean {
  return (shared.builtIn.get(a) ?? a) === (shared.builtIn.get(b) ?? b);
}

/**
 * A named set of types and coercions. Each type takes its key as its name.
 *
 * @example
 * const Shop = library('Shop', { Stars: IntRange(1, 5) });
 * const { Stars, isStars } = Shop.exports;
 * Stars.name; // => 'Stars'
 * isStars(6); // => false
 */
export function library<
  Types extends Readonly<Record<string, TypeLike>> = Record<never, never>,
  const Parents extends readonly Library[] = [],
>(name: string, types?: Types, options?: { readonly extends?: Parents }): LibraryOf<Types, Parents>;
export function library(name: string, given: unknown = {}, options: { extends?: unknown } = {}): unknown {
  needAtMost(3, 'library', arguments);
  const isName =
    typeof name === 'string' && (PLAIN_NAME.test(name) || /^\p{IDS}\p{IDC}*(::\p{IDC}+)*$/u.test(name));
  need(isName, 'library', 'a name such as "Shop"', name);
  const owner = `library ${name}`;
  need(isPlainObject(given), owner, 'an object of types', given);
  needOptions(options, owner, ['extends']);
  const { extends: extended = [] } = options;
  need(Array.isArray(extended), owner, 'a list of libraries to extend', extended);
  const parents = extended.map((parent) => contentsOf(parent, `${owner}: extends`));
  const coercions = inherit(
    parents.map((parent) => parent.coercions),
    {},
    owner,
  );
  const inherited = inherit(
    parents.map((parent) => parent.types),
    given,
    owner,
  );
  const types: Table = new Map();
  let isImmutable = false;
  let exported: Keyed | undefined;

  /** They are made when first asked for, since every program on Node loads `Standard` and few use its functions. */
  function allExports(): Keyed {
    exported ??= Object.assign(
      Object.fromEntries(coercions),
      ...Array.from(types, ([key, entry]) => exportsOf(key, entry)),
    ) as Keyed;
    return isImmutable ? Object.freeze(exported) : exported;
  }

  function needNew(key: unknown, taken: ReadonlyMap<string, object>, sort: string): asserts key is string {
    if (isImmutable || (exported && Object.isFrozen(exported)))
      throw new DefinitionError(`${owner} is immutable: extend it with another library`);
    const isKey = typeof key === 'string' && (PLAIN_NAME.test(key) || /^\p{Lu}\p{IDC}*$/u.test(key));
    need(isKey, owner, `a ${sort} name that is one word with a capital first`, key);
    if (taken.has(key) && !givesWay(key, taken.get(key)))
      throw new DefinitionError(`${owner} already has a ${sort} named ${key}`);
  }
  function prepare(key: unknown, type: unknown): [string, object] {
    needNew(key, types, 'type');
    return [key, withName(type, key, `${owner}'s ${key}`)];
  }
  function store([key, entry]: [string, object]): object {
    types.set(key, entry);
    shared.qualified.set(`${name}::${key}`, entry);
    if (exported) Object.assign(exported, exportsOf(key, entry));
    return entry;
  }
  [...inherited, ...Object.entries(given).map(([key, type]) => prepare(key, type))].forEach(store);

  const self = Object.freeze({
    [LIBRARY]: { types, coercions } satisfies Contents,
    name,
    get exports() {
      return allExports();
    },
    get typeNames() {
      return [...types.keys()];
    },
    get coercionNames() {
      return [...coercions.keys()];
    },
    hasType(key: string) {
      needOne('hasType', arguments);
      return types.has(key);
    },
    getType(key: string) {
      needOne('getType', arguments);
      return types.get(key);
    },
    addType(first: unknown, second?: unknown) {
      needAtMost(2, 'addType', arguments);
      return store(
        typeof first === 'string'
          ? prepare(first, second)
          : prepare(second ?? givenName(first, owner), first),
      );
    },
    hasCoercion(key: string) {
      needOne('hasCoercion', arguments);
      return coercions.has(key);
    },
    getCoercion(key: string) {
      needOne('getCoercion', arguments);
      return coercions.get(key);
    },
    addCoercion(first: unknown, source?: unknown, conversion?: unknown) {
      if (isObject(first)) needOne('addCoercion', arguments);
      else needAtMost(3, 'addCoercion', arguments);
      const {
        name: key,
        from,
        convert,
      } = isObject(first) ? first : { name: first, from: source, convert: conversion };
      needNew(key, coercions, 'coercion');
      needFunction(convert, `${owner}'s ${key}`);
      const coercion = Object.freeze({ name: key, from: wrap(toDef(from, `${owner}'s ${key}`)), convert });
      // A type of the same name has the place in `exports`, whichever came first.
      allExports()[key] ??= coercion;
      coercions.set(key, coercion as NamedCoercion);
      return coercion;
    },
    makeImmutable(): unknown {
      needAtMost(0, 'makeImmutable', arguments);
      isImmutable = true;
      Object.freeze(exported);
      return self;
    },
  });
  return self;
}
