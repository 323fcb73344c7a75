import fs from 'node:fs';
import path from 'node:path';
import { scratch, tsc } from './compilers/compilers.js';

const SOURCE = `import { ArrayRef, toType } from '@tt/core';
import '@tt/decorators';
class Horse { name = ''; }
export const horses: Horse[] = ArrayRef(Horse).parse([]);
export const thing: object = toType(Horse as new () => object).parse({});
// @ts-expect-error A number is no type.
toType(1);
`;

const newProject = scratch();

test.each([
  ['ES2015', ''],
  ['ES2022', 'export const big: bigint = toType(BigInt).parse(1);'],
])('a class is inferred as its instances where lib is %s', (lib, more) => {
  const project = newProject();
  const compilerOptions = {
    lib: [lib],
    module: 'NodeNext',
    types: [],
    noEmit: true,
    skipDefaultLibCheck: true,
  };
  fs.writeFileSync(path.join(project, 'horse.ts'), SOURCE + more);
  fs.writeFileSync(path.join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  expect(tsc('typescript-7', '--project', project).stdout).toBe('');
});
