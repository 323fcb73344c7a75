// Finds the literal key by which a union of objects can go straight to one member.
import type { Def } from '../engine/def.js';
import { resolved } from '../engine/flags.js';

export interface Tag {
  readonly key: string;
  /** Each value of the key, with the index of the member that has it. */
  readonly cases: readonly (readonly [value: unknown, member: number])[];
}

function fieldsOf(member: Def): ReadonlyMap<string, Def> | undefined {
  return resolved(member).kind.fields?.();
}

/**
 * The first key whose values tell apart all the members that have keys. Members that take no objects, such
 * as `Null`, may stand beside them.
 */
export function findTag(members: readonly Def[]): Tag | undefined {
  const tables = members.map(fieldsOf);
  const takesObjects = ({ kind }: Def): boolean => !kind.values && !kind.isPrimitive;
  const rewrites = (member: Def): boolean =>
    member.preprocess.length + resolved(member).preprocess.length > 0;
  if (
    tables.filter(Boolean).length < 2 ||
    members.some((each, i) => (tables[i] ? rewrites(each) : takesObjects(each)))
  ) {
    return undefined;
  }
  for (const key of tables.find(Boolean)!.keys()) {
    const valuesOf = (table: ReadonlyMap<string, Def>): readonly unknown[] | undefined =>
      table.has(key) ? resolved(table.get(key)!).kind.values : undefined;
    if (tables.some((table) => table && !valuesOf(table))) continue;
    const cases = tables.flatMap((table, member) =>
      (table ? valuesOf(table)! : []).map((value) => [value, member] as const),
    );
    if (new Set(cases.map(([value]) => value)).size === cases.length) return { key, cases };
  }
  return undefined;
}
