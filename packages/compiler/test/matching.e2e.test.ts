import { Folder } from './support/command.js';

const TYPES = `
  import { Dict, Int, library, Literal, Num, parameterised, Str } from '@tt/core';
  export const Circle = Dict({ kind: Literal('circle'), radius: Num });
  export const Square = Dict({ kind: Literal('square'), side: Num });
  export const Code = parameterised(Str, (length: number) => Str.where((text) => text.length === length));
  export const Shop = library('Shop', { Sku: Code, Qty: Int });
  Shop.addCoercion('Rounded', Num, Math.round);`;

const SOURCE = `
  import { ArrayRef, classifier, Int, match, matcher, Num, Str, t } from '@tt/core';
  import { has, model, Model } from '@tt/decorators';
  import { Circle, Code, Shop, Square } from './types.js';
  export { Shop };

  @model export class Line extends Model<Line> { @has('Shop::Sku[3]') sku!: string }
  export const Pair = Code(2);
  export const Four = t('Shop::Sku[4]');
  export const Count = Int;
  export const classify = classifier(Num, Count, Line);
  export const area = matcher([Circle, ({ radius }) => 3 * radius ** 2], [Square, ({ side }) => side ** 2]);
  export const total: (value: unknown) => number = matcher(
    [ArrayRef, (list) => list.reduce((sum: number, each) => sum + total(each), 0)],
    [Num, Math.abs],
    () => 0,
  );
  export const label = (value: unknown, prefix: string) =>
    match(
      value,
      [Int.where((n) => n > 9), (n) => prefix + n],
      [Line, ({ sku }) => match(sku, [Code(3), (code) => prefix + code])],
      [RangeError, (error) => error.name],
      (other) => typeof other,
    );
  export const seen: unknown[] = [];
  match('a', [Int, () => seen.push('number')], [Str, (text) => seen.push(text)]);`;

const USE = `
  import { area, classify, Count, Four, label, Line, Pair, seen, Shop, total } from './out/shop.js';
  const thrown = (action) => { try { action(); } catch (error) { return error.message; } };
  const line = new Line({ sku: 'TEA' });
  console.log(JSON.stringify([
    [{ kind: 'circle', radius: 1 }, { kind: 'square', side: 2 }].map(area),
    thrown(() => area({ kind: 'square', side: '2' })),
    total([1, [-2, 'x']]),
    [10, line, new RangeError(), 1].map((value) => label(value, '#')),
    [classify(1) === Count, classify(0.5).name, classify(line) === Line, classify('a') === undefined],
    seen,
    [Pair.check('ab'), Pair.check('abc'), Four.name, thrown(() => new Line({ sku: 'T' }))],
    Object.keys(Shop.exports).filter((name) => /^[A-Z]/.test(name)),
  ]));`;

test.each(['esm', 'cjs'])('matching and parameterised types are compiled to %s', (format) => {
  const folder = new Folder({ 'types.ts': TYPES, 'shop.ts': SOURCE, 'use.mjs': USE });
  folder.compile('shop.ts', '--format', format);
  expect(JSON.parse(folder.run('use.mjs'))).toEqual([
    [3, 4],
    'side: expected Num, got "2"',
    3,
    ['#10', '#TEA', 'RangeError', 'number'],
    [true, 'Num', true, true],
    ['a'],
    [true, false, 'Sku[4]', 'Line.sku: expected Sku[3], got "T"'],
    ['Sku', 'Qty'],
  ]);
  folder.write({
    'use.ts': `import { area, Shop } from './out/shop.js';
      type Circle = { kind: 'circle'; radius: number };
      interface Oval { kind: 'oval' }
      export const good = (shape: Circle): number => area(shape);
      export const bad = (shape: Circle | Oval) => area(shape);
      // @ts-expect-error
      Shop.exports.Sku(3);`,
  });
  expect(folder.typeCheck('typescript', 'use.ts').match(/^\S.*/gm)).toEqual([
    expect.stringMatching(/^use\.ts\(5,.*NoBranchFor<Oval>/),
  ]);
});

test('what is known only at run time is refused with its line', () => {
  const lines = [
    ['export const a = (v: unknown, type: tt.Type) => tt.match(v, [type, () => 1]);', 'the parameter type'],
    [
      'const pair = [tt.Int, String] as const; export const b = (v: unknown) => tt.match(v, [tt.Str, String], pair);',
      'write each branch',
    ],
    ['export const c = (list: number[]) => tt.matcher([tt.Int, (n) => list[n]]);', 'the parameter list'],
    [
      'export const d = (v: unknown) => tt.match(v, [tt.Int.whereAsync(async () => true), String]);',
      'async checks',
    ],
    [
      'const E = tt.parameterised(tt.Int, (n: number) => tt.IntRange(n)); export const e = (n: number) => E(n);',
      'the parameter n',
    ],
    [
      'const F = tt.parameterised(tt.Num, (n: number) => tt.NumRange(n * Math.random())); export const f = F(1);',
      'Math.random .* may differ',
    ],
  ];
  const source = ["import * as tt from '@tt/core';", ...lines.map(([line]) => line)].join('\n');
  const { status, stderr } = new Folder({ 'bad.ts': source }).tt('compile', 'bad.ts', '--out', 'out');
  expect(status).toBe(1);
  lines.forEach(([, reason], index) =>
    expect(stderr).toMatch(new RegExp(`bad\\.ts:${index + 2}\\b.*${reason}`)),
  );
});
