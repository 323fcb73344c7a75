// Assembles a type's checker and parser. Each starts as the kind's own, and is wrapped in turn by the type's message,
// constraints, coercions and preprocessors.
import { join, js } from '../codegen/code.js';
import { constraintExpression } from './inline.js';
import { parserWithAsyncConstraints } from '../runtime/async.js';
import {
  declaredCoercionParser,
  fallbackParser,
  preprocessParser,
  builtInCoercionParser,
  checkFirstParser,
  verifyFirstParser,
} from '../runtime/coercing.js';
import { laterParser } from '../runtime/forms.js';
import { type Fault, otherFault } from '../runtime/issue.js';
import {
  checkerFromParser,
  checkerWithConstraints,
  leafParser,
  type LinkedConstraint,
  parserWithConstraints,
  rewordedParser,
  textChecker,
} from '../runtime/constraints.js';
import type { Checker, Parser } from '../runtime/run.js';
import { choiceHidingParser, faultWithoutChoices, keyHidingParser } from '../runtime/secrets.js';
import { lookAheadParser } from '../runtime/look-ahead.js';
import { performVerify } from '../runtime/verify.js';
import type { BuiltInCoercion, Coercion, Def, Linker, Constraint } from './def.js';
import { flagsOf, ownSecrecyOf, requireSync } from './flags.js';
import { linkLookAhead } from './look-ahead.js';
import {
  ASYNC,
  BUILT_IN,
  COERCE,
  DECLARED,
  FOREIGN,
  HAS_VERIFY,
  PREPROCESS,
  SECRET,
  TEXT,
  VERIFY,
} from './modes.js';
import { expectedOf, functionName, nameOf } from './names.js';
import { nestingOf } from './nesting.js';
import { hasChoices, isSensitive } from './secrets.js';

/** Checks text that may stand for a value of another sort, such as a key or a piece of a string. */
export function linkTextChecker(link: Linker, def: Def): Checker {
  const mode = flagsOf(requireSync(def, 'a key or a part of a string')) & (BUILT_IN | DECLARED);
  return mode ? link.call(textChecker, link.parser(def, mode)) : link.checker(def);
}

function linkConstraint(link: Linker, { test, argument, members }: Constraint): LinkedConstraint {
  const checkers = members?.map((member) => linkTextChecker(link, member));
  return { test, argument: checkers ? [argument, ...checkers] : argument };
}

function kindChecker(link: Linker, def: Def): Checker {
  return def.kind.test ?? def.kind.checker!(link, functionName('check', nameOf(def)));
}

/** The synchronous part of a type's check. Callers see to it that async constraints are not forgotten. */
export function assembleChecker(link: Linker, def: Def): Checker {
  const constraints = def.constraints.filter((constraint) => !constraint.async);
  if (constraints.length > 0 && flagsOf(def) & FOREIGN)
    return link.call(checkerFromParser, link.parser(def, VERIFY));
  // A kind's `test` is the function that its `inline` would give.
  if ((constraints.length > 0 || (def.kind.inline && !def.kind.test)) && link.generates) {
    const value = js`value`;
    const base = def.kind.inline?.(value, link) ?? js`${kindChecker(link, def)}(value, run)`;
    const tests = constraints.map((constraint) =>
      constraintExpression(constraint, linkConstraint(link, constraint).argument, value),
    );
    const body = js`return ${join([base, ...tests], js` && `)};`;
    return link.generate(functionName('check', nameOf(def)), js`value, run`, body);
  }
  const base = kindChecker(link, def);
  return constraints.length === 0
    ? base
    : link.call(
        checkerWithConstraints,
        base,
        constraints.map((constraint) => linkConstraint(link, constraint)),
      );
}

/** The kind and its constraints, with members parsed in `mode`. */
function bodyParser(link: Linker, def: Def, mode: number, fault: Fault): Parser {
  const { kind } = def;
  let parse = kind.parser?.(link, mode, fault) ?? link.call(leafParser, kindChecker(link, def), fault);
  if (kind.keyType && flagsOf(kind.keyType) & SECRET) parse = link.call(keyHidingParser, parse);
  if (kind.wraps && def.hasOwnName) parse = link.call(rewordedParser, parse, { expected: fault.expected });
  if (def.message !== undefined)
    parse = link.call(rewordedParser, parse, { message: def.message, worded: true });

  const constraints = def.constraints.filter((constraint) => !constraint.async);
  if (constraints.length > 0) {
    const linked = constraints.map((constraint) => ({
      ...linkConstraint(link, constraint),
      fault: otherFault(fault, constraint.fault),
    }));
    parse = link.call(parserWithConstraints, parse, linked);
  }
  const later = def.constraints.filter((constraint) => constraint.async);
  if (later.length === 0) return parse;
  // These are reported after the pass, where `choiceHidingParser` does not see them.
  const shown = mode & SECRET ? faultWithoutChoices(fault) : fault;
  const tests = later.map((constraint) => ({
    test: constraint.argument as (value: unknown) => unknown,
    fault: otherFault(shown, constraint.fault),
    ...(constraint.reports && { perform: performVerify }),
  }));
  return link.call(parserWithAsyncConstraints, parse, tests);
}

