import type { ArgumentMetadata } from '@nestjs/common';
import type { Issue } from '@tt/core';
import {
  attempt,
  cached,
  COERCE,
  currentLinker,
  type Def,
  expectedOf,
  FAIL,
  linkWaitingParser,
  mayWait,
  optionalOf,
  type Parser,
  parserWithOptions,
  type RunOptions,
  reportMissing,
  requiredParser,
  settle,
  makeStandardEither,
  makeStandard,
  step,
  TEXT,
} from '@tt/core/internal';
import { currentCall } from './call.js';
import type { Refuse } from './exceptions.js';
import { hasSharedDefaults, withOwnDefaults } from './shared-defaults.js';

type Outcome = { value: unknown; issues?: undefined } | { issues: Issue[] };
type Validate = (value: unknown, options?: RunOptions) => Outcome | Promise<Outcome>;

/** The mode in which to parse a parameter. Every value in a query, a path or a form arrives as text. */
export function modeOf(source: ArgumentMetadata['type'], hasForm = false): number {
  return source === 'query' || source === 'param' || (source === 'body' && hasForm) ? COERCE | TEXT : COERCE;
}

/**
 * Makes the parser for a parameter such as `@Body('key')`. Paths of issues start with the key, and an absent value that
 * fails is reported as missing.
 */
function makeKeyParser(parse: Parser, key: string, expected: string): Parser {
  return (value, at) => {
    if (value !== undefined) return parse(value, step(at, key));
    const tried = attempt(parse, value, step(at, key));
    if (tried.result === FAIL) return reportMissing(at, key, expected);
    return settle(tried, at);
  };
}

function linkValidator(def: Def, mode: number, key: string): Validate {
  const whole = linkWaitingParser(currentLinker(), def.kind.skipsMissing ? optionalOf(def) : def, mode);
  const expected = expectedOf(def);
  const parse =
    key === '' ? whole : makeKeyParser(mode & TEXT ? requiredParser(whole, expected) : whole, key, expected);
  const make = (mayWait(def) ? makeStandardEither : makeStandard) as (parse: Parser) => Validate;
  const usual = make(parse);
  const validate: Validate = (value, options) =>
    (options ? make(parserWithOptions(parse, options)) : usual)(value);
  return hasSharedDefaults(def) ? (value, options) => validate(withOwnDefaults(value), options) : validate;
}

/** The validators of each type, by mode and then by key. */
const linked = cached<Def, Map<string, Validate>[]>(() => []);

function finish(outcome: Outcome, metadata: ArgumentMetadata, refuse: Refuse): unknown {
  return outcome.issues ? refuse(outcome.issues, metadata) : outcome.value;
}

/** Parses a parameter. Outside a call, it gives a promise only if a check has to wait or the value is refused. */
export function parseParameter(
  def: Def,
  value: unknown,
  metadata: ArgumentMetadata,
  refuse: Refuse,
): unknown {
  const call = currentCall();
  const mode = modeOf(metadata.type, call?.hasForm);
  // A custom decorator's data can be anything.
  const key = typeof metadata.data === 'string' ? metadata.data : '';
  const byKey = (linked(def)[mode] ??= new Map());
  if (!byKey.has(key)) byKey.set(key, linkValidator(def, mode, key));
  const validate = byKey.get(key)!;
  const outcome = call ? call.options().then((options) => validate(value, options)) : validate(value);
  return outcome instanceof Promise
    ? outcome.then((resolved) => finish(resolved, metadata, refuse))
    : finish(outcome, metadata, refuse);
}
