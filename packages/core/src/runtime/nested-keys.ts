// Turns keys such as `a[b]`, `a.b`, `a[]` and `a[0][b]` into the objects and lists that they spell.
import { append, isNoFile } from './forms.js';
import type { Fault } from './issue.js';
import { isList } from './lists.js';
import { isPlainObject, type Keyed } from './objects.js';
import { FAIL, keep, type Place, pathOf, recall, report, step } from './run.js';
import { quote } from './text.js';

/** A value, with what is left of its key: nothing, or steps such as `[0].b`. */
type Entry = readonly [steps: string, value: unknown];

/** How a type finds its own names at the start of keys. */
export interface Naming {
  /** Matches the name. A key that it does not match stays as it is. */
  readonly name: RegExp;
  /** The declared names that have a dot or a bracket in them. It is absent where names are data, as in a hash. */
  readonly punctuated?: readonly string[];
}

const MOST_STEPS = 32;

/** `qs` nests this many brackets, and leaves the rest of a key as a key of its own, such as `[f][g]`. */
const QS_DEPTH = 5;

const STEP = /^(?:\[(.*?)\]|\.([^.[]+))(?=$|[.[])/s;

/** Up to 15 digits are exact in a number. */
export const INDEX = /^(?:0|[1-9]\d{0,14})$/;

const REFUSALS = {
  conflict: 'is given in two ways that do not fit together',
  syntax: 'has a key with an unclosed bracket or an empty name in it',
  unnumbered: 'has [] inside a key, which does not say which item is meant: number the items, as in [0]',
  depth: `has a key that is nested more than ${MOST_STEPS} levels deep`,
};

/** The entries that a value was made from, if it was made here. */
function entriesBehind(value: unknown, at: Place): readonly Entry[] | undefined {
  return recall(at.run, nest, value) as Entry[] | undefined;
}

/** Whether it is a list that was made from keys such as `a[0]` and `a[1]`. */
export function isFromIndexes(value: unknown, at: Place): value is unknown[] {
  return Array.isArray(value) && (entriesBehind(value, at)?.[0]![0] ?? '[]') !== '[]';
}

/**
 * The value that some entries spell, or `FAIL`. Each level takes one step off each key, so the work is linear in
 * the length of the keys. Names become own properties of a new object, so none reaches a prototype.
 */
function nest(given: readonly Entry[], at: Place, fault: Fault, depth: number): unknown {
  const [[firstSteps, first]] = given as [Entry];
  if (given.length === 1) {
    if (firstSteps === '') return first;
    if (firstSteps === '[]') {
      const list = isList(first) ? [...first] : [first];
      keep(at.run, nest, list, given);
      return list;
    }
  }
  // Another parser may have nested some of the keys already: Express reads `a[b]`, and leaves `a.c`.
  const entries = given.flatMap(([steps, value]): Entry[] =>
    steps === '' && isPlainObject(value)
      ? Object.entries(value).map(([key, item]) => [`[${key}]`, item])
      : [[steps, value]],
  );
  const groups = new Map<string, Entry[]>();
  for (const [steps, value] of entries) {
    const [taken, bracketed, name = bracketed] = STEP.exec(steps) ?? [];
    if (name && depth < MOST_STEPS) {
      append(groups, name, [steps.slice(taken!.length), value]);
      continue;
    }
    const isWhole = steps === '' || steps === '[]';
    const reason = isWhole ? 'conflict' : name ? 'depth' : taken ? 'unnumbered' : 'syntax';
    const params = name ? { reason, maximum: MOST_STEPS } : { reason };
    const received = isWhole ? 'several keys' : `a key that ends in ${quote(steps)}`;
    return report(
      at,
      { ...fault, code: 'key', message: REFUSALS[reason], params, received, worded: true },
      0,
    );
  }
  const members = Array.from(groups, ([name, group]) => {
    return [name, nest(group, step(at, INDEX.test(name) ? +name : name), fault, depth + 1)] as const;
  });
  if (members.some(([, member]) => member === FAIL)) return FAIL;
  const object = Object.fromEntries(members);
  const isDense = members.every((_, index) => groups.has(`${index}`));
  const result = isDense ? Object.values(object) : object;
  keep(at.run, nest, result, entries);
  return result;
}

/** The value without the file inputs that were left empty. It is `undefined` if that leaves nothing. */
function withoutNoFiles(value: unknown): unknown {
  if (!isList(value) || !value.some(isNoFile)) return isNoFile(value) ? undefined : value;
  const files = value.filter((item) => !isNoFile(item));
  return files.length > 0 ? files : undefined;
}

/**
 * Gathers the keys that start with one name into a value under that name. It gives the object itself where there is
 * nothing to gather, and `FAIL` for keys that spell no value.
 */
export function readKeys(
  source: Keyed,
  { name: pattern, punctuated }: Naming,
  at: Place,
  fault: Fault,
): unknown {
  // In a hash that was made here, each key is one name already.
  if (!punctuated && entriesBehind(source, at)) return source;
  const keys = Object.keys(source);
  const needsReading = (key: string): boolean =>
    /[.[]/.test(key) ||
    (typeof source[key] === 'object' &&
      (withoutNoFiles(source[key]) !== source[key] || !!punctuated?.length));
  if (!keys.some(needsReading)) return source;

  const entries = keys.flatMap((key): Entry[] => {
    const value = withoutNoFiles(source[key]);
    if (value === undefined) return [];
    // `a.b` may be a declared name, though it was taken apart when this object was made.
    const behind =
      punctuated?.some((name) => name.startsWith(key) && name !== key) && entriesBehind(value, at);
    return behind ? behind.map(([steps, item]) => [key + steps, item]) : [[key, value]];
  });
  const groups = new Map<string, Entry[]>();
  let changed = entries.length !== keys.length;
  for (const [key, value] of entries) {
    const isRest =
      key[0] === '[' && !punctuated?.includes(key) && (punctuated ?? pathOf(at).length > QS_DEPTH);
    const bare = isRest ? key.replace(/^\[(.*?)\]/s, '$1') : key;
    const name = (punctuated ?? (isRest || !isPlainObject(value))) && pattern.exec(bare)?.[0];
    append(groups, name || key, [name ? bare.slice(name.length) : '', value]);
    changed ||= (name || key) !== key || value !== source[key];
  }
  if (!changed) return source;

  const members = Array.from(groups, ([name, group]) => {
    // A recursive union remembers its work by identity, so each of its members must be given the same objects.
    const spelling = JSON.stringify([name, group.map(([steps]) => steps)]);
    const member = recall(at.run, source, spelling) ?? nest(group, step(at, name), fault, 0);
    if (member !== FAIL && typeof member === 'object') keep(at.run, source, spelling, member);
    return [name, member] as const;
  });
  return members.some(([, member]) => member === FAIL) ? FAIL : Object.fromEntries(members);
}
