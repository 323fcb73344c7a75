// Keeps two sorts of secret out of issues, where `Fault.secret` does not reach: a type's choices, and keys.
import type { Fault } from './issue.js';
import { isList } from './lists.js';
import { hasSize, isBuiltIn, isPlainObject } from './objects.js';
import type { Parser } from './run.js';

/** A type's name without the values of its enums and literals. The name may have been cut short in one of them. */
export function withoutChoices(name: string): string {
  return name.replace(/\b(Enum|Literal)\[(?:"(?:\\.|[^"])*"?|[^\]])*\]?/g, '$1[…]');
}

/** The fault without the choices that its name, message and params list. */
export function faultWithoutChoices(fault: Fault): Fault {
  const expected = withoutChoices(fault.expected);
  if (fault.code !== 'enum') return { ...fault, expected };
  const message = fault.worded ? fault.message : 'is not an allowed value';
  return { ...fault, expected, message, params: undefined };
}

/** The parser of a sensitive type that has choices within it. */
export function choiceHidingParser(parse: Parser): Parser {
  return (value, at) => {
    const { findings } = at.run;
    const first = findings.length;
    const result = parse(value, at);
    for (let index = first; index < findings.length; index++)
      findings[index] = { ...findings[index]!, fault: faultWithoutChoices(findings[index]!.fault) };
    return result;
  };
}

function keysOf(value: unknown): Iterable<unknown> {
  if (isBuiltIn(value, 'Map', hasSize)) return (value as Map<unknown, unknown>).keys();
  // A Map is read from a list of pairs too.
  if (isList(value)) return value.flatMap((pair) => (Array.isArray(pair) ? [pair[0]] : []));
  return isPlainObject(value) ? Object.keys(value) : [];
}

/**
 * The parser of a type whose keys are sensitive. It notes them in the run, so that they stay out of every path, even
 * that of an issue from another member of a union or an intersection.
 */
export function keyHidingParser(parse: Parser): Parser {
  return (value, at) => {
    const result = parse(value, at);
    const secretKeys = (at.run.secretKeys ??= new Set());
    for (const holder of [value, result]) for (const key of keysOf(holder)) secretKeys.add(key);
    return result;
  };
}
