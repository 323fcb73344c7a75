// Questions about a signature's description. They resolve `() => X`, so they must not be asked before first use.
import {
  ASYNC,
  ASYNC_BUILD,
  COERCE,
  CONSTRUCT,
  DECLARED,
  flagsOf,
  FOREIGN,
  isOptional,
  mayWait as typeMayWait,
  PREPROCESS,
  reachable,
} from '@tt/core/internal';
import type { Overload, Parameter, Value } from './signature-description.js';

export function mayBeLeftOut({ fallback, def }: Parameter): boolean {
  return fallback !== undefined || isOptional(def);
}

/** The fewest and the most arguments that an overload takes. */
export function arityOf({ positional: { parameters, rest }, named, tail }: Overload): {
  min: number;
  max: number;
} {
  const min = parameters.map(mayBeLeftOut).lastIndexOf(false) + 1 + tail.length;
  if (!named) return { min, max: rest ? Infinity : parameters.length + tail.length };
  const max = parameters.length + 1 + tail.length;
  return { min: named.parameters.every(mayBeLeftOut) ? min : max, max };
}

/** Whether parsing can change a value. */
export function coerces({ def, mode }: Value): boolean {
  return (flagsOf(def) & ((mode & COERCE) | FOREIGN)) !== 0;
}

export function buildsAsync({ def, mode }: Value): boolean {
  return (mode & CONSTRUCT) !== 0 && (flagsOf(def) & ASYNC_BUILD) !== 0;
}

/** Whether parsing may have to wait. A foreign schema shows that only by its answer. */
export function mayWait(value: Value): boolean {
  return value.mode & CONSTRUCT ? typeMayWait(value.def) : (flagsOf(value.def) & (ASYNC | FOREIGN)) !== 0;
}

/**
 * Whether a value that passes the check needs nothing more, and the check runs none of the user's callbacks,
 * so that the parser may go over a value that failed it.
 */
export function isRepeatable({ def: root, mode }: Value): boolean {
  if (flagsOf(root) & (ASYNC | FOREIGN | (mode & PREPROCESS))) return false;
  for (const { kind, constraints } of reachable(root, { intoModels: false })) {
    if (kind.callsOut || constraints.some((each) => each.custom || each.members)) return false;
    // The check of a key runs its type's coercions.
    if (kind.keyType && flagsOf(kind.keyType) & DECLARED) return false;
  }
  return true;
}
