// Works out which branches an object can take, from the value of one literal key. Unlike a union's members, branches
// keep their order, and several may share a value.
import { extendsClass, type Class } from '../base-kinds/instance-of.js';
import type { Def } from '../engine/def.js';
import { isOptional, resolved } from '../engine/flags.js';

/** The branches to try for an object with one value of the key. */
export interface Route {
  readonly value: unknown;
  readonly branches: readonly number[];
  /** No other branch can take such an object. Otherwise all of them are tried after these. */
  readonly isComplete: boolean;
}

export interface Routes {
  readonly key: string;
  readonly routes: readonly Route[];
}

/** The few values that a type allows for a key, if it lists them. */
function valuesAt(type: Def, key: string): readonly unknown[] | undefined {
  const field = resolved(type).kind.fields?.().get(key);
  return field && !isOptional(field) ? resolved(field).kind.values : undefined;
}

/** Whether both are models, and nothing can be an instance of both. */
function areUnrelatedModels(...types: [Def, Def]): boolean {
  const [a, b] = types.map(resolved).map(({ kind }) => kind.isModel && (kind.instancesOf as Class));
  return !!a && !!b && !extendsClass(a, b) && !extendsClass(b, a);
}

function routeFor(types: readonly Def[], key: string, value: unknown): Route {
  const hasValue = (type: Def): boolean | undefined => valuesAt(type, key)?.includes(value);
  // The key rules out no model, whose subclass may have declared it anew.
  const possible = [...types.keys()].filter(
    (index) => resolved(types[index]!).kind.isModel || hasValue(types[index]!) !== false,
  );
  const meant = types.findIndex(hasValue);
  const earlier = possible.filter((index) => index < meant).map((index) => types[index]!);
  const mayGoFirst =
    resolved(types[meant]!).kind.isModel && earlier.every((type) => areUnrelatedModels(type, types[meant]!));
  return { value, branches: mayGoFirst ? [meant] : possible, isComplete: !mayGoFirst };
}

/** The routes by the first key that tells the most branches apart, if any key does. */
export function findRoutes(types: readonly Def[]): Routes | undefined {
  let best: string | undefined;
  let most = 1;
  for (const key of new Set(types.flatMap((type) => [...(resolved(type).kind.fields?.().keys() ?? [])]))) {
    const lists = types.map((type) => valuesAt(type, key)).filter((values) => values !== undefined);
    const count = new Set(lists.map(([first]) => first)).size;
    if (count > most) [best, most] = [key, count];
  }
  if (best === undefined) return undefined;
  const key = best;
  const values = new Set(types.flatMap((type) => valuesAt(type, key) ?? []));
  return { key, routes: Array.from(values, (value) => routeFor(types, key, value)) };
}
