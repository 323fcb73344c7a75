import type { Def } from '../engine/def.js';
import { nearest } from '../runtime/nearest.js';
import { buildDef } from './build.js';
import { CATALOGUE, defaultScope, find, namesIn } from './scopes.js';
import { givesWay, type Scope, SCOPE, shared, type Table } from './shared.js';

/**
 * The type that a declaration's text stands for. Bad syntax and misspelt names throw at once, and a name that
 * is not registered yet is looked up at first use. `owner` gives the declaring class, once that exists.
 */
export function lookupDef(text: string, owner?: () => object | undefined): Def {
  const ownTable = (): Table => shared.registries.get(owner?.() as object)?.[SCOPE][0] ?? new Map();
  const scope = (): Scope => {
    const self = owner?.();
    const itself: Table = new Map(typeof self === 'function' ? [[`${self.name}::`, self]] : []);
    return [ownTable(), CATALOGUE, itself, ...defaultScope().slice(1)];
  };
  return buildDef(text, scope, (name) => {
    // A class's registry is filled after its members are declared, and may yet hide what the default one has.
    // `Item` is Type::Tiny's word for anything, but is likelier to be a class that is still to come.
    const entry = find(scope(), name);
    if (entry)
      return (
        name === 'Item' ||
        givesWay(name, find([CATALOGUE], name)) ||
        (!!owner && !find([ownTable(), CATALOGUE], name))
      );
    const reserved = namesIn(scope()).filter((each) => !givesWay(each, find(scope(), each)));
    return name.includes('::') || !nearest(name, reserved, name.length < 8 ? 2 : 3);
  });
}
