// `Set` and `Map`.
import { linkToJson } from '../encoding/stringify.js';
import { type Def, define, type JsonSchema, type SchemaWriter, type WireForm } from '../engine/def.js';
import { listReading } from '../engine/nesting.js';
import { isOptional, reachable } from '../engine/flags.js';
import { BUILT_IN, LOOSE, UNLIKE_JSON } from '../engine/modes.js';
import { isSubtype } from '../engine/relations.js';
import { ANY, OBJ, STR } from '../base-kinds/scalars.js';
import { toDef } from '../base-kinds/to-def.js';
import { union } from '../base-kinds/union.js';
import type { Fault } from '../runtime/issue.js';
import { parseItems } from '../runtime/items.js';
import { isList } from '../runtime/lists.js';
import { hasSize, isBuiltIn, isPlainObject, type Keyed } from '../runtime/objects.js';
import { type Checker, FAIL, isFull, type Parser, report, step } from '../runtime/run.js';
import { parameterisable, wrap } from '../handle/type.js';
import type { Infer, Input, Type, TypeLike } from '../handle/typings.js';
import { arrayOf, FROM_LONE_STRING } from './array.js';
import { FROM_FORM } from './from-form.js';
import { hash, hashReading } from './hash.js';
import { tuple } from './tuple.js';

type MapInput<K, V> = ReadonlyMap<K, V> | Readonly<Record<string, V>> | readonly (readonly [K, V])[];

const isSet = (value: unknown): value is Set<unknown> => isBuiltIn(value, 'Set', hasSize);
const isMap = (value: unknown): value is Map<unknown, unknown> => isBuiltIn(value, 'Map', hasSize);

export function setChecker(check: Checker): Checker {
  return (value, run) => {
    if (!isSet(value)) return false;
    for (const item of value) if (!check(item, run)) return false;
    return true;
  };
}

/** An array is read here and not by a coercion, so that an issue's index counts its repeated items too. */
export function setParser(parse: Parser, takesArray: boolean, fault: Fault): Parser {
  return (value, at) => {
    const items = isSet(value) ? [...value] : takesArray && isList(value) ? value : undefined;
    if (!items) return report(at, fault, value);
    const result = parseItems(items, items.length, [parse], at);
    if (result === FAIL) return FAIL;
    return result === items && items !== value ? value : new Set(result as unknown[]);
  };
}

function withAllOf<C extends { size: number }>(collection: C, given: readonly unknown[], what: string): C {
  if (collection.size < given.length) throw new TypeError(`has the same ${what} twice`);
  return collection;
}

export const toSet = (items: unknown[]): Set<unknown> => withAllOf(new Set(items), items, 'item');
export const pairsToMap = (pairs: [unknown, unknown][]): Map<unknown, unknown> =>
  withAllOf(new Map(pairs), pairs, 'key');
export const objectToMap = (object: Keyed): Map<unknown, unknown> => new Map(Object.entries(object));

function setOf(...parameters: Def[]): Def {
  const [item = ANY] = parameters;
  return define(
    {
      id: 'SetRef',
      parameters,
      fault: { code: 'type', message: 'must be a set', params: { type: 'SetRef' } },
      flags: BUILT_IN | LOOSE | UNLIKE_JSON,
      members: [item],
      container: 'collection',
      frame: () => ANY.kind,
      fromText: listReading(false),
      wire: () => ({ outer: SET, type: arrayOf(item), write: Array.from, read: toSet }),
      checker: (link) => link.call(setChecker, link.checker(item)),
      parser: (link, mode, fault) =>
        link.call(setParser, link.parser(item, mode), (mode & BUILT_IN) !== 0, fault),
      schema: (writer) => ({
        type: 'array',
        items: writer.write(item),
        ...(writer.io === 'output' && { uniqueItems: true }),
      }),
      covers: (other, isSubtype) => other.id === 'SetRef' && isSubtype(other.members![0]!, item),
    },
    { parent: parameters.length > 0 ? SET : OBJ, coercions: [FROM_LONE_STRING] },
  );
}

export function mapChecker(checkKey: Checker, check: Checker): Checker {
  return (value, run) => {
    if (!isMap(value)) return false;
    for (const [key, item] of value) if (!checkKey(key, run) || !check(item, run)) return false;
    return true;
  };
}

/** The entries of a plain object, or of a list of pairs. */
function entriesIn(data: unknown): Iterable<[unknown, unknown]> | undefined {
  if (isPlainObject(data)) return Object.entries(data);
  if (!isList(data)) return undefined;
  for (const pair of data) if (!Array.isArray(pair) || pair.length !== 2) return undefined;
  return data as [unknown, unknown][];
}

