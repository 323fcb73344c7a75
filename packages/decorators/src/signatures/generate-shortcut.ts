// Generates the shortcut of a signature: a function that calls the target at once if the arguments are valid as
// they are. It never refuses a call, but leaves any other to the parser.
import {
  checkExpression,
  makeCheckInRun,
  type Code,
  type Def,
  flagsOf,
  isBare,
  isLazy,
  isOptional,
  join,
  js,
  type Linker,
  local,
  recordStatements,
  RECURSIVE,
  slurped,
  takesPairs,
  unknownKeyStatements,
} from '@tt/core/internal';
import {
  type Overload,
  type Parameter,
  parametersOf,
  type SignatureDescription,
  type Value,
} from './signature-description.js';
import { isPromise } from './runtime/calls.js';
import type { Shortcut } from './runtime/signature-plan.js';
import { checksSignatures } from './runtime/values.js';
import { arityOf, coerces, isRepeatable, mayBeLeftOut } from './traits.js';

const GIVE_UP = js`return parsing.apply(this, arguments);`;
const argument = (index: number): Code => local('argument', index);
const commas = (pieces: readonly Code[]): Code => join(pieces, js`, `);

/** The type behind `() => Horse`, where that does not recurse and so needs no run to count its depth in. */
function direct(def: Def): Def {
  const target = isLazy(def) && isBare(def) ? def.kind.wraps!() : def;
  return flagsOf(target) & RECURSIVE ? def : target;
}

/** An expression that is true when the variable needs no parsing. */
function passes(link: Linker, type: Value, variable: Code): Code {
  const def = direct(type.def);
  const check =
    flagsOf(def) & RECURSIVE
      ? js`${link.call(makeCheckInRun, link.checker(def))}(${variable})`
      : checkExpression(link, def, variable);
  return coerces(type) ? check : js`(unchecked || ${check})`;
}

/** Statements that declare the variable, with any primitive default, and give up unless it passes. */
function acceptStatements(link: Linker, each: Parameter, variable: Code, given: Code, needed: boolean): Code {
  const { fallback } = each;
  const isMade = typeof fallback === 'function';
  return js`let ${variable} = ${given};
    ${fallback === undefined || isMade ? js`` : js`if (${variable} === undefined) ${variable} = ${fallback};`}
    if (${needed || isMade ? js`${variable} === undefined || ` : js``}!${passes(link, each, variable)}) ${GIVE_UP}`;
}

/** Statements that declare `named`. An alias counts as an unknown key here, and is left to the parser. */
function namedStatements(link: Linker, parameters: readonly Parameter[], given: Code): Code {
  const keys = parameters.map(({ name }) => name!);
  const entries = parameters.map((each, index) => ({
    each,
    key: keys[index]!,
    variable: local('named', index),
  }));
  const accepts = entries.map(({ each, key, variable }) =>
    acceptStatements(link, each, variable, js`own[${key}]`, !mayBeLeftOut(each)),
  );
  const firstOptional = entries.findIndex(({ each }) => each.fallback === undefined && isOptional(each.def));
  const certain = firstOptional < 0 ? entries : entries.slice(0, firstOptional);
  const additions = entries
    .slice(certain.length)
    .map(({ key, variable }) => js`if (${variable} !== undefined) named[${key}] = ${variable};`);
  return js`const value = ${given} === undefined ? {} : ${given};
    ${recordStatements(keys, GIVE_UP)}
    ${unknownKeyStatements(new Set(keys), GIVE_UP)}
    ${join(accepts)}
    const named = { ${commas(certain.map(({ key, variable }) => js`${key}: ${variable}`))} };
    ${join(additions)}`;
}

function hasShortcut(overload: Overload): boolean {
  const { positional, named } = overload;
  if (positional.rest && takesPairs(slurped(positional.rest.def)!)) return false;
  if (named?.rest || named?.parameters.some(({ name }) => name! in Object.prototype)) return false;
  return parametersOf(overload).every(isRepeatable);
}

