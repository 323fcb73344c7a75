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
  reportMissing,
  requiredParser,
  settle,
  makeStandardEither,
  makeStandard,
  step,
  TEXT,
} from '@tt/core/internal';
import type { Refuse } from './exceptions.js';
import { hasSharedDefaults, withOwnDefaults } from './shared-defaults.js';

type Outcome = { value: unknown; issues?: undefined } | { issues: Issue[] };
type Validate = (value: unknown) => Outcome | Promise<Outcome>;

/** The mode in which to parse a parameter. Every value in a query or a path arrives as text. */
export function modeOf(source: ArgumentMetadata['type']): number {
  return source === 'query' || source === 'param' ? COERCE | TEXT : COERCE;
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
  const validate = (mayWait(def) ? makeStandardEither(parse) : makeStandard(parse)) as Validate;
  return hasSharedDefaults(def) ? (value) => validate(withOwnDefaults(value)) : validate;
}

/** The validators of each type, by mode and then by key. */
const linked = cached<Def, Map<string, Validate>[]>(() => []);

function finish(outcome: Outcome, metadata: ArgumentMetadata, refuse: Refuse): unknown {
  return outcome.issues ? refuse(outcome.issues, metadata) : outcome.value;
}

/** Parses a parameter. The result is a promise only if a check has to wait, or the value is refused. */
export function parseParameter(
  def: Def,
  value: unknown,
  metadata: ArgumentMetadata,
  refuse: Refuse,
): unknown {
  const mode = modeOf(metadata.type);
  // A custom decorator's data can be anything.
  const key = typeof metadata.data === 'string' ? metadata.data : '';
  const byKey = (linked(def)[mode] ??= new Map());
  if (!byKey.has(key)) byKey.set(key, linkValidator(def, mode, key));
  const outcome = byKey.get(key)!(value);
  return outcome instanceof Promise
    ? outcome.then((resolved) => finish(resolved, metadata, refuse))
    : finish(outcome, metadata, refuse);
}
