// Coders of single values, and the ways to join coders. A coder is an encoder or a decoder, and has a parser's shape.
import type { Fault } from '../issue.js';
import { attempt, FAIL, type Parser, report } from '../run.js';
import { encodingFault } from './faults.js';

export const asItIs: Parser = (value) => value;

/** Hands the result of one parser to the next. */
export function chainedCoder(first: Parser, second: Parser): Parser {
  return (value, at) => {
    const result = first(value, at);
    return result === FAIL ? FAIL : second(result, at);
  };
}

/** Runs a coder and then further checks, which see the value, whichever way it goes, and never its encoded form. */
export function coderWithChecks(code: Parser, checks: readonly Parser[], encodes: boolean): Parser {
  return (input, at) => {
    const result = code(input, at);
    if (result === FAIL) return FAIL;
    for (const check of checks) if (check(encodes ? input : result, at) === FAIL) return FAIL;
    return result;
  };
}

/** After a refusal, shows the input to each check and drops the findings, so that the run knows which keys are secret. */
export function keyNotingCoder(code: Parser, checks: readonly Parser[]): Parser {
  return (input, at) => {
    const result = code(input, at);
    if (result === FAIL) for (const check of checks) attempt(check, input, at);
    return result;
  };
}

export function textEncoder(write: (value: never) => string, pattern: RegExp, fault: Fault): Parser {
  return (value, at) => {
    const text = write(value as never);
    return pattern.test(text) ? text : report(at, fault, value);
  };
}

export function textDecoder(read: (text: string) => unknown, pattern: RegExp, fault: Fault): Parser {
  return (text, at) =>
    (typeof text === 'string' && pattern.test(text) ? read(text) : undefined) ?? report(at, fault, text);
}

/** Replaces each value that is in the table, and leaves any other as it is. */
export function tableCoder(table: ReadonlyMap<unknown, unknown>): Parser {
  return (value) => (table.has(value) ? table.get(value) : value);
}

/** Refuses a value whose encoded form is in the table, and stands there for another value. */
export function distinctEncoder(encode: Parser, taken: ReadonlyMap<unknown, unknown>, fault: Fault): Parser {
  const ambiguous = encodingFault(fault, 'ambiguous');
  return (value, at) => {
    const data = encode(value, at);
    return taken.has(data) && taken.get(data) !== value ? report(at, ambiguous, value) : data;
  };
}

/** Where nothing can be left out, as in a list, `undefined` is written as `null`, unless that is a value too. */
export function undefinedEncoder(encode: Parser, takesNull: boolean, fault: Fault): Parser {
  const likeNull = encodingFault(fault, 'undefined');
  return (value, at) => {
    const data = encode(value, at);
    if (data !== undefined) return data;
    return takesNull ? report(at, likeNull, value) : null;
  };
}

export function undefinedDecoder(decode: Parser): Parser {
  return (data, at) => decode(data ?? undefined, at);
}
