import { isSimple } from './inline.js';
import { cached, type Def, define, isDef, type Kind, type Constraint } from './def.js';
import { interpreter } from './linker.js';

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

function kindWithin(a: Kind, b: Kind, related: Related): boolean {
  if (a === b) return true;
  return b.covers ? b.covers(a, related) : a.id === b.id && pairwise(a.parameters, b.parameters, related);
}

function constraintFollows(a: Def, constraint: Constraint, related: Related): boolean {
  const same = (other: Constraint): boolean =>
    other.test === constraint.test &&
    sameValue(other.argument, constraint.argument) &&
    pairwise(other.members, constraint.members, related);
  return a.constraints.some(same) || (constraint.follows?.(a.constraints, a.kind) ?? false);
}

function decide(a: Def, b: Def, related: Related): boolean {
  const { values, anyOf, allOf } = a.kind;
  if (values && isSimple(b) && values.every((value) => interpreter.checker(b)(value))) return true;
  if (b.constraints.every((constraint) => constraintFollows(a, constraint, related))) {
    if (kindWithin(a.kind, b.kind, related)) return true;
    if (b.kind.anyOf?.().some((member) => related(a, member))) return true;
    if (b.kind.allOf?.every((member) => related(a, member))) return true;
    if (b.constraints.length > 0 && related(a, unconstrained(b.kind))) return true;
  }
  if (anyOf?.().every((member) => related(member, b)) || allOf?.some((member) => related(member, b)))
    return true;
  return a.parent !== undefined && related(a.parent, b);
}

/**
 * Whether every value of `a` is one of `b`, as far as their descriptions show: true is certain, and false
 * may mean that it cannot be told.
 */
export function isSubtype(a: Def, b: Def): boolean {
  const verdicts = new Map<Def, Map<Def, boolean>>();
  const proven: (() => void)[] = [];
  const related: Related = (x, y) => {
    const row = verdicts.get(x) ?? new Map<Def, boolean>();
    verdicts.set(x, row);
    if (x === y || row.has(y)) return row.get(y) ?? true;
    // A pair that recursive types come back to is assumed to hold. If it does not, what rested on it is forgotten.
    const earlier = proven.length;
    row.set(y, true);
    const holds = decide(x, y, related);
    row.set(y, holds);
    if (holds) proven.push(() => row.delete(y));
    else for (const forget of proven.splice(earlier)) forget();
    return holds;
  };
  return related(a, b);
}
