import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { COMPILERS } from '../support/compile';
import { remove } from '../support/servers';

let found, returned;
beforeAll(() => {
  const folder = path.join(__dirname, '.tmp');
  const program = path.join(folder, 'entities.mjs');
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(program, COMPILERS.esm(fs.readFileSync(path.join(__dirname, 'entities.ts'), 'utf8')));
  ({ found, returned } = JSON.parse(execFileSync(process.execPath, [program], { encoding: 'utf8' })));
  remove(folder);
});

test('@Returns takes a Mongoose document as a row', () => {
  expect(returned).toEqual({ name: 'Tom' });
});

test('TypeORM and @nestjs/mongoose find a model whichever side of their decorators @model is on', () => {
  const paths = ['_id', 'createdAt', 'name', 'updatedAt'];
  expect(found).toEqual(
    ['above', 'below'].map((tableName) => ({
      paths,
      tableName,
      columns: ['id', 'name'],
      indices: 1,
      isChecked: true,
    })),
  );
});
