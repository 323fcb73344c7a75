import { type Code, join, js, local } from '../../codegen/code.js';
import {
  checkExpression,
  MOST_COMPARED_KEYS,
  parseStatements,
  recordStatements,
  refuseUnknownStatements,
  unknownKeyStatements,
} from '../../engine/inline.js';
import type { Def, Linker } from '../../engine/def.js';
import { isOptional, skipsMissing } from '../../engine/flags.js';
import { expectedOf, functionName } from '../../engine/names.js';
import type { Fault } from '../../runtime/issue.js';
import { hasExtraKey, reportMissing } from '../../runtime/keys.js';
import { isGiven, isRecord, readGiven, setOwn } from '../../runtime/objects.js';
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

/** The code that gets at an object's keys: before the fields, to set each field's variable, and after the fields. */
type Reading = [start: Code, read: (each: Local) => Code, end: Code | false];

/** `onUnknown` runs at the end if there is a key that is not declared. Without it, no key is listed. */
function readingOf(
  locals: readonly Local[],
  known: ReadonlySet<string>,
  refuse: Code,
  onUnknown: Code | false,
): Reading {
  const keys = [...known];
  const optional = locals.filter(({ def }) => isOptional(def));
  if (!onUnknown || optional.length < 2 || keys.length > MOST_COMPARED_KEYS) {
    return [
      recordStatements(keys, refuse),
      ({ key, variable }) => js`let ${variable} = own[${key}];`,
      onUnknown && unknownKeyStatements(known, js`${onUnknown}\nbreak;`),
    ];
  }
  // Optional keys give input more layouts than V8 keeps track of, so reading a key by name means looking it up. In a
  // loop that is spelt this way it does not. What the loop misses is read in its turn: a class's getter, a key that is
  // not enumerable, or a getter that throws, which it must not do if an earlier key settles the verdict.
  const variables = locals.map(({ variable }) => variable);
  const cases = locals.map(({ key, variable }) => js`case ${key}: ${variable} = value[key]; break;`);
  return [
    js`if (!${isRecord}(value, ${keys})) ${refuse}
      let isExact = true, ${join(variables, js`, `)};
      try {
        for (const key in value) {
          if (Object.prototype.hasOwnProperty.call(value, key)) switch (key) {
            ${join(cases)}
            default: isExact = false;
          }
        }
      } catch {
        isExact = false;
      }`,
    ({ key, variable }) =>
      js`if (${variable} === undefined && ${key} in value) ${variable} = ${readGiven}(value, ${key});`,
    js`if (!isExact && ${hasExtraKey}(value, ${known})) ${onUnknown}`,
  ];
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
  const locals = localsOf(fields);
  const [start, read, end] = readingOf(locals, known, refuse, otherKeys === 'refuse' && refuse);
  const checks = locals.map((each) => {
    const { def, variable } = each;
    const presence = isOptional(def) || refusesUndefined(def) ? js`` : js`(${isMissing(each)}) || `;
    return js`${read(each)}
      ${unlessSkipped(each)}if (${presence}!${checkExpression(link, def, variable)}) ${refuse}`;
  });
  const body = js`check: {
    ${start}
    ${join(checks)}
    ${end || js``}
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
  const [start, read, end] = readingOf(
    locals,
    known,
    js`return ${report}(at, ${fault}, value);`,
    otherKeys === 'drop' && js`changed = true;`,
  );
  const parses = locals.map((each) => {
    const { key, def, variable } = each;
    const missing = js`if (${isMissing(each)}) {
        ${reportMissing}(at, ${key}, ${expectedOf(def)});
        failed = true;
      } else `;
    return js`${read(each)}
      ${isOptional(def) ? unlessSkipped(each) : missing}${parseStatements(link, def, mode, variable, key, parserOf(def))}`;
  });
  const others =
    typeof otherKeys === 'function'
      ? js`others = ${parseOtherKeys}(value, ${known}, ${otherKeys}, at, ${fault});`
      : otherKeys === 'refuse'
        ? refuseUnknownStatements(known, fault)
        : end && js`if (!changed) {\n${end}\n}`;
  const body = js`${start}
    const run = at.run;
    let failed = false;
    let changed = ${!!link.rewrites};
    let others = value;
    ${join(parses)}
    ${others || js``}
    if (failed || others === ${FAIL}) return ${FAIL};
    if (!changed && others === value) return value;
    ${copyStatements(locals)}
    return ${otherKeys === 'refuse' || otherKeys === 'drop' ? js`copy` : js`${addOtherKeys}(copy, others, ${known})`};`;
  return link.generate(functionName('parse', fault.expected), js`value, at`, body);
}
