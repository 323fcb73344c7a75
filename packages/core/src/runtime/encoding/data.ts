// Encodes the values of a type that does not say what they hold, such as `Any`. They must be JSON already.
import type { Fault } from '../issue.js';
import { parseItems } from '../items.js';
import { copyItems, isList } from '../lists.js';
import { isObject, isPlainObject, type Keyed, setOwn } from '../objects.js';
import { guardedParser } from '../recursion.js';
import { FAIL, isFull, type Parser, type Place, report, step } from '../run.js';
import { encodingFault } from './faults.js';

/** Adds the encoded values of some keys to `target`. As in JSON, a key whose value is `undefined` is left out. */
export function encodeKeys(
  target: Keyed,
  source: Keyed,
  keys: readonly string[],
  encode: Parser,
  at: Place,
): unknown {
  let failed = false;
  for (const key of keys) {
    const item = source[key];
    const data = item === undefined ? item : encode(item, step(at, key));
    if (data === FAIL) failed = true;
    else if (data !== undefined) setOwn(target, key, data);
    if (failed && isFull(at.run)) break;
  }
  return failed ? FAIL : target;
}

/** Makes the encoder that refuses -0, and gives any other value as it is. */
export function zeroEncoder(fault: Fault): Parser {
  const negativeZero = encodingFault(fault, 'negative_zero');
  return (value, at) => (Object.is(value, -0) ? report(at, negativeZero, value) : value);
}

/** Makes the encoder that copies JSON data. It gives `undefined` back, for whatever holds the value to deal with. */
export function dataEncoder(isWhole: boolean, fault: Fault): Parser {
  const notJson = encodingFault(fault, 'not_json');
  const encodeZero = zeroEncoder(fault);
  const copyMembers: Parser = (value, at) => {
    if (!Array.isArray(value)) return encodeKeys({}, value as Keyed, Object.keys(value as Keyed), copy, at);
    const items = parseItems(value, value.length, [copy], at);
    return items === value ? copyItems(value, 0, value.length) : items;
  };
  const descend = guardedParser(() => copyMembers, 1, fault);
  const copy: Parser = (value, at) => {
    if (typeof value === 'string' || typeof value === 'boolean' || value === null) return value;
    if (Number.isFinite(value)) return isWhole ? encodeZero(value, at) : value;
    return isList(value) || isPlainObject(value) ? descend(value, at) : report(at, notJson, value);
  };
  return (value, at) => (value === undefined ? value : copy(value, at));
}

/** Whether a value holds what some JSON data holds, and no more. */
function holdsSame(value: unknown, data: unknown): boolean {
  if (!isObject(data)) return value === data;
  if (!(Array.isArray(data) ? Array.isArray(value) : isPlainObject(value))) return false;
  const entries = Object.entries(value as Keyed).filter(([, item]) => item !== undefined);
  return (
    entries.length === Object.keys(data).length && entries.every(([key, item]) => holdsSame(item, data[key]))
  );
}

/** Checks a value and copies it. Decoding will ask a foreign schema again, so it must leave the value as it is. */
export function openEncoder(verify: Parser, copy: Parser, fault: Fault): Parser {
  const transformed = encodingFault(fault, 'transformed');
  return (value, at) => {
    const result = verify(value, at);
    const data = result === FAIL ? FAIL : copy(value, at);
    if (data === FAIL || Object.is(result, value) || holdsSame(result, data)) return data;
    return report(at, transformed, value);
  };
}
