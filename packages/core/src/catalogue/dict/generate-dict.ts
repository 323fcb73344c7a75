import { type Code, join, js, local } from '../../codegen/code.js';
import {
  checkExpression,
  parseStatements,
  recordStatements,
  refuseUnknownStatements,
  unknownKeyStatements,
} from '../../engine/inline.js';
import type { Def, Linker } from '../../engine/def.js';
import { isOptional, skipsMissing } from '../../engine/flags.js';
import { expectedOf, functionName } from '../../engine/names.js';
import type { Fault } from '../../runtime/issue.js';
import { reportMissing } from '../../runtime/keys.js';
import { isGiven, setOwn } from '../../runtime/objects.js';
import { type Checker, FAIL, type Parser, report } from '../../runtime/run.js';
import { addOtherKeys, gatherOtherKeys, parseOtherKeys } from './interpret-dict.js';
import type { OtherKeys, DictKeys } from './keys.js';

/** A key, and the variable that holds its value in generated code. */
interface Local {
  readonly key: string;
  readonly def: Def;
  readonly variable: Code;
}

function localsOf(fields: DictKeys['fields']): Local[] {
  return Array.from(fields, ([key, def], index) => ({ key, def, variable: local(key, index) }));
}

function isMissing({ key, variable }: Local): Code {
  return js`${variable} === undefined && !${isGiven}(value, ${key})`;
}

/** Code to put before a statement that must not run for a missing key. */
function unlessSkipped(each: Local): Code {
  return skipsMissing(each.def) ? js`if (!(${isMissing(each)})) ` : js``;
}

function refusesUndefined({ kind, parent }: Def): boolean {
  if (kind.test?.(undefined) === false || kind.values?.includes(undefined) === false) return true;
  return !!parent && refusesUndefined(parent);
}

export function generateChecker(
  link: Linker,
  name: string,
  fields: DictKeys['fields'],
  otherKeys: OtherKeys<Checker>,
): Checker {
  const known = new Set(fields.keys());
  // With one way out for all refusals, V8 lays the passing path out straight.
  const refuse = js`break check;`;
  const checks = localsOf(fields).map((each) => {
    const { key, def, variable } = each;
    const presence = isOptional(def) || refusesUndefined(def) ? js`` : js`(${isMissing(each)}) || `;
    return js`const ${variable} = own[${key}];
      ${unlessSkipped(each)}if (${presence}!${checkExpression(link, def, variable)}) ${refuse}`;
  });
  const body = js`check: {
    ${recordStatements([...known], refuse)}
    ${join(checks)}
    ${otherKeys === 'refuse' ? unknownKeyStatements(known, refuse) : js``}
    return ${typeof otherKeys === 'function' ? js`${otherKeys}(${gatherOtherKeys}(value, ${known}), run)` : true};
  }
  return false;`;
  return link.generate(name, js`value, run`, body);
}

/** Statements that build `copy`: a literal as far as the keys are certain, so that V8 allocates it whole. */
function copyStatements(locals: readonly Local[]): Code {
  const firstOptional = locals.findIndex(({ def }) => isOptional(def));
  const certain = firstOptional < 0 ? locals : locals.slice(0, firstOptional);
  const properties = certain.map(({ key, variable }) =>
    key === '__proto__' ? js`[${key}]: ${variable}` : js`${key}: ${variable}`,
  );
  const additions = locals.slice(certain.length).map(({ key, def, variable }) => {
    const add =
      key in Object.prototype ? js`${setOwn}(copy, ${key}, ${variable});` : js`copy[${key}] = ${variable};`;
    return isOptional(def) ? js`if (${variable} !== undefined) ${add}` : add;
  });
  return js`const copy = { ${join(properties, js`, `)} };\n${join(additions)}`;
}

export function generateParser(
  link: Linker,
  fields: DictKeys['fields'],
  mode: number,
  parserOf: (def: Def) => Parser,
  otherKeys: OtherKeys<Parser>,
  fault: Fault,
): Parser {
  const known = new Set(fields.keys());
  const locals = localsOf(fields);
  const parses = locals.map((each) => {
    const { key, def, variable } = each;
    const missing = js`if (${isMissing(each)}) {
        ${reportMissing}(at, ${key}, ${expectedOf(def)});
        failed = true;
      } else `;
    return js`let ${variable} = own[${key}];
      ${isOptional(def) ? unlessSkipped(each) : missing}${parseStatements(link, def, mode, variable, key, parserOf(def))}`;
  });
  const others =
    typeof otherKeys === 'function'
      ? js`others = ${parseOtherKeys}(value, ${known}, ${otherKeys}, at, ${fault});`
      : otherKeys === 'keep'
        ? js``
        : otherKeys === 'drop'
          ? js`if (!changed) {\n${unknownKeyStatements(known, js`changed = true;\nbreak;`)}\n}`
          : refuseUnknownStatements(known, fault);
  const body = js`${recordStatements([...known], js`return ${report}(at, ${fault}, value);`)}
    const run = at.run;
    let failed = false;
    let changed = ${!!link.rewrites};
    let others = value;
    ${join(parses)}
    ${others}
    if (failed || others === ${FAIL}) return ${FAIL};
    if (!changed && others === value) return value;
    ${copyStatements(locals)}
    return ${otherKeys === 'refuse' || otherKeys === 'drop' ? js`copy` : js`${addOtherKeys}(copy, others, ${known})`};`;
  return link.generate(functionName('parse', fault.expected), js`value, at`, body);
}
