import { toDef } from '../base-kinds/to-def.js';
import { need } from '../engine/declaring.js';
import type { Def } from '../engine/def.js';
import { descendsFrom } from '../engine/ancestry.js';
import { isSubtype } from '../engine/relations.js';
import type { TypeLike } from '../handle/typings.js';
import { makeConstant } from '../runtime/matching.js';
import { linkedAtFirstCall, linkMatcher } from './link.js';

/** A child that adds no test still counts as narrower than its parent. */
function isNarrower(a: Def, b: Def): boolean {
  return a !== b && isSubtype(a, b) && (descendsFrom(a, b) || !isSubtype(b, a));
}

/** The indexes of the types in their given order, except that each comes after those that are narrower. */
function narrowestFirst(types: readonly Def[]): number[] {
  const visited = new Set<number>();
  const visit = (index: number): number[] => {
    if (visited.has(index)) return [];
    visited.add(index);
    return [...types.flatMap((other, at) => (isNarrower(other, types[index]!) ? visit(at) : [])), index];
  };
  return [...types.keys()].flatMap(visit);
}

/**
 * A function that gives the narrowest of the types that a value passes as it is, or `undefined` if it passes none.
 *
 * @example
 * const classify = classifier(Num, Int, Str);
 * classify(3)?.name; // => 'Int'
 * classify(null); // => undefined
 */
export function classifier<Types extends readonly TypeLike[]>(
  ...types: Types
): (value: unknown) => Types[number] | undefined {
  need(types.length > 0, 'classifier', 'at least one type', undefined);
  const defs = types.map((type) => toDef(type, 'classifier'));
  return linkedAtFirstCall((link) => {
    const order = narrowestFirst(defs);
    const results = [...order.map((index) => types[index]), undefined];
    return linkMatcher(
      link,
      order.map((index) => defs[index]!),
      results.map((result) => link.call(makeConstant, result)),
    );
  });
}
