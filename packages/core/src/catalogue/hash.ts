import { linkTextChecker } from '../engine/assemble.js';

import { type Def, define, type Kind, type TextReading } from '../engine/def.js';
import { flagsOf } from '../engine/flags.js';
import { linkLookAhead } from '../engine/look-ahead.js';
import { LOOSE, VERIFY } from '../engine/modes.js';
import { expectedOf } from '../engine/names.js';
import { nestingOf } from '../engine/nesting.js';
import { readsWithin } from '../engine/relations.js';
import { ANY, REF, STR } from '../base-kinds/scalars.js';
import { toDef } from '../base-kinds/to-def.js';
import { objectFromText } from '../runtime/from-text.js';
import { type Fault, otherFault } from '../runtime/issue.js';
import { isPlainObject, type Keyed, setOwn } from '../runtime/objects.js';
import {
  attempt,
  type Checker,
  FAIL,
  isFull,
  type Parser,
  type Place,
  report,
  step,
} from '../runtime/run.js';
import { parameterisable } from '../handle/type.js';
import type { Infer, Input, Type, TypeLike } from '../handle/typings.js';
import { FROM_FORM } from './from-form.js';

type Table<K, V> = [K] extends [string | number]
  ? string extends K
    ? Record<string, V>
    : number extends K
      ? Record<K, V>
      : Partial<Record<K, V>>
  : Record<string, V>;

interface KeyParser {
  readonly check: Checker;
  readonly parse: Parser;
  readonly fault: Fault;
}

export const NOT_AN_OBJECT = { code: 'type', message: 'must be an object', params: { type: 'HashRef' } };

/** A plain object, or the environment, which has a prototype of its own. */
function isHash(value: unknown): value is Keyed {
  return (
    isPlainObject(value) ||
    (!!value && value === (globalThis as { process?: { env?: unknown } }).process?.env)
  );
}

