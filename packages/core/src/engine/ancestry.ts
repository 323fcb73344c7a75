import type { Def } from './def.js';

/** Whether the type is that very one, or was made by narrowing it. Unlike `isSubtype`, it resolves no lazy type. */
export function descendsFrom(def: Def | undefined, ancestor: Def): boolean {
  return !!def && (def === ancestor || descendsFrom(def.parent, ancestor));
}
