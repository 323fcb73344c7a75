// Parsers for input that is all text. Each gives the input the structure that its type declares, and hands it on.
import { isFile } from './forms.js';
import { type Fault, hint, withHint } from './issue.js';
import { reportMissing } from './keys.js';
import { INDEX, isFromIndexes, type Naming, readKeys } from './nested-keys.js';
import { isPlainObject, isRecord, type Keyed } from './objects.js';
import { readBoolean } from './readers.js';
import { keepIndexes } from './reported-paths.js';
import { attempt, FAIL, type Parser, type Place, report, restore, type Trace } from './run.js';

export function isBlank(value: unknown): boolean {
  return typeof value === 'string' && value.trim() === '';
}

/** Whether text was refused as not being that sort of thing at all, and not for its length or by a user's test. */
export function isUnread({ findings }: Trace): boolean {
  return findings.some(({ fault }) => ['type', 'enum', 'format'].includes(fault.code));
}

/** Lets an attempt stand, with what it found. */
export function settle(tried: Trace & { readonly result: unknown }, at: Place): unknown {
  restore(at.run, tried);
  return tried.result;
}

/** The parser of a required key, for which blank text that it cannot read is as good as none. */
export function requiredParser(parse: Parser, expected: string): Parser {
  return (value, at) => {
    if (!isBlank(value)) return parse(value, at);
    const tried = attempt(parse, value, at);
    return isUnread(tried) ? reportMissing(at.parent!, at.key, expected) : settle(tried, at);
  };
}

/** The input of an object with its nested keys read, or `FAIL`. What is no object is left for its parser to refuse. */
export function readObject(value: unknown, naming: Naming, at: Place, fault: Fault): unknown {
  // For an object, those indexes are names.
  if (isFromIndexes(value, at)) return { ...value };
  return isRecord(value) ? readKeys(value, naming, at, fault) : value;
}

export function objectFromText(parse: Parser, naming: Naming, fault: Fault): Parser {
  return (value, at) => {
    const object = readObject(value, naming, at, fault);
    return object === FAIL ? FAIL : parse(object, at);
  };
}

/** Takes the list that a lone string was put in. If it fails where its pieces would pass, the commas are the cause. */
export function loneItemParser(parse: Parser, fault: Fault): Parser {
  const commas = withHint(
    fault,
    hint('comma-list', 'has items joined by commas: give each one by itself', "StrToArray.by(',', …)"),
  );
  return (list, at) => {
    const [text] = list as [string];
    if (fault.secret || !text.includes(',')) return parse(list, at);
    const tried = attempt(parse, list, at);
    const isList = tried.result === FAIL && attempt(parse, text.split(','), at).result !== FAIL;
    return isList ? report(at, commas, text) : settle(tried, at);
  };
}

const INDEXES: Naming = { name: /^\d+(?=$|[.[])/, punctuated: [] };

/**
 * Reads one file, or an object whose keys are indexes, as a list. The items close up in the order of their indexes,
 * unless each position has a meaning of its own.
 */
export function listFromText(parse: Parser, isPositional: boolean, fault: Fault): Parser {
  const parseLone = loneItemParser(parse, fault);
  return (value, at) => {
    if (isFile(value)) return parse([value], at);
    // Other lists have a coercion for a lone string.
    if (isPositional && typeof value === 'string' && !isBlank(value)) return parseLone([value], at);
    if (Array.isArray(value) && value.length === 1 && typeof value[0] === 'string' && !isPositional) {
      if (value[0] !== '') return parseLone(value, at);
      // `ids[]` with no value is how an empty list is written.
      const tried = attempt(parse, value, at);
      return tried.result === FAIL ? parse([], at) : settle(tried, at);
    }
    if (!isPlainObject(value)) return parse(value, at);
    const items = readKeys(value, INDEXES, at, fault) as Keyed | typeof FAIL;
    if (items === FAIL) return FAIL;
    const keys = Object.keys(items);
    if (keys.length === 0 || !keys.every((key) => INDEX.test(key))) return parse(value, at);
    const indexes = keys.map(Number).sort((a, b) => a - b);
    const gap = isPositional ? indexes.findIndex((index, position) => index !== position) : -1;
    if (gap >= 0) return reportMissing(at, gap, fault.expected);
    const list = indexes.map((index) => items[index]);
    keepIndexes(at, indexes);
    return parse(list, { ...at, indexes });
  };
}

/** A form sends `0` from a hidden input and then `1` from a ticked box of the same name, so the last one counts. */
export function checkboxFromText(parse: Parser): Parser {
  const read = (text: unknown): boolean | undefined =>
    typeof text === 'string' ? readBoolean(text) : undefined;
  return (value, at) => {
    const isRepeated =
      Array.isArray(value) &&
      read(value.at(-1)) !== undefined &&
      value.findIndex((each) => read(each) === undefined && !isBlank(each)) < 0;
    return parse(isRepeated ? read(value.at(-1)) : value, at);
  };
}
