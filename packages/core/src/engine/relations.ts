import { isString } from '../runtime/scalars.js';
import { isSimple } from './inline.js';
import { cached, type Def, define, isDef, type Kind, type Constraint } from './def.js';
import { flagsOf, reachable } from './flags.js';
import { interpreter } from './linker.js';
import { BUILT_IN, DECLARED, FOREIGN } from './modes.js';

const unconstrained = cached((kind: Kind) => define(kind));

type Related = (a: Def, b: Def) => boolean;

function sameValue(a: unknown, b: unknown): boolean {
  if (a instanceof RegExp && b instanceof RegExp) return `${a}` === `${b}`;
  if (!Array.isArray(a) || !Array.isArray(b)) return Object.is(a, b);
  return a.length === b.length && a.every((item, index) => sameValue(item, b[index]));
}

function pairwise(a: readonly unknown[] = [], b: readonly unknown[] = [], related: Related): boolean {
  const holds = (x: unknown, y: unknown): boolean => (isDef(x) && isDef(y) ? related(x, y) : sameValue(x, y));
  return a.length === b.length && a.every((item, index) => holds(item, b[index]));
}

/** Whether two types are of one sort and try the same coercions, and any members are equal and do so too. */
function coerceAlike(a: Def, b: Def, related: Related): boolean {
  const stepsOf = ({ kind, strictMembers, coercions }: Def): unknown[] => [
    kind.lateMembers ? kind : kind.id,
    strictMembers,
    coercions.map((each) => ('read' in each ? [each.read, each.argument] : each)),
  ];
  const same: Related = (x, y) => related(x, y) && related(y, x) && coerceAlike(x, y, related);
  return (
    sameValue(stepsOf(a), stepsOf(b)) &&
    (!a.kind.members || pairwise(a.kind.parameters, b.kind.parameters, same))
  );
}

/**
 * `related`, for the type of a key, a piece or a capture. Such a type also passes what it can read as another sort of
 * value, so a subtype must read nothing, or else read as the other does.
 */
export function readsWithin(a: Def, b: Def, related: Related): boolean {
  const isText = a.kind.test === isString || a.kind.values?.every(isString);
  const reads = (): number =>
    (flagsOf(a) & (isText ? DECLARED : BUILT_IN | DECLARED)) | (flagsOf(b) & FOREIGN);
  return related(a, b) && (coerceAlike(a, b, related) || !reads());
}

function kindWithin(a: Kind, b: Kind, related: Related): boolean {
  if (a === b) return true;
  return b.covers ? b.covers(a, related) : a.id === b.id && pairwise(a.parameters, b.parameters, related);
}

function constraintFollows(a: Def, constraint: Constraint, related: Related): boolean {
  const same = (other: Constraint): boolean =>
    other.test === constraint.test &&
    sameValue(other.argument, constraint.argument) &&
    pairwise(other.members, constraint.members, (x, y) => readsWithin(x, y, related));
  return a.constraints.some(same) || (constraint.follows?.(a.constraints, a.kind) ?? false);
}

/** Constraints see what a foreign schema has made of a value, so beside one they say nothing about another kind's. */
function constraintsFollow(a: Def, b: Def, related: Related): boolean {
  return (
    b.constraints.every((constraint) => constraintFollows(a, constraint, related)) &&
    (b.constraints.length === 0 ||
      a.kind === b.kind ||
      coerceAlike(a, b, related) ||
      !((flagsOf(a) | flagsOf(b)) & FOREIGN))
  );
}

/**
 * With constraints, a type that holds a foreign schema is checked by its parser. An intersection within it then hands on
 * what the schema made of the value, so the type may pass what its kind and its parent refuse.
 * This resolves lazy members, so it is asked last.
 */
function mayExceedItsKind(def: Def): boolean {
  const handsOn = (each: Def): boolean => !!each.kind.allOf && !!(flagsOf(each) & FOREIGN);
  return def.constraints.length > 0 && [...reachable(def, { intoModels: false })].some(handsOn);
}

function decide(a: Def, b: Def, related: Related): boolean {
  const { values, anyOf, allOf } = a.kind;
  if (values && isSimple(b) && values.every((value) => interpreter.checker(b)(value))) return true;
  if (constraintsFollow(a, b, related)) {
    if (
      kindWithin(a.kind, b.kind, related) &&
      (b.constraints.length > 0 || b.kind.test || !mayExceedItsKind(a))
    )
      return true;
    if (b.kind.anyOf?.().some((member) => related(a, member))) return true;
    if (b.kind.allOf?.every((member) => related(a, member))) return true;
    if (b.constraints.length > 0 && related(a, unconstrained(b.kind))) return true;
  }
  const isWithin = (wider: Def): boolean => related(wider, b);
  const inherits = anyOf?.().every(isWithin) || allOf?.some(isWithin) || (!!a.parent && isWithin(a.parent));
  return inherits && !mayExceedItsKind(a);
}

/**
 * Whether every value of `a` is one of `b`, as far as their descriptions show: true is certain, and false
 * may mean that it cannot be told.
 */
export function isSubtype(a: Def, b: Def): boolean {
  // While a pair is being decided, it has the number of containers that had been entered when that began.
  const verdicts = new Map<Def, Map<Def, boolean | number>>();
  const proven: (() => void)[] = [];
  let depth = 0;
  const related: Related = (x, y) => {
    const row = verdicts.get(x) ?? new Map<Def, boolean | number>();
    verdicts.set(x, row);
    const known = x === y || row.get(y);
    // A pair that recursive types come back to within a container is assumed to hold. If it does not, what rested on it is forgotten.
    if (known !== undefined) return typeof known === 'number' ? known < depth : known;
    const [earlier, outer] = [proven.length, depth];
    row.set(y, depth);
    if (y.kind.members && !y.kind.anyOf && !y.kind.allOf) depth++;
    const holds = decide(x, y, related);
    depth = outer;
    row.set(y, holds);
    if (holds) proven.push(() => row.delete(y));
    else for (const forget of proven.splice(earlier)) forget();
    return holds;
  };
  return related(a, b);
}
