import type { RunOptions } from './context.js';
import type { Parser } from './run.js';

/** A parser for the whole input of a call, which gives the call's run a context and messages. */
export function parserWithOptions(parse: Parser, options: RunOptions): Parser {
  return (value, at) => {
    at.run.options = options;
    return parse(value, at);
  };
}
