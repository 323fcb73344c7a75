// The names that every copy of this package sees. A library needs these, and not the catalogue.
import { processWide } from '../runtime/settings.js';

/** Types, and functions such as `Enum` that make them, by name. A class is under its name and `::`. */
export type Table = Map<string, object>;
/** Tables, the nearest first. */
export type Scope = readonly Table[];

/** The key under which a registry holds its scope. */
export const SCOPE: unique symbol = Symbol.for('tt.scope');

interface Shared {
  /** What was added to the default registry. */
  readonly added: Table;
  /** The types of every library, as `Shop::Sku`. */
  readonly qualified: Table;
  readonly registries: WeakMap<object, { readonly [SCOPE]: Scope }>;
  /** The name of each member of the catalogue, in every copy of this package. */
  readonly builtIn: WeakMap<object, string>;
}

export const shared: Shared = processWide('language', () => ({
  added: new Map(),
  qualified: new Map(),
  registries: new WeakMap(),
  builtIn: new WeakMap(),
}));

/** The names of the catalogue's overridable types, in every copy of this package. */
export const overridable: WeakMap<object, string> = processWide('overridable', () => new WeakMap());

/** Whether the entry is a type of the catalogue under its own name, which a user's type of that name replaces. */
export function givesWay(name: string, entry: object | undefined): boolean {
  return overridable.get(entry as object) === name;
}
