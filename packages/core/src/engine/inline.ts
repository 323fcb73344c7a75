// Code that the generated functions of containers, models and signatures have in common.
import { cached, type Def, type Linker, type BuiltInCoercion, type Constraint } from './def.js';
import { flagsOf } from './flags.js';
import { BUILT_IN, PREPROCESS } from './modes.js';
import type { Fault } from '../runtime/issue.js';
import { reportUnknownKey } from '../runtime/keys.js';
import { givenView, isRecord } from '../runtime/objects.js';
import { FAIL, isFull } from '../runtime/run.js';
import { type Code, join, js } from '../codegen/code.js';
import { isString } from '../runtime/scalars.js';

/** Whether its check runs none of the user's code, so that repeating it does no harm. */
export const isPure: (def: Def) => boolean = cached(
  ({ kind, constraints }: Def) =>
    !constraints.some((constraint) => constraint.custom || constraint.members) &&
    !kind.lateMembers &&
    !kind.callsOut &&
    (kind.members ?? []).every(isPure),
);

/** Whether its check is pure and one expression. */
export const isSimple: (def: Def) => boolean = cached(
  (def: Def) =>
    isPure(def) && !!(def.kind.inline ?? def.kind.test) && (def.kind.members ?? []).every(isSimple),
);

export function constraintExpression(constraint: Constraint, argument: unknown, value: Code): Code {
  if (constraint.inline) return constraint.inline(value);
  return constraint.members || constraint.reports
    ? js`${constraint.test}(${value}, ${argument}, run)`
    : js`${constraint.test}(${value}, ${argument})`;
}

/** An expression that is true when the variable `value` passes. `run` must be in scope. */
export function checkExpression(link: Linker, def: Def, value: Code): Code {
  if (!isSimple(def)) return js`${link.checker(def)}(${value}, run)`;
  const base = def.kind.inline?.(value, link) ?? js`${def.kind.test}(${value})`;
  const constraints = def.constraints.map((constraint) =>
    constraintExpression(constraint, constraint.argument, value),
  );
  return js`(${join([base, ...constraints], js` && `)})`;
}

/** The built-in coercion that `parse` would try first on text, if its result only needs checking. */
function firstTextCoercion(def: Def): BuiltInCoercion | undefined {
  const [first] = def.coercions;
  if (!first) {
    const inner = def.kind.wraps && !def.strictMembers ? firstTextCoercion(def.kind.wraps()) : undefined;
    // `Optional` and the like have their own meaning for blank text.
    return inner?.read(' ' as never, inner.argument as never) === undefined ? inner : undefined;
  }
  return 'read' in first && !first.deep && first.from.kind.test === isString ? first : undefined;
}

/**
 * Statements that parse the variable `value` in place, as the member `key` (a key, or code for one). They need
 * `at` and `run` in scope, and set the variables `failed` and `changed`. `parser` may stand in for the type's own, if it
 * differs only in what it makes of a value that the type refuses.
 */
export function parseStatements(
  link: Linker,
  def: Def,
  mode: number,
  value: Code,
  key: unknown,
  parser = link.parser(def, mode),
): Code {
  const parse = js`${parser}(${value}, { run, parent: at, key: ${key} })`;
  if (!isSimple(def) || flagsOf(def) & mode & PREPROCESS || link.rewrites?.(def)) {
    // `Object.is` costs a call, and differs from `===` only for numbers.
    const isOther = def.kind.container ? js`${value} !== given` : js`!Object.is(${value}, given)`;
    return js`{
      const given = ${value};
      ${value} = ${parse};
      if (${value} === ${FAIL}) failed = true;
      else changed ||= ${isOther};
    }`;
  }
  const reading = mode & BUILT_IN ? firstTextCoercion(def) : undefined;
  const slowly = js`if ((${value} = ${parse}) === ${FAIL}) failed = true;`;
  const quickly = reading
    ? js`const read = typeof ${value} === 'string' ? ${reading.read}(${value}, ${reading.argument}) : undefined;
        if (read !== undefined && ${checkExpression(link, def, js`read`)}) ${value} = read;
        else ${slowly}`
    : slowly;
  return js`if (!${checkExpression(link, def, value)}) {
    changed = true;
    ${quickly}
  }`;
}

/**
 * Statements that run `refuse` unless `value` is a record, and declare `own`, from which the keys can be read
 * without meeting one that is not given. For a plain object that is `value` itself. Reading the tag makes V8
 * check the object's shape, after which it folds the rest of the test away, provided that no primitive ever got that far.
 * `prepare` runs for any other record.
 */
export function recordStatements(keys: readonly string[], refuse: Code, prepare: Code = js``): Code {
  const inherited = keys.map((key) => js` || ${key} in Object.prototype`);
  return js`if (typeof value !== 'object' || value === null) ${refuse}
    let own = value;
    if (value[Symbol.toStringTag] || Object.getPrototypeOf(value) !== Object.prototype${join(inherited, js``)}) {
      if (!${isRecord}(value, ${keys})) ${refuse}
      ${prepare}
      own = ${givenView}(value, ${keys});
    }`;
}

/** Up to this many keys, comparing a key with each is quicker than a look-up. */
export const MOST_COMPARED_KEYS = 24;

/**
 * Statements that run `found` if `value` has an own key outside `known`. Many keys cost least in declared order. In such
 * a loop V8 knows the answer of `hasOwnProperty` without a call, but not that of `Object.hasOwn`.
 */
export function unknownKeyStatements(known: ReadonlySet<string>, found: Code): Code {
  const keys = [...known];
  const isWide = keys.length > MOST_COMPARED_KEYS;
  const isUnknown = isWide
    ? js`key !== ${keys}[position++ % ${keys.length}] && !${known}.has(key) && `
    : join(
        keys.map((key) => js`key !== ${key} && `),
        js``,
      );
  return js`${isWide ? js`let position = 0;` : js``}
    for (const key in value) {
      if (${isUnknown}Object.prototype.hasOwnProperty.call(value, key)) {
        ${found}
      }
    }`;
}

/** Statements that report each own key of `value` outside `known`. They need `at` and `run`, and set `failed`. */
export function refuseUnknownStatements(known: ReadonlySet<string>, fault: Fault): Code {
  const refuse = js`failed = true;
    if (${isFull}(run)) break;
    ${reportUnknownKey}(value, key, ${known}, at, ${fault});`;
  return unknownKeyStatements(known, refuse);
}
