import { DefinitionError } from '../runtime/errors.js';
import type { Def } from './def.js';
import { ASYNC, ASYNC_BUILD, BUILT_IN, COERCE, DECLARED, LOOSE, PREPROCESS, SECRET } from './modes.js';
import { nameOf } from './names.js';

const known = new WeakMap<Def, number>();

function ownFlags(def: Def): number {
  let flags = (def.kind.flags ?? 0) & (def.strictMembers ? ~COERCE : ~0);
  if (!def.kind.schema) flags |= LOOSE;
  if (def.sensitive) flags |= SECRET;
  if (def.preprocess.length > 0) flags |= PREPROCESS;
  for (const coercion of def.coercions) flags |= 'read' in coercion ? BUILT_IN : DECLARED;
  for (const constraint of def.constraints)
    flags |= (constraint.async ? ASYNC : 0) | (constraint.loose || !constraint.schema ? LOOSE : 0);
  return flags;
}

const OPEN = 0;
const SEALED = 1;
const IN_MODEL = 2;

/** What shows of some flags from above a type whose members do not coerce, or from outside a model. */
function seenThrough(cover: number, flags: number): number {
  if (cover !== IN_MODEL) return cover === SEALED ? flags & ~COERCE : flags;
  return (flags & SECRET) | (flags & (ASYNC | ASYNC_BUILD) ? ASYNC_BUILD : 0);
}

/** The flags of a type and of all that it reaches. It resolves lazy members, so it is for first use or later. */
export function flagsOf(root: Def): number {
  let all = known.get(root);
  if (all !== undefined) return all;
  all = 0;
  // Sets grow while they are walked, so each description is visited once under each cover, cycles and all.
  const reached = [new Set([root]), new Set<Def>(), new Set<Def>()];
  for (const [cover, defs] of reached.entries()) {
    for (const def of defs) {
      const done = known.get(def);
      all |= seenThrough(cover, done ?? ownFlags(def));
      if (done !== undefined) continue;
      const { members = [], lateMembers, isModel } = def.kind;
      const below = reached[Math.max(cover, isModel ? IN_MODEL : def.strictMembers ? SEALED : OPEN)]!;
      for (const member of [...members, ...(lateMembers?.() ?? [])]) below.add(member);
      // A rule only checks with its members.
      for (const constraint of def.constraints)
        constraint.members?.forEach((member) => reached[Math.max(cover, SEALED)]!.add(member));
    }
  }
  known.set(root, all);
  return all;
}

/** For places that can only use a type's checker, where its async rules would be skipped. */
export function requireSync(def: Def, role: string): Def {
  if (flagsOf(def) & ASYNC) {
    throw new DefinitionError(
      `${nameOf(def)} has async checks, so it cannot be ${role}: put whereAsync on the outer type`,
    );
  }
  return def;
}

/** The type behind any `Lazy`. */
export function resolved(def: Def): Def {
  const seen = new Set<Def>();
  while (def.kind.lateMembers && def.kind.wraps && !seen.has(def)) {
    seen.add(def);
    def = def.kind.wraps();
  }
  return def;
}

export function isOptional(def: Def): boolean {
  return resolved(def).kind.optional === true;
}
