// What a subclass takes over from the constructors of its parents, which its own initialisers would erase.
import { own, valueOf } from '@tt/core/internal';
import { startByName } from './attribute-names.js';
import { asInput, type Instantiate } from './create.js';
import { type Builder, type Constructor, findPlan, type Instance, type ModelPlan } from './model-plan.js';

/** An attribute that the class after `parent` declares again. */
export interface Redeclared {
  readonly parent: Constructor;
  readonly key: string;
  readonly isAccessor: boolean;
  /** The parent's initialiser still applies, as the subclass gives no default in its place. */
  readonly keeps: boolean;
}

/**
 * What the parents' constructors left for one instance. `initials` holds their initialisers' values, by attribute.
 */
export interface Inherited {
  readonly initials: Map<string, unknown>;
  /** What the nearest model among the parents was given. */
  input?: unknown;
}

/** What each instance has inherited, while it is being constructed. */
export type InheritedByInstance = WeakMap<object, Inherited>;

export function newInheritedTable(): InheritedByInstance {
  return new WeakMap();
}

export function makeHandOver(
  inheritedTable: InheritedByInstance,
  redeclared: readonly Redeclared[],
  inputOwner: Constructor | undefined,
): NonNullable<ModelPlan['handOver']> {
  const owner = inputOwner as { BUILDARGS?(...args: unknown[]): unknown } | undefined;
  return (self, parent, args) => {
    const inherited: Inherited = inheritedTable.get(self) ?? { initials: new Map() };
    inheritedTable.set(self, inherited);
    if (parent === inputOwner) inherited.input = owner!.BUILDARGS ? owner!.BUILDARGS(...args) : args[0];
    for (const { key, isAccessor, keeps } of redeclared.filter((each) => each.parent === parent)) {
      const value = isAccessor ? Reflect.get(parent.prototype, key, self) : own(self, key);
      if (!keeps) inherited.initials.delete(key);
      if (value === undefined) continue;
      if (keeps) inherited.initials.set(key, value);
      else if (!isAccessor) self[key] = undefined;
    }
  };
}

export function makeInstantiateWithInitials(
  inheritedTable: InheritedByInstance,
  instantiate: Instantiate,
): Instantiate {
  return (args) => {
    const self = instantiate(args);
    for (const [key, value] of inheritedTable.get(self)?.initials ?? [])
      if (self[key] === undefined) self[key] = value;
    return self;
  };
}

/**
 * Makes what `new` runs for a class with `@signatureFor`. The only input to its attributes is what its constructor
 * passed to `super`.
 */
export function makePositionalCreate(
  instantiate: Instantiate,
  build: Builder,
  name: string,
  inheritedTable: InheritedByInstance | undefined,
): ModelPlan['create'] {
  return (args) => {
    const self = instantiate(args);
    const { input = {} } = inheritedTable?.get(self) ?? {};
    inheritedTable?.delete(self);
    const root = startByName();
    return valueOf(
      build(findPlan(input) ? asInput(input as Instance) : input, root, args, self),
      root,
      name,
    ) as Instance;
  };
}
