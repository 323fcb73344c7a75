// A container is coded by its own parser, linked with its members' coders. These functions do what that parser does
// not: it gives back the very value where no member changes, and it does not visit members that may be anything.
import type { Fault } from '../issue.js';
import { extraKeys } from '../keys.js';
import { copyItems } from '../lists.js';
import { isPlainObject, type Keyed, setOwn } from '../objects.js';
import { FAIL, type Parser, report } from '../run.js';
import { encodeKeys } from './data.js';
import { encodingFault } from './faults.js';
import { hides } from './hidden.js';
import { asItIs } from './values.js';

/** Encodes a list, or an object with no declared keys, as a copy. */
export function collectionEncoder(parse: Parser): Parser {
  return (value, at) => {
    const data = parse(value, at);
    if (data !== value) return data;
    if (Array.isArray(value)) return copyItems(value, 0, value.length);
    return encodeKeys({}, value as Keyed, Object.keys(value as Keyed), asItIs, at);
  };
}

export interface DictEncoding {
  readonly keys: ReadonlySet<string>;
  /** The keys that must exist in the value, and are left out of the data while they hold `undefined`. */
  readonly unsettable: readonly string[];
  /** Encodes the values of the other keys, if the parser keeps those without visiting them. */
  readonly encodeOther: Parser | undefined;
  /** Only a plain object is taken. */
  readonly isWhole: boolean;
}

export function dictEncoder(parse: Parser, encoding: DictEncoding, fault: Fault): Parser {
  const { keys, unsettable, encodeOther, isWhole } = encoding;
  const declared = [...keys];
  const instance = encodingFault(fault, 'instance');
  return (value, at) => {
    const parsed = parse(value, at) as Keyed | typeof FAIL;
    if (parsed === FAIL) return FAIL;
    const isPlain = isPlainObject(value);
    if (isWhole && !isPlain) return report(at, instance, value);
    if (isPlain && parsed !== value && !encodeOther && unsettable.length === 0) return parsed;
    // What every object inherits, such as `constructor`, is no value of an optional key.
    const given = declared.filter((key) => !(key in Object.prototype) || Object.hasOwn(parsed, key));
    const data = encodeKeys({}, parsed, given, asItIs, at) as Keyed;
    const others = extraKeys(parsed, keys).filter((key) => isPlain || !hides(value as object, key));
    return encodeKeys(data, parsed, others, encodeOther ?? asItIs, at);
  };
}

/** Takes only a plain object, and puts back the keys that were left out because they held `undefined`. */
export function dictDecoder(parse: Parser, unsettable: readonly string[], fault: Fault): Parser {
  return (data, at) => {
    if (!isPlainObject(data)) return report(at, fault, data);
    const missing = unsettable.filter((key) => !Object.hasOwn(data, key));
    const filled = missing.length > 0 ? { ...data } : data;
    for (const key of missing) setOwn(filled, key, undefined);
    return parse(filled, at);
  };
}

/**
 * Codes a tuple that ends with keys and values, from the index `from`. Its parser gathers those in an object, which
 * turns numbers into text and may reorder them, so the keys are put back as they were.
 */
export function pairsCoder(parse: Parser, from: number, fault: Fault): Parser {
  const notJson = encodingFault(fault, 'not_json');
  return (input, at) => {
    const parsed = parse(input, at) as unknown[] | typeof FAIL;
    if (parsed === FAIL) return FAIL;
    const items = new Map<string, unknown>();
    for (let index = from; index < parsed.length; index += 2)
      items.set(`${parsed[index]}`, parsed[index + 1]);
    const given = input as unknown[];
    const result = copyItems(parsed, 0, Math.min(from, given.length));
    for (let index = from; index < given.length; index += 2) {
      const key = given[index];
      const item = items.get(`${key}`);
      const isJsonKey = typeof key === 'string' || (Number.isFinite(key) && !Object.is(key, -0));
      if (!isJsonKey || !items.has(`${key}`)) return report(at, notJson, input);
      result.push(key, item);
    }
    return result;
  };
}
