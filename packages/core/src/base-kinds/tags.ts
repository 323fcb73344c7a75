// Finds the literal key by which a union of objects can tell which member a value is meant for.
import type { Def } from '../engine/def.js';
import { resolved } from '../engine/flags.js';

export interface Tag {
  readonly key: string;
  /** Each value of the key, with the index of the member that has it. */
  readonly cases: readonly (readonly [value: unknown, member: number])[];
  /** No other member can take an object with one of these values, so the union can go straight to that one. */
  readonly decides: boolean;
}

function fieldsOf(member: Def): ReadonlyMap<string, Def> | undefined {
  return resolved(member).kind.fields?.();
}

/**
 * The key whose values tell apart the most members, and the first such key. It decides if every member that has keys
 * has it. Members that take no objects, such as `Null`, may stand beside those.
 */
export function findTag(members: readonly Def[]): Tag | undefined {
  const tables = members.map(fieldsOf);
  const takesObjects = ({ kind }: Def): boolean => !kind.values && !kind.isPrimitive;
  const rewrites = (member: Def): boolean =>
    member.preprocess.length + resolved(member).preprocess.length > 0;
  const keyed = tables.filter(Boolean).length;
  const mayDecide =
    keyed > 1 && !members.some((each, i) => (tables[i] ? rewrites(each) : takesObjects(each)));
  let best: Tag | undefined;
  let most = 0;
  for (const key of new Set(tables.flatMap((table) => [...(table?.keys() ?? [])]))) {
    const values = tables.map((table) =>
      table?.has(key) ? resolved(table.get(key)!).kind.values : undefined,
    );
    const cases = values.flatMap((each = [], member) => each.map((value) => [value, member] as const));
    if (new Set(cases.map(([value]) => value)).size < cases.length) continue;
    const count = values.filter(Boolean).length;
    if (mayDecide && count === keyed) return { key, cases, decides: true };
    // Among the keys of as many members, a literal is more likely the tag than a choice is.
    if (count > most || (best && count === most && cases.length < best.cases.length))
      [best, most] = [{ key, cases, decides: false }, count];
  }
  return best;
}
