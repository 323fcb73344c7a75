// The parts of a model's `toJSON`. Unlike an encoder they refuse nothing: a value that is not of its type, as after an
// unseen `push`, is written as well as it can be without one.
import { hasToJson, jsonValue } from '../json-value.js';
import { errorOf } from '../outcome.js';
import { attempt, type Checker, FAIL, type Parser, start } from '../run.js';

/** Writes a value with the first writer whose checker it passes. */
export function choosingWriter(writers: readonly (readonly [Checker, Parser])[]): Parser {
  return (value, at) => (writers.find(([check]) => check(value, at.run))?.[1] ?? jsonValue)(value, at);
}

/** Leaves a value that has a `toJSON`, as a `Buffer` does, to that method. */
export function yieldingWriter(write: Parser): Parser {
  return (value, at) => (hasToJson(value) ? value : write(value, at));
}

export function convertingWriter(convert: (value: never) => unknown, next: Parser): Parser {
  return (value, at) => next(convert(value as never), at);
}

export function lenientWriter(parse: Parser): Parser {
  return (value, at) => {
    const { result } = attempt(parse, value, at);
    return result === FAIL && !at.run.tooDeep ? jsonValue(value) : result;
  };
}

export function makeToJson(write: Parser): (value: unknown) => unknown {
  return (value) => {
    const root = start();
    const data = write(value, root);
    if (root.run.tooDeep) throw errorOf(root, '');
    return data;
  };
}