/** The type's own coercions that run in a mode. */
export function activeCoercions(def: Def, mode: number): Coercion[] {
  return def.coercions.filter((coercion) => mode & ('read' in coercion ? BUILT_IN : DECLARED));
}

/** The body, after the kind has given its structure to input that is all text. */
function readingParser(link: Linker, def: Def, mode: number, body: Parser, fault: Fault): Parser {
  return (mode & TEXT && !def.strictMembers && def.kind.fromText?.parser(link, body, fault)) || body;
}

function coercingParser(link: Linker, def: Def, mode: number, body: Parser, fault: Fault): Parser {
  const coercions = activeCoercions(def, mode);
  const reading = readingParser(link, def, mode, body, fault);
  if (coercions.length === 0) return reading;
  const linkText = (): Parser =>
    readingParser(link, def, TEXT, bodyParser(link, def, mode | TEXT, fault), fault);
  const nextOf = ({ deep, givesText, around }: BuiltInCoercion): Parser => {
    if (givesText) return mode & TEXT ? reading : link.call(laterParser, link.later(linkText));
    return around ? link.call(around, body, fault) : deep ? body : verify();
  };
  // It links all the members a second time, so it waits until a coercion needs it.
  const verify = (): Parser => link.parser(def, mode & SECRET);
  const sourceOf = ({ from }: Coercion): Checker => link.checker(requireSync(from, "a coercion's source"));
  const prepend = (otherwise: Parser, coercion: Coercion): Parser => {
    const from = sourceOf(coercion);
    if ('read' in coercion) {
      const { read, argument, hint } = coercion;
      return link.call(
        builtInCoercionParser,
        { from, read, argument, hint, next: nextOf(coercion) },
        otherwise,
      );
    }
    let next = coercion.deep ? bodyParser(link, def, mode | COERCE, fault) : verify();
    // Keys that are made from a secret, say by splitting it, are pieces of it.
    if (def.kind.keyType && mode & SECRET) next = link.call(keyHidingParser, next);
    return link.call(
      declaredCoercionParser,
      { from, convert: coercion.convert(link), next },
      otherwise,
      fault,
    );
  };
  const fallbacks = coercions.filter((coercion) => 'fallback' in coercion && coercion.fallback);
  const applies = fallbacks.map((each) => linkLookAhead(link, each.from, false, sourceOf(each)));
  const last =
    fallbacks.length === 0
      ? reading
      : link.call(fallbackParser, reading, applies, fallbacks.reduceRight(prepend, verify()));
  const failing = coercions.filter((coercion) => !fallbacks.includes(coercion)).reduceRight(prepend, last);
  // A deep built-in coercion only takes values that the type would refuse, so those need no check beforehand.
  if (coercions.every((coercion) => 'read' in coercion && coercion.deep)) return failing;
  const hasWork = flagsOf(def) & (ASYNC | FOREIGN | (mode & PREPROCESS));
  // An object that passes may still have nested keys among its other ones.
  const passing = hasWork || (mode & TEXT && nestingOf(def)) ? reading : undefined;
  const parse = link.call(
    checkFirstParser,
    linkLookAhead(link, def, !passing || undefined),
    passing,
    failing,
  );
  if (!(flagsOf(def) & FOREIGN)) return parse;
  const first = flagsOf(def) & HAS_VERIFY ? link.call(lookAheadParser, verify()) : verify();
  return link.call(verifyFirstParser, first, reading, failing, parse);
}

export function assembleParser(link: Linker, def: Def, given: number): Parser {
  const mode = given | ownSecrecyOf(def);
  const secret = ((mode | flagsOf(def)) & SECRET) !== 0;
  const fault: Fault = { ...def.kind.fault, expected: expectedOf(def, secret), ...(secret && { secret }) };
  const body = bodyParser(link, def, def.strictMembers ? mode & SECRET : mode, fault);
  let parse = coercingParser(link, def, mode, body, fault);
  if (isSensitive(def) && hasChoices(def)) parse = link.call(choiceHidingParser, parse);
  if (mode & PREPROCESS) {
    parse = def.preprocess.reduceRight(
      (next, convert) => link.call(preprocessParser, convert(link), next, fault),
      parse,
    );
  }
  return def.around?.(link, parse) ?? parse;
}
