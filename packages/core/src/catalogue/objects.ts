import { withCoercions } from '../engine/coercions.js';
import { need } from '../engine/declaring.js';
import { type Def, define, derive, type Linker } from '../engine/def.js';
import { type Class, instanceOf, isClass } from '../base-kinds/instance-of.js';
import { lazy } from '../base-kinds/lazy.js';
import { syntaxOf } from '../base-kinds/makers.js';
import { OBJ, REF } from '../base-kinds/scalars.js';
import { toDef } from '../base-kinds/to-def.js';
import { union } from '../base-kinds/union.js';
import { DefinitionError } from '../runtime/errors.js';
import { isReference, type Keyed } from '../runtime/objects.js';
import type { Checker } from '../runtime/run.js';
import { parameterisable } from '../handle/type.js';
import type { Infer, ObjectRefinements, Type, TypeLike } from '../handle/typings.js';
import { refinements } from './object-refinements.js';
import { HASH } from './hash.js';

/** A type of objects that are known by their class or their methods. */
export interface ObjectType<out Out, In = Out> extends Type<Out, In>, ObjectRefinements {}

type ConstructorPairs<Given> = Given extends readonly [unknown, unknown, ...infer Rest]
  ? readonly [TypeLike, string, ...ConstructorPairs<Rest>]
  : readonly [from?: TypeLike];

/** Instances of a class. */
export interface InstanceOfType<Out, Args extends unknown[], In = Out> extends ObjectType<Out, In> {
  /** Constructs an instance and asserts that it passes. */
  readonly new: (...args: Args) => Out;
  /** A copy that coerces by calling the constructor, or a static method, with a value of `from` (a plain object by default). */
  plusConstructors<F extends TypeLike = Type<Record<string, unknown>>>(
    from?: F,
    method?: string,
  ): InstanceOfType<Out, Args, In | Infer<F>>;
  /** The same for several types, each followed by its method or `'new'`. They are tried in order. */
  plusConstructors<const Pairs extends readonly (TypeLike | string)[]>(
    ...pairs: Pairs & ConstructorPairs<Pairs>
  ): InstanceOfType<Out, Args, In | Infer<Exclude<Pairs[number], string>>>;
}

// As for `CodeRef`: only `any` fits every method that a user may have in mind.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Methods<Name extends string> = Record<Name, (...args: any[]) => any>;

/** Objects that have certain methods. */
export interface HasMethodsType<out Out, In = Out> extends ObjectType<Out, In> {
  readonly methods: readonly string[];
}

/** A coercion by a class's constructor, or by one of its static methods. */
export function makeConstructorCoercion(target: Class, method: string): (value: unknown) => unknown {
  const statics = target as unknown as Record<string, (value: unknown) => unknown>;
  return (value) => (method === 'new' ? Reflect.construct(target, [value]) : statics[method]!(value));
}

type ClassOrLater = Class | (() => Class);

type InstanceIn<C> = C extends Class<infer T> ? T : C extends () => Class<infer T> ? T : never;

/** Whether it is a `() => TheClass`, for a class that is not defined yet. */
function isLater(given: unknown): given is () => Class {
  return typeof given === 'function' && given.length === 0 && !isClass(given) && !syntaxOf(given);
}

function classOf(given: ClassOrLater): Class {
  const target = isLater(given) ? given() : given;
  need(isClass(target), 'InstanceOf', 'a class', target);
  return target;
}

function needConstructor(given: ClassOrLater, method: string): Class {
  const target = classOf(given);
  const exists = method === 'new' || typeof (target as unknown as Keyed)[method] === 'function';
  need(exists, 'plusConstructors', `the name of a static method of ${target.name}`, method);
  return target;
}

