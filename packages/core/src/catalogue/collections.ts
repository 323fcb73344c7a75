// `Set` and `Map`.
import { type Def, define } from '../engine/def.js';
import { BUILT_IN, LOOSE } from '../engine/modes.js';
import { listReading } from '../engine/nesting.js';
import { ANY, OBJ } from '../base-kinds/scalars.js';
import { toDef } from '../base-kinds/to-def.js';
import type { Fault } from '../runtime/issue.js';
import { parseItems } from '../runtime/items.js';
import { isList } from '../runtime/lists.js';
import { hasSize, isBuiltIn } from '../runtime/objects.js';
import { type Checker, FAIL, isFull, type Parser, report, step } from '../runtime/run.js';
import { parameterisable } from '../handle/type.js';
import type { Infer, Input, Type, TypeLike } from '../handle/typings.js';
import { FROM_LONE_STRING } from './array.js';
import { FROM_FORM } from './from-form.js';
import { hashReading } from './hash.js';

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

function setOf(...parameters: Def[]): Def {
  const [item = ANY] = parameters;
  return define(
    {
      id: 'SetRef',
      parameters,
      fault: { code: 'type', message: 'must be a set', params: { type: 'SetRef' } },
      flags: BUILT_IN | LOOSE,
      members: [item],
      container: 'collection',
      frame: () => ANY.kind,
      fromText: listReading(false),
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

export function mapParser(parseKey: Parser, parse: Parser, fault: Fault): Parser {
  const clash = { ...fault, code: 'key', message: 'is the same key as another one', worded: true };
  return (value, at) => {
    if (!isMap(value)) return report(at, fault, value);
    const copy = new Map<unknown, unknown>();
    let [index, changed, failed] = [0, false, false];
    for (const [givenKey, given] of value) {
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
      notJson: true,
      checker: (link) => link.call(mapChecker, link.checker(key), link.checker(item)),
      parser: (link, mode, fault) =>
        link.call(mapParser, link.parser(key, mode), link.parser(item, mode), fault),
      covers: ({ id, members }, isSubtype) =>
        id === 'MapRef' && isSubtype(members![0]!, key) && isSubtype(members![1]!, item),
    },
    { parent: parameters.length > 0 ? MAP : OBJ, coercions: [FROM_FORM] },
  );
}

const SET: Def = setOf();
const MAP: Def = mapOf();

/** A `Set`, with a type for its items. Coerces from an array, and from a lone string as one item. */
export const SetRef: Type<Set<unknown>, ReadonlySet<unknown> | readonly unknown[] | string> & {
  <T extends TypeLike>(
    item: T,
  ): Type<Set<Infer<T>>, ReadonlySet<Input<T>> | readonly Input<T>[] | (Input<T> & string)>;
} = parameterisable(SET, (item: unknown) => setOf(toDef(item, 'SetRef')), { most: 1 });

/** A `Map`, with types for its keys and values. */
export const MapRef: Type<Map<unknown, unknown>> & {
  <K extends TypeLike, V extends TypeLike>(
    key: K,
    item: V,
  ): Type<Map<Infer<K>, Infer<V>>, ReadonlyMap<Input<K>, Input<V>>>;
} = parameterisable(
  MAP,
  (key: unknown, item: unknown) => mapOf(toDef(key, 'MapRef'), toDef(item, 'MapRef')),
  { most: 2 },
);
