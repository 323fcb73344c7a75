import fs from 'node:fs';
import path from 'node:path';
import { scratch, tsc } from './compilers/compilers.js';

const SOURCE = `import { Int, Optional, Str } from '@tt/core';
import { has, model, Model } from '@tt/decorators';
@model
export class Wrong extends Model<Wrong> {
  @has(Int) field!: string;
  @has({ isa: Optional(Str) }) readonly required!: string;
  @has('Int') accessor stored: boolean = false;
  @has(Int) loose: any;
  @has(Int) wider?: number | string;
}
`;

const newProject = scratch();

describe.each(['typescript-5.9', 'typescript', 'typescript-7'])('under %s', (typescript) => {
  test.each([
    ['standard', false],
    ['legacy', true],
  ])(
    'a type that does not fit its field is named with it in the first line, in the %s dialect',
    (_, legacy) => {
      const project = newProject();
      const compilerOptions = {
        ...{ target: 'ES2022', lib: ['ES2022'], module: 'NodeNext', types: [] },
        ...{ strict: true, noEmit: true, skipLibCheck: true, experimentalDecorators: legacy },
      };
      fs.writeFileSync(path.join(project, 'wrong.ts'), SOURCE);
      fs.writeFileSync(path.join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
      const { stdout } = tsc(typescript, '--project', project, '--pretty', 'false');
      const named = /\((\d+),.*type gives['"]: (.*?); ['"]but the field holds['"]: (.*?);/;
      const firstLines = stdout.split('\n').filter((line) => /^\S/.test(line));
      expect(firstLines.map((line) => named.exec(line)?.slice(1) ?? line)).toEqual([
        ['5', 'number', 'string'],
        ['6', 'string | undefined', 'string'],
        ['7', 'number', 'boolean'],
      ]);
    },
  );
});
