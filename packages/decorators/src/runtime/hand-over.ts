// What a subclass takes over from the constructors of its parents, which its own initialisers would erase.
import { own, start, valueOf } from '@tt/core/internal';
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

export interface Inherited {
  readonly initials: Map<string, unknown>;
  /** What the nearest model among the parents was given. */
  input?: unknown;
}

/** By instance, while it is being constructed. */
export type InheritedByInstance = WeakMap<object, Inherited>;

export function newInheritedTable(): InheritedByInstance {
  return new WeakMap();
}

export function makeHandOver(
  legacies: InheritedByInstance,
  redeclared: readonly Redeclared[],
  inputOwner: Constructor | undefined,
): NonNullable<ModelPlan['handOver']> {
  const owner = inputOwner as { BUILDARGS?(...args: unknown[]): unknown } | undefined;
  return (self, parent, args) => {
    const legacy: Inherited = legacies.get(self) ?? { initials: new Map() };
    legacies.set(self, legacy);
    if (parent === inputOwner) legacy.input = owner!.BUILDARGS ? owner!.BUILDARGS(...args) : args[0];
    for (const { key, isAccessor, keeps } of redeclared.filter((each) => each.parent === parent)) {
      const value = isAccessor ? Reflect.get(parent.prototype, key, self) : own(self, key);
      if (!keeps) legacy.initials.delete(key);
      if (value === undefined) continue;
      if (keeps) legacy.initials.set(key, value);
      else if (!isAccessor) self[key] = undefined;
    }
  };
}

export function makeInstantiateWithInitials(
  legacies: InheritedByInstance,
  instantiate: Instantiate,
): Instantiate {
  return (args) => {
    const self = instantiate(args);
    for (const [key, value] of legacies.get(self)?.initials ?? [])
      if (self[key] === undefined) self[key] = value;
    return self;
  };
}

/** `new`, for a class whose arguments are its own. Its attributes have no input but what it gave to `super`. */
export function makePositionalCreate(
  instantiate: Instantiate,
  build: Builder,
  name: string,
  legacies: InheritedByInstance | undefined,
): ModelPlan['create'] {
  return (args) => {
    const self = instantiate(args);
    const { input = {} } = legacies?.get(self) ?? {};
    legacies?.delete(self);
    const root = start();
    return valueOf(
      build(findPlan(input) ? asInput(input as Instance) : input, root, args, self),
      root,
      name,
    ) as Instance;
  };
}
