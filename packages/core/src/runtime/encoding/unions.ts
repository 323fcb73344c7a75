// Sees to it that the member of a union which decodes some data is the one that encoded it.
import type { Fault } from '../issue.js';
import { extraKeys } from '../keys.js';
import { isPlainObject, type Keyed } from '../objects.js';
import { attempt, FAIL, type Finding, type Parser, type Place, report, restore } from '../run.js';
import { encodingFault } from './faults.js';

/** The keys that a model's data may have, and those that it always has. */
export interface ModelKeys {
  readonly known: ReadonlySet<string>;
  readonly certain: readonly string[];
}

/** How far data is from a model's own. A key that the model would drop weighs more than any number that it lacks. */
function distance(data: Keyed, { known, certain }: ModelKeys): number {
  const lacking = certain.filter((key) => !Object.hasOwn(data, key)).length;
  return extraKeys(data, known).length + lacking / (lacking + 1);
}

/** A model drops keys and fills in others, so it leaves data to another model whose keys are nearer to the data's. */
export function yieldingDecoder(
  decode: Parser,
  own: ModelKeys,
  others: readonly ModelKeys[],
  fault: Fault,
): Parser {
  return (data, at) => {
    const far = isPlainObject(data) ? distance(data, own) : 0;
    const yields = far > 0 && others.some((other) => distance(data as Keyed, other) < far);
    return yields ? report(at, fault, data) : decode(data, at);
  };
}

/** A model leaves the instances of its subclasses to those members of the union. */
export function yieldingEncoder(
  encode: Parser,
  subclasses: readonly (abstract new (...args: never[]) => unknown)[],
  fault: Fault,
): Parser {
  return (value, at) =>
    subclasses.some((Class) => value instanceof Class) ? report(at, fault, value) : encode(value, at);
}

/** Refuses a value whose data one of the `rivals`, which are the decoders of other members, would take. */
export function unrivalledEncoder(encode: Parser, rivals: readonly Parser[], fault: Fault): Parser {
  const ambiguous = encodingFault(fault, 'ambiguous');
  return (value, at) => {
    const data = encode(value, at);
    if (data === FAIL || rivals.every((decode) => attempt(decode, data, at).result === FAIL)) return data;
    return report(at, ambiguous, value);
  };
}

/** For the place of a union's value, the findings of a member which the value is of, but which could not write it. */
const unwritten = new WeakMap<Place, Finding[]>();

/** Wraps the encoder of a member, to note its findings if they are all about JSON and none about validity. */
export function notingEncoder(encode: Parser): Parser {
  return (value, at) => {
    const { findings } = at.run;
    const first = findings.length;
    const data = encode(value, at);
    if (data !== FAIL) return data;
    const found = findings.slice(first);
    if (found.length > 0 && found.every(({ fault }) => fault.code === 'encoding')) unwritten.set(at, found);
    return FAIL;
  };
}

/** Wraps the encoder of a union, which would say of a valid value that it matches no member. */
export function explainingEncoder(encode: Parser): Parser {
  return (value, at) => {
    const first = at.run.findings.length;
    const data = encode(value, at);
    const findings = data === FAIL && !at.run.tooDeep ? unwritten.get(at) : undefined;
    if (!findings) return data;
    at.run.findings.length = first;
    restore(at.run, { findings, tasks: [] });
    return FAIL;
  };
}
