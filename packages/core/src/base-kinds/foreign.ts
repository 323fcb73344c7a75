// Other libraries' validators as types: a Standard Schema, or any object with `check`.
import { type Def, define, type JsonSchema, type SchemaWriter } from '../engine/def.js';
import { FOREIGN, LOOSE } from '../engine/modes.js';
import { answerInTime } from '../runtime/answers.js';
import { makeSyncRefusal } from '../runtime/entries.js';
import { type Fault, otherFault } from '../runtime/issue.js';
import { isObject, isThenable } from '../runtime/objects.js';
import { verdict } from '../runtime/constraints.js';
import { type Checker, FAIL, isFull, type Parser, report, step } from '../runtime/run.js';
import { printable } from '../runtime/text.js';
import type { CheckObject, ForeignResult, ForeignSchema } from './standard-schema.js';

function vendorName(schema: ForeignSchema): string {
  return `Schema[${JSON.stringify(schema['~standard'].vendor)}]`;
}

/** A foreign message often quotes the value, so it is bounded, and is dropped for a secret. */
function foreignFault(fault: Fault, code: unknown, message: unknown, params?: Fault['params']): Fault {
  if (fault.secret || typeof message !== 'string') return fault;
  return otherFault(fault, {
    code: typeof code === 'string' ? code : fault.code,
    message: printable(message, 500),
    params,
    worded: true,
  });
}

function answerNow(schema: ForeignSchema, value: unknown): ForeignResult {
  const answer = schema['~standard'].validate(value);
  if (!isThenable(answer)) return answer;
  answer.then(undefined, () => undefined);
  return makeSyncRefusal(vendorName(schema))();
}

export function foreignChecker(schema: ForeignSchema): Checker {
  return (value) => !answerNow(schema, value).issues;
}

export function foreignParser(schema: ForeignSchema, fault: Fault): Parser {
  return (value, at) => {
    const answer = at.run.async
      ? answerInTime<ForeignResult>(schema, () => schema['~standard'].validate(value), value, at)
      : answerNow(schema, value);
    if (!answer) return FAIL;
    if (!answer.issues) return answer.value;
    if (answer.issues.length === 0) return report(at, fault, value);
    for (const issue of answer.issues) {
      if (isFull(at.run)) break;
      let [place, found] = [at, value];
      for (const segment of issue.path ?? []) {
        const key = typeof segment === 'object' ? segment.key : segment;
        place = step(place, typeof key === 'number' ? key : String(key));
        found = isObject(found) ? Object.getOwnPropertyDescriptor(found, key)?.value : undefined;
      }
      const { code, params } = issue as Partial<Fault>;
      // A compiled type or a parser with options is foreign too, and its params are needed to translate its messages.
      const isOurs = schema['~standard'].vendor === 'tt';
      report(place, foreignFault(fault, code, issue.message, isOurs ? params : undefined), found);
    }
    return FAIL;
  };
}

/** The schema's own JSON Schema, where it offers one that can stand inside another. */
function foreignJsonSchema(schema: ForeignSchema, { io }: SchemaWriter): JsonSchema {
  try {
    const written: JsonSchema = { ...schema['~standard'].jsonSchema?.[io]({ target: 'draft-2020-12' }) };
    delete written.$schema;
    return JSON.stringify(written).includes('"$ref"') ? {} : written;
  } catch {
    // The standard has a converter throw for what it cannot express.
    return {};
  }
}

interface Marks {
  readonly _zod?: { readonly optout?: string };
  /** Zod 3 has this in place of `_zod`. */
  readonly _def?: { readonly typeName?: string };
  readonly type?: unknown;
  readonly default?: unknown;
  readonly pipe?: unknown;
}

/** Standard Schema cannot say that a key may be missing, so this reads zod's and valibot's own marks. */
function isMarkedOptional(schema: ForeignSchema & Marks): boolean {
  // A model would leave a missing key unset, so a schema with a default stays required.
  if (schema['~standard'].vendor !== 'valibot')
    return schema._zod?.optout === 'optional' || schema._def?.typeName === 'ZodOptional';
  return /^(?:(?:exact_)?optional|nullish)$/.test(`${schema.type}`) && schema.default === undefined;
}

/** Whether it is a valibot pipe that may turn `undefined` into a value. */
function fillsMissing({ type, pipe }: Marks): boolean {
  return (
    type !== 'exact_optional' && Array.isArray(pipe) && pipe.some((item) => item.kind === 'transformation')
  );
}

export function foreign(schema: ForeignSchema & Marks): Def {
  const optional = isMarkedOptional(schema);
  return define({
    id: 'Schema',
    parameters: [schema],
    name: () => vendorName(schema),
    fault: { code: 'custom', message: 'is not valid' },
    flags: FOREIGN | LOOSE,
    callsOut: true,
    optional,
    skipsMissing: optional && !fillsMissing(schema),
    checker: (link) => link.call(foreignChecker, schema),
    parser: (link, _mode, fault) => link.call(foreignParser, schema, fault),
    schema: (writer) => foreignJsonSchema(schema, writer),
  });
}

export function checkObjectChecker(checker: CheckObject): Checker {
  return (value) => verdict(checker.check(value));
}

export function checkObjectParser(checker: CheckObject, fault: Fault): Parser {
  return (value, at) =>
    verdict(checker.check(value))
      ? value
      : report(at, foreignFault(fault, undefined, checker.getMessage?.(value)), value);
}

export function checkObject(checker: CheckObject & { name?: unknown }): Def {
  return define({
    id: 'Check',
    parameters: [checker],
    name: () => (typeof checker.name === 'string' && checker.name) || 'Check',
    fault: { code: 'custom', message: 'is not valid' },
    callsOut: true,
    checker: (link) => link.call(checkObjectChecker, checker),
    parser: (link, _mode, fault) => link.call(checkObjectParser, checker, fault),
  });
}
