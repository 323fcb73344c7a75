import type { ArgumentMetadata } from '@nestjs/common';
import type { Issue } from '@tt/core';
import {
  attempt,
  cached,
  COERCE,
  currentLinker,
  declaredNaming,
  type Def,
  expectedOf,
  FAIL,
  type Keyed,
  linkWaitingParser,
  mayWait,
  optionalOf,
  type Parser,
  parserWithOptions,
  readObject,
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
import { compiledClassOf, makeTextParser } from './compiled.js';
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

/** Makes the parser of an object that has a parameter's nested keys, such as `owner[id]`. */
function makeNestedParser(parse: Parser, key: string, expected: string): Parser {
  const naming = declaredNaming([key]);
  const fault = { code: 'key', expected, message: 'is not valid' };
  return (keys, at) => {
    const read = readObject(keys, naming, at, fault);
    return read === FAIL ? FAIL : parse((read as Keyed)[key], at);
  };
}

function linkValidator(def: Def, mode: number, key: string, isNested: boolean): Validate {
  const ofType = linkWaitingParser(currentLinker(), def.kind.skipsMissing ? optionalOf(def) : def, mode);
  const whole = mode & TEXT && compiledClassOf(def) ? makeTextParser(ofType) : ofType;
  const expected = expectedOf(def);
  const parseValue =
    key === '' ? whole : makeKeyParser(mode & TEXT ? requiredParser(whole, expected) : whole, key, expected);
  const parse = isNested ? makeNestedParser(parseValue, key, expected) : parseValue;
  const make = (mayWait(def) ? makeStandardEither : makeStandard) as (parse: Parser) => Validate;
  const usual = make(parse);
  const validate: Validate = (value, options) =>
    (options ? make(parserWithOptions(parse, options)) : usual)(value);
  return hasSharedDefaults(def) ? (value, options) => validate(withOwnDefaults(value), options) : validate;
}

/** The validators of each type, by mode and then by key, with a mark for nested keys. */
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
  const isReadAlready = call?.fromNestedKeys.has(value);
  const nested = mode & TEXT && !isReadAlready ? call?.nestedKeys(metadata, value) : undefined;
  const name = `${nested ? '[' : '='}${key}`;
  if (!byKey.has(name)) byKey.set(name, linkValidator(def, mode, key, !!nested));
  const validate = byKey.get(name)!;
  const validateInCall = async (options: RunOptions): Promise<Outcome> => {
    const outcome = await validate(nested ?? value, options);
    if ((nested || isReadAlready) && !outcome.issues && outcome.value !== undefined)
      call!.fromNestedKeys.add(outcome.value);
    return outcome;
  };
  const outcome = call ? call.options().then(validateInCall) : validate(value);
  return outcome instanceof Promise
    ? outcome.then((resolved) => finish(resolved, metadata, refuse))
    : finish(outcome, metadata, refuse);
}
