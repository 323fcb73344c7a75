// What unions and intersections share. Both visit one value several times, so nesting them multiplies the work.
import { cached, type Def, isBare, type Kind } from '../engine/def.js';
import { secrecyOf } from '../engine/flags.js';
import { isSimple } from '../engine/inline.js';
import { RECURSIVE, SECRET } from '../engine/modes.js';
import { guardedChecker, guardedParser } from '../runtime/recursion.js';

/** Fewer levels than this multiply the work by a small constant at worst, which costs less than remembering. */
const GUARD_FROM = 4;

function levelsOf(kind: Kind): number {
  // A model's attributes are declared before it is, and building it visits them.
  const members = (kind.isModel ? kind.lateMembers?.() : kind.members) ?? [];
  const branches = (kind.anyOf ?? kind.allOf) && members.filter((member) => !isSimple(member)).length > 1;
  return members.reduce((most, member) => Math.max(most, levels(member)), 0) + (branches ? 1 : 0);
}

const levels: (def: Def) => number = cached((def: Def) => levelsOf(def.kind));

/** The kind as it is, or a copy that remembers its results if many levels of branching lie within it. */
export function guardBranching(kind: Kind & Required<Pick<Kind, 'checker' | 'parser'>>): Kind {
  if (levelsOf(kind) < GUARD_FROM) return kind;
  return {
    ...kind,
    flags: (kind.flags ?? 0) | RECURSIVE,
    inline: undefined,
    checker: (link, name) =>
      link.call(
        guardedChecker,
        link.later(() => kind.checker(link, name)),
        0,
      ),
    parser: (link, mode, fault) =>
      link.call(
        guardedParser,
        link.later(() => kind.parser(link, mode, fault)),
        0,
        fault,
      ),
  };
}

/** Each member's mode. They all look at one value, so a member shows none of it if another holds a secret. */
export function modesOf(members: readonly Def[], mode: number): number[] {
  const secretive = members.filter((member) => secrecyOf([member]));
  return members.map((member) => mode | (secretive.some((other) => other !== member) ? SECRET : 0));
}

/** The members without repeats. One that is itself a plain union or intersection with this `id` gives its own. */
export function flatMembers(id: string, given: readonly Def[]): Def[] {
  const isPlain = (def: Def): boolean => def.kind.id === id && isBare(def) && !def.name && !def.annotations;
  return [...new Set(given.flatMap((def) => (isPlain(def) ? def.kind.members! : [def])))];
}
