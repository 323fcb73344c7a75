// Tells which types may have to wait, and links the parser that an async call uses for them.
import type { Parser } from '../runtime/run.js';
import { type Outline, snapshotParser } from '../runtime/snapshot.js';
import { cached, type Def, type Linker } from './def.js';
import { flagsOf, reachable } from './flags.js';
import { ASYNC, ASYNC_BUILD, FOREIGN } from './modes.js';

/** Whether `parse` would have to wait. */
export function isAsync(def: Def): boolean {
  return (flagsOf(def) & (ASYNC | ASYNC_BUILD)) !== 0;
}

/**
 * Whether `parse` may have to wait. A foreign schema shows that only by its answer, and a model's flags do not reveal
 * one inside it.
 */
export const mayWait: (def: Def) => boolean = cached(
  (def: Def) => isAsync(def) || [...reachable(def)].some(({ kind }) => (kind.flags ?? 0) & FOREIGN),
);

/** The outlines of the containers within a type, and the indexes of those that apply to its own value. */
function outlinesOf(root: Def): [outlines: Outline[], roots: number[]] {
  // The first outline takes all plain data, at any depth.
  const outlines: Outline[] = [{ others: [0] }];
  const indexes = new Map<Def, number>();
  const indexesOf = (def: Def): number[] => {
    const found: number[] = [];
    // These are the types that look at one value. A set grows while it is walked.
    const alike = new Set([def]);
    for (const each of alike) {
      const { container, isModel, test, anyOf, allOf, members = [] } = each.kind;
      if (container || isModel)
        found.push(indexes.get(each) ?? indexes.set(each, indexes.size + 1).get(each)!);
      else if (test && each.constraints.some(({ async }) => async)) found.push(0);
      for (const other of anyOf?.() ?? allOf ?? members.filter(({ kind }) => kind.slurps)) alike.add(other);
    }
    return found;
  };
  const roots = indexesOf(root);
  for (const { kind } of indexes.keys()) {
    const { container = 'object', fields, heldWeakly, members = [] } = kind;
    const own = members.filter((member) => !member.kind.slurps);
    // A list with a single member or a cycle repeats them. A tuple with a slurpy end does not.
    const keyed = fields ? [...fields()] : container === 'list' ? [...own.entries()] : [];
    const repeats = !fields && own.length === members.length;
    outlines.push({
      sort: container === 'collection' ? undefined : container,
      byKey: new Map(keyed.map(([key, def]) => [key, heldWeakly?.includes(`${key}`) ? [] : indexesOf(def)])),
      others: repeats ? own.flatMap(indexesOf) : [],
    });
  }
  return [outlines, roots];
}

/** Whether the type is a list of primitives, and gives the list itself to none of the user's code. */
function isFlatList({ kind, constraints, coercions, preprocess }: Def): boolean {
  return (
    kind.container === 'list' &&
    constraints.length + preprocess.length === 0 &&
    coercions.every((each) => 'read' in each) &&
    !!kind.members?.every((member) => member.kind.isPrimitive)
  );
}

/**
 * The parser for a call that can wait, whose result holds what was checked even if the input changes meanwhile. `waits`
 * lists the types whose checks the same call waits for.
 */
export function linkWaitingParser(
  link: Linker,
  def: Def,
  mode: number,
  waits: readonly Def[] = [def],
): Parser {
  const parse = link.parser(def, mode);
  if (!waits.some(mayWait)) return parse;
  const [outlines, roots] = outlinesOf(def);
  // Another type's foreign schema could call for a second pass, which must read what the first did.
  const isFlat = isFlatList(def) && waits.every((each) => each === def);
  return roots.length > 0
    ? link.call(snapshotParser, parse, outlines, roots, waits.some(isAsync), isFlat)
    : parse;
}
