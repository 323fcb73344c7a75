import path from 'node:path';
import { Folder } from './support/command.js';

const STORED = JSON.stringify(path.join(__dirname, 'stored/format-1/output/index.js'));

test('stored output and new output work together, with no live package and no evaluation', () => {
  const folder = new Folder({
    'index.ts': `
      import { Bool, Dict } from '@tt/core';
      export { ValidationError } from '@tt/core';
      export { assign, toPlain } from '@tt/decorators';
      export const Flag = Dict({ on: Bool });`,
    'use.cjs': `
      const stored = require(${STORED});
      const fresh = require('./out/index.js');
      const unions = [stored.Point.or(fresh.Flag), fresh.Flag.or(stored.Point)];
      const guest = fresh.assign(new stored.Guest({ name: 'Ada', token: 'secret' }), { name: 'Bo' });
      let caught;
      try { guest.name = ''; } catch (error) { caught = error instanceof fresh.ValidationError; }
      console.log(JSON.stringify({
        parsed: unions.map((type) => [type.parse({ x: '1', y: 2 }), type.parse({ on: 'true' }), type.check(1)]),
        guest: fresh.toPlain(guest),
        caught,
      }));`,
  });
  folder.compile('index.ts', '--format', 'cjs');
  const parsed = [{ x: 1, y: 2 }, { on: true }, false];
  expect(JSON.parse(folder.run('use.cjs'))).toEqual({
    parsed: [parsed, parsed],
    guest: { name: 'Bo' },
    caught: true,
  });
});
