import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { Folder } from '../../../packages/compiler/test/support/command.js';

const ENTRY = path.join(__dirname, '../src/index.ts');
const USE = fs.readFileSync(path.join(__dirname, 'use.mts'), 'utf8');

const GIFT = {
  log: ['wrapped for Bo'],
  customer: 'ann@example.org',
  status: 'placed',
  lines: [
    { sku: 'TEA-1', quantity: 1, price: 450 },
    { sku: 'CUP-2', quantity: 2, price: 300 },
  ],
  recipient: 'Bo',
};

describe.each([
  ['esm', 'mts', 'mjs', ts.ModuleKind.ES2022],
  ['cjs', 'cts', 'cjs', ts.ModuleKind.CommonJS],
])('compiled to %s', (format, source, script, module) => {
  const code = ts.transpile(USE, { module, target: ts.ScriptTarget.ES2022 });
  const folder = new Folder({ [`use.${source}`]: USE, [`use.${script}`]: code });
  beforeAll(() => folder.compile(ENTRY, '--format', format));

  test('it runs with no node_modules, where evaluating code is forbidden', () => {
    expect(folder.run(`use.${script}`).split('\n')).toEqual([
      `1050 ${JSON.stringify(GIFT)}`,
      'must be at most 99 false TEA-1',
      'Gift.recipient: expected NonEmptyStr, got ""',
      'Order.add(argument 1).sku: expected Sku, got "TEA"',
      'Order.add(argument 1).quantity: must be at most 99',
      'Order.add(argument 1).price: required but missing (expected Cents)',
      "Gift.status is read-only: the class sets it with write(this, 'status', value)",
      'Line.price: required but missing (expected Cents)',
    ]);
  });

  test("a user's code type-checks against it", () => {
    const versions = format === 'esm' ? ['typescript', 'typescript-7'] : ['typescript-5.9'];
    for (const typescript of versions) expect(folder.typeCheck(typescript, `use.${source}`)).toBe('');
  });

  test('it names no package of ours, has no decorator, and holds only the support that it uses', () => {
    const texts = Object.entries(folder.snapshot('out')).filter(([name]) => !name.endsWith('.map'));
    const traces =
      /['"](@tt\/|tslib)|__(esD|d)ecorate|^\s*@\w|new Function|\beval\(|punycode|function toDef/m;
    expect(texts.filter(([, text]) => traces.test(text)).map(([name]) => name)).toEqual([]);
  });

  test('a second run gives the same text', () => {
    expect(folder.tt('compile', ENTRY, '--out', 'out', '--format', format, '--check').status).toBe(0);
  });
});