/** A key is cut only where the values' type has a use for the rest, so that `example.com` can be a key. */
const KEY_BEFORE = { object: /^[^.[]+/, list: /^.+?(?=\[\d*\]|$)/s, nothing: /^.+/s };

/** How a kind whose keys are data reads text, given the type of its values. */
export function hashReading(item: Def): TextReading {
  return {
    nests: 'object',
    parser: (link, parse, fault) =>
      link.call(objectFromText, parse, { name: KEY_BEFORE[nestingOf(item) ?? 'nothing'] }, fault),
  };
}

export function hashChecker(checkKey: Checker | undefined, check: Checker | undefined): Checker {
  return (value, run) => {
    if (!isHash(value)) return false;
    if (!checkKey && !check) return true;
    for (const key of Object.keys(value)) {
      if ((checkKey && !checkKey(key, run)) || (check && !check(value[key], run))) return false;
    }
    return true;
  };
}

/** The key, or the text that it coerces to, so long as no other key has that text. */
function parseKey(
  key: string,
  { check, parse, fault }: KeyParser,
  object: Keyed,
  taken: Set<string>,
  at: Place,
): unknown {
  if (check(key, at.run)) return key;
  const { result } = attempt(parse, key, at);
  if (typeof result !== 'string') return report(at, fault, key);
  if (Object.hasOwn(object, result) || taken.has(result)) {
    return report(
      at,
      {
        ...fault,
        message: 'is the same key as another one',
        params: { reason: 'duplicate-key' },
        worded: true,
      },
      key,
    );
  }
  taken.add(result);
  return result;
}

export function hashParser(
  keyParser: KeyParser | undefined,
  parse: Parser | undefined,
  fault: Fault,
): Parser {
  return (value, at) => {
    if (!isHash(value)) return report(at, fault, value);
    if (!keyParser && !parse) return value;
    const keys = Object.keys(value);
    const taken = keyParser && new Set<string>();
    let copy: Keyed | undefined;
    let failed = false;
    for (let index = 0; index < keys.length && !(failed && isFull(at.run)); index++) {
      const given = keys[index]!;
      const place = step(at, given);
      const key = keyParser ? parseKey(given, keyParser, value, taken!, place) : given;
      const before = value[given];
      const item = parse ? parse(before, place) : before;
      failed ||= key === FAIL || item === FAIL;
      if (failed || (!copy && key === given && Object.is(item, before))) continue;
      copy ??= Object.fromEntries(keys.slice(0, index).map((earlier) => [earlier, value[earlier]]));
      setOwn(copy, key as string, item);
    }
    return failed ? FAIL : (copy ?? value);
  };
}

/** The key and value types of a `HashRef` or `HashMap`. */
export function hashShapeOf({ id, members }: Kind): { key: Def; item: Def } | undefined {
  return id === 'HashRef' || id === 'HashMap' ? { key: members![0]!, item: members![1]! } : undefined;
}

export function hash(id: string, parameters: readonly Def[], keyType: Def, itemType: Def): Def {
  const key = keyType === STR || keyType === ANY ? undefined : keyType;
  const item = itemType === ANY ? undefined : itemType;
  // JSON Schema sees a key as text, so it can speak only of key types that are text.
  const isTextKey = !key || key.kind === STR.kind || (key.parent === STR && !!key.kind.values);
  return define(
    {
      id,
      parameters,
      fault: NOT_AN_OBJECT,
      flags: isTextKey ? 0 : LOOSE,
      members: [keyType, itemType],
      container: 'object',
      keyType,
      fromText: hashReading(itemType),
      checker: (link) =>
        link.call(hashChecker, key && linkTextChecker(link, key), item && link.checker(item)),
      parser(link, mode, fault) {
        const notAllowed = { code: 'key', message: 'is not an allowed key' };
        const keyParser = key && {
          check: linkLookAhead(link, key, true, linkTextChecker(link, key)),
          parse: link.parser(key, mode),
          fault: { ...otherFault(fault, notAllowed), expected: expectedOf(key) },
        };
        return link.call(hashParser, keyParser, item && link.parser(item, mode), fault);
      },
      schema: (writer) => ({
        type: 'object',
        ...(key &&
          isTextKey &&
          !(flagsOf(key) & writer.mode) && { propertyNames: writer.write(key, VERIFY) }),
        ...(item && { additionalProperties: writer.write(item) }),
      }),
      covers(kind, related) {
        const other = hashShapeOf(kind);
        return !!other && (!key || readsWithin(other.key, key, related)) && related(other.item, itemType);
      },
    },
    { parent: parameters.length > 0 ? HASH : REF, coercions: [FROM_FORM] },
  );
}

export const HASH: Def = hash('HashRef', [], STR, ANY);

/**
 * A plain object, with a type for its values.
 *
 * @example
 * HashRef(Int).parse({ tea: '2', milk: 1 }); // => { tea: 2, milk: 1 }
 */
export const HashRef: Type<Record<string, unknown>> & {
  <T extends TypeLike>(item: T): Type<Record<string, Infer<T>>, Record<string, Input<T>>>;
} = parameterisable(
  HASH,
  (given: unknown) => {
    const item = toDef(given, 'HashRef');
    return hash('HashRef', [item], STR, item);
  },
  { most: 1, allowsIndex: true, takes: 'one type: for keys too, use HashMap(K, V)' },
);

/**
 * A plain object, with types for its keys and values. A key passes as it is, or as what it spells.
 *
 * @example
 * const Stock = HashMap(Enum('tea', 'milk'), Int);
 * Stock.check({ tea: 2 }); // => true
 * Stock.check({ coffee: 2 }); // => false
 */
export const HashMap: Type<Record<string, unknown>> & {
  <K extends TypeLike, V extends TypeLike>(
    key: K,
    item: V,
  ): Type<Table<Infer<K>, Infer<V>>, Table<Input<K>, Input<V>>>;
} = parameterisable(
  hash('HashMap', [], STR, ANY),
  (givenKey: unknown, givenItem: unknown) => {
    const [key, item] = [toDef(givenKey, 'HashMap'), toDef(givenItem, 'HashMap')];
    return hash('HashMap', [key, item], key, item);
  },
  { most: 2 },
);
