// Refinements of an object type by what the object holds or turns into.
import { need, needOne } from '../engine/declaring.js';
import { type Def, define, type Constraint } from '../engine/def.js';
import { SECRET } from '../engine/modes.js';
import { nameOf, operandName } from '../engine/names.js';
import { refine } from '../engine/refine.js';
import { toDef } from '../base-kinds/to-def.js';
import { isPlainObject, type Keyed } from '../runtime/objects.js';
import { type Checker, FAIL, type Parser, type Run, step } from '../runtime/run.js';
import { isRegExp } from './references.js';
import { StrMatch } from './patterns.js';

export function attributesChecker(base: Checker, checks: readonly (readonly [string, Checker])[]): Checker {
  return (value, run) => {
    if (!base(value, run)) return false;
    for (const [key, check] of checks) if (!check((value as Keyed)[key], run)) return false;
    return true;
  };
}

export function attributesParser(base: Parser, verifiers: readonly (readonly [string, Parser])[]): Parser {
  return (input, at) => {
    const value = base(input, at);
    if (value === FAIL) return FAIL;
    const results = verifiers.map(([key, verify]) => verify((value as Keyed)[key], step(at, key)));
    return results.includes(FAIL) ? FAIL : value;
  };
}

/** The properties are read as a program would read them, getters included, and are never coerced. */
function withAttributeValues(base: Def, shape: unknown): Def {
  need(isPlainObject(shape), 'withAttributeValues', 'an object of types', shape);
  const fields = Object.entries(shape).map(
    ([key, each]) => [key, toDef(each, `withAttributeValues' key ${key}`)] as const,
  );
  const listed = (): string => fields.map(([key, def]) => `${key}=>${nameOf(def)}`).join(',');
  return define(
    {
      id: 'WithAttributeValues',
      parameters: [base, ...fields.flat()],
      name: () => `${operandName(base, 4)}.withAttributeValues(${listed()})`,
      fault: base.kind.fault,
      members: [base, ...fields.map(([, def]) => def)],
      coercing: [base],
      checker: (link) =>
        link.call(
          attributesChecker,
          link.checker(base),
          fields.map(([key, def]) => [key, link.checker(def)] as const),
        ),
      parser: (link, mode) =>
        link.call(
          attributesParser,
          link.parser(base, mode),
          fields.map(([key, def]) => [key, link.parser(def, mode & SECRET)] as const),
        ),
    },
    { parent: base, sharesValueWith: [base], extras: base.extras, unionExtras: base.unionExtras },
  );
}

/** Plain data can make a conversion throw, as `[{ toString: 1 }]` does. An instance's own exception passes through. */
function converted<T>(value: unknown, convert: (value: unknown) => T): T | undefined {
  try {
    return convert(value);
  } catch (error) {
    if (Array.isArray(value) || isPlainObject(value)) return undefined;
    throw error;
  }
}

export function asText(value: unknown): string | undefined {
  return typeof (value as Keyed).toString === 'function' ? converted(value, String) : undefined;
}

export function asNumber(value: unknown): number | undefined {
  return typeof (value as Keyed).valueOf === 'function' ? converted(value, Number) : undefined;
}

export function turnsInto(
  value: unknown,
  [turn, check]: [(value: unknown) => unknown, Checker],
  run?: Run,
): boolean {
  return check(turn(value), run);
}

function refineByConversion(
  base: Def,
  method: string,
  turn: (value: unknown) => unknown,
  target: Def,
  sort: string,
): Def {
  const fault = { code: 'format', message: `is not valid as ${sort}`, params: { format: method } };
  const constraint: Constraint = { test: turnsInto, argument: turn, members: [target], fault };
  return refine(base, () => `${operandName(base, 4)}.${method}(${nameOf(target)})`, [constraint]);
}

/** The methods that `InstanceOf`, `HasMethods` and unions of them share. */
export const refinements: NonNullable<Def['extras']> = (def, wrap) => ({
  withAttributeValues(shape: unknown) {
    needOne('withAttributeValues', arguments);
    return wrap(withAttributeValues(def, shape));
  },
  stringifiesTo(given: unknown) {
    needOne('stringifiesTo', arguments);
    const target = toDef(isRegExp(given) ? StrMatch(given) : given, 'stringifiesTo');
    return wrap(refineByConversion(def, 'stringifiesTo', asText, target, 'text'));
  },
  numifiesTo(target: unknown) {
    needOne('numifiesTo', arguments);
    return wrap(refineByConversion(def, 'numifiesTo', asNumber, toDef(target, 'numifiesTo'), 'a number'));
  },
});
