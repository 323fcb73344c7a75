import { Folder } from './support/command.js';

const TYPES = `
  import { ArrayRef, Dict, HashMap, Int, Literal, Password, Str, StrLength } from '@tt/core';
  export const Long = StrLength(12);
  export const Both = Password.and(Long);
  export const Key = Literal('hunter2').sensitive();
  export const ByKey = HashMap(Password, Int);
  export const Guest = Dict({ name: Str.whereAsync(async () => true), tags: ArrayRef(Str) });`;

const USE = `
  import { Both, ByKey, Guest, Key, Long } from './out/types.js';
  const input = { name: 'Ada', tags: [] };
  const guest = Guest.parseAsync(input);
  input.tags.push(1);
  const issues = [
    Both.validate('hunter2!'),
    Key.validate('guess'),
    ByKey.validate({ hunter2: 'x' }),
    Long.or(Key).validate('hunter2!'),
  ];
  console.log(JSON.stringify({ issues, guest: await guest }));`;

test('compiled types show no secret, and give what was checked after a wait', () => {
  const folder = new Folder({ 'types.ts': TYPES, 'use.mjs': USE });
  folder.compile('types.ts');
  const output = folder.run('use.mjs');
  expect(JSON.parse(output)).toMatchObject({
    issues: [[{ code: 'too_small' }], [{ code: 'enum' }], [{ path: ['*'] }], [{ received: 'a string' }]],
    guest: { name: 'Ada', tags: [] },
  });
  expect(output).not.toContain('hunter2');
});
