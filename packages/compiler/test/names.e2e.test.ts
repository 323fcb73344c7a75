import fc from 'fast-check';
import { anyName, AWKWARD_NAMES, IDENTIFIERS } from '../../decorators/test/any-names.js';
import { Folder } from './support/command.js';

const texts = [...new Set([...AWKWARD_NAMES, ...fc.sample(anyName, { seed: 12, numRuns: 20 })])];

/** Declarations in which the text names a key, a type, an attribute, a method and a parameter. */
function declarationsFor(classNames: readonly string[], text: string, index: number) {
  const quoted = JSON.stringify(text);
  const [member, name] = [['__proto__', 'constructor'].includes(text), text === ''].map((isRefused) =>
    isRefused ? '"other"' : quoted,
  );
  const [Row, Desk] = [classNames[index] ?? `Row${index}`, `Desk${index}`];
  return `
    const Type${index} = Dict({ [${quoted}]: Whole.where((n) => n > 0).named(${name}) });
    @model class ${Row} {
      @has(Type${index}, { initArg: ${quoted} }) ${member}: any;
    }
    class ${Desk} {
      @signatureFor({ head: [{ isa: ${Row}, name: ${name} }], named: { 'a key': Whole } })
      ${member}(row: any, options: any) { return [row instanceof ${Row}, row[${member}], options]; }
    }
    cases.push({ text: ${quoted}, Row: ${Row}, call: (...given: any[]) => new ${Desk}()[${member}](...given) });`;
}

const USE = `
  import { cases } from './out/names.js';
  const pathsFrom = (action) => { try { action(); } catch (error) { return error.issues.map(({ path }) => path); } };
  console.log(JSON.stringify(cases.map(({ text, Row, call }) => [
    Row.name,
    call({ [text]: { [text]: 1 } }, { 'a key': 2 }),
    pathsFrom(() => new Row({ [text]: { [text]: -1 } })),
  ])));`;

const without = (names: readonly string[], ...others: string[]) =>
  names.filter((name) => !others.includes(name));

// What TypeScript itself writes for a decorator reads these globals, so no module that has one can hide them.
const DECLARABLE = without(IDENTIFIERS, 'Object', 'Symbol');

test.each([
  ['esm', DECLARABLE],
  ['cjs', without(DECLARABLE, 'module', 'exports', 'require')],
])('any name of a class, type, method, parameter or key is compiled to %s', (format, classNames) => {
  const source = `
    import { Dict, Int as Whole } from '@tt/core';
    import { has, model, signatureFor } from '@tt/decorators';
    export const cases: any[] = [];
    ${texts.map((text, index) => declarationsFor(classNames, text, index)).join('\n')}`;
  const folder = new Folder({ 'names.ts': source, 'use.mjs': USE });
  folder.compile('names.ts', '--format', format);
  expect(JSON.parse(folder.run('use.mjs'))).toEqual(
    texts.map((text, index) => [
      classNames[index] ?? `Row${index}`,
      [true, { [text]: 1 }, { 'a key': 2 }],
      [[text, text]],
    ]),
  );
});
