import { need, needFunction, needOne, needOptions } from '../engine/declaring.js';
import { withCoercions } from '../engine/coercions.js';
import { named, refine, where, withMessage } from '../engine/refine.js';
import { complement } from '../base-kinds/complement.js';
import { intersection } from '../base-kinds/intersection.js';
import { lazy } from '../base-kinds/lazy.js';
import { typeMaker } from '../base-kinds/makers.js';
import { ANY } from '../base-kinds/scalars.js';
import { toDef } from '../base-kinds/to-def.js';
import { union } from '../base-kinds/union.js';
import { toDeclaredCoercions, wrap } from '../handle/type.js';
import type {
  AllIn,
  AllOut,
  Infer,
  Input,
  NamedCoercion,
  Refinable,
  Shared,
  Type,
  TypeLike,
  UnionType,
} from '../handle/typings.js';

/**
 * What any of the types accepts. A union of objects that share a literal key dispatches on it.
 *
 * @example
 * const Id = Union(Int, Uuid);
 * Id.check(7); // => true
 * Id.check('seven'); // => false
 */
export const Union: <T extends readonly TypeLike[]>(
  ...members: T
) => UnionType<Infer<T[number]>, Input<T[number]>> & Shared<T[number], Infer<T[number]>> = typeMaker(
  'Union',
  (...members: unknown[]) => wrap(union(members.map((member) => toDef(member, 'Union')))),
);

/**
 * What all of the types accept.
 *
 * @example
 * const Code = Intersection(UpperCaseStr, StrLength(3, 3));
 * Code.check('EUR'); // => true
 * Code.check('EURO'); // => false
 */
export const Intersection: <T extends readonly TypeLike[]>(
  ...members: T
) => Type<AllOut<T>, AllIn<T>> & Refinable<T[number]> = typeMaker('Intersection', (...members: unknown[]) =>
  wrap(intersection(members.map((member) => toDef(member, 'Intersection')))),
);

/**
 * What the type refuses.
 *
 * @example
 * Not(Enum('admin', 'root')).check('root'); // => false
 */
export const Not: (type: TypeLike) => Type<unknown> = typeMaker(
  'Not',
  (type: unknown) => wrap(complement(toDef(type, 'Not'))),
  { most: 1, allowsIndex: true },
);

/**
 * A type that is looked up at first use, for recursion and circular imports.
 *
 * @example
 * type Tree = { children: Tree[] };
 * const Tree: Type<Tree> = Dict({ children: ArrayRef(Lazy(() => Tree)) });
 * Tree.check({ children: [{ children: [] }] }); // => true
 */
export const Lazy: <T extends TypeLike>(get: () => T) => Type<Infer<T>, Input<T>> = typeMaker(
  'Lazy',
  (get: () => unknown) => {
    needFunction(get, 'Lazy');
    return wrap(lazy(() => toDef(get(), 'Lazy')));
  },
  { most: 1, allowsIndex: true },
);

/** What `defineType` takes. */
export interface TypeDefinition<Parent, Out, Sources extends readonly unknown[]> {
  readonly name: string;
  /** `Any` unless given. */
  readonly parent?: Parent;
  readonly where?:
    ((value: Infer<Parent>) => value is Out & Infer<Parent>) | ((value: Infer<Parent>) => unknown);
  /** For every value that the type refuses. */
  readonly message?: string | ((value: unknown) => string);
  /** Pairs of a source type and a function, tried in order and before the parent's. */
  readonly coercions?: {
    readonly [K in keyof Sources]:
      readonly [from: Sources[K], convert: (value: Infer<Sources[K]>) => unknown] | NamedCoercion;
  };
}

/**
 * A named type, declared in one step.
 *
 * @example
 * const Even = defineType({ name: 'Even', parent: Int, where: (n) => n % 2 === 0, message: 'must be even' });
 * Even.parse('4'); // => 4
 * Even.parse(3); // ValidationError: must be even
 */
export function defineType<
  Parent extends TypeLike = Type,
  Out = Infer<Parent>,
  Sources extends readonly TypeLike[] | [] = [],
>(
  definition: TypeDefinition<Parent, Out, Sources>,
): Type<Out, (unknown extends Input<Parent> ? Out : Input<Parent>) | Infer<Sources[number]>> {
  needOne('defineType', arguments);
  needOptions(definition, 'defineType', ['name', 'parent', 'where', 'message', 'coercions']);
  const { name, message, coercions = [] } = definition;
  need(typeof name === 'string' && name !== '', 'defineType', 'a name', name);
  const owner = `defineType ${name}`;
  need(Array.isArray(coercions), owner, 'coercions that are a list of [From, function] pairs', coercions);
  const parent = 'parent' in definition ? toDef(definition.parent, owner) : ANY;
  if ('where' in definition) needFunction(definition.where, `${owner}: where`);
  let def = definition.where ? where(parent, definition.where) : refine(parent, name, []);
  if (message !== undefined) def = withMessage(def, message);
  if (coercions.length > 0) def = withCoercions(def, toDeclaredCoercions(coercions.flat(), owner));
  return wrap(named(def, name));
}
