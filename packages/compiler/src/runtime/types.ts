// Builds the object that a type becomes in compiled output, including its `or`.
import { DefinitionError, type Issue } from '@tt/core';
import {
  ASYNC,
  attempt,
  type Checker,
  type Class,
  CLASS_TYPE,
  describeValue,
  type Entry,
  ENTRY_WIRING,
  type EntryParts,
  FAIL,
  type Fault,
  FOREIGN,
  foreignChecker,
  foreignParser,
  type ForeignSchema,
  instanceChecker,
  isReference,
  leafParser,
  makeEntry,
  type Parser,
  RECURSIVE,
  report,
  restore,
  type Result,
  SECRET,
  shorten,
  makeStandardEither,
  standardResult,
  step,
  type UnionMember,
  unionFault,
  unionParser,
  VERIFY,
  withoutChoices,
} from '@tt/core/internal';

/**
 * A member of a union that `or` makes at run time. Output from different releases shares these under `OPERANDS`, so
 * fields may be added but not changed.
 */
export interface Operand extends UnionMember {
  readonly name: string;
  readonly sort?: string;
  readonly flags: number;
  readonly verify: Parser;
  /** The checker of a member that has no `check`, as is the case with a foreign schema. */
  readonly accepts?: Checker;
}

export interface Parsers {
  readonly parse: Entry;
  readonly safeParse: Entry;
}

const OPERANDS: unique symbol = Symbol.for('tt.operands');

export function standardSchemaOf(validate: Entry): object {
  return { version: 1, vendor: 'tt', validate };
}

/** Adds the async methods and `~standard` to `parse` and `safeParse`, for a type that never has to wait. */
export function withAsyncForms({ parse, safeParse }: Parsers): object {
  return {
    parse,
    safeParse,
    parseAsync: async (value: unknown) => parse(value),
    safeParseAsync: async (value: unknown) => safeParse(value),
    '~standard': standardSchemaOf((value) => standardResult(safeParse(value) as Result<unknown>)),
  };
}

export function compiledType(
  members: { readonly name: string; readonly validate: Entry },
  parsers: object,
  operands: () => readonly Operand[],
): object {
  const type = {
    ...members,
    ...parsers,
    getMessage: (value: unknown) => (members.validate(value) as Issue[])[0]?.message,
    or: (other: unknown, ...more: unknown[]) =>
      unionOf([...new Set([...operands(), ...[other, ...more].flatMap(operandsOf)])]),
    toString: () => members.name,
  };
  return Object.freeze(Object.defineProperty(type, OPERANDS, { value: operands }));
}

function makeModelParser({ safeParse }: Parsers): Parser {
  return (value, at) => {
    const result = safeParse(value) as Result<unknown>;
    if (result.ok) return result.value;
    for (const { path, ...issue } of result.issues) report(path.reduce(step, at), issue, undefined);
    return FAIL;
  };
}

function operandsOf(other: unknown): readonly Operand[] {
  const holder = (isReference(other) ? other : {}) as Record<string | symbol, unknown>;
  if (holder[OPERANDS]) return (holder[OPERANDS] as () => Operand[])();
  const schema = (holder[CLASS_TYPE] ?? holder) as Partial<ForeignSchema>;
  if (!schema['~standard']) {
    throw new DefinitionError(
      `The or of a compiled type needs a compiled type, a model or a Standard Schema, got ${describeValue(other)}`,
    );
  }
  const isModel = schema !== holder;
  const name = isModel ? `${holder.name}` : `Schema[${JSON.stringify(schema['~standard'].vendor)}]`;
  const fault = { code: 'custom', message: 'is not valid', expected: name };
  const parse = isModel ? makeModelParser(schema as Parsers) : foreignParser(schema as ForeignSchema, fault);
  const accepts = isModel ? instanceChecker(other as Class) : foreignChecker(schema as ForeignSchema);
  const verify = isModel ? leafParser(accepts, { ...fault, code: 'type' }) : parse;
  return [{ name, flags: FOREIGN, check: undefined, accepts, settled: true, parse, verify }];
}

/** Makes a parser that gives the one fault, in place of issues that may show the value. */
function makeDiscreetParser(parse: Parser, fault: Fault): Parser {
  return (value, at) => {
    const tried = attempt(parse, value, at);
    if (tried.result === FAIL) return report(at, fault, value);
    restore(at.run, tried);
    return tried.result;
  };
}

function unionOf(given: readonly Operand[]): object {
  const name = given.map((each) => each.name).join('|');
  const flags = given.reduce((all, each) => all | each.flags, 0);
  const fault = {
    ...unionFault(given.map((each) => each.sort)),
    expected: shorten(flags & SECRET ? withoutChoices(name) : name, 200),
    secret: (flags & SECRET) !== 0,
  };
  // Each operand was linked alone, so it does not know that another takes the value for a secret.
  const operands = given.map((each) =>
    given.some((other) => other !== each && other.flags & SECRET)
      ? {
          ...each,
          parse: makeDiscreetParser(each.parse, fault),
          verify: makeDiscreetParser(each.verify, fault),
        }
      : each,
  );
  const parse = unionParser(operands, fault);
  const verify = unionParser(
    operands.map((each) => ({ ...each, settled: !(each.flags & ASYNC), parse: each.verify })),
    fault,
  );
  const check: Checker = (value, run) => operands.some((each) => (each.check ?? each.accepts!)(value, run));
  const parts: EntryParts = {
    flags,
    call: (factory, ...args) => factory(...args),
    // `check` may be used as a callback of `filter`, whose second argument must not be taken for a run.
    checker: () => (flags & RECURSIVE ? check : (value) => check(value)),
    parser: (mode) => (mode === VERIFY ? verify : parse),
    waitingParser: () => parse,
    expected: () => fault.expected,
    subject: () => '',
  };
  const entry = (method: keyof typeof ENTRY_WIRING): Entry => makeEntry(ENTRY_WIRING[method], parts);
  const members = {
    name,
    check: entry('check'),
    validate: entry('validate'),
    assert: entry('assert'),
    coerce: entry('coerce'),
  };
  const parsers = {
    parse: entry('parse'),
    safeParse: entry('safeParse'),
    parseAsync: entry('parseAsync'),
    safeParseAsync: entry('safeParseAsync'),
    '~standard': standardSchemaOf(makeStandardEither(parse)),
  };
  return compiledType(members, parsers, () => given);
}

/**
 * Replaces an exported function that makes types. Every call of it was computed at build time, so the stub only throws.
 */
export function makeFactoryStub(name: string): () => never {
  return () => {
    throw new DefinitionError(`${name} makes types, which compiled code cannot do at run time`);
  };
}
