import { Folder } from './support/command.js';

const SOURCE = `
  import { ArrayRef, type Context, Dict, Int, parserFor, Str } from '@tt/core';
  import { fr } from 'tt/core/locales';
  export { de } from '@tt/core/locales';

  declare module '@tt/core' {
    interface Context { most: number }
  }

  export const Few = Int.verify((n, { context, report }) => {
    if (n > (context?.most ?? 9)) report({ path: 'n' });
  });
  const Order = Dict({ ids: ArrayRef(Few), name: Str });

  export const mostOf = (context: Context): number => context.most;
  export const plain = parserFor(Order);
  export const inFrench = (most: number) => parserFor(Order, { context: { most }, messages: fr, text: true });`;

const USE = `
  import { de, Few, inFrench, plain } from './out/order.js';
  const said = ({ issues }) => issues.map(({ path, message }) => path.join('.') + ' ' + message);
  console.log(JSON.stringify([
    said(inFrench(1).safeParse({ 'ids[0]': '2' })),
    await inFrench(2).parseAsync({ 'ids[0]': '2', name: 'a' }),
    said(plain['~standard'].validate({ ids: [10], name: 'a' })),
    Few.validate('x').map(de),
    [1, 10].map(Few.or(plain).check),
  ]));`;

test.each(['esm', 'cjs'])('parserFor, verify and only the locales in use are compiled to %s', (format) => {
  const folder = new Folder({ 'order.ts': SOURCE, 'use.mjs': USE });
  folder.compile('order.ts', '--format', format);
  expect(JSON.parse(folder.run('use.mjs'))).toEqual([
    ['ids.0.n n’est pas valide', 'name est obligatoire'],
    { ids: [2], name: 'a' },
    ['ids.0.n is not valid'],
    ['muss eine ganze Zahl sein'],
    [true, false],
  ]);
  const output = Object.entries(folder.snapshot('out')).filter(([name]) => !name.endsWith('.map'));
  expect(
    output
      .filter(([, text]) => /es obligatorio|(from|module|require\() ?['"]@?tt\//.test(text))
      .map(([name]) => name),
  ).toEqual([]);
  folder.write({
    'use.ts': `import { inFrench, mostOf } from './out/order.js';\nexport const ids: number[] = inFrench(1).parse({}).ids;\n// @ts-expect-error\nmostOf({});`,
  });
  expect(folder.typeCheck('typescript', 'use.ts')).toBe('');
});

test('a parser for a type that is known only at run time is refused with its line', () => {
  const source = `import { parserFor, type Type } from '@tt/core';\nexport const make = (type: Type) => parserFor(type, {});`;
  const { status, stderr } = new Folder({ 'make.ts': source }).tt('compile', 'make.ts', '--out', 'out');
  expect([status, stderr]).toEqual([1, expect.stringMatching(/make\.ts:2.*the parameter type/)]);
});
