import { type Code, join, js, local } from '../codegen/code.js';
import type { ModelField, ModelForm } from '../engine/def.js';
import { parseStatements } from '../engine/inline.js';
import { expectedOf, functionName } from '../engine/names.js';
import { leafParser } from '../runtime/constraints.js';
import { instanceChecker } from '../base-kinds/instance-of.js';
import { hidingSubclassRefuser, subclassRefuser } from '../runtime/encoding/hidden.js';
import {
  type CodedField,
  modelDecoder,
  modelEncoder,
  type ModelEncoding,
  rowEncoder,
} from '../runtime/encoding/models.js';
import type { ModelKeys } from '../runtime/encoding/unions.js';
import { DefinitionError } from '../runtime/errors.js';
import type { Fault } from '../runtime/issue.js';
import { reportMissing } from '../runtime/keys.js';
import { setOwn } from '../runtime/objects.js';
import { FAIL, type Parser } from '../runtime/run.js';
import { type Coding, memberLinker } from './coding.js';
import { whyFormless } from './shapes.js';

export function keysOf({ fields }: ModelForm): ModelKeys {
  const certain = fields.filter(({ optional, hidden, computed }) => !optional && !hidden && !computed);
  return { known: new Set(fields.map(({ path }) => path)), certain: certain.map(({ path }) => path) };
}

/** Input keys cannot clash, but an attribute that input cannot set, or a computed value, may have one of them. */
function needDistinctKeys({ Class, fields }: ModelForm): void {
  for (const field of fields) {
    const first = fields.find(({ path }) => path === field.path)!;
    if (first === field) continue;
    throw new DefinitionError(
      `${Class.name}.${field.key} and ${first.key} would both be encoded as "${field.path}": rename one, or give it another initArg`,
    );
  }
}

function linkFields(coding: Coding, fields: readonly ModelField[], mode: number): CodedField[] {
  return fields.map(({ key, path, def, optional }) => ({
    key,
    path,
    expected: expectedOf(def),
    optional,
    code: coding.coder(def, mode),
  }));
}

/** Statements that build `data`: a literal as far as the keys are certain, so that V8 allocates it whole. */
function dataStatements(fields: readonly ModelField[]): Code {
  const isPlain = ({ optional, path }: ModelField): boolean => !optional && path !== '__proto__';
  const count = fields.every(isPlain) ? fields.length : fields.findIndex((field) => !isPlain(field));
  const pieces = fields.map(({ key, path, optional }, index) => {
    const variable = local(key, index);
    if (index < count) return js`${path}: ${variable}`;
    const add =
      path in Object.prototype
        ? js`${setOwn}(data, ${path}, ${variable});`
        : js`data[${path}] = ${variable};`;
    return optional ? js`if (${variable} !== undefined) ${add}` : add;
  });
  return js`const data = { ${join(pieces.slice(0, count), js`, `)} };\n${join(pieces.slice(count))}`;
}

function generateEncoder(
  coding: Coding,
  fields: readonly ModelField[],
  mode: number,
  { Class, otherwise, vetSubclass, passesRules }: ModelEncoding,
): Parser {
  const members = memberLinker(coding, () => true);
  const encodes = fields.map(({ key, path, def, optional }, index) => {
    const variable = local(key, index);
    const missing = js` else {
        ${reportMissing}(at, ${path}, ${expectedOf(def)});
        failed = true;
      }`;
    return js`let ${variable} = value[${key}];
      if (${variable} !== undefined) {
        ${parseStatements(members, def, mode, variable, path)}
      }${optional ? js`` : missing}`;
  });
  const body = js`if (!(value instanceof ${Class})) return ${otherwise}(value, at);
    if (Object.getPrototypeOf(value) !== ${Class}.prototype && ${vetSubclass}(value, at) === ${FAIL}) return ${FAIL};
    const run = at.run;
    let failed = false;
    let changed;
    ${join(encodes)}
    if (failed${passesRules ? js` || !${passesRules}(value, at)` : js``}) return ${FAIL};
    ${dataStatements(fields)}
    return data;`;
  return coding.link.generate(functionName('encode', Class.name), js`value, at`, body);
}

function linkEncoder(coding: Coding, form: ModelForm, mode: number, fault: Fault): Parser {
  const { link, isWhole, takesRows } = coding;
  const { Class } = form;
  const fields = form.fields.filter(({ hidden }) => isWhole || !hidden);
  const encoderOf = (encoding: ModelEncoding): Parser =>
    link.generates
      ? generateEncoder(coding, fields, mode, encoding)
      : link.call(modelEncoder, linkFields(coding, fields, mode), encoding);
  const notInstance = {
    ...fault,
    message: `must be an instance of ${Class.name}`,
    params: { type: 'InstanceOf', class: Class.name },
  };
  const ofInstances: ModelEncoding = {
    Class,
    otherwise: link.call(leafParser, link.call(instanceChecker, Class), notInstance),
    vetSubclass: isWhole
      ? link.call(subclassRefuser, fault)
      : link.call(
          hidingSubclassRefuser,
          fields.map(({ key, path }) => [key, path] as const),
          fault,
        ),
    passesRules: form.linkRules(link),
  };
  if (!takesRows) return encoderOf(ofInstances);
  // A row may lack hidden attributes that a rule would read.
  const encodeView = encoderOf({ ...ofInstances, passesRules: undefined });
  const keys = form.fields.filter(({ computed }) => !computed).map(({ key }) => key);
  return encoderOf({ ...ofInstances, otherwise: link.call(rowEncoder, Class, keys, encodeView, fault) });
}

function linkDecoder(coding: Coding, form: ModelForm, mode: number, fault: Fault): Parser {
  const { link } = coding;
  // A hidden attribute that JSON cannot hold is never in the data.
  const fields = form.fields.filter(
    ({ def, hidden, computed }) => !computed && !(hidden && whyFormless(def, false)),
  );
  const decoding = {
    known: form.strict ? keysOf(form).known : undefined,
    required: link.later(() => fields.filter((field) => field.isRequired()).map(({ path }) => path)),
    restore: form.linkRestore(link, mode, fault, fields),
  };
  return link.call(modelDecoder, linkFields(coding, fields, mode), decoding, fault);
}

export function linkModelCoder(coding: Coding, form: ModelForm, mode: number, fault: Fault): Parser {
  needDistinctKeys(form);
  return (coding.encodes ? linkEncoder : linkDecoder)(coding, form, mode, fault);
}
