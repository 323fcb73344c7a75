// The description of a capability type, and of several of them together.
import { DefinitionError, Intersection } from '@tt/core';
import {
  ASYNC,
  type DeclaredCoercion,
  type Converter,
  type Def,
  define,
  derive,
  entryPoints,
  expectedOf,
  flagsOf,
  FOREIGN,
  HAS_VERIFY,
  hasMethods,
  type Kind,
  type Linker,
  linkWaitingParser,
  LOOSE,
  nameOf,
  nameWithParameters,
  REF,
  requireSync,
  SECRET,
  toDef,
  VERIFY,
  withCoercions,
  wrap,
} from '@tt/core/internal';
import { capabilityChecker, capabilityParser, sourceChecker, makePreprocessor } from '../runtime/checks.js';
import {
  type CollectionMethod,
  isStoreMethod,
  type ItemType,
  type Method,
  type WrapperPlan,
} from '../runtime/wrapper-plan.js';
import { isStackMethod } from '../runtime/stores.js';

/** One capability that a type asks for. */
export interface Requirement {
  readonly name: string;
  readonly method: Method;
  readonly item?: Def;
  readonly async: boolean;
  /**
   * Makes the function that wraps a value. It is a field so that a bundle includes the async version only if that is
   * used.
   */
  readonly makeConverter: (plan: WrapperPlan) => (value: unknown) => unknown;
}

/** What this package adds to a description. Copies such as `where` and `named` keep it. */
interface Capability {
  readonly requirements: readonly Requirement[];
  /** True for an intersection that also has members that are not capabilities. */
  readonly mixed?: boolean;
  /**
   * The coercion and the preprocessor that make the wrapper. They are noted so that an intersection can remove them.
   */
  readonly conversion?: DeclaredCoercion;
  readonly preprocess?: Converter;
}

type CapabilityDef = Def & { readonly capability?: Capability };
type CapabilityKind = Kind & { readonly requirement?: Requirement };

export function capabilityOf(def: Def): Capability | undefined {
  return (def as CapabilityDef).capability;
}

function linkItem(link: Linker, item: Def, requirement: Requirement): ItemType {
  if (!requirement.async) requireSync(item, 'the item type of a capability that is not Async(…)');
  return {
    id: link.checker(item),
    check:
      flagsOf(item) & (ASYNC | FOREIGN | HAS_VERIFY)
        ? undefined
        : (entryPoints.check(link, item) as ItemType['check']),
    verify: linkWaitingParser(link, item, VERIFY),
    verifySecret: linkWaitingParser(link, item, SECRET),
    subject: `${requirement.name}[${expectedOf(item)}]`,
  };
}

function methodsOf(requirements: readonly Requirement[]): Method[] {
  return [...new Set(requirements.map(({ method }) => method))];
}

function planOf(requirements: readonly Requirement[], items: readonly ItemType[]): WrapperPlan {
  const methods = methodsOf(requirements);
  const collection = methods.filter((method): method is CollectionMethod => !isStoreMethod(method));
  return { collection, store: methods.filter(isStoreMethod), async: requirements[0]!.async, items };
}

/** Adds a coercion that makes one wrapper with all the required methods. Each item type applies to every method. */
function withWrapper(def: Def, requirements: readonly Requirement[], mixed?: boolean): Def {
  const { async, makeConverter } = requirements[0]!;
  const typed = requirements.filter(
    ({ item }, at) => item && requirements.findIndex((each) => each.item === item) === at,
  );
  const linkPlan = (link: Linker): WrapperPlan =>
    planOf(
      requirements,
      typed.map((requirement) => linkItem(link, requirement.item!, requirement)),
    );
  const from = define(
    {
      id: 'CapabilitySource',
      parameters: [...methodsOf(requirements), async],
      fault: { code: 'type', message: 'must be a collection', params: { type: 'Collection' } },
      checker: (link) => link.call(sourceChecker, planOf(requirements, [])),
      schema: () => ({ type: ['array', 'object'] }),
      flags: LOOSE,
    },
    { parent: REF },
  );
  const conversion: DeclaredCoercion = { from, convert: (link) => link.call(makeConverter, linkPlan(link)) };
  // A value that has the methods is wrapped even without coercion, if it only lacks the item checks or the promises.
  const preprocess: Converter | undefined =
    async || typed.length > 0
      ? (link) => link.call(makePreprocessor, linkPlan(link), conversion.convert(link))
      : undefined;
  const capability: Capability = { requirements, mixed, conversion, preprocess };
  return derive(withCoercions(def, [conversion]), {
    preprocess: preprocess ? [preprocess] : [],
    capability,
  } as Partial<Def>);
}

/** A member of an intersection must not make a wrapper of its own, which would lack the others' methods. */
function withoutWrapper(def: Def): Def {
  const capability = capabilityOf(def);
  if (!capability) return def;
  return derive(def, {
    coercions: def.coercions.filter((coercion) => coercion !== capability.conversion),
    preprocess: def.preprocess.filter((step) => step !== capability.preprocess),
    intersect: undefined,
  });
}

function coerces(def: Def): boolean {
  return def.coercions.includes(capabilityOf(def)!.conversion!);
}

function intersect(intersection: Def): Def {
  const members = intersection.kind.members!;
  const capable = members.filter(capabilityOf);
  const requirements = capable.flatMap((member) => capabilityOf(member)!.requirements);
  if (requirements.some(({ async }) => async !== requirements[0]!.async)) {
    throw new DefinitionError(
      `${nameOf(intersection)} mixes synchronous and asynchronous capabilities: write Async(A.and(B))`,
    );
  }
  const methods = Object.freeze(methodsOf(requirements));
  const mixed = members.some((member) => !capabilityOf(member) || capabilityOf(member)!.mixed);
  const def = derive(toDef(Intersection(...members.map((member) => wrap(withoutWrapper(member))))), {
    parameters: members,
    // An intersection with annotations is not flattened into a larger one, which would lose the fields below.
    annotations: {},
    extras: hasMethods(...methods).extras,
    intersect,
    capability: { requirements, mixed },
  } as Partial<Def>);
  // No one wrapper is right for a queue that is also a stack: `peek`, for one, would have two meanings.
  const isBoth = methods.some(isStackMethod) && methods.some((method) => method.endsWith('queue'));
  return isBoth || !capable.every(coerces) ? def : withWrapper(def, requirements, mixed);
}

export function capability(requirement: Requirement): Def {
  const { method, item, async } = requirement;
  const parent = hasMethods(method);
  const checker = (link: Linker): ReturnType<Linker['checker']> =>
    link.call(capabilityChecker, method, async, item && link.checker(item));
  const kind: CapabilityKind = {
    id: requirement.name,
    requirement,
    parameters: item ? [item] : [],
    name: async ? () => `Async[${nameWithParameters(requirement.name, [item])}]` : undefined,
    fault: parent.kind.fault,
    futureItem: item,
    checker,
    parser: (link, mode, fault) =>
      link.call(capabilityParser, checker(link), method, async, fault, !!(mode & SECRET)),
    // A wrapper passes only for the exact item type that it checks, so a subtype of the item type is not enough.
    covers: ({ requirement: other }: CapabilityKind) =>
      other?.method === method && other.async === async && (!item || other.item === item),
  };
  return withWrapper(
    define(kind, { parent, extras: parent.extras, unionExtras: parent.unionExtras, intersect }),
    [requirement],
  );
}
