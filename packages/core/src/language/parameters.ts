// The language gives a type one flat list of parameters. This turns that list into the call that code would make.
import { syntaxOf } from '../base-kinds/makers.js';
import { need } from '../engine/declaring.js';
import type { Def } from '../engine/def.js';
import { DEF, toDef } from '../base-kinds/to-def.js';

/** Makes one object of alternating keys and values. A last parameter with no partner follows it. */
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
  const { mayBeEmpty, pairs, range, repeats } = syntaxOf(make) ?? {};
  // As in Type::Tiny, empty brackets change nothing, except where they say that there are no members.
  if (given.length === 0 && DEF in make && !mayBeEmpty) return toDef(make);
  const call = pairs ? keyed(id, given) : range ? ranged(given) : given;
  const def = toDef(Reflect.apply(make as () => unknown, undefined, call));
  // A function ignores what it has no use for, and a limit that is ignored would go unchecked.
  const most = range ? 4 : (def.parameters ?? def.kind.parameters)?.length;
  const surplus = most ? given.slice(most).find((each) => each !== undefined) : undefined;

  need(
    repeats || surplus === undefined,
    id,
    `at most ${most} parameter${most === 1 ? '' : 's'}`,
    given.length,
  );
  return def;
}
