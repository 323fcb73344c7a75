// The coders of a model, without generated code. The encoder must give the same results as the generated one.
import type { Fault } from '../issue.js';
import { reportMissing, reportUnknown } from '../keys.js';
import { isPlainObject, isRecord, type Keyed, own, setOwn } from '../objects.js';
import { FAIL, type Parser, type Place, report, step } from '../run.js';

type Constructor = abstract new (...args: never[]) => unknown;

/** An attribute or a computed value, with its coder. */
export interface CodedField {
  readonly key: string;
  /** Its key in the data and in issues. */
  readonly path: string;
  readonly expected: string;
  readonly optional: boolean;
  readonly code: Parser;
}

export interface ModelEncoding {
  readonly Class: Constructor;
  /** Takes a value that is no instance. */
  readonly otherwise: Parser;
  /** Sees an instance of a subclass first, and may refuse it. */
  readonly vetSubclass: Parser;
  readonly passesRules: ((self: never, at: Place) => boolean) | undefined;
}

/** Adds a field's coded value to `target`, unless it has none. Gives false if it reported an issue. */
function codeField(target: Keyed, { path, code }: CodedField, given: unknown, at: Place): boolean {
  const result = given === undefined ? given : code(given, step(at, path));
  if (result !== undefined && result !== FAIL) setOwn(target, path, result);
  return result !== FAIL;
}

export function modelEncoder(fields: readonly CodedField[], encoding: ModelEncoding): Parser {
  const { Class, otherwise, vetSubclass, passesRules } = encoding;
  return (value, at) => {
    if (!(value instanceof Class)) return otherwise(value, at);
    if (Object.getPrototypeOf(value) !== Class.prototype && vetSubclass(value, at) === FAIL) return FAIL;
    const data: Keyed = {};
    let failed = false;
    for (const field of fields) {
      const given = (value as Keyed)[field.key];
      const isMissing = given === undefined && !field.optional;
      if (isMissing) reportMissing(at, field.path, field.expected);
      failed = !codeField(data, field, given, at) || isMissing || failed;
    }
    return failed || passesRules?.(value as never, at) === false ? FAIL : data;
  };
}

/**
 * Encodes an object that has a model's attributes as its properties, such as a row from a database. It is given the
 * class's prototype first, so that computed values can be read from it.
 */
export function rowEncoder(
  Class: Constructor,
  keys: readonly string[],
  encodeInstance: Parser,
  fault: Fault,
): Parser {
  return (row, at) => {
    if (!isRecord(row)) return report(at, fault, row);
    const view: Keyed = Object.create(Class.prototype);
    for (const key of keys) setOwn(view, key, key in Object.prototype ? own(row, key) : row[key]);
    return encodeInstance(view, at);
  };
}

export interface ModelDecoding {
  /** The only keys that the data may have, if the model is strict. */
  readonly known: ReadonlySet<string> | undefined;
  /** Gives the keys in the data for which nothing else would give a value. */
  readonly required: () => readonly string[];
  /** Builds an instance from decoded values, which are under their keys in the data. */
  readonly restore: Parser;
}

export function modelDecoder(fields: readonly CodedField[], decoding: ModelDecoding, fault: Fault): Parser {
  const { known, required, restore } = decoding;
  return (data, at) => {
    if (!isPlainObject(data)) return report(at, fault, data);
    const values: Keyed = {};
    let failed = false;
    for (const field of fields) failed = !codeField(values, field, own(data, field.path), at) || failed;
    if (known && reportUnknown(data, known, at, fault)) failed = true;
    if (!failed) return restore(values, at);
    // Building would report these, but no constructor is to see damaged data.
    for (const { path, expected, optional } of fields) {
      if (!optional && own(data, path) === undefined && required().includes(path))
        reportMissing(at, path, expected);
    }
    return FAIL;
  };
}
