import type { Def } from '../../engine/def.js';

/** What a `Dict` declares. */
export interface DictKeys {
  readonly fields: ReadonlyMap<string, Def>;
  /** The `Slurpy` that takes the other keys. */
  readonly rest: Def | undefined;
  /** `parse` drops the other keys. */
  readonly strips: boolean;
}

/** What a parser does with keys that are not declared. A function checks them, gathered in an object. */
export type OtherKeys<F> = 'refuse' | 'drop' | 'keep' | F;
