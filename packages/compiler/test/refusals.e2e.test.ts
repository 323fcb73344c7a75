import fs from 'node:fs';
import { Folder } from './support/command.js';

const IMPORTS = `import * as tt from '@tt/core'; import { args, has, model, Model, signature, signatureFor } from '@tt/decorators';`;

/** Each is one line of a module that loads. */
const LINES = [
  ['export const a = (max: number) => tt.IntRange(0, max);', 'because it uses the parameter max'],
  [
    'const known = (all: Set<number>) => tt.Int.where((n) => all.has(n)); export const b = known(new Set());',
    'because it uses the parameter all',
  ],
  ['export const c = tt.IntRange(0, Number(process.env.MAX ?? 9));', 'process may differ at run time'],
  [
    'const year = () => new Date().getFullYear(); export const d = tt.IntRange(0, year());',
    'may differ at run time',
  ],
  ['@model export class E { @has(tt.Num, { default: Math.random() }) n!: number }', 'Math.random may differ'],
  [
    '@model({ keys: (name) => process.env.PREFIX + name }) export class Keyed {}',
    'process may differ at run time',
  ],
  [
    'const prefixed = (name: string) => process.env.PREFIX + name; @model({ keys: prefixed }) export class Prefixed {}',
    'may differ at run time',
  ],
  [
    "@model export class Bound { @has(tt.ArrayRef, { handles: { add: ['push', Date.now()] } }) all = [] }",
    'may differ at run time',
  ],
  [
    '@model export class Stepped { static #step = 2; @has(tt.Int, { coerce: (n) => n * Stepped.#step }) n = 1 }',
    'only its class can reach',
  ],
  [
    'export const tailed = (last: tt.Type) => signature({ positional: [], tail: [last] }, () => 1);',
    'because it uses the parameter last',
  ],
  ['let most = 3; export const f = tt.StrLength(0, most);', 'most is not a const'],
  [
    'const limits = { most: 3 }; export const g = (v: unknown) => tt.StrLength(0, limits.most).check(v);',
    'from call to call',
  ],
  ['export const h = (v: unknown) => tt.Int.explain(v);', 'a compiled type has no explain'],
  ['export const encoded = (v: never) => tt.encode(tt.ArrayRef(tt.CodeRef), v);', 'JSON cannot hold CodeRef'],
  ['export const decoded = (type: tt.Type) => tt.decode(type, 1);', 'because it uses the parameter type'],
  ['export const i = tt.Enum;', 'a function of tt that declares things'],
  ['export const j = () => has(tt.Int);', 'a function of tt that declares things'],
  ["export const k = tt.Registry.for('k');", 'only types, libraries, models and plain data'],
  ["export function l() { tt.registry.addType(tt.Int, 'L'); }", 'move it to the top level'],
  ["export { Int } from '@tt/core';", 'Int cannot be exported as it is'],
  ["@model export class M { @has('Missing::') m!: unknown }", 'Missing::'],
  ['export class N { @has(tt.Int) n = 1 }', 'put @model on N'],
  ['export class O { @signatureFor([tt.Int]) #o(n: number) { return this.#o(n); } }', '#private method'],
  [
    '@model export class P extends Model { #p = 1; @has(tt.Int, { default: (self: any) => self.#p }) n!: number }',
    'only its class can reach',
  ],
  [
    '@model export class Q { @has(tt.Int) n = 1 } export namespace Q { export const q = 1; }',
    'use static members',
  ],
  ['export const r = (body: () => void) => signature([], body);', 'because it uses the parameter body'],
  ['export const s = () => args({}, undefined as never);', 'args needs an object of parameters'],
  [
    'const Free = tt.Str.whereAsync(async () => true); export class T { @signatureFor([() => Free]) t(_: string) {} }',
    'T.t cannot wait',
  ],
  [
    'const options = { strict: false }; if (process.env.STRICT) options.strict = true; @model(options) export class U {}',
    'may differ at run time',
  ],
  [
    "const kinds = ['a']; export const add = () => kinds.push('b'); export const v = (k: string) => tt.Enum(kinds).check(k);",
    'changes what it reads',
  ],
  [
    'export const size = { most: 9 }; export const w = tt.Lazy(() => tt.StrLength(1, size.most));',
    'from call to call',
  ],
  ['export const x = tt.IntRange(new Date(2020, 0, 1).getTime());', 'may differ at run time'],
  [
    "export const made: string[] = []; const note = (name: string) => (made.push(name), tt.Int.named(name)); export const y = note('y');",
    'only at build time',
  ],
  ["if (limits.most > 1) tt.registry.addType(tt.Int, 'Z');", 'move it to the top level'],
];

describe('what cannot be settled at build time', () => {
  const folder = new Folder({ 'a.ts': [IMPORTS, ...LINES.map(([line]) => line)].join('\n') });
  let result;
  beforeAll(() => (result = folder.tt('compile', 'a.ts', '--out', 'out')));

  test.each(LINES.map(([line, reason], index) => [line, index + 2, reason]))('%s', (_, number, reason) => {
    const lines = result.stderr.split('\n').filter((line) => line.startsWith(`tt: a.ts:${number}:`));
    expect(lines).toEqual([expect.stringContaining(reason)]);
  });

  test('fails the command, and nothing is written', () => {
    expect([result.status, result.stdout, fs.existsSync(folder.path('out'))]).toEqual([1, '', false]);
  });
});

test.each([
  ['export const a = (;', 'a.ts:2:19: Expression expected.'],
  ["import './missing.js';", "a.ts:2:8: cannot find './missing.js'"],
  ["export * from '@tt/core';", 'a.ts:2:1: the whole of @tt/core cannot be compiled'],
  ["import '@tt/core/internal';", 'a.ts:2:8: @tt/core/internal cannot be compiled away'],
  ['export function make() { @model class A {} return A; }', 'a.ts:2:26: this class cannot be settled'],
  [
    'const other = () => {}; @other @model export class A {}',
    'a.ts:2:25: @other cannot be compiled beside @model',
  ],
  ['\n\ntt.IntRange(2, 1);', 'a.ts:4: the module does not load: DefinitionError: IntRange'],
  ['(globalThis as any).process.exit(0);', 'a module ended the process'],
  ['await new Promise(() => {});', 'never finished loading'],
])('%j is refused in one line', (text, message) => {
  const folder = new Folder({ 'a.ts': `${IMPORTS}\n${text}` });
  const { status, stderr } = folder.tt('compile', 'a.ts', '--out', 'out');
  expect(stderr.trimEnd().split('\n')).toEqual([expect.stringContaining(message)]);
  expect([status, fs.existsSync(folder.path('out'))]).toEqual([1, false]);
});
