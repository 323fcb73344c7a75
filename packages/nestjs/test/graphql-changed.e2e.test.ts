import { execFileSync } from 'node:child_process';
import { compile } from './support/compile';
import { project, remove } from './support/servers';

test('an app does not start if a part of Nest that tt wraps has changed', () => {
  const folder = project(12);
  const changed = (name, how) =>
    expect.stringContaining(
      `DefinitionError: @tt/nestjs does not work with this version of @nestjs/${name}, since ${how}`,
    );
  try {
    const program = compile(folder, 'esm', 'graphql-changed');
    expect(JSON.parse(execFileSync(process.execPath, [program], { encoding: 'utf8' }))).toEqual({
      unchanged: 'started',
      renamed: changed('graphql', 'its ArgsFactory has no create'),
      bypassed: changed('graphql', 'it gives Since.time a default of its own'),
      noHook: changed('graphql', 'it did not ask for the fields of Since'),
      otherConsumer: changed('core', 'its resolvers do not pass through InterceptorsConsumer'),
    });
  } finally {
    remove(folder);
  }
});