/** Statements that check the arguments of one overload, and declare `result`. */
function callStatements(link: Linker, { positional: { parameters, rest }, named, tail }: Overload): Code {
  const end = tail.length > 0 ? js`count - ${tail.length}` : js`count`;
  const given = (index: number): Code =>
    tail.length > 0 ? js`(${index} < ${end} ? ${argument(index)} : undefined)` : argument(index);
  const last = tail.map((_, index) => local('tail', index));
  const values = parameters.map((each, index) => local(`value ${each.name ?? ''}`, index));
  const accepts = join([
    ...parameters.map((each, index) => acceptStatements(link, each, values[index]!, given(index), false)),
    ...tail.map((each, index) =>
      acceptStatements(link, each, last[index]!, js`arguments[${end} + ${index}]`, false),
    ),
  ]);
  if (named) {
    return js`${accepts}
      ${namedStatements(link, named.parameters, given(parameters.length))}
      const result = target.call(${commas([js`this`, ...values, js`named`, ...last])});`;
  }
  const acceptRest = rest
    ? js`const rest = [];
      for (let index = ${parameters.length}; index < ${end}; index++) rest.push(arguments[index]);
      if (!${passes(link, rest, js`rest`)}) ${GIVE_UP}`
    : js``;
  const filled = parameters.map(({ fallback }) => fallback !== undefined).lastIndexOf(true) + 1;
  const callWith = (count: number): Code => js`target.call(${commas([js`this`, ...values.slice(0, count)])})`;
  let call = js`target.apply(this, arguments)`;
  if (filled > 0 || tail.length > 0) {
    call = js`target.call(${commas([js`this`, ...values, ...(rest ? [js`...rest`] : []), ...last])})`;
    for (let count = values.length - 1; count >= filled && tail.length === 0; count--) {
      call = js`count <= ${count} ? ${callWith(count)} : ${call}`;
    }
  }
  return js`${accepts}\n${acceptRest}\nconst result = ${call};`;
}

function returnStatement(link: Linker, { returns, async }: SignatureDescription): Code {
  if (!returns) return js`return result;`;
  if (async || !isRepeatable(returns)) return js`return checkResult(result);`;
  return js`return !${isPromise}(result) && ${passes(link, returns, js`result`)} ? result : checkResult(result);`;
}

/** Gives `undefined` if every call would have to be parsed anyway. */
export function generateShortcut(link: Linker, description: SignatureDescription): Shortcut | undefined {
  const { overloads, subject } = description;
  if (overloads.length > 0 && !overloads.some(hasShortcut)) return undefined;
  const returning = returnStatement(link, description);
  const branches = overloads.map((overload) => {
    const { min, max } = arityOf(overload);
    const fits = min === max ? js`count === ${min}` : js`count >= ${min} && count <= ${max}`;
    return js`if (${fits}) {
      ${hasShortcut(overload) ? js`${callStatements(link, overload)}\n${returning}` : GIVE_UP}
    }`;
  });
  const width = Math.max(
    0,
    ...overloads.map(({ positional, named }) => positional.parameters.length + +!!named),
  );
  const parameters = commas(Array.from({ length: width }, (_, index) => argument(index)));
  const otherwise =
    overloads.length > 0 ? GIVE_UP : js`const result = target.apply(this, arguments);\n${returning}`;
  // Choosing among overloads needs the checks, so they run even when they are turned off.
  const unchecked = overloads.length > 1 ? false : js`!${checksSignatures}()`;
  const body = js`return function ${local(subject, 0)}(${parameters}) {
      const count = arguments.length;
      const unchecked = ${unchecked};
      const run = undefined;
      ${join(branches)}
      ${otherwise}
    };`;
  return link.generate(`wrap ${subject}`, js`target, parsing, checkResult`, body);
}