/** An object or pairs are read here and not by a coercion, so that a key that is given twice is seen. */
export function mapParser(parseKey: Parser, parse: Parser, fault: Fault, takesData?: boolean): Parser {
  const clash = {
    ...fault,
    code: 'key',
    message: 'is the same key as another one',
    params: { reason: 'duplicate-key' },
    worded: true,
  };
  return (value, at) => {
    const entries = isMap(value) ? value : takesData && entriesIn(value);
    if (!entries) return report(at, fault, value);
    const copy = new Map<unknown, unknown>();
    let [index, changed, failed] = [0, !isMap(value), false];
    for (const [givenKey, given] of entries) {
      // A path is JSON, so a key that JSON cannot hold is given by its position.
      const place = step(
        at,
        typeof givenKey === 'string' || Number.isFinite(givenKey) ? (givenKey as string) : index,
      );
      index++;
      let key = parseKey(givenKey, place);
      if (key !== FAIL && copy.has(key)) key = report(place, clash, givenKey);
      const item = parse(given, place);
      failed ||= key === FAIL || item === FAIL;
      if (failed && isFull(at.run)) break;
      changed ||= !Object.is(key, givenKey) || !Object.is(item, given);
      copy.set(key, item);
    }
    return failed ? FAIL : changed ? copy : value;
  };
}

/** The type as an item of a tuple, which is always there. */
function asItem(def: Def): unknown {
  return wrap(isOptional(def) || def.kind.slurps ? union([def]) : def);
}

/** A Map is written as an object if its keys are text that is written as it is, and as pairs otherwise. */
function mapWire(key: Def, item: Def): WireForm {
  return isSubtype(key, STR) && ![...reachable(key)].some(({ kind }) => kind.wire)
    ? {
        outer: mapOf(key, ANY),
        type: hash('HashMap', [key, item], key, item),
        write: Object.fromEntries,
        read: objectToMap,
      }
    : { outer: MAP, type: arrayOf(tuple(...[key, item].map(asItem))), write: Array.from, read: pairsToMap };
}

function mapInputSchema(writer: SchemaWriter, key: Def, item: Def): JsonSchema {
  const pair = {
    type: 'array',
    prefixItems: [writer.write(key), writer.write(item)],
    minItems: 2,
    maxItems: 2,
  };
  return {
    anyOf: [
      { type: 'object', additionalProperties: writer.write(item) },
      { type: 'array', items: pair },
    ],
  };
}

function mapOf(...parameters: Def[]): Def {
  const [key = ANY, item = ANY] = parameters;
  return define(
    {
      id: 'MapRef',
      parameters,
      fault: { code: 'type', message: 'must be a map', params: { type: 'MapRef' } },
      members: [key, item],
      container: 'collection',
      frame: () => ANY.kind,
      keyType: key,
      fromText: hashReading(item),
      flags: BUILT_IN | LOOSE | UNLIKE_JSON,
      coercesLast: true,
      wire: () => mapWire(key, item),
      linkToJson,
      schema: (writer) => (writer.mode & BUILT_IN ? mapInputSchema(writer, key, item) : {}),
      checker: (link) => link.call(mapChecker, link.checker(key), link.checker(item)),
      parser: (link, mode, fault) =>
        link.call(mapParser, link.parser(key, mode), link.parser(item, mode), fault, (mode & BUILT_IN) !== 0),
      covers: ({ id, members }, isSubtype) =>
        id === 'MapRef' && isSubtype(members![0]!, key) && isSubtype(members![1]!, item),
    },
    { parent: parameters.length > 0 ? MAP : OBJ, coercions: [FROM_FORM] },
  );
}

const SET: Def = setOf();
const MAP: Def = mapOf();

/**
 * A `Set`, with a type for its items. Coerces from an array, and from a lone string as one item.
 *
 * @example
 * SetRef(Int).parse(['1', 2]); // => new Set([1, 2])
 */
export const SetRef: Type<Set<unknown>, ReadonlySet<unknown> | readonly unknown[] | string> & {
  <T extends TypeLike>(
    item: T,
  ): Type<Set<Infer<T>>, ReadonlySet<Input<T>> | readonly Input<T>[] | (Input<T> & string)>;
} = parameterisable(SET, (item: unknown) => setOf(toDef(item, 'SetRef')), { most: 1, allowsIndex: true });

/**
 * A `Map`, with types for its keys and values. Coerces from a plain object, and from a list of pairs.
 *
 * @example
 * MapRef(Str, Int).parse({ tea: '2' }); // => new Map([['tea', 2]])
 */
export const MapRef: Type<Map<unknown, unknown>, MapInput<unknown, unknown>> & {
  <K extends TypeLike, V extends TypeLike>(
    key: K,
    item: V,
  ): Type<Map<Infer<K>, Infer<V>>, MapInput<Input<K>, Input<V>>>;
} = parameterisable(
  MAP,
  (key: unknown, item: unknown) => mapOf(toDef(key, 'MapRef'), toDef(item, 'MapRef')),
  { most: 2 },
);