function makeInstanceExtras(classes: readonly ClassOrLater[]): Def['extras'] {
  const onlyClass = (owner: string): ClassOrLater => {
    if (classes.length === 1) return classes[0]!;
    throw new DefinitionError(`${owner} needs an InstanceOf of one class, and this has ${classes.length}`);
  };
  return (def, wrap) => ({
    ...refinements(def, wrap),
    new: (...args: unknown[]) =>
      (wrap(def) as Type).assert(Reflect.construct(classOf(onlyClass('new')), args)),
    plusConstructors(...given: unknown[]) {
      const target = onlyClass('plusConstructors');
      const coercions = Array.from({ length: Math.ceil(given.length / 2) || 1 }, (_, index) => {
        const [from, method = 'new'] = given.slice(index * 2) as [unknown, string?];
        if (!isLater(target)) needConstructor(target, method);
        return {
          from: from === undefined && index === 0 ? HASH : toDef(from, 'plusConstructors'),
          convert: (link: Linker) =>
            link.call(makeConstructorCoercion, needConstructor(target, method), method),
        };
      });
      return wrap(withCoercions(def, coercions));
    },
  });
}

function anyInstanceOf(classes: readonly Class[]): Def {
  const members = classes.map(instanceOf);
  if (members.length === 1) return members[0]!;
  const name = `InstanceOf[${classes.map((each) => JSON.stringify(each.name)).join(',')}]`;
  const parent = members.every((member) => member.parent === OBJ) ? OBJ : undefined;
  return derive(union(members), { name, parameters: classes, parent });
}

function instancesOf(...classes: ClassOrLater[]): Def {
  need(classes.length > 0, 'InstanceOf', 'a class', undefined);
  for (const each of classes) if (!isLater(each)) classOf(each);
  const resolve = (): Def => anyInstanceOf(classes.map(classOf));
  return derive(classes.some(isLater) ? lazy(resolve) : resolve(), {
    extras: makeInstanceExtras(classes),
    unionExtras: refinements,
  });
}

/** What every object inherits, such as `toString`, does not count. */
export function methodsChecker(methods: readonly string[]): Checker {
  return (value) => {
    if (!isReference(value)) return false;
    for (const name of methods)
      if (typeof value[name] !== 'function' || value[name] === (Object.prototype as Keyed)[name])
        return false;
    return true;
  };
}

export function hasMethods(...given: string[]): Def {
  for (const name of given)
    need(typeof name === 'string' && name !== '', 'HasMethods', 'the names of methods', name);
  const methods = Object.freeze([...new Set(given)]);
  const message = `must be an object that can ${methods.join(', ')}`;
  return define(
    {
      id: 'HasMethods',
      parameters: methods,
      fault: { code: 'type', message, params: { type: 'HasMethods', methods } },
      checker: (link) => link.call(methodsChecker, methods),
      covers: (other) =>
        other.id === 'HasMethods' && methods.every((name) => other.parameters!.includes(name)),
    },
    {
      parent: REF,
      extras: (def, wrap) => ({ ...refinements(def, wrap), methods }),
      unionExtras: refinements,
    },
  );
}

/**
 * An instance of any of the classes, each of which may be given as `() => TheClass`. Bare, it is an instance of any class.
 *
 * @example
 * InstanceOf(URL).check(new URL('https://example.com')); // => true
 * InstanceOf(Map, Set).check([]); // => false
 */
export const InstanceOf: Type<object> & {
  <T, Args extends unknown[]>(target: abstract new (...args: Args) => T): InstanceOfType<T, Args>;
  <T, Args extends unknown[]>(later: () => abstract new (...args: Args) => T): InstanceOfType<T, Args>;
  <C extends readonly ClassOrLater[]>(...classes: C): ObjectType<InstanceIn<C[number]>>;
} = parameterisable(derive(OBJ, { name: 'InstanceOf', parent: OBJ }), instancesOf, {
  words: true,
  classes: true,
});

/**
 * An object that has all these methods.
 *
 * @example
 * HasMethods('get', 'set').check(new Map()); // => true
 * HasMethods('get', 'set').check(new Set()); // => false
 */
export const HasMethods: Type<object> & {
  <const Name extends string>(...methods: Name[]): HasMethodsType<Methods<Name>>;
} = parameterisable(derive(REF, { name: 'HasMethods', parent: REF }), hasMethods, {
  words: true,
  repeats: true,
});
