// The language gives a type one flat list of parameters. This turns that list into the call that code would make.
import { need } from '../engine/declaring.js';
import type { Def } from '../engine/def.js';
import { DEF, toDef } from '../base-kinds/to-def.js';

/** Key, value, key, … as an object, then whatever is left over. */
function keyed(id: string, given: readonly unknown[]): unknown[] {
  const pairs = new Map<string, unknown>();
  let index = 0;
  for (; index + 1 < given.length; index += 2) {
    const key = given[index];
    need(typeof key === 'string' && !pairs.has(key), id, 'key=>value pairs with no key twice', key);
    pairs.set(key, given[index + 1]);
  }
  const rest = given.slice(index);
  need(typeof rest[0] !== 'string', id, 'a value after each key', rest[0]);
  return [Object.fromEntries(pairs), ...rest];
}

function ranged([min, max, ...flags]: readonly unknown[]): unknown[] {
  const [minExclusive, maxExclusive] = flags.map((flag) => (flag === 0 || flag === 1 ? !!flag : flag));
  return [min, max, { minExclusive, maxExclusive }];
}

/** Calls `make`, whose name in the catalogue or its library is `id`. */
export function applyParameters(make: object, id: string, given: readonly unknown[]): Def {
  // As in Type::Tiny, empty brackets change nothing, except where they say that there are no members.
  if (given.length === 0 && DEF in make && id !== 'Tuple' && id !== 'Dict') return toDef(make);
  const isKeyed = id === 'Dict' || id === 'Bitfield';
  const isRange = id === 'IntRange' || id === 'NumRange';
  const call = isKeyed ? keyed(id, given) : isRange ? ranged(given) : given;
  const def = toDef(Reflect.apply(make as () => unknown, undefined, call));
  // A function ignores what it has no use for, and a limit that is ignored would go unchecked.
  const most = isRange ? 4 : (def.parameters ?? def.kind.parameters)?.length;
  const surplus = most ? given.slice(most).find((each) => each !== undefined) : undefined;
  const repeats = id === 'Enum' || id === 'HasMethods';
  need(
    repeats || surplus === undefined,
    id,
    `at most ${most} parameter${most === 1 ? '' : 's'}`,
    given.length,
  );
  return def;
}
