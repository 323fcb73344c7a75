// Looks up what a name in the type language stands for.
import * as catalogue from '../catalogue/index.js';
import * as overridableTypes from '../catalogue/overridable.js';
import { givesWay, overridable, type Scope, shared, type Table } from './shared.js';

function catalogueTable(): Table {
  const table: Table = new Map(Object.entries({ ...catalogue, ...overridableTypes }));
  for (const [name, entry] of Object.entries(overridableTypes)) overridable.set(entry, name);
  table.forEach((entry, name) => shared.builtIn.set(entry, name));
  return table;
}

export const CATALOGUE: Table = catalogueTable();

/** Type::Tiny's names for what has another one here. Any name of the user's own comes first. */
const ALIASES: ReadonlyMap<string, string> = new Map([
  ['Map', 'HashMap'],
  ['Object', 'Obj'],
  ['Item', 'Any'],
  ['StrictNum', 'Num'],
]);

export function defaultScope(): Scope {
  return [CATALOGUE, shared.added, shared.qualified];
}

/** A class also answers to its bare name. */
export function find(scope: Scope, name: string): object | undefined {
  const entries = scope.flatMap((table) => [table.get(name) ?? [], table.get(`${name}::`) ?? []].flat());
  if (entries.length > 0) return entries.find((entry) => !givesWay(name, entry)) ?? entries[0];
  const other = ALIASES.get(name) ?? /^(?:Types::)?(?:Standard|Common(?:::\w+)?)::(\w+)$/.exec(name)?.[1];
  const standard = other && (ALIASES.get(other) ?? other);
  const isThere =
    standard && scope.some((table) => table.has(standard) || table.has(`Standard::${standard}`));
  return isThere ? CATALOGUE.get(standard) : undefined;
}

/** Every name that `find` knows, for suggestions. */
export function namesIn(scope: Scope): string[] {
  const names = scope.flatMap((table) => [...table.keys()]);
  const others = [...names.map((name) => name.replace(/::$/, '')), ...ALIASES.keys()];
  return [...names, ...others.filter((name) => find(scope, name))];
}
