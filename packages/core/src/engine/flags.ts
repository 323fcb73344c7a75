import { DefinitionError } from '../runtime/errors.js';
import type { Def } from './def.js';
import {
  ASYNC,
  ASYNC_BUILD,
  BUILT_IN,
  COERCE,
  DECLARED,
  HAS_VERIFY,
  LOOSE,
  PREPROCESS,
  RECURSIVE,
  SECRET,
  TEXT,
} from './modes.js';
import { shownNameOf } from './names.js';

const known = new WeakMap<Def, number>();

function ownFlags(def: Def): number {
  let flags = (def.kind.flags ?? 0) & (def.strictMembers ? ~COERCE : ~0);
  if (!def.kind.schema) flags |= LOOSE;
  if (def.kind.fromText) flags |= TEXT;
  if (def.sensitive) flags |= SECRET;
  if (def.preprocess.length > 0) flags |= PREPROCESS;
  for (const coercion of def.coercions) flags |= 'read' in coercion ? BUILT_IN : DECLARED;
  for (const { async, reports, loose, schema } of def.constraints)
    flags |= (async ? ASYNC : reports ? HAS_VERIFY | RECURSIVE : 0) | (loose || !schema ? LOOSE : 0);
  return flags;
}

// Where a type lies, as seen from the root. Each position hides more of its flags than the one before.
const IN_THE_OPEN = 0;
const IN_STRICT_MEMBERS = 1;
const IN_MODEL = 2;
const BESIDE = 3;

/** Those of a type's flags that count for the root, when the type lies in that position. */
function seenThrough(position: number, flags: number): number {
  if (position === BESIDE) return flags & SECRET;
  if (position !== IN_MODEL) return position === IN_STRICT_MEMBERS ? flags & ~COERCE : flags;
  return (flags & (SECRET | HAS_VERIFY)) | (flags & (ASYNC | ASYNC_BUILD) ? ASYNC_BUILD : 0);
}

/** The other types that look at the same value, such as the sources of its declared coercions. */
function typesBeside({ coercions, sharesValueWith = [] }: Def): Def[] {
  return [...sharesValueWith, ...coercions.flatMap((each) => ('read' in each ? [] : [each.from]))];
}

/** The flags of a type and of all that it reaches. It resolves lazy members, so it is for first use or later. */
export function flagsOf(root: Def): number {
  let all = known.get(root);
  if (all !== undefined) return all;
  all = 0;
  // Sets grow while they are walked, so each description is visited once in each position, even in a cycle.
  const reached = [new Set([root]), new Set<Def>(), new Set<Def>(), new Set<Def>()];
  for (const [position, defs] of reached.entries()) {
    for (const def of defs) {
      const done = known.get(def);
      all |= seenThrough(position, done ?? ownFlags(def));
      if (done !== undefined) continue;
      const { members = [], lateMembers, isModel, futureItem, coercing } = def.kind;
      for (const member of [...members, ...(lateMembers?.() ?? [])]) {
        const isStrict = def.strictMembers || (coercing && !coercing.includes(member));
        reached[Math.max(position, isModel ? IN_MODEL : isStrict ? IN_STRICT_MEMBERS : IN_THE_OPEN)]!.add(
          member,
        );
      }
      // A constraint checks with its members, and never gives what they would coerce to.
      for (const constraint of def.constraints)
        constraint.members?.forEach((member) => reached[Math.max(position, IN_STRICT_MEMBERS)]!.add(member));
      for (const other of typesBeside(def)) reached[BESIDE]!.add(other);
      if (futureItem) reached[BESIDE]!.add(futureItem);
    }
  }
  known.set(root, all);
  return all;
}

/**
 * `SECRET` if any of these types holds a secret, and else 0. A type that looks at the same value as they do cannot tell
 * which part of it is the secret, so it shows none.
 */
export function secrecyOf(defs: readonly Def[]): number {
  return defs.some((def) => flagsOf(def) & SECRET) ? SECRET : 0;
}

/** `SECRET` if the type may show no part of its value, wherever it is used. */
export function ownSecrecyOf(def: Def): number {
  return def.sensitive ? SECRET : secrecyOf(typesBeside(def));
}

/** For places that can only use a type's checker, where its async constraints would be skipped. */
export function requireSync(def: Def, role: string): Def {
  if (flagsOf(def) & ASYNC) {
    throw new DefinitionError(
      `${shownNameOf(def)} has async checks, so it cannot be ${role}: put whereAsync on the outer type`,
    );
  }
  return def;
}

/** Whether the type only stands for another, which is looked up at first use. */
export function isLazy({ kind }: Def): boolean {
  return !!kind.lateMembers && !!kind.wraps;
}

/** The type behind any `Lazy`. */
export function resolved(def: Def): Def {
  const seen = new Set<Def>();
  while (isLazy(def) && !seen.has(def)) {
    seen.add(def);
    def = def.kind.wraps!();
  }
  return def;
}

export function isOptional(def: Def): boolean {
  return resolved(def).kind.optional === true;
}

/** Whether a missing key of this type is passed over. A preprocessor could fill it, so it gets to see `undefined`. */
export function skipsMissing(def: Def): boolean {
  return !!resolved(def).kind.skipsMissing && def.preprocess.length + resolved(def).preprocess.length === 0;
}

/** The type and every type within it. Like `flagsOf`, it resolves lazy members. */
export function reachable(root: Def, { intoModels = true } = {}): ReadonlySet<Def> {
  // A set grows while it is walked, so each type is visited once, even in a cycle.
  const reached = new Set([root]);
  for (const { kind } of reached) {
    if (kind.isModel && !intoModels) continue;
    for (const member of [...(kind.members ?? []), ...(kind.lateMembers?.() ?? [])]) reached.add(member);
  }
  return reached;
}
