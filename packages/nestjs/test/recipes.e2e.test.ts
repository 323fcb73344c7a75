// The manual's samples run on Nest 12. This runs those that use another of Nest's packages on its release for Nest 11.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { samplesOf, withAssertions } from '../../../test/docs/samples';
import { COMPILERS } from './support/compile';
import { project, remove } from './support/servers';

test.each(['@nestjs/config', '@nestjs/mongoose'])('the recipe for %s holds on Nest 11', (name) => {
  const { code } = samplesOf('docs/nestjs.md').find((sample) => sample.code.includes(`from '${name}'`));
  const moved = code.replace(/^(@Schema.*)\n@model$/m, '@model\n$1');
  const folder = project(11);
  try {
    for (const source of new Set([code, moved])) {
      fs.writeFileSync(path.join(folder, 'recipe.js'), COMPILERS.esm(withAssertions(source)));
      const run = spawnSync(process.execPath, ['recipe.js'], { cwd: folder, encoding: 'utf8' });
      expect(run).toMatchObject({ status: 0, stderr: '' });
    }
  } finally {
    remove(folder);
  }
});
